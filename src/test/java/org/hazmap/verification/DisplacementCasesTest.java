package org.hazmap.verification;

import static org.hazmap.ByHand.KM_PER_DEG;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.Csv.number;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reference curves of fault displacement through model files: a separate implementation within
 * 0.1%, the paper's figure within 5% and the IAEA exercise within 7%.
 */
class DisplacementCasesTest {
  private static final String PAPER = "source_length: magnitude, step_km: 1";
  private static final String TAKAO_2016 = "cell_m: 100, amplitude: 2016-2";
  private static final String PETERSEN = "model: petersen2011, cell_m: 100";
  private static final String NORCIA =
      "mags: [6.4, 6.5, 6.6, 6.7, 6.8, 6.9, 7.0], rates: [4.2864e-5, 5.6589e-5, 6.6852e-5,"
          + " 7.0671e-5, 6.6852e-5, 5.6589e-5, 4.2864e-5]";

  @TempDir private Path folder;

  /** The keys of {@code displacement}, and faults seen from a site at 140°E on the equator. */
  private record Case(String settings, List<String> faults) {
    Case(String settings, String fault) {
      this(settings, List.of(fault));
    }
  }

  @Test
  void principalFaultingOfCaseA() {
    check(
        "computed_case_a",
        0.001,
        row -> caseA(row.get("normalise"), row.get("mw"), row.get("recurrence_yr")));
  }

  @Test
  void distributedFaultingOfCaseB() {
    check("computed_case_b", 0.001, row -> caseB(row.get("normalise"), row.get("fault")));
  }

  @Test
  void takaosDistributedFits() {
    check(
        "computed_distributed_variants",
        0.001,
        row ->
            new Case(
                Stream.of("occurrence", "cell_m", "amplitude", "normalise")
                    .map(key -> key + ": " + row.get(key))
                    .collect(Collectors.joining(", ", "on_fault_m: 0, ", "")),
                off(number(row, "distance_km"), "rate: 1, mag: " + row.get("mw"))));
  }

  @Test
  void theOtherModels() {
    check("computed_other_models", 0.001, DisplacementCasesTest::other);
  }

  @Test
  void thePapersFigure() {
    check(
        "published_takao2013_fig11",
        0.05,
        row -> {
          String[] words = row.get("curve").split("_", -1);
          return words[0].equals("b")
              ? caseB("AD", words[1])
              : caseA("AD", words[1].substring(2), "30000");
        });
  }

  @Test
  void theIaeaExerciseApartFromNorciaDistributed() {
    List<CSVRecord> rows =
        rows("published_iaea").stream()
            .filter(row -> !row.get("curve").equals("norcia_distributed_youngs"))
            .toList();
    check(rows, 0.07, row -> iaea(row.get("curve")));
  }

  /** A trace that runs east and dips north, with the site this far along it and north of it. */
  private static String fault(double lengthKm, double alongKm, double northKm, String keys) {
    // A source is cut to whole steps, so the trace must not come out longer than it is meant to be.
    double west = 140 - alongKm / KM_PER_DEG;
    double east = west + (lengthKm - 1e-9) / KM_PER_DEG;
    double lat = -northKm / KM_PER_DEG;
    return "{kind: fault, type: crustal, mag_type: Mw, dip_dir: N, trace: [[%s, %s], [%s, %s]], %s}"
        .formatted(west, lat, east, lat, keys);
  }

  /** A distance of 0 stands for the limit from off the trace. */
  private static String off(double km, String keys) {
    return fault(1, 0.5, km == 0 ? 2e-5 : km, keys);
  }

  private static Case caseA(String normalise, String mw, String years) {
    return new Case(
        PAPER + ", normalise: " + normalise,
        fault(22, 11, 0, "mag: " + mw + ", interval: " + years));
  }

  private static Case caseB(String normalise, String name) {
    return new Case(
        "normalise: " + normalise,
        IntStream.rangeClosed(1, 4)
            .filter(i -> name.equals("sum") || name.equals("fault" + i))
            .mapToObj(
                i -> off(i <= 2 ? 5 : 10, "mag: 6.8, interval: " + (i % 2 == 1 ? 3000 : 30_000)))
            .toList());
  }

  private static Case other(CSVRecord row) {
    String function = row.get("function");
    String model =
        function.startsWith("youngs")
            ? "youngs2003"
            : function.startsWith("moss") ? "moss2011" : "petersen2011";
    StringBuilder settings = new StringBuilder("model: " + model);
    String fault = "";
    double side = row.get("arguments").contains("hanging_wall=False") ? -1 : 1;
    for (String pair : row.get("arguments").split(" ", -1)) {
      String[] words = pair.split("=", 2);
      switch (words[0]) {
        case "x_over_l" ->
            fault = fault(40, 40 * Double.parseDouble(words[1]), 0, "mag: 7, rate: 1");
        case "distance_km" -> {
          fault = off(side * Double.parseDouble(words[1]), "mag: 7, rate: 1");
          settings.append(", on_fault_m: 0");
        }
        case "occurrence" -> settings.append(", event_term: ").append(words[1].equals("Y5"));
        case "hanging_wall" -> {}
        default -> settings.append(", ").append(words[0]).append(": ").append(words[1]);
      }
    }
    boolean needsCell = function.equals("petersen_principal_rate");
    return new Case(settings + (needsCell ? ", cell_m: 100" : ""), fault);
  }

  private static Case iaea(String curve) {
    String model = curve.endsWith("takao") ? TAKAO_2016 : PETERSEN;
    String kumamoto = "mag: 6.5, rate: 1.89e-4";
    String leTeil = "mag: 5.52, rate: 4.6e-5";
    return switch (curve.substring(0, curve.lastIndexOf('_'))) {
      case "kumamoto_principal" ->
          curve.endsWith("takao")
              ? new Case("step_km: 1", fault(22, 5.16, 0, kumamoto))
              : new Case(model, fault(22, 0.23 * 22, 0, kumamoto));
      case "kumamoto_floating" ->
          new Case("step_km: 1", fault(78, 29.13, 0, "mag: 6.5, rate: 6.42e-4, length_km: 22"));
      case "leteil_principal" -> new Case("step_km: 0.1", fault(5.8, 2.67, 0, leTeil));
      case "norcia_principal" -> new Case("model: youngs2003", fault(40, 2, 0, NORCIA));
      case "kumamoto_distributed" -> new Case(model, off(5.22, kumamoto));
      case "leteil_distributed" -> new Case(model, off(0.6, leTeil));
      case "suizenji_distributed" -> new Case(model, off(0.6, "mag: 5.8, rate: 2.33e-4"));
      case "kumamoto_10km_distributed" ->
          new Case(
              model,
              off(10, "mags: [6.5, 6.9, 7.0, 7.2], rates: [18.9e-5, 1.28e-5, 3.53e-5, 1.28e-5]"));
      default -> throw new AssertionError(curve);
    };
  }

  private static List<CSVRecord> rows(String file) {
    return Csv.read(Reference.path("checks/displacement/" + file + ".csv"));
  }

  private void check(String file, double tolerance, Function<CSVRecord, Case> caseOfRow) {
    check(rows(file), tolerance, caseOfRow);
  }

  private void check(List<CSVRecord> rows, double tolerance, Function<CSVRecord, Case> caseOfRow) {
    assertFalse(rows.isEmpty());
    rows.stream()
        .collect(Collectors.groupingBy(caseOfRow, LinkedHashMap::new, Collectors.toList()))
        .forEach((one, curve) -> check(one, curve, tolerance));
  }

  private void check(Case one, List<CSVRecord> curve, double tolerance) {
    List<Double> levels =
        curve.stream().map(row -> number(row, "displacement_m")).distinct().sorted().toList();
    String model =
        """
        format: 1
        sites: [{lon: 140, lat: 0}]
        displacement: {levels_m: %s, %s}
        sources: %s
        """
            .formatted(levels, one.settings(), one.faults());

    double[] rates =
        new Models(folder).run(model).column("displacement.csv", "annual_rate", "faulting=total");
    for (CSVRecord row : curve) {
      double found = rates[levels.indexOf(number(row, "displacement_m"))];
      assertClose(number(row, "annual_rate"), found, tolerance, row.toString());
    }
  }
}
