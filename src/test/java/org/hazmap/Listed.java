package org.hazmap;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;

/** Models of listed shapes about the origin, for the tests of HERP's kinds of source. */
public final class Listed {
  public static final String FAULT = "kind: fault, " + ByHand.STRIKE_SLIP;
  public static final String ZONE = "kind: zone, " + ByHand.STRIKE_SLIP;

  private Listed() {}

  /** A rectangle whose top edge runs north for 20 km, this far east of the origin. */
  private static String rectangle(
      String name, double eastKm, double topKm, double widthKm, double dip, Object... more) {
    Object[] own = {"name", name, "top_km", topKm, "width_km", widthKm, "dip", dip};
    return GeoJson.feature(
        "LineString",
        ByHand.line(eastKm, -10, eastKm, 10),
        Stream.concat(Stream.of(own), Stream.of(more)).toArray());
  }

  private static String point(String name, double eastKm, double northKm, double depthKm) {
    LonLat at = ByHand.at(eastKm, northKm);
    return GeoJson.feature("Point", List.of(at.lon(), at.lat()), "name", name, "depth_km", depthKm);
  }

  /** Each shape's distance from the origin is in its name, or beside it. */
  public static Models models(Path folder) {
    return new Models(folder)
        .with(
            "s.geojson",
            GeoJson.layer(
                rectangle("at10", 10, 0, 15, 90),
                rectangle("at25", 25, 0, 15, 90),
                rectangle("level7", -5, 7, 15, 0),
                rectangle("right", 10, 2, 40, 45), // Its top edge: √104.
                rectangle("left", 10, 2, 40, 135), // Its face: 12/√2.
                rectangle("stack", 10, 0, 5, 90),
                rectangle("stack", 10, 5, 10, 90),
                rectangle("sized", 10, 0, 15, 90, "mag", 6.6, "weight", 3),
                rectangle("sized", 25, 0, 15, 90, "mag", 7.4, "weight", 1),
                point("cloud13", 3, 4, 12),
                point("cloud13", 0, 1, 20),
                point("cloud13", 30, 0, 4)));
  }

  public static String source(String kind, String keys) {
    return "sources:\n  - {name: S, %s, shapes: s.geojson, %s}\n".formatted(kind, keys);
  }
}
