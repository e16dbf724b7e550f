package org.hazmap.compare.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hazmap.compare.Change;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.Ranks;
import org.hazmap.compare.Status;
import org.hazmap.diagnostics.Wording;
import org.hazmap.output.qgis.Project;
import org.hazmap.output.report.Report;
import org.hazmap.text.Digits;
import org.hazmap.text.Numbers;

/** The few lines that {@code compare} prints. */
public final class ComparisonSummary {
  private static final int MOST_LINES = 10;

  private ComparisonSummary() {}

  public static List<String> lines(Comparison comparison, Path folder) {
    List<String> lines = new ArrayList<>();
    comparison.ranks().ifPresent(ranks -> addRanks(ranks, lines));
    ChangeMap.of(comparison).stream()
        .filter(map -> map.isShown())
        .limit(MOST_LINES)
        .forEach(map -> lines.add(map.bandName() + ": " + range(map)));
    if (!comparison.sides().hasPublished()) {
      long inputs =
          comparison.inputs().stream().filter(input -> input.status() != Status.SAME).count();
      lines.add(
          "Differences in "
              + Wording.count(comparison.sourceChanges().size(), "source")
              + " and "
              + Wording.count(inputs, "input"));
    }
    lines.add(
        "The comparison is in "
            + folder
            + ": open "
            + Report.FILE
            + ", or "
            + Project.FILE
            + " in QGIS.");
    return lines;
  }

  private static void addRanks(Ranks ranks, List<String> lines) {
    lines.add(
        ranks.isDisplacement()
            ? "Annual rate of displacement over " + Numbers.format(ranks.at()) + " m, from A to B:"
            : "Mean "
                + ranks.measure()
                + " ("
                + ranks.unit()
                + ") at an annual rate of "
                + Numbers.format(Digits.rounded(ranks.at()))
                + ", from A to B:");
    for (Ranks.Standing row : ranks.rows().subList(0, Math.min(MOST_LINES, ranks.rows().size()))) {
      Change change = row.change();
      lines.add(
          "  %s: %s to %s, %s %s, rank %d to %d"
              .formatted(
                  row.site().name().replaceAll("\\p{Cntrl}", " "),
                  spelt(change.a()),
                  spelt(change.b()),
                  ranks.isIntensity() ? "difference" : "ratio",
                  spelt(
                      ranks.isIntensity() ? change.difference() : change.ratio(),
                      ranks.isIntensity()),
                  row.rankA(),
                  row.rankB()));
    }
    if (ranks.rows().size() > MOST_LINES) {
      lines.add("  and " + Wording.count(ranks.rows().size() - MOST_LINES, "more site"));
    }
  }

  private static String range(ChangeMap map) {
    return map.reading() == ChangeMap.Reading.NEW
        ? Wording.count(map.pair().newCells(), "cell").toString()
        : spelt(map.tally().least(), map.isDifference())
            + " to "
            + spelt(map.tally().greatest(), map.isDifference());
  }

  private static String spelt(double value, boolean difference) {
    return difference && Double.isFinite(value)
        ? String.format(Locale.ROOT, "%+.2f", value)
        : spelt(value);
  }

  private static String spelt(double value) {
    return Double.isFinite(value) ? Digits.three(value) : "none";
  }
}
