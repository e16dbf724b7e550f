package org.hazmap.gis;

import org.hazmap.geo.LonLat;

/** Checks that two numbers are a longitude and a latitude. */
public final class Coordinates {
  private Coordinates() {}

  public static LonLat checked(double lon, double lat, String where) {
    if (Math.abs(lon) <= 180 && Math.abs(lat) <= 90) {
      return new LonLat(lon, lat);
    }
    String pair = "(" + Numbers.format(lon) + ", " + Numbers.format(lat) + ")";
    throw new InputException(
        where,
        Math.abs(lon) <= 90 && Math.abs(lat) <= 180
            ? pair + " looks like latitude and longitude swapped; give longitude first"
            : pair + " is not a longitude and latitude in degrees; if it is projected, give `crs`");
  }
}
