package org.hazmap.output.records;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hazmap.geo.Atlas;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.output.chart.Axis;
import org.hazmap.output.chart.Drawing;
import org.hazmap.output.chart.LineChart;
import org.hazmap.output.chart.Point;
import org.hazmap.output.chart.Series;
import org.hazmap.output.chart.Stroke;
import org.hazmap.output.style.Scenery;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The epicentres, coloured by ratio, on degrees that a region's box can be read from. */
final class RatioMap {
  private static final String REGION_COLOUR = "#00795c";
  private static final double LEAST_SPAN_DEG = 0.5;

  private final SiteCorrection correction;
  private final Envelope view;
  private final LineChart chart;

  private RatioMap(SiteCorrection correction) {
    this.correction = correction;
    Envelope box = Shapes.point(correction.setting().site()).getEnvelopeInternal();
    correction.records().stream()
        .map(each -> each.recording().epicentre())
        .forEach(place -> box.expandToInclude(place.lon(), place.lat()));
    double aspect = LineChart.ASPECT / Math.max(0.1, Math.cos(Math.toRadians(box.centre().y)));
    double halfDeg =
        0.56 * Math.max(LEAST_SPAN_DEG, Math.max(box.getHeight(), box.getWidth() / aspect));
    view = new Envelope(box.centre());
    view.expandBy(aspect * halfDeg, halfDeg);
    chart =
        new LineChart(
            degrees("Longitude (°E)", view.getMinX(), view.getMaxX()),
            degrees("Latitude (°N)", view.getMinY(), view.getMaxY()));
  }

  /** The ends are not rounded, so that a kilometre is as long one way as the other. */
  private static Axis degrees(String title, double low, double high) {
    return new Axis(
        title,
        low,
        high,
        false,
        Axis.even(title, low, high).ticks().stream()
            .filter(tick -> tick.value() >= low && tick.value() <= high)
            .toList(),
        "");
  }

  static Drawing draw(SiteCorrection correction) {
    RatioMap map = new RatioMap(correction);
    map.outline("prefecture", Atlas.prefectures(map.view), new Stroke("#b4bcc3", 0.5, "2 2"));
    map.outline("coast", Atlas.coast(map.view), new Stroke("#59626b", 0.7, ""));
    correction
        .areas()
        .forEach(
            area ->
                map.outline(
                    area.name(), area.outline().getBoundary(), new Stroke(REGION_COLOUR, 1.2, "")));
    for (SiteCorrection.Area area : correction.areas()) {
      Envelope shown = area.outline().getEnvelopeInternal().intersection(map.view);
      if (!shown.isNull()) {
        map.chart.name(new Point(shown.getMinX(), shown.getMaxY()), Names.shortened(area.name()));
      }
    }
    map.events();
    Point site = new Point(correction.setting().site().lon(), correction.setting().site().lat());
    return map.chart.mark(site, 3, "#111", "Site").name(site, "Site").draw(List.of());
  }

  private void outline(String name, Geometry lines, Stroke stroke) {
    for (List<Coordinate> path :
        Scenery.paths(
            lines.intersection(Shapes.FACTORY.toGeometry(view)), view.getHeight() / 600)) {
      chart.under(
          new Series(name, stroke, path.stream().map(at -> new Point(at.x, at.y)).toList()));
    }
  }

  /** The largest first, so that none hides a smaller one. */
  private void events() {
    for (Residuals each :
        correction.records().stream()
            .sorted(Comparator.comparingDouble(one -> -one.recording().mag().value()))
            .toList()) {
      double ratio = each.meanRatio(correction.mapped());
      LonLat place = each.recording().epicentre();
      chart.mark(
          new Point(place.lon(), place.lat()),
          Math.max(2, 1.5 * each.recording().mag().value() - 5),
          RatioColours.of(ratio),
          RatioCharts.hint(each)
              + (Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, ", ratio %.2f", ratio)));
    }
  }
}
