package org.hazmap.io;

import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Coordinate;

/** Checks that two numbers are a longitude and a latitude. */
public final class Coordinates {
  private Coordinates() {}

  public static boolean isLonLat(double lon, double lat) {
    return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
  }

  public static LonLat checked(double lon, double lat, String where) {
    if (isLonLat(lon, lat)) {
      return new LonLat(lon, lat);
    }
    String pair = text(new Coordinate(lon, lat));
    throw new InputException(
        where,
        Math.abs(lon) <= 90 && Math.abs(lat) <= 180
            ? FileMessage.LON_LAT_SWAPPED.of(pair)
            : FileMessage.NOT_LON_LAT.of(pair));
  }

  /** A place as a message gives it. */
  public static String text(Coordinate place) {
    return "(" + Numbers.format(place.x) + ", " + Numbers.format(place.y) + ")";
  }
}
