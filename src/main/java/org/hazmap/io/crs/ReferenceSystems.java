package org.hazmap.io.crs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** Recognises the reference systems that need no transform, so that GeoTools need not load. */
public final class ReferenceSystems {
  /** WGS 84, JGD2000 and JGD2011 (now JGD2024): alone, in three dimensions and with heights. */
  private static final Set<Integer> LON_LAT_CODES =
      Set.of(4326, 4979, 4612, 4947, 4353, 6696, 6668, 6667, 6697);

  /** Of the two codes of a compound system, as in EPSG:6677+6695, the first is the horizontal. */
  private static final Pattern CODE =
      Pattern.compile("(?is)(?:.*?EPSG.*?[:/#]\\s*)??(\\d{4,6})(?:\\s*[+,&].*)?");

  private static final Pattern PLAIN_DEGREES =
      Pattern.compile(
          "(?is)GEOGCS.*PRIMEM\\s*\\[\"[^\"]*+\",\\s*0(?:\\.0*+)?\\s*[,\\]].*UNIT\\s*\\[\"[^\"]*+\",\\s*0\\.01745329.*");

  private static final int LONGEST_NAME = 300;

  private ReferenceSystems() {}

  /** The way to lon/lat from a system given as WKT or a code; nothing if it is lon/lat already. */
  public static Optional<Reprojection> toLonLat(
      String definition, String where, Diagnostics diagnostics) {
    Limits.require(
        where, definition.length(), Limits.CRS_CHARACTERS, FileMessage.TOO_MANY_CRS_CHARACTERS);
    diagnostics.found(
        InspectMessage.SYSTEM_FOUND.of(
            Names.shortened(definition.replaceFirst("(?s)^[^\"]*+\"([^\"]*+)\".*", "$1"))));
    String text = Numbers.halfWidth(definition).replace("\uFEFF", "").strip();
    if (text.contains("[")) {
      return ofWkt(Wkt.horizontal(text), where, diagnostics);
    }
    if (text.matches("(?i).*CRS:?84h?|WGS ?84|JGD ?20(00|11|24)")) {
      return Optional.empty();
    }
    Matcher code = CODE.matcher(text);
    if (text.length() > LONGEST_NAME || !code.matches()) {
      throw new InputException(where, FileMessage.UNKNOWN_CRS.of(Names.quoted(text)));
    }
    return ofCode(Integer.parseInt(code.group(1)), where, diagnostics);
  }

  private static Optional<Reprojection> ofCode(int epsg, String where, Diagnostics diagnostics) {
    return LON_LAT_CODES.contains(epsg)
        ? Optional.empty()
        : Optional.of(Reprojection.ofCode(epsg, where, diagnostics));
  }

  /** The parameters count, and the code only where they are not all there or cannot be read. */
  private static Optional<Reprojection> ofWkt(String wkt, String where, Diagnostics diagnostics) {
    Optional<Datum> datum = Datum.of(wkt);
    OptionalInt code = Wkt.code(wkt);
    boolean complete =
        wkt.matches("(?is)(GEOG|PROJ)CS.*")
            && !wkt.contains("EXTENSION[")
            && (datum.isPresent() || wkt.contains("TOWGS84"));
    if (!complete && code.isPresent()) {
      return ofCode(code.getAsInt(), where, diagnostics);
    }
    return datum.equals(Optional.of(Datum.WORLD)) && PLAIN_DEGREES.matcher(wkt).matches()
        ? Optional.empty()
        : Optional.of(Reprojection.ofWkt(wkt, where, diagnostics));
  }
}
