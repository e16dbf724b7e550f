package org.hazmap.io.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes apart the well-known text of a reference system, in its OGC, ESRI and 2019 dialects. */
final class Wkt {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)(?:ID|AUTHORITY)\\s*\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d{4,6})\\b.*", Pattern.DOTALL);

  private Wkt() {}

  /**
   * A system without its heights, which follow it in ESRI's dialect and are wrapped with it in the
   * others.
   */
  static String horizontal(String wkt) {
    String first = parts(wkt).get(0);
    return first.matches("(?is)(COMPD_CS|COMPOUNDCRS)\\s*\\[.*")
        ? inside(first).stream().skip(1).findFirst().orElse(first)
        : first.replaceFirst("(?i),\\s*LINUNIT\\[[^\\]]*+]", "");
  }

  /** The EPSG code of the system itself, not that of its datum or unit. */
  static OptionalInt code(String wkt) {
    return inside(wkt).stream()
        .map(ID::matcher)
        .filter(Matcher::matches)
        .mapToInt(id -> Integer.parseInt(id.group(1)))
        .findFirst();
  }

  private static List<String> inside(String element) {
    int open = element.indexOf('[');
    int close = element.lastIndexOf(']');
    return open < close ? parts(element.substring(open + 1, close)) : List.of();
  }

  /** Splits at the commas that are in no brackets or quotation marks. */
  private static List<String> parts(String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == ',' && depth == 0 && !quoted) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
