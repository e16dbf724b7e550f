package org.hazmap.metamorphic;

import static org.hazmap.input.source.SourceKey.BOTTOM_KM;
import static org.hazmap.input.source.SourceKey.DIP;
import static org.hazmap.input.source.SourceKey.DIP_DIR;
import static org.hazmap.input.source.SourceKey.TOP_KM;
import static org.hazmap.input.source.SourceKey.TRACE;
import static org.hazmap.input.source.SourceKey.TRACE_AT;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;

/** The seeded draws of a random model, which lies about 140°E, 38°N. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  double between(double least, double most) {
    return Math.rint(random.nextDouble(least, most) * 1e5) / 1e5;
  }

  @SafeVarargs
  final <T> T oneOf(T... values) {
    return values[random.nextInt(values.length)];
  }

  Model.Choice choice(String name, String owner) {
    double first = oneOf(0.25, 0.375, 0.75);
    return new Model.Choice(name, List.of(first, 1 - first), owner);
  }

  Entry.Box box() {
    return new Entry.Box(
        between(139.8, 139.95), between(37.7, 37.8), between(140.25, 140.4), between(38.1, 38.2));
  }

  /** A buried, dipping plane whose trace runs some 28 km north from near a place. */
  Entry plane(double lon, double lat, int vertices) {
    List<LonLat> trace =
        IntStream.range(0, vertices)
            .mapToObj(
                i -> new LonLat(between(lon - 0.03, lon + 0.03), lat + 0.25 * i / (vertices - 1)))
            .toList();
    return Entry.of(
        TRACE,
        new Entry.Trace(trace),
        TRACE_AT,
        oneOf("top", "top", "surface"),
        DIP,
        between(35, 80),
        DIP_DIR,
        oneOf("E", "W"),
        TOP_KM,
        between(1, 4),
        BOTTOM_KM,
        between(14, 18));
  }
}
