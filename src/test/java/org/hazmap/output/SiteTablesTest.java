package org.hazmap.output;

import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.chance;
import static org.hazmap.ByHand.epsilon;
import static org.hazmap.ByHand.faultAt;
import static org.hazmap.Csv.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.ByHand;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of a run on two faults, whose hazard has a closed form. */
class SiteTablesTest {
  private static final String SOURCES =
      """
      sources:
        - {name: Near, kind: fault, %s, %s, mag: 6.2, rate: 0.004}
        - {name: Far, kind: fault, %s, %s, mag: 7.6, rate: 0.01}
      """
          .formatted(STRIKE_SLIP, faultAt(6), STRIKE_SLIP, faultAt(-25));

  @TempDir private Path folder;

  private static double rate(double levelG) {
    return 0.004 * chance(6.2, 6, levelG) + 0.01 * chance(7.6, 25, levelG);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void spectraLieBeyondTheLevelsOrAreZeroAboveTheTotalRate(boolean exact) {
    String head =
        ByHand.head("annual_rates: [2e-4, 0.02], probabilities: [0.1]")
            .replace(", 0.4, 0.8]", "]")
            .replace("[PGA]", "[PGA, SA(1.0)]");
    String map = "map: {bounds: [139.95, 35.95, 140.05, 36.05], step_deg: 0.1, measures: [PGA]}\n";
    Outputs out =
        new Models(folder).run(head + map + SOURCES, exact).warned("1 cells of PGA_rate0.02");
    double[] values =
        out.column("uhs.csv", "value", "group=all", "measure=PGA", "period_s=0", "unit=g");
    double[] expected = {
      ByHand.solve(SiteTablesTest::rate, 2e-4, 0.01, 10),
      0,
      ByHand.solve(SiteTablesTest::rate, -Math.log(0.9) / 50, 0.01, 10)
    };
    assertTrue(expected[0] > 0.7);
    for (int i = 0; i < 3; i++) {
      assertClose(expected[i], values[i], exact ? 1e-4 : 0.005, "spectrum");
      Raster raster = out.raster(out.json("run.json").get("maps").get(i).get("file").asText());
      assertClose(expected[i], raster.at(0, 0), exact ? 1e-4 : 0.005, "map");
    }
    assertEquals(3, out.rows("uhs.csv", "group=Near", "period_s=1").size());
    for (CSVRecord row : out.rows("curves.csv")) {
      assertClose(
          -Math.expm1(-50 * number(row, "annual_rate")),
          number(row, "probability"),
          2e-6,
          "probability");
    }
  }

  @Test
  void theDisaggregationPutsEachFaultInItsBin() {
    Outputs out = new Models(folder).run(ByHand.head("thresholds: [0.4]") + SOURCES, true);
    double near = 0.004 * chance(6.2, 6, 0.4) / rate(0.4);
    String bins = "disaggregation.csv";
    assertEquals(
        near,
        out.number(
            bins, "share", "source=Near", "mag_from=6", "distance_to_km=10", "epsilon_from=0"),
        1e-4);
    assertEquals(
        1 - near,
        out.number(bins, "share", "source=Far", "mag_to=8", "distance_from_km=20", "epsilon_to=2"),
        1e-4);
    CSVRecord means = out.rows("disaggregation_means.csv").get(0);
    assertClose(out.curve("A")[4], number(means, "annual_rate"), 1e-6, "rate");
    assertEquals(near * 6.2 + (1 - near) * 7.6, number(means, "mag"), 1e-3);
    assertEquals(near * 6 + (1 - near) * 25, number(means, "distance_km"), 1e-2);
    assertEquals(
        near * epsilon(6.2, 6, 0.4) + (1 - near) * epsilon(7.6, 25, 0.4),
        number(means, "epsilon"),
        1e-3);
  }

  @Test
  void aDesignSpectrumIsReadInLogLogAndGetsTheRateOfTheCurve() {
    String head = ByHand.head("design_spectra: {Ss: ss.csv}").replace("[PGA]", "[PGA, SA(0.2)]");
    Outputs out =
        new Models(folder)
            .with("ss.csv", "period_s,horizontal\n0,0.6\n0.1,1.6\n0.4,0.4\n")
            .run(head + SOURCES);
    assertClose(
        rate(0.6),
        out.number("design_spectra.csv", "annual_rate", "measure=PGA", "group=all"),
        0.01,
        "PGA");
    CSVRecord row =
        out.rows("design_spectra.csv", "spectrum=Ss", "period_s=0.2", "group=all").get(0);
    assertEquals(0.8, number(row, "level"));
    assertClose(
        out.number(
            "curves.csv", "annual_rate", "measure=" + row.get("measure"), "group=all", "level=0.8"),
        number(row, "annual_rate"),
        1e-6,
        "SA");
  }

  @Test
  void aPolygonSiteHasTheCurveOfItsMiddleAndTheRangeOfItsOutline() {
    String sites =
        "{name: Far away, lon: 141, lat: 36}, {name: A, polygon: "
            + ByHand.line(-3, -2, 3, -2, 3, 2, -3, 2)
            + "}";
    String head =
        ByHand.head("annual_rates: [1e-4]").replace("{name: A, lon: 140, lat: 36}", sites);
    Outputs out = new Models(folder).run(head + SOURCES);
    ByHand.assertRates(ByHand.curve(SiteTablesTest::rate), out.curve("A"), 0.01, "middle");
    DoubleUnaryOperator value =
        east ->
            ByHand.solve(
                g -> 0.004 * chance(6.2, 6 - east, g) + 0.01 * chance(7.6, 25 + east, g),
                1e-4,
                0.01,
                10);
    CSVRecord first =
        out.rows("ranking.csv", "rank=2", "site=A", "dominant_source=Near", "nearest_fault=Near")
            .get(0);
    assertClose(value.applyAsDouble(-3), number(first, "least"), 0.005, "least");
    assertClose(value.applyAsDouble(3), number(first, "greatest"), 0.005, "greatest");
    assertEquals(3, number(first, "nearest_fault_km"), 0.01);
  }

  @Test
  void gdalReadsAPixelAsTheSiteAtItsCentreAndNoDataOutsideTheMask()
      throws IOException, InterruptedException {
    Path gdal = Path.of("/usr/bin/gdallocationinfo");
    assumeTrue(Files.isExecutable(gdal), "GDAL is not installed");
    String mask =
        GeoJson.layer(GeoJson.feature("Polygon", List.of(GeoJson.box(139, 35, 140.1, 37))));
    String map =
        "map: {bounds: [139.89, 35.91, 140.15, 36.05], step_deg: 0.02, mask: mask.geojson, curves:"
            + " true}\n";
    Outputs out =
        new Models(folder)
            .with("mask.geojson", mask)
            .run(ByHand.head("annual_rates: [1e-3]") + map + SOURCES);
    JsonNode layer = out.json("run.json").get("maps").get(0);
    Map<String, Double> expected =
        Map.of("140", out.number("uhs.csv", "value", "group=all"), "140.12", -9999.0);
    for (Map.Entry<String, Double> at : expected.entrySet()) {
      String file = out.folder().resolve(layer.get("file").asText()).toString();
      Process process =
          new ProcessBuilder(gdal.toString(), "-valonly", "-wgs84", file, at.getKey(), "36")
              .start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor());
      assertClose(at.getValue(), Double.parseDouble(text.strip()), 1e-4, at.getKey());
    }
    ByHand.assertRates(out.curve("A"), out.curve("cell 5_2"), 1e-4, "the cell's curve");
  }
}
