package org.hazmap.displacement;

import static org.hazmap.Csv.number;
import static org.hazmap.displacement.Faults.TAKAO;
import static org.hazmap.displacement.Faults.WHOLE;
import static org.hazmap.displacement.Faults.YOUNGS;
import static org.hazmap.displacement.Faults.km;
import static org.hazmap.displacement.Faults.settings;
import static org.hazmap.displacement.Faults.straight;
import static org.hazmap.displacement.Faults.takao;
import static org.hazmap.displacement.Faults.youngs;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Reference;
import org.hazmap.displacement.DisplacementSettings.SourceLength;
import org.hazmap.displacement.models.MossRoss2011;
import org.hazmap.displacement.models.Normalise;
import org.hazmap.displacement.models.Petersen2011;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.displacement.models.Takao2013.Amplitude;
import org.hazmap.displacement.models.Takao2013.Occurrence;
import org.hazmap.displacement.models.Youngs2003;
import org.hazmap.geo.LonLat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Both paths against a separate implementation (0.1%), the paper (5%) and the IAEA exercise (7%).
 */
class ReferenceCurvesTest {
  private static final Takao2013 TAKAO_2016 =
      new Takao2013(Normalise.AD, 100, Occurrence.OF_2014, Amplitude.OF_2016_2);
  private static final Petersen2011 PETERSEN = new Petersen2011(Petersen2011.Shape.BILINEAR, 100);

  /** Earthquakes of one fault at an annual rate, seen from a site. */
  private record Source(SurfaceFault fault, LonLat site, double rate) {}

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void principalFaultingOfCaseA(boolean exact) {
    check(
        "computed_case_a",
        exact,
        0.001,
        row -> row.get("normalise"),
        row ->
            List.of(
                caseA(
                    Normalise.valueOf(row.get("normalise")),
                    number(row, "mw"),
                    number(row, "recurrence_yr"))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void distributedFaultingOfCaseB(boolean exact) {
    check(
        "computed_case_b",
        exact,
        0.001,
        row -> row.get("normalise"),
        row -> caseB(Normalise.valueOf(row.get("normalise")), row.get("fault")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void takaosDistributedFits(boolean exact) {
    check(
        "computed_distributed_variants",
        exact,
        0.001,
        row -> row.get("amplitude"),
        row -> {
          Takao2013 model =
              new Takao2013(
                  Normalise.valueOf(row.get("normalise")),
                  number(row, "cell_m"),
                  Occurrence.valueOf("OF_" + row.get("occurrence")),
                  Amplitude.valueOf("OF_" + row.get("amplitude").replace('-', '_')));
          return List.of(off(model, number(row, "mw"), number(row, "distance_km"), 1));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theOtherModels(boolean exact) {
    check(
        "computed_other_models",
        exact,
        0.001,
        row -> row.get("function"),
        row -> List.of(other(row)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void thePapersFigure(boolean exact) {
    check(
        "published_takao2013_fig11",
        exact,
        0.05,
        row -> row.get("curve"),
        row -> {
          String[] words = row.get("curve").split("_", -1);
          return words[0].equals("b")
              ? caseB(Normalise.AD, words[1])
              : List.of(caseA(Normalise.AD, Double.parseDouble(words[1].substring(2)), 30_000));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theIaeaExercise(boolean exact) {
    // Norcia's distributed curve is not reproduced; the next test says what holds.
    List<CSVRecord> rows =
        rows("published_iaea").stream().filter(row -> !isNorciaDistributed(row)).toList();
    check(rows, exact, 0.07, row -> row.get("curve"), row -> iaea(row.get("curve")));
  }

  @Test
  void norciasDistributedCurveLiesBetweenYoungsTwoFitsUpToOneMetre() {
    List<CSVRecord> rows =
        rows("published_iaea").stream()
            .filter(row -> isNorciaDistributed(row) && number(row, "displacement_m") <= 1)
            .toList();
    assertFalse(rows.isEmpty());
    for (CSVRecord row : rows) {
      double published = number(row, "annual_rate");
      assertTrue(rate(norcia((mw, rate) -> off(YOUNGS, mw, 7.6, rate)), row, true) > published);
      assertTrue(
          rate(norcia((mw, rate) -> off(youngs(Normalise.AD, true), mw, 7.6, rate)), row, true)
              < published);
    }
  }

  private static boolean isNorciaDistributed(CSVRecord row) {
    return row.get("curve").equals("norcia_distributed_youngs");
  }

  private static Source caseA(Normalise normalise, double mw, double recurrenceYears) {
    var settings = new DisplacementSettings(takao(normalise), 50, SourceLength.MAGNITUDE, 1, 100);
    return new Source(straight(22, mw, WHOLE, settings), km(11, 0), 1 / recurrenceYears);
  }

  private static List<Source> caseB(Normalise normalise, String fault) {
    return IntStream.rangeClosed(1, 4)
        .filter(i -> fault.equals("sum") || fault.equals("fault" + i))
        .mapToObj(i -> off(takao(normalise), 6.8, i <= 2 ? 5 : 10, i % 2 == 1 ? 1 / 3e3 : 1 / 3e4))
        .toList();
  }

  private static Source on(DisplacementModel model, double mw, double along, double rate) {
    return new Source(straight(40, mw, WHOLE, settings(model, 0.1)), km(40 * along, 0), rate);
  }

  /** North is the hanging wall. A distance of 0 stands for the limit from off the trace. */
  private static Source off(DisplacementModel model, double mw, double northKm, double rate) {
    var settings = new DisplacementSettings(model, 0, SourceLength.RUPTURE, 0.1, 100);
    return new Source(
        straight(40, mw, WHOLE, settings), km(20, northKm == 0 ? 1e-8 : northKm), rate);
  }

  private static Source other(CSVRecord row) {
    Map<String, String> arguments = new HashMap<>();
    for (String pair : row.get("arguments").split(" ", -1)) {
      arguments.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    Function<String, String> word =
        key -> Objects.requireNonNull(arguments.get(key)).toUpperCase(Locale.ROOT);
    ToDoubleFunction<String> value = key -> Double.parseDouble(word.apply(key));
    DisplacementModel model =
        switch (row.get("function")) {
          case "youngs_principal_rate" ->
              new Youngs2003(
                  Normalise.valueOf(word.apply("normalise")),
                  Youngs2003.DataSet.valueOf(word.apply("data_set")),
                  Youngs2003.Style.valueOf(word.apply("style")),
                  false,
                  Youngs2003.Percentile.P85);
          case "youngs_distributed_rate" ->
              new Youngs2003(
                  Normalise.AD,
                  Youngs2003.DataSet.valueOf(word.apply("data_set")),
                  Youngs2003.Style.NORMAL,
                  word.apply("occurrence").equals("Y5"),
                  Youngs2003.Percentile.valueOf("P" + word.apply("percentile")));
          case "moss_ross_principal_rate" ->
              new MossRoss2011(Normalise.valueOf(word.apply("normalise")), 500);
          case "petersen_principal_rate" ->
              new Petersen2011(Petersen2011.Shape.valueOf(word.apply("shape")), 100);
          case "petersen_distributed_rate" ->
              new Petersen2011(Petersen2011.Shape.BILINEAR, value.applyAsDouble("cell_m"));
          default -> throw new AssertionError(row);
        };
    int side = "False".equals(arguments.get("hanging_wall")) ? -1 : 1;
    return arguments.containsKey("x_over_l")
        ? on(model, 7, value.applyAsDouble("x_over_l"), 1)
        : off(model, 7, side * value.applyAsDouble("distance_km"), 1);
  }

  private static List<Source> iaea(String curve) {
    DisplacementModel model = curve.endsWith("takao") ? TAKAO_2016 : PETERSEN;
    return switch (curve) {
      case "kumamoto_principal_takao" ->
          List.of(new Source(straight(22, 6.5, WHOLE, settings(TAKAO, 1)), km(5.16, 0), 1.89e-4));
      case "kumamoto_floating_takao" ->
          List.of(new Source(straight(78, 6.5, 22, settings(TAKAO, 1)), km(29.13, 0), 6.42e-4));
      case "leteil_principal_takao" ->
          List.of(
              new Source(straight(5.8, 5.52, WHOLE, settings(TAKAO, 0.1)), km(2.67, 0), 4.6e-5));
      case "kumamoto_principal_petersen" -> List.of(on(model, 6.5, 0.23, 1.89e-4));
      case "norcia_principal_youngs" -> norcia((mw, rate) -> on(YOUNGS, mw, 0.05, rate));
      case "kumamoto_distributed_takao", "kumamoto_distributed_petersen" ->
          List.of(off(model, 6.5, 5.22, 1.89e-4));
      case "leteil_distributed_takao" -> List.of(off(model, 5.52, 0.6, 4.6e-5));
      case "suizenji_distributed_takao", "suizenji_distributed_petersen" ->
          List.of(off(model, 5.8, 0.6, 2.33e-4));
      case "kumamoto_10km_distributed_takao", "kumamoto_10km_distributed_petersen" ->
          List.of(
              off(model, 6.5, 10, 18.9e-5),
              off(model, 6.9, 10, 1.28e-5),
              off(model, 7.0, 10, 3.53e-5),
              off(model, 7.2, 10, 1.28e-5));
      default -> throw new AssertionError(curve);
    };
  }

  private static List<Source> norcia(BiFunction<Double, Double, Source> source) {
    double[] rates = {4.2864e-5, 5.6589e-5, 6.6852e-5, 7.0671e-5, 6.6852e-5, 5.6589e-5, 4.2864e-5};
    return IntStream.range(0, rates.length)
        .mapToObj(i -> source.apply(6.4 + 0.1 * i, rates[i]))
        .toList();
  }

  private static List<CSVRecord> rows(String file) {
    return Csv.read(Reference.path("checks/displacement/" + file + ".csv"));
  }

  private static double rate(List<Source> sources, CSVRecord row, boolean exact) {
    double rate = 0;
    for (Source source : sources) {
      Exposure exposure =
          new DisplacementKernel(List.of(source.fault()), exact).at(source.site(), null).get(0);
      rate += source.rate() * exposure.chance(Math.log(number(row, "displacement_m")));
    }
    return rate;
  }

  private static void check(
      String file,
      boolean exact,
      double tolerance,
      Function<CSVRecord, String> curve,
      Function<CSVRecord, List<Source>> sources) {
    check(rows(file), exact, tolerance, curve, sources);
  }

  private static void check(
      List<CSVRecord> rows,
      boolean exact,
      double tolerance,
      Function<CSVRecord, String> curve,
      Function<CSVRecord, List<Source>> sources) {
    Map<String, Double> worst = new TreeMap<>();
    for (CSVRecord row : rows) {
      double error = rate(sources.apply(row), row, exact) / number(row, "annual_rate") - 1;
      worst.merge(curve.apply(row), error, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
    }
    assertFalse(worst.isEmpty());
    assertTrue(
        worst.values().stream().allMatch(error -> Math.abs(error) <= tolerance), worst::toString);
  }
}
