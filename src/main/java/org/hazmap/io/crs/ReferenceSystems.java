package org.hazmap.io.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** Recognises the reference systems that need no transform, so that GeoTools need not load. */
public final class ReferenceSystems {
  /** WGS 84, JGD2000 and JGD2011 (now JGD2024), in two and three dimensions. */
  private static final Set<Integer> LON_LAT_CODES = Set.of(4326, 4979, 4612, 4947, 6668, 6667);

  private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG.*[:/#]\\s*)?(\\d{4,6})");
  private static final Pattern OWN_ID = Pattern.compile("ID\\[\"EPSG\",\\s*(\\d{4,6})]\\s*]$");
  private static final Pattern DATUM = Pattern.compile("DATUM\\s*\\[\\s*\"([^\"]*+)\"");
  private static final Pattern PLAIN_DEGREES =
      Pattern.compile(
          "(?is)GEOGCS.*PRIMEM\\s*\\[\"[^\"]*+\",\\s*0(?:\\.0*+)?\\s*[,\\]].*UNIT\\s*\\[\"[^\"]*+\",\\s*0\\.01745329.*");

  /** The datums whose shift to WGS 84 is known without asking. */
  public enum Datum {
    /** Within about a metre of WGS 84, or a few where the 2011 earthquake moved the ground. */
    WORLD,
    TOKYO,
    OTHER
  }

  private ReferenceSystems() {}

  /** The way to lon/lat from a system given as WKT or a code; nothing if it is lon/lat already. */
  public static Optional<Reprojection> toLonLat(
      String definition, String where, Diagnostics diagnostics) {
    Limits.require(where, definition.length(), 10_000, FileMessage.TOO_MANY_CRS_CHARACTERS);
    String text = Numbers.halfWidth(definition).replace("\uFEFF", "");
    if (text.matches("(?i).*CRS:?84|WGS ?84|JGD ?20(00|11|24)")) {
      return Optional.empty();
    }
    Matcher code = text.contains("[") ? OWN_ID.matcher(text) : CODE.matcher(text);
    if (text.contains("[") ? code.find() : code.matches()) {
      int epsg = Integer.parseInt(code.group(1));
      return LON_LAT_CODES.contains(epsg)
          ? Optional.empty()
          : Optional.of(Reprojection.ofCode(epsg, where, diagnostics));
    }
    if (!text.contains("[")) {
      throw new InputException(where, FileMessage.UNKNOWN_CRS.of(Names.quoted(text)));
    }
    return datum(text) == Datum.WORLD && PLAIN_DEGREES.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(Reprojection.ofWkt(text, where, diagnostics));
  }

  public static Datum datum(String wkt) {
    Matcher datum = DATUM.matcher(wkt);
    String name =
        datum.find() ? datum.group(1).toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z0-9]", "") : "";
    if (name.matches(
        "(wgs|worldgeodeticsystem)(19)?84(ensemble)?|(jgd|japanesegeodeticdatum)20(00|11|24)")) {
      return Datum.WORLD;
    }
    return name.matches("tokyo(datum)?") ? Datum.TOKYO : Datum.OTHER;
  }
}
