package org.hazmap.io.crs;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The datums of Japan, whose shift to WGS 84 is known by their name: a .prj does not state it. */
enum Datum {
  /** Within about a metre of WGS 84, or a few where the 2011 earthquake moved the ground. */
  WORLD(
      "(wgs|worldgeodeticsystem)(19)?84(ensemble)?|(jgd|japanesegeodeticdatum)20(00|11|24)",
      "0,0,0"),
  /** The Geospatial Information Authority's three-parameter shift (EPSG:15483). */
  TOKYO("tokyo(datum)?", "-146.414,507.337,680.507"),
  /** EPSG:15796. */
  IWO_JIMA("iwojima1945|beacone1945", "145,75,-272"),
  /** EPSG:15799. */
  MARCUS_ISLAND("marcusisland1952|astro1952", "124,-234,-25");

  private static final Pattern NAME = Pattern.compile("DATUM\\s*\\[\\s*\"([^\"]*+)\"");

  private final String names;
  final String shiftM;

  Datum(String names, String shiftM) {
    this.names = names;
    this.shiftM = shiftM;
  }

  static Optional<Datum> of(String wkt) {
    Matcher given = NAME.matcher(wkt);
    String name =
        given.find() ? given.group(1).toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z0-9]", "") : "";
    return Arrays.stream(values()).filter(datum -> name.matches(datum.names)).findFirst();
  }
}
