package org.hazmap.output.catalog;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.hazmap.catalog.ZoneSummary;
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

  private static String row(Object... cells) {
    return String.format(Locale.ROOT, "%8s %8s %8s %12s %12s %8s %9s  %s", cells);
  }
}
