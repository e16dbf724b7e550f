package org.hazmap.verification;

import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.line;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a model adds to the displacement equations: occurrence, branches, magnitudes and maps. */
class DisplacementRunTest {
  private static final String HEAD = "format: 1\nsites: [{name: A, lon: 140, lat: 36}]\n";

  @TempDir private Path folder;

  private static String fault(double eastKm, String keys) {
    return "{kind: fault, type: crustal, trace: %s, %s}"
        .formatted(line(eastKm, -11, eastKm, 11), keys);
  }

  private Outputs run(String settings, String... faults) {
    return new Models(folder).run(HEAD + settings + "\nsources: " + List.of(faults));
  }

  private static double[] total(Outputs out, String statistic) {
    return out.column(
        "displacement.csv", "annual_rate", "faulting=total", "statistic=" + statistic);
  }

  private static void assertScaled(double factor, double[] base, double[] found) {
    for (int i = 0; i < base.length; i++) {
      assertClose(factor * base[i], found[i], 1e-5, "level " + i);
    }
  }

  private static double logistic(double z) {
    return 1 / (1 + Math.exp(-z));
  }

  @Test
  void aMeasuredRateOfDistributedSlipReplacesP1pAndP2d() {
    String keys = "mag_type: Mw, mag: 6.8, rate: 1e-3";
    double[] byEarthquakes = total(run("displacement:", fault(5, keys)), "mean");
    double p1p = logistic(-32.03 + 4.90 * 6.8);
    double p2d = logistic(-3.839 + (-3.886 + 0.350 * 6.8) * Math.log(5.2));
    double[] measured =
        total(run("displacement:", fault(5, keys + ", measured: distributed")), "mean");
    assertScaled(1 / (p1p * p2d), byEarthquakes, measured);
  }

  @Test
  void everyMeasuredPrincipalEventSlipsByMoreThanNothing() {
    Outputs out =
        run(
            "displacement: {levels_m: [1e-6]}",
            fault(0, "mag_type: Mw, mag: 6.6, interval: 2000, measured: principal"));
    assertClose(1 / 2000.0, total(out, "mean")[0], 1e-5, "rate");
  }

  @Test
  void aPolygonHasTheRateOfItsPlaceNearestTheFault() {
    String settings = "displacement: {thresholds_m: [0.1]}";
    String fault = fault(5, "mag_type: Mw, mag: 6.8, rate: 1e-3");
    double[] rates = new double[2];
    List<String> shapes =
        List.of(
            "lon: %s, lat: %s".formatted(ByHand.at(3, 0).lon(), ByHand.at(3, 0).lat()),
            "polygon: " + line(-3, -2, 3, 0, -3, 2));
    for (int i = 0; i < rates.length; i++) {
      String head = HEAD.replace("lon: 140, lat: 36", shapes.get(i));
      rates[i] =
          new Models(folder)
              .run(head + settings + "\nsources: " + fault)
              .number("ranking.csv", "displacement_rate");
    }
    assertClose(rates[0], rates[1], 1e-5, "rate");
  }

  @Test
  void principalAndDistributedAddUpAndSharesNameTheFaults() {
    Outputs out =
        run(
            "displacement: {levels_m: [0.1], thresholds_m: [0.1]}",
            fault(0, "name: On, mag_type: Mw, mag: 6.8, rate: 1e-4"),
            fault(1, "name: Off, mag_type: Mw, mag: 6.8, rate: 1e-2"));
    double principal = out.number("displacement.csv", "annual_rate", "faulting=principal");
    double distributed = out.number("displacement.csv", "annual_rate", "faulting=distributed");
    assertClose(principal + distributed, total(out, "mean")[0], 1e-6, "total");
    assertClose(
        principal, out.number("shares.csv", "annual_rate", "level=0.1", "source=On"), 1e-6, "on");
    assertClose(
        distributed,
        out.number("shares.csv", "annual_rate", "level=0.1", "source=Off"),
        1e-6,
        "off");
  }

  @Test
  void mjIsConvertedAndRenewalScalesTheCurve() {
    double[] plain =
        total(run("displacement:", fault(0, "mag_type: Mw, mag: 6.696, rate: 1")), "mean");
    // HERP gives this fault 3.05e-4 in 30 years.
    Outputs out =
        run(
            "displacement: {years: 30, start: 2017}",
            fault(0, "mag_type: Mj, mag: 7.2, interval: 4000, last: 100"));
    double[] chances = out.column("displacement.csv", "probability", "faulting=total");
    for (int i = 0; i < plain.length; i++) {
      assertClose(3.05e-4 * plain[i], chances[i], 0.002, "level " + i);
    }
  }

  @Test
  void fractilesOverModelsPickAmongTheirOwnCurves() {
    String fault = fault(0, "mag_type: Mw, mag: 7, rate: 1e-3");
    double[] takao = total(run("displacement: {model: takao2013}", fault), "mean");
    double[] moss = total(run("displacement: {model: moss2011}", fault), "mean");
    Outputs out =
        run(
            """
            logic_tree: {slip: {a: 0.7, b: 0.3}}
            displacement: {model: {by: slip, a: takao2013, b: moss2011}, fractiles: [0.1, 0.5, 0.9]}
            """,
            fault);
    assertArrayEquals(takao, total(out, "q0.5"));
    for (int i = 0; i < takao.length; i++) {
      assertClose(0.7 * takao[i] + 0.3 * moss[i], total(out, "mean")[i], 1e-6, "mean");
      assertEquals(Math.min(takao[i], moss[i]), total(out, "q0.1")[i]);
      assertEquals(Math.max(takao[i], moss[i]), total(out, "q0.9")[i]);
    }
  }

  @Test
  void aCellThatTheTraceCrossesIsOnTheFault() {
    // The trace passes 300 m east of the middle cell's centre, where site A is off the fault.
    String fault = fault(0.3, "mag_type: Mw, mag: 7, rate: 1e-3");
    String settings = "displacement: {levels_m: [0.1], thresholds_m: [0.1]}\n";
    double on = total(run(settings, fault(0, "mag_type: Mw, mag: 7, rate: 1e-3")), "mean")[0];
    Outputs out =
        run(settings + "map: {bounds: [139.985, 35.985, 140.015, 36.015], step_deg: 0.01}", fault);
    JsonNode layer = out.json("run.json").get("maps").get(1);
    assertEquals(0.1, layer.get("threshold").asDouble());
    Raster map = out.raster(layer.get("file").asText());
    assertEquals(0, out.number("displacement.csv", "annual_rate", "faulting=principal"));
    assertClose(on, map.at(1, 1), 0.01, "crossed cell");
    assertTrue(map.at(0, 1) < map.at(2, 1) && map.at(2, 1) < on / 10);
  }

  @Test
  void plateBoundariesAreLeftOutAndShakingIsNotWritten() {
    String plate = fault(0, "mag_type: Mw, mag: 8, rate: 1").replace("crustal", "interface");
    Outputs out = run("displacement:", plate).warned("left out of the displacement hazard");
    assertEquals(0, Arrays.stream(total(out, "mean")).sum());
    assertFalse(Files.exists(out.folder().resolve("curves.csv")));
  }
}
