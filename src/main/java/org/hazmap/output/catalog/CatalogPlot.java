package org.hazmap.output.catalog;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.catalog.ZoneSummary;
import org.hazmap.text.Numbers;

/** One zone's magnitude-frequency plot and depth histogram, side by side in an SVG. */
final class CatalogPlot {
  private static final int TOP = 80;
  private static final int BOTTOM = 380;
  private static final String INK = "#1f5a8c";
  private static final String FIT = "#c2410c";

  private final StringBuilder svg = new StringBuilder();

  /** Carries values from one end to the other onto pixels. */
  private record Axis(double from, double to, double fromPixel, double toPixel) {
    double pixel(double value) {
      return fromPixel + (value - from) / (to - from) * (toPixel - fromPixel);
    }

    /** Round values between the ends: at most eight, at least this far apart. */
    double[] ticks(double leastStep) {
      double decade = Math.pow(10, Math.floor(Math.log10((to - from) / 7)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(factor -> Math.max(leastStep, factor * decade))
              .filter(each -> (to - from) / each <= 7)
              .findFirst()
              .orElse(to - from);
      return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step + 1e-9))
          .mapToDouble(i -> i * step)
          .toArray();
    }
  }

  private CatalogPlot() {}

  /** The plot, with the line of the fitted b and the line of the b that the rate assumes. */
  static String svg(ZoneSummary zone, double assumedB) {
    CatalogPlot plot = new CatalogPlot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='860' height='440' viewBox='0 0 860 440'"
            + " font-family='sans-serif' font-size='13'>");
    plot.add("<rect width='860' height='440' fill='white'/>");
    plot.add(
        "<text x='80' y='30' font-size='18' font-weight='bold'>%s</text>", escaped(zone.name()));
    plot.magnitudes(zone, assumedB);
    plot.depths(zone.depthBins());
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void magnitudes(ZoneSummary zone, double assumedB) {
    text(80, TOP - 12, "start", zone.counted().size() + " counted events");
    List<ZoneSummary.MagnitudeBin> bins = zone.magnitudeBins();
    if (bins.isEmpty()) {
      return;
    }
    ZoneSummary.MagnitudeBin first = bins.get(0);
    ZoneSummary.MagnitudeBin last = bins.get(bins.size() - 1);
    Axis x =
        new Axis(
            Math.floor(first.mag() * 2 - 0.2) / 2, Math.ceil(last.mag() * 2 + 0.2) / 2, 80, 510);
    Axis y =
        new Axis(
            Math.floor(Math.log10(last.annualRate()) - 0.1),
            Math.ceil(Math.log10(first.annualRate()) + 0.2),
            BOTTOM,
            TOP);
    frame(
        x,
        0.5,
        "Magnitude",
        y,
        "Events a year of this magnitude or more",
        power -> Math.pow(10, power));
    add(
        "<clipPath id='frame'><rect x='80' y='%d' width='430' height='%d'/></clipPath>",
        TOP, BOTTOM - TOP);
    relation(
        zone,
        assumedB,
        x,
        y,
        "stroke='#555' stroke-dasharray='6 4'",
        TOP + 20,
        "b = " + Numbers.format(assumedB) + " (assumed)");
    zone.fit()
        .ifPresent(
            fit ->
                relation(
                    zone,
                    fit.b(),
                    x,
                    y,
                    "stroke='" + FIT + "'",
                    TOP + 40,
                    String.format(
                        Locale.ROOT, "b = %.2f ± %.2f (fitted)", fit.b(), fit.standardError())));
    for (ZoneSummary.MagnitudeBin bin : bins) {
      add(
          "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>",
          x.pixel(bin.mag()), y.pixel(Math.log10(bin.annualRate())), INK);
    }
  }

  /** The Gutenberg-Richter law through the zone's count, and its row of the legend. */
  private void relation(
      ZoneSummary zone, double b, Axis x, Axis y, String stroke, int legendY, String label) {
    StringJoiner path = new StringJoiner("L");
    for (double mag = x.from(); mag < Math.min(x.to(), zone.mmax()) - 0.01; mag += 0.02) {
      path.add(
          String.format(
              Locale.ROOT,
              "%.1f %.1f",
              x.pixel(mag),
              y.pixel(Math.log10(zone.annualRate(b, mag)))));
    }
    add("<path d='M%s' %s fill='none' stroke-width='1.5' clip-path='url(#frame)'/>", path, stroke);
    add("<path d='M316 %dh26' %s stroke-width='1.5'/>", legendY - 4, stroke);
    text(348, legendY, "start", label);
  }

  private void depths(List<ZoneSummary.DepthBin> bins) {
    int total = bins.stream().mapToInt(ZoneSummary.DepthBin::events).sum();
    text(600, TOP - 12, "start", total + " kept events with a depth");
    if (bins.isEmpty()) {
      return;
    }
    int most = bins.stream().mapToInt(ZoneSummary.DepthBin::events).max().orElseThrow();
    Axis x = new Axis(0, most * 1.05, 600, 830);
    Axis y = new Axis(0, bins.get(bins.size() - 1).bottomKm(), TOP, BOTTOM);
    frame(
        x,
        Math.max(1, Math.pow(10, Math.floor(Math.log10(most))) / 2),
        "Events",
        y,
        "Depth (km)",
        km -> km);
    for (ZoneSummary.DepthBin bin : bins) {
      add(
          "<rect x='600' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
          y.pixel(bin.topKm()) + 0.5,
          x.pixel(bin.events()) - 600,
          y.pixel(bin.bottomKm()) - y.pixel(bin.topKm()) - 1,
          INK);
    }
  }

  private void frame(
      Axis x, double leastStepX, String titleX, Axis y, String titleY, DoubleUnaryOperator shownY) {
    for (double tick : x.ticks(leastStepX)) {
      add("<path d='M%.1f %dV%d' stroke='#e3e3e3'/>", x.pixel(tick), TOP, BOTTOM);
      text(x.pixel(tick), BOTTOM + 18, "middle", Numbers.format(tick));
    }
    for (double tick : y.ticks(1)) {
      add(
          "<path d='M%.1f %.1fH%.1f' stroke='#e3e3e3'/>",
          x.fromPixel(), y.pixel(tick), x.toPixel());
      text(x.fromPixel() - 6, y.pixel(tick) + 4, "end", Numbers.format(shownY.applyAsDouble(tick)));
    }
    add(
        "<path d='M%.1f %dV%dH%.1fV%dZ' fill='none' stroke='#555'/>",
        x.fromPixel(), TOP, BOTTOM, x.toPixel(), TOP);
    text((x.fromPixel() + x.toPixel()) / 2, BOTTOM + 42, "middle", titleX);
    add(
        "<text transform='translate(%.1f %d) rotate(-90)' text-anchor='middle'>%s</text>",
        x.fromPixel() - 56, (TOP + BOTTOM) / 2, titleY);
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
