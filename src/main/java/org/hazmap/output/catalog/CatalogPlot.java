package org.hazmap.output.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hazmap.catalog.ZoneSummary;
import org.hazmap.output.style.SvgChart;
import org.hazmap.text.Numbers;

/** One zone's magnitude-frequency plot and depth histogram, side by side in an SVG. */
final class CatalogPlot {
  private static final int TOP = 80;
  private static final int BOTTOM = 380;

  private final StringBuilder svg = SvgChart.picture(860, 440);

  private CatalogPlot() {}

  /** The plot, with the line of the fitted b and the line of the b that the rate assumes. */
  static String svg(ZoneSummary zone, double assumedB) {
    CatalogPlot plot = new CatalogPlot();
    SvgChart.heading(plot.svg, zone.name());
    plot.magnitudes(zone, assumedB);
    plot.depths(zone.depthBins());
    return SvgChart.end(plot.svg);
  }

  private void magnitudes(ZoneSummary zone, double assumedB) {
    SvgChart.text(svg, 80, TOP - 12, "start", zone.counted().size() + " counted events");
    List<ZoneSummary.MagnitudeBin> bins = zone.magnitudeBins();
    if (bins.isEmpty()) {
      return;
    }
    ZoneSummary.MagnitudeBin first = bins.get(0);
    ZoneSummary.MagnitudeBin last = bins.get(bins.size() - 1);
    SvgChart chart =
        new SvgChart(
            svg,
            SvgChart.Axis.even(
                "Magnitude",
                Math.floor(first.mag() * 2 - 0.2) / 2,
                Math.ceil(last.mag() * 2 + 0.2) / 2,
                0.5,
                80,
                510),
            SvgChart.Axis.log(
                "Events a year of this magnitude or more",
                last.annualRate() / 1.25,
                first.annualRate() * 1.6,
                BOTTOM,
                TOP));
    relation(
        zone,
        assumedB,
        chart,
        "stroke='#555' stroke-dasharray='6 4'",
        TOP + 20,
        "b = " + Numbers.format(assumedB) + " (assumed)");
    zone.fit()
        .ifPresent(
            fit ->
                relation(
                    zone,
                    fit.b(),
                    chart,
                    "stroke='" + SvgChart.ACCENT + "'",
                    TOP + 40,
                    String.format(
                        Locale.ROOT, "b = %.2f ± %.2f (fitted)", fit.b(), fit.standardError())));
    bins.forEach(
        bin -> chart.dot(bin.mag(), bin.annualRate(), 3.5, "fill='" + SvgChart.INK + "'", ""));
  }

  /** The Gutenberg-Richter law through the zone's count, and its row of the legend. */
  private void relation(
      ZoneSummary zone, double b, SvgChart chart, String stroke, int legendY, String label) {
    double end = Math.min(chart.x().to(), zone.mmax()) - 0.01;
    double[] mags =
        DoubleStream.iterate(chart.x().from(), mag -> mag < end, mag -> mag + 0.02).toArray();
    String style = stroke + " stroke-width='1.5'";
    chart.clipped(
        () ->
            chart.line(
                mags,
                Arrays.stream(mags).map(mag -> zone.annualRate(b, mag)).toArray(),
                style,
                ""));
    SvgChart.key(svg, 316, legendY, style, label);
  }

  private void depths(List<ZoneSummary.DepthBin> bins) {
    int total = bins.stream().mapToInt(ZoneSummary.DepthBin::events).sum();
    SvgChart.text(svg, 600, TOP - 12, "start", total + " kept events with a depth");
    if (bins.isEmpty()) {
      return;
    }
    int most = bins.stream().mapToInt(ZoneSummary.DepthBin::events).max().orElseThrow();
    SvgChart chart =
        new SvgChart(
            svg,
            SvgChart.Axis.even(
                "Events",
                0,
                most * 1.05,
                Math.max(1, Math.pow(10, Math.floor(Math.log10(most))) / 2),
                600,
                830),
            SvgChart.Axis.even(
                "Depth (km)", 0, bins.get(bins.size() - 1).bottomKm(), 1, TOP, BOTTOM));
    for (ZoneSummary.DepthBin bin : bins) {
      double top = chart.y().pixel(bin.topKm());
      SvgChart.add(
          svg,
          "<rect x='600' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
          top + 0.5,
          chart.x().pixel(bin.events()) - 600,
          chart.y().pixel(bin.bottomKm()) - top - 1,
          SvgChart.INK);
    }
  }
}
