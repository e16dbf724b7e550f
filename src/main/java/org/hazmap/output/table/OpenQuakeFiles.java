package org.hazmap.output.table;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.motion.Measure;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.OpenQuakePlan;
import org.hazmap.study.Site;
import org.hazmap.study.Study;
import org.hazmap.text.Numbers;
import org.hazmap.tree.Branches;

/**
 * The sites' curves, maps and spectra under {@code openquake/}, named and laid out as OpenQuake
 * exports them.
 */
public final class OpenQuakeFiles {
  /** Stands for a probability of 0 in a logarithm. */
  private static final double LEAST_CHANCE = 1e-30;

  /**
   * So many curves are held at once, so that memory does not grow with the sites times the
   * branches.
   */
  private static final int MOST_CURVES = 200_000;

  private final Results results;
  private final OpenQuakePlan plan;
  private final HazardPlan hazard;
  private final Path folder;

  /** A statistic or a realization, as the probabilities at a quantity's levels. */
  private record Kind(String name, Function<QuantityResult, double[]> chances) {
    String file(String what, String ending) {
      return (name.startsWith("quantile")
              ? name.replace("-", "_" + what + "-")
              : "hazard_" + what + "-" + name)
          + ending
          + ".csv";
    }
  }

  /** A column of a map or spectrum. */
  private record Reading(String name, int measure, double chance) {}

  private OpenQuakeFiles(Results results, OpenQuakePlan plan, HazardPlan hazard, Path folder) {
    this.results = results;
    this.plan = plan;
    this.hazard = hazard;
    this.folder = folder;
  }

  public static void write(Results results, Path folder) throws IOException {
    Study study = results.study();
    if (study.openquake() != null && study.hazard() != null && !results.sites().isEmpty()) {
      new OpenQuakeFiles(
              results,
              study.openquake(),
              study.hazard(),
              Files.createDirectories(folder.resolve("openquake")))
          .write();
    }
  }

  private boolean wants(OpenQuakePlan.Output output) {
    return plan.outputs().contains(output);
  }

  private double[] chances(double[] rates) {
    return Arrays.stream(rates).map(results.study().window()::probability).toArray();
  }

  private List<Kind> kinds() {
    List<Kind> kinds =
        new ArrayList<>(List.of(new Kind("mean", result -> chances(result.mean().annualRates()))));
    for (int i = 0; i < hazard.fractiles().size(); i++) {
      int curve = i + 1;
      kinds.add(
          new Kind(
              "quantile-" + Numbers.format(hazard.fractiles().get(i)),
              result -> chances(result.curves().get(curve).annualRates())));
    }
    double[] weights = plan.realizations().stream().mapToDouble(Branches::weight).toArray();
    if (wants(OpenQuakePlan.Output.MAX)) {
      kinds.add(
          new Kind(
              "max", result -> across(result, chances -> Arrays.stream(chances).max().orElse(0))));
    }
    if (wants(OpenQuakePlan.Output.STD)) {
      kinds.add(new Kind("std", result -> across(result, chances -> deviation(chances, weights))));
    }
    for (int i = 0; wants(OpenQuakePlan.Output.INDIVIDUAL_RLZS) && i < weights.length; i++) {
      int index = i;
      kinds.add(
          new Kind(
              String.format(Locale.ROOT, "rlz-%03d", i),
              result -> chances(result.realizations().get(index))));
    }
    return kinds;
  }

  /** A statistic of the realizations' probabilities, level by level. */
  private double[] across(QuantityResult result, ToDoubleFunction<double[]> statistic) {
    return IntStream.range(0, result.quantity().levels().size())
        .mapToDouble(
            i ->
                statistic.applyAsDouble(
                    chances(
                        result.realizations().stream().mapToDouble(rates -> rates[i]).toArray())))
        .toArray();
  }

  private static double deviation(double[] values, double[] weights) {
    double mean = IntStream.range(0, values.length).mapToDouble(i -> weights[i] * values[i]).sum();
    return Math.sqrt(
        IntStream.range(0, values.length)
            .mapToDouble(i -> weights[i] * Math.pow(values[i] - mean, 2))
            .sum());
  }

  private void write() throws IOException {
    List<Kind> kinds = kinds();
    int measures = hazard.scales().size();
    int sites = results.sites().size();
    int atOnce = Math.max(1, MOST_CURVES / sites / measures);
    for (int first = 0; first < kinds.size(); first += atOnce) {
      List<Kind> some = kinds.subList(first, Math.min(kinds.size(), first + atOnce));
      double[][][][] curves = new double[some.size()][sites][measures][];
      for (int site = 0; site < sites; site++) {
        List<QuantityResult> all = results.sites().get(site).quantities();
        for (int i = 0; i < some.size() * measures; i++) {
          curves[i / measures][site][i % measures] =
              some.get(i / measures).chances().apply(all.get(i % measures));
        }
      }
      for (int i = 0; i < some.size(); i++) {
        write(some.get(i), curves[i]);
      }
    }
    if (wants(OpenQuakePlan.Output.INDIVIDUAL_RLZS)) {
      try (CsvWriter csv =
          new CsvWriter(folder.resolve("realizations.csv"), "rlz_id", "branch_path", "weight")) {
        for (int i = 0; i < plan.realizations().size(); i++) {
          csv.number(i)
              .text(plan.realizations().get(i).label())
              .number(plan.realizations().get(i).weight())
              .endRow();
        }
      }
    }
  }

  /** The curves are by site and measure. */
  private void write(Kind kind, double[][][] curves) throws IOException {
    List<Reading> map = new ArrayList<>();
    List<Reading> spectrum = new ArrayList<>();
    double[] wanted =
        hazard.targets().stream()
            .mapToDouble(target -> results.study().window().probability(target.annualRate()))
            .toArray();
    for (int m = 0; m < hazard.scales().size(); m++) {
      int measure = m;
      HazardPlan.Scale scale = hazard.scales().get(m);
      String label = scale.measure().label();
      List<String> columns =
          scale.levels().stream()
              .map(level -> String.format(Locale.ROOT, "poe-%.7f", inG(scale, level)))
              .toList();
      table(
          kind.file("curve", "-" + label),
          kind.name(),
          ", imt='" + label + "'",
          columns,
          site -> curves[site][measure]);
      Arrays.stream(wanted)
          .forEach(
              chance ->
                  map.add(new Reading(label + "-" + Numbers.format(chance), measure, chance)));
    }
    for (double chance : wanted) {
      IntStream.range(0, hazard.scales().size())
          .filter(m -> hazard.measures().get(m).isAcceleration())
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  m ->
                      hazard.measures().get(m).kind() == Measure.Kind.SA
                          ? hazard.measures().get(m).periodS()
                          : 0))
          .forEach(
              m ->
                  spectrum.add(
                      new Reading(
                          String.format(
                              Locale.ROOT, "%.6f~%s", chance, hazard.measures().get(m).label()),
                          m,
                          chance)));
    }
    readings(kind, "map", map, curves);
    readings(
        kind,
        "uhs",
        wants(OpenQuakePlan.Output.UNIFORM_HAZARD_SPECTRA) ? spectrum : List.of(),
        curves);
  }

  private static double inG(HazardPlan.Scale scale, double level) {
    return scale.measure().isAcceleration() ? level * (scale.perUnit() / Measure.G_CM_S2) : level;
  }

  private void readings(Kind kind, String what, List<Reading> readings, double[][][] curves)
      throws IOException {
    if (!readings.isEmpty()) {
      table(
          kind.file(what, ""),
          kind.name(),
          "",
          readings.stream().map(Reading::name).toList(),
          site ->
              readings.stream()
                  .mapToDouble(
                      one ->
                          level(
                              hazard.scales().get(one.measure()),
                              curves[site][one.measure()],
                              one.chance()))
                  .toArray());
    }
  }

  /** In log-log between the levels; 0 above the whole curve, and the last level below it. */
  private static double level(HazardPlan.Scale scale, double[] chances, double chance) {
    int after = 0;
    while (after < chances.length && chances[after] >= chance) {
      after++;
    }
    if (after == 0 || after == chances.length) {
      return after == 0 ? 0 : inG(scale, scale.levels().get(after - 1));
    }
    double part =
        Math.log(chance / chances[after - 1])
            / Math.log(Math.max(LEAST_CHANCE, chances[after]) / chances[after - 1]);
    double from = scale.levels().get(after - 1);
    return inG(scale, from * Math.pow(scale.levels().get(after) / from, part));
  }

  /** Curves have a column of depth. */
  private void table(
      String file, String kind, String remark, List<String> columns, IntFunction<double[]> values)
      throws IOException {
    boolean ids = wants(OpenQuakePlan.Output.CUSTOM_SITE_ID);
    boolean depths = !remark.isEmpty();
    List<String> header =
        new ArrayList<>(ids ? List.of("custom_site_id", "lon", "lat") : List.of("lon", "lat"));
    header.addAll(depths ? List.of("depth") : List.of());
    header.addAll(columns);
    try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
      out.write(
          "#%s\"generated_by='hazmap %s', kind='%s', investigation_time=%s%s\"\n"
              .formatted(
                  ",".repeat(header.size() - 1),
                  results.version(),
                  kind,
                  results.study().window().years(),
                  remark));
      try (CsvWriter csv = new CsvWriter(out, header.toArray(String[]::new))) {
        for (int i = 0; i < results.sites().size(); i++) {
          Site site = results.sites().get(i).site();
          if (ids) {
            csv.text(site.name());
          }
          csv.text(fixed(site.place().lon())).text(fixed(site.place().lat()));
          if (depths) {
            csv.text(fixed(plan.siteDepthsKm().get(i)));
          }
          for (double value : values.apply(i)) {
            csv.text(String.format(Locale.ROOT, "%.6E", value));
          }
          csv.endRow();
        }
      }
    }
  }

  private static String fixed(double value) {
    return String.format(Locale.ROOT, "%.5f", value);
  }
}
