package org.hazmap.output.catalog;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hazmap.catalog.CompletePeriod;
import org.hazmap.catalog.ZoneSummary;
import org.hazmap.catalog.proposal.CompletenessProposal;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** The zones' main figures as a table for the terminal. */
public final class CatalogTable {
  private static final int MOST_ROWS = 60;

  private CatalogTable() {}

  /** The name comes last, so that wide characters cannot push the columns out of line. */
  public static void print(List<ZoneSummary> zones, double b, double mmin, PrintWriter out) {
    out.println(
        row(
            "events",
            "kept",
            "counted",
            "M" + Numbers.format(mmin) + "+ a year",
            "fitted b",
            "largest",
            "depth km",
            "zone"));
    for (ZoneSummary zone : zones.subList(0, Math.min(zones.size(), MOST_ROWS))) {
      double medianKm = zone.depthPercentileKm(50);
      out.println(
          row(
              zone.events(),
              zone.kept().size(),
              zone.counted().size(),
              String.format(Locale.ROOT, "%.4g", zone.annualRate(b, mmin)),
              zone.fit()
                  .map(
                      fit ->
                          String.format(Locale.ROOT, "%.2f ± %.2f", fit.b(), fit.standardError()))
                  .orElse("-"),
              zone.largest()
                  .map(event -> String.format(Locale.ROOT, "%.1f", event.mag()))
                  .orElse("-"),
              Double.isNaN(medianKm) ? "-" : Math.round(medianKm),
              Names.shortened(zone.name())));
    }
    if (zones.size() > MOST_ROWS) {
      out.println("... and " + (zones.size() - MOST_ROWS) + " more in zones.csv");
    }
  }

  /** The proposed periods, as an option and as lines of a model file. */
  public static void print(Optional<CompletenessProposal> proposal, PrintWriter out) {
    List<CompletePeriod> periods = proposal.map(CompletenessProposal::periods).orElse(List.of());
    if (periods.isEmpty()) {
      out.println("Too few events or years to propose periods of completeness.");
      return;
    }
    out.println(
        "Proposed periods, after Stepp (1972); judge them by "
            + CatalogWriter.COMPLETENESS_PLOT
            + ". As an option, and for a model's catalogue:");
    out.println(
        "    --complete "
            + periods.stream()
                .map(period -> String.format(Locale.ROOT, "%s:%.1f", period.label(), period.mag()))
                .collect(Collectors.joining(",")));
    out.println("    complete:");
    periods.forEach(
        period ->
            out.printf(
                Locale.ROOT,
                "      - {from: %d, to: %d, mag: %.1f}%n",
                period.fromYear(),
                period.toYear(),
                period.mag()));
  }

  private static String row(Object... cells) {
    return String.format(Locale.ROOT, "%8s %8s %8s %12s %12s %8s %9s  %s", cells);
  }
}
