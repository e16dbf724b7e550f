package org.hazmap.output.records;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.motion.Motion;
import org.hazmap.output.style.Scenery;
import org.hazmap.output.style.SvgChart;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The epicentres, coloured by ratio, on degrees that a region's box can be read from. */
final class RatioMap {
  private static final int LEFT = 70;
  private static final int TOP = 12;
  private static final int WIDTH = 760;
  private static final int HEIGHT = 600;
  private static final double LEAST_SPAN_DEG = 0.5;

  private final SiteCorrection correction;
  private final StringBuilder svg = SvgChart.picture(1020, 664);
  private final SvgChart chart;

  private RatioMap(SiteCorrection correction) {
    this.correction = correction;
    Envelope box = Shapes.point(correction.setting().site()).getEnvelopeInternal();
    correction.records().stream()
        .map(each -> each.recording().epicentre())
        .forEach(place -> box.expandToInclude(place.lon(), place.lat()));
    Coordinate middle = box.centre();
    double aspect = WIDTH / (HEIGHT * Math.max(0.1, Math.cos(Math.toRadians(middle.y))));
    double halfDeg =
        0.56 * Math.max(LEAST_SPAN_DEG, Math.max(box.getHeight(), box.getWidth() / aspect));
    chart =
        new SvgChart(
            svg,
            SvgChart.Axis.even(
                "Longitude (°E)",
                middle.x - aspect * halfDeg,
                middle.x + aspect * halfDeg,
                0.1,
                LEFT,
                LEFT + WIDTH),
            SvgChart.Axis.even(
                "Latitude (°N)", middle.y - halfDeg, middle.y + halfDeg, 0.1, TOP + HEIGHT, TOP));
  }

  static String svg(SiteCorrection correction, List<Geometry> basemap) {
    RatioMap map = new RatioMap(correction);
    map.chart.clipped(
        () -> {
          basemap.forEach(shape -> map.outline(shape, "stroke='#8a939b'"));
          correction
              .areas()
              .forEach(area -> map.outline(area.outline(), "stroke='#00795c' stroke-width='1.8'"));
          map.events();
          correction.areas().forEach(map::name);
        });
    LonLat site = correction.setting().site();
    map.triangle(map.chart.x().pixel(site.lon()), map.chart.y().pixel(site.lat()));
    map.legend();
    return SvgChart.end(map.svg);
  }

  private Envelope view() {
    return new Envelope(chart.x().from(), chart.x().to(), chart.y().from(), chart.y().to());
  }

  private void outline(Geometry shape, String style) {
    for (List<Coordinate> path : Scenery.paths(shape, view().getHeight() / HEIGHT)) {
      Envelope box = new Envelope();
      path.forEach(box::expandToInclude);
      if (box.intersects(view())) {
        chart.line(
            path.stream().mapToDouble(at -> at.x).toArray(),
            path.stream().mapToDouble(at -> at.y).toArray(),
            style,
            "");
      }
    }
  }

  private void name(SiteCorrection.Area area) {
    Envelope shown = area.outline().getEnvelopeInternal().intersection(view());
    if (!shown.isNull()) {
      SvgChart.add(
          svg,
          "<text x='%.1f' y='%.1f' fill='#00795c' font-weight='bold' stroke='white'"
              + " stroke-width='3' paint-order='stroke'>%s</text>",
          chart.x().pixel(shown.getMinX()) + 3,
          Math.max(TOP + 16, chart.y().pixel(shown.getMaxY()) - 6),
          SvgChart.escaped(Names.shortened(area.name())));
    }
  }

  /** The largest first, so that none hides a smaller one. */
  private void events() {
    Motion motion = correction.setting().motion();
    for (Residuals each :
        correction.records().stream()
            .sorted(Comparator.comparingDouble(one -> -one.recording().mag(motion)))
            .toList()) {
      double ratio = each.meanRatio(correction.mapped());
      LonLat place = each.recording().epicentre();
      chart.dot(
          place.lon(),
          place.lat(),
          radius(each.recording().mag(motion)),
          RatioCharts.dotStyle(ratio),
          RatioCharts.hint(each)
              + (Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, ", ratio %.2f", ratio)));
    }
  }

  private static double radius(double mag) {
    return Math.max(3, 2.5 * mag - 8);
  }

  private void triangle(double left, double top) {
    SvgChart.add(
        svg, "<path d='M%.1f %.1fl9 16h-18z' fill='#111' stroke='white'/>", left, top - 10);
  }

  private void legend() {
    int left = LEFT + WIDTH + 24;
    int row = TOP + 14;
    SvgChart.text(svg, left, row, "start", "Recorded / model");
    for (int i = RatioColours.COLOURS.size() - 1; i >= 0; i--) {
      row += 22;
      SvgChart.add(
          svg,
          "<rect x='%d' y='%d' width='26' height='22' fill='%s' stroke='#888' stroke-width='0.5'/>",
          left,
          row - 12,
          RatioColours.COLOURS.get(i));
      SvgChart.text(svg, left + 36, row + 4, "start", RatioColours.label(i));
    }
    row += 16;
    for (int mag = 5; mag <= 8; mag++) {
      row += 28;
      SvgChart.add(
          svg,
          "<circle cx='%d' cy='%d' r='%.1f' fill='none' stroke='#333'/>",
          left + 13,
          row,
          radius(mag));
      SvgChart.text(
          svg,
          left + 36,
          row + 4,
          "start",
          correction.setting().motion().scale().label() + " " + mag);
    }
    triangle(left + 13, row + 40);
    SvgChart.text(svg, left + 36, row + 44, "start", "Site");
  }
}
