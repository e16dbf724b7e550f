package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.output.style.Markup;
import org.hazmap.output.style.Resources;
import org.hazmap.output.style.Words;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Envelope;

/**
 * The project's A4 page: a map with its title, legend, scale bar and north arrow. The map is
 * azimuthal equidistant about its middle, so that one scale bar serves all Japan to about 1%.
 */
final class PrintLayout {
  private static final String FILES = "/org/hazmap/output/qgis/";
  private static final Pattern PLACE = Pattern.compile("\\$\\{(\\w+)}");

  private static final double PAGE_WIDTH_MM = 297;
  private static final double LEGEND_MM = 58;
  private static final double TOP_MM = 33;
  private static final double MOST_WIDTH_MM = 195;
  private static final double MOST_HEIGHT_MM = 146;
  private static final double LEAST_WIDTH_MM = 150;
  private static final double LEAST_HEIGHT_MM = 100;
  private static final int STEPS_ALONG_EDGE = 8;

  /** Room around the cells, which also covers the ellipsoid's difference from the sphere. */
  private static final double MARGIN = 1.02;

  private final Map<String, String> values = new HashMap<>();

  PrintLayout(Envelope view) {
    LonLat middle = new LonLat(view.centre().x, view.centre().y);
    Envelope boxKm = projected(view, new LocalFrame(middle));
    double mmPerKm =
        Math.min(MOST_WIDTH_MM / boxKm.getWidth(), MOST_HEIGHT_MM / boxKm.getHeight()) / MARGIN;
    double widthMm = Math.max(LEAST_WIDTH_MM, MARGIN * boxKm.getWidth() * mmPerKm);
    double heightMm = Math.max(LEAST_HEIGHT_MM, MARGIN * boxKm.getHeight() * mmPerKm);
    put("lon", middle.lon());
    put("lat", middle.lat());
    put("west", 1000 * (boxKm.centre().x - widthMm / mmPerKm / 2));
    put("east", 1000 * (boxKm.centre().x + widthMm / mmPerKm / 2));
    put("south", 1000 * (boxKm.centre().y - heightMm / mmPerKm / 2));
    put("north", 1000 * (boxKm.centre().y + heightMm / mmPerKm / 2));
    put("width", widthMm);
    put("height", heightMm);
    double leftMm = (PAGE_WIDTH_MM - widthMm - LEGEND_MM) / 2;
    put("left", leftMm);
    put("textWidth", PAGE_WIDTH_MM - leftMm - 12);
    put("creditLeft", leftMm + 70);
    put("top", TOP_MM);
    put("foot", TOP_MM + heightMm + 8);
    put("legendLeft", leftMm + widthMm + 6);
    put("legendWidth", LEGEND_MM);
    put("arrowLeft", leftMm + widthMm - 8);
    put("segmentKm", Numbers.roundUp(12 / mmPerKm));
    double latStepDeg = 20 / mmPerKm / Sphere.KM_PER_DEG;
    put("latStep", Numbers.roundUp(latStepDeg));
    put("lonStep", Numbers.roundUp(latStepDeg / Math.cos(Math.toRadians(middle.lat()))));
  }

  private void put(String place, double value) {
    values.put(place, Numbers.format(value));
  }

  private static Envelope projected(Envelope view, LocalFrame frame) {
    Envelope box = new Envelope();
    for (int i = 0; i <= STEPS_ALONG_EDGE; i++) {
      for (int j = 0; j <= STEPS_ALONG_EDGE; j++) {
        double lon = view.getMinX() + view.getWidth() * i / STEPS_ALONG_EDGE;
        double lat = view.getMinY() + view.getHeight() * j / STEPS_ALONG_EDGE;
        Vec3 at = frame.project(new LonLat(lon, lat), 0);
        box.expandToInclude(at.x(), at.y());
      }
    }
    return box;
  }

  String xml(String title, String credit, Words words) throws IOException {
    values.put("name", Markup.escaped(words.get("layoutName")));
    values.put("title", QgisText.label(title));
    put("titlePt", titlePt(title));
    values.put("credit", QgisText.label(credit));
    values.put("gsiCredit", Markup.escaped(words.get("gsiCredit")));
    values.put("lonLat", ProjectXml.CRS);
    values.put(
        "arrow",
        Base64.getEncoder()
            .encodeToString(Resources.text(FILES + "north.svg").getBytes(StandardCharsets.UTF_8)));
    return PLACE
        .matcher(Resources.text(FILES + "layout.xml"))
        .replaceAll(
            place -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(place.group(1)))));
  }

  /** A long title is set smaller, to fit in two lines. Japanese letters are twice as wide. */
  private static int titlePt(String title) {
    int width = title.chars().map(letter -> letter < 0x2e80 ? 1 : 2).sum();
    return width <= 70 ? 16 : width <= 170 ? 12 : 8;
  }
}
