package org.hazmap.text;

import java.util.List;
import java.util.OptionalDouble;

/** Directions as people write them: an azimuth, or a compass point in English or Japanese. */
public final class Compass {
  private static final List<String> POINTS =
      List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));

  private Compass() {}

  /** Degrees clockwise from north, for "135", "SE", "south-east" or "南東". */
  public static OptionalDouble azimuthDeg(String text) {
    String point =
        Names.folded(text)
            .replaceAll("north|北", "n")
            .replaceAll("south|南", "s")
            .replaceAll("east|東", "e")
            .replaceAll("west|西", "w")
            .replaceAll("[- ]", "");
    return POINTS.contains(point)
        ? OptionalDouble.of(22.5 * POINTS.indexOf(point))
        : Numbers.parse(text);
  }
}
