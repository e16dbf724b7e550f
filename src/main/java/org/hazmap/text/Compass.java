package org.hazmap.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Directions as people write them: an azimuth, a compass point or a quadrant bearing. */
public final class Compass {
  private static final List<String> POINTS =
      List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));
  private static final Pattern WORDING =
      Pattern.compile(
          "傾斜|方向|傾き|傾く|向き|落ち|下がり|[側方へに]|dipping|dips?|towards?|wards?|side|\\bto\\b|\\bthe\\b|[-‐−–ー~〜"
              + " .](?!\\d)|[ _]");
  private static final Pattern BEARING =
      Pattern.compile("([ns])-?(\\d{1,3}(?:\\.\\d{1,9})?)(?:[°度゜o]|deg)?([ew])");

  private Compass() {}

  /** Degrees clockwise from north, for "135", "SE", "south-east", "南東傾斜" or "S45°E". */
  public static OptionalDouble azimuthDeg(String text) {
    String letters = letters(text);
    // Japanese also puts east and west first, as in 東南.
    int point = POINTS.indexOf(letters.replaceFirst("^([ew])([ns])$", "$2$1"));
    if (point >= 0) {
      return OptionalDouble.of(22.5 * point);
    }
    Matcher bearing = BEARING.matcher(letters);
    if (!bearing.matches()) {
      return Numbers.parse(text);
    }
    double deg = Double.parseDouble(bearing.group(2));
    boolean north = bearing.group(1).equals("n");
    boolean east = bearing.group(3).equals("e");
    double fromNorth = north ? deg : 180 - deg;
    // N120E is a common spelling of an azimuth.
    return deg > (north && east ? 360 : 90)
        ? OptionalDouble.empty()
        : OptionalDouble.of(east ? fromNorth : (360 - fromNorth) % 360);
  }

  /**
   * As {@link #azimuthDeg}; a line such as "NE-SW" or "南北" points to its northern or eastern end.
   */
  public static OptionalDouble strikeDeg(String text) {
    String letters = letters(text.replace("走向", ""));
    for (int i = 0; i < POINTS.size(); i++) {
      if (letters.equals(POINTS.get(i) + POINTS.get((i + 8) % 16))) {
        return OptionalDouble.of(22.5 * (i > 4 && i <= 12 ? (i + 8) % 16 : i));
      }
    }
    return azimuthDeg(text);
  }

  private static String letters(String text) {
    return WORDING
        .matcher(Names.folded(text.replace('º', '°').replace('˚', '°')))
        .replaceAll("")
        .replaceAll("north|北", "n")
        .replaceAll("south|南", "s")
        .replaceAll("east|東", "e")
        .replaceAll("west|西", "w");
  }
}
