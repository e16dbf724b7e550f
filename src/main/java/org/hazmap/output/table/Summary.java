package org.hazmap.output.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Wording;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.hazmap.text.Digits;
import org.hazmap.text.Numbers;

/** The few lines that end a run: each site's headline values, and where the files are. */
public final class Summary {
  private static final int MOST_SITES = 10;
  private static final int MOST_MEASURES = 4;

  private Summary() {}

  public static List<String> lines(Results results, Path folder) {
    List<String> lines = new ArrayList<>(List.of(results.study().title()));
    for (SiteResult site :
        results.sites().subList(0, Math.min(MOST_SITES, results.sites().size()))) {
      lines.add("  " + site.site().name());
      site.quantities().stream()
          .filter(result -> !result.quantity().isDisplacement())
          .limit(MOST_MEASURES)
          .filter(result -> !result.quantity().targets().isEmpty())
          .forEach(result -> lines.add("    " + levels(result, results.study().window())));
      addStanding(results, site.standing(), lines);
    }
    if (results.sites().size() > MOST_SITES) {
      lines.add(
          "  and "
              + (results.sites().size() - MOST_SITES)
              + " more sites, in "
              + RankingFiles.TABLE);
    }
    Results.Maps maps = results.maps();
    if (maps != null) {
      String check =
          results.exact()
              ? ""
              : String.format(
                  Locale.ROOT, "; self-check within %.2f%%", 100 * maps.selfCheck().worstError());
      lines.add(
          String.format(
              Locale.ROOT,
              "  %d map%s of %,d cells%s",
              maps.layers().size(),
              maps.layers().size() == 1 ? "" : "s",
              maps.cells(),
              check));
    }
    for (Results.TreeSummary tree : results.trees()) {
      lines.add("  Fractiles of " + tree.hazard() + " (" + tree.place() + "): " + method(tree));
    }
    if (maps != null) {
      addSamplingErrors(maps, lines);
    }
    int assumed = results.study().assumptions().size();
    if (assumed > 0) {
      lines.add(
          "  " + Wording.count(assumed, "assumption") + ", listed in the report and run.json");
    }
    lines.add("Results are in " + folder + ": open report.html, or hazmap.qgs in QGIS.");
    return lines;
  }

  private static void addSamplingErrors(Results.Maps maps, List<String> lines) {
    Map<MapLayer, Double> errors = maps.selfCheck().samplingErrors();
    maps.layers().stream()
        .filter(errors::containsKey)
        .limit(MOST_MEASURES)
        .map(
            map ->
                "    sampling error of %s: ±%s %s"
                    .formatted(map.name(), brief(errors.getOrDefault(map, 0.0)), map.unit())
                    .stripTrailing())
        .forEach(lines::add);
  }

  private static String method(Results.TreeSummary tree) {
    String count =
        Double.isNaN(tree.endBranches()) ? "very many" : Numbers.format(tree.endBranches());
    return tree.sampled()
        ? String.format(
            Locale.ROOT,
            "%,d samples of %s end branches, ±%.3f in rank",
            tree.used(),
            count,
            tree.rankError())
        : "all " + count + " end branches";
  }

  private static void addStanding(
      Results results, SiteResult.Standing standing, List<String> lines) {
    HazardPlan hazard = results.study().hazard();
    DisplacementPlan displacement = results.study().displacement();
    if (hazard != null && hazard.targets().isEmpty()) {
      lines.add(
          "    "
              + hazard.rankBy().label()
              + ": "
              + at(
                  standing.value(),
                  hazard.rankScale().unit(),
                  hazard.rankAt(),
                  results.study().window()));
    }
    if (displacement != null) {
      lines.add(
          "    displacement over %s m: %s a year (%s m cell)"
              .formatted(
                  Numbers.format(displacement.thresholdsM().get(0)),
                  brief(standing.displacementRate()),
                  results.displacementCell()));
    }
  }

  private static String levels(QuantityResult result, Window window) {
    Quantity quantity = result.quantity();
    return IntStream.range(0, quantity.targets().size())
        .mapToObj(
            i ->
                at(
                    result.mean().targetLevels()[i],
                    quantity.unit(),
                    quantity.targets().get(i),
                    window))
        .collect(Collectors.joining(", ", quantity.label() + ": ", ""));
  }

  private static String at(double level, String unit, Target target, Window window) {
    String when =
        Double.isNaN(target.probability())
            ? brief(target.annualRate()) + " a year"
            : Numbers.format(100 * target.probability())
                + "% in "
                + Numbers.format(window.years())
                + " yr";
    String period = target.returnPeriodLabel() + " yr";
    return (brief(level) + " " + unit.replace("JMA", "")).strip()
        + " at "
        + (target.givenAsPeriod() ? period : when + " (" + period + ")");
  }

  private static String brief(double value) {
    return !Double.isFinite(value) ? "none" : Numbers.format(Digits.rounded(value));
  }
}
