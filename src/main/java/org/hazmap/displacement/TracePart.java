package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;

/** One unbroken piece of a trace, with the side to which it dips. */
record TracePart(List<LonLat> points, DipSide dipSide) {
  private static final Comparator<LonLat> WEST_FIRST =
      Comparator.comparingDouble(LonLat::lon).thenComparingDouble(LonLat::lat);

  /** Points nearer than a millimetre are one point. */
  private static final double SAME_KM = 1e-6;

  /** A gap between two ends. End 2i is the first of part i, and 2i + 1 its last. */
  private record Gap(int from, int to, double km) {}

  /**
   * Strings the parts of a trace into one line by joining the nearest free ends first, starting at
   * the line's western end. Neither the order nor the direction of digitising matters.
   */
  static List<TracePart> chain(List<TracePart> drawn) {
    List<TracePart> parts = tidied(drawn);
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("the trace has no length");
    }
    List<LonLat> ends =
        parts.stream().flatMap(part -> Stream.of(part.end(0), part.end(1))).toList();
    int[] joinedTo = join(ends);
    int end =
        IntStream.range(0, ends.size())
            .filter(i -> joinedTo[i] < 0)
            .boxed()
            .min(Comparator.comparing(ends::get, WEST_FIRST))
            .orElseThrow();
    List<TracePart> chain = new ArrayList<>();
    for (; end >= 0; end = joinedTo[end ^ 1]) {
      chain.add(end % 2 == 0 ? parts.get(end / 2) : parts.get(end / 2).reversed());
    }
    return chain;
  }

  /** The parts that have a length, each from its western end, in order from the west. */
  static List<TracePart> tidied(List<TracePart> drawn) {
    return drawn.stream()
        .map(part -> new TracePart(withoutRepeats(part.points), part.dipSide))
        .filter(part -> part.points.size() > 1)
        .map(part -> WEST_FIRST.compare(part.end(0), part.end(1)) <= 0 ? part : part.reversed())
        .sorted(
            Comparator.comparing((TracePart part) -> part.end(0), WEST_FIRST)
                .thenComparing(part -> part.end(1), WEST_FIRST))
        .toList();
  }

  /** For each end, the end that it is joined to, or -1 for the two ends of the whole line. */
  private static int[] join(List<LonLat> ends) {
    List<Gap> gaps = new ArrayList<>();
    for (int from = 0; from < ends.size(); from++) {
      for (int to = from + 1; to < ends.size(); to++) {
        gaps.add(new Gap(from, to, Sphere.distanceKm(ends.get(from), ends.get(to))));
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::km));
    int[] joinedTo = new int[ends.size()];
    Arrays.fill(joinedTo, -1);
    int[] farEnd = IntStream.range(0, ends.size()).map(end -> end ^ 1).toArray();
    for (Gap gap : gaps) {
      if (joinedTo[gap.from] < 0 && joinedTo[gap.to] < 0 && farEnd[gap.from] != gap.to) {
        joinedTo[gap.from] = gap.to;
        joinedTo[gap.to] = gap.from;
        int one = farEnd[gap.from];
        int other = farEnd[gap.to];
        farEnd[one] = other;
        farEnd[other] = one;
      }
    }
    return joinedTo;
  }

  private static List<LonLat> withoutRepeats(List<LonLat> line) {
    List<LonLat> kept = new ArrayList<>();
    for (LonLat point : line) {
      if (kept.isEmpty() || Sphere.distanceKm(kept.get(kept.size() - 1), point) > SAME_KM) {
        kept.add(point);
      }
    }
    return kept;
  }

  private LonLat end(int which) {
    return points.get(which * (points.size() - 1));
  }

  private TracePart reversed() {
    List<LonLat> backwards = new ArrayList<>(points);
    Collections.reverse(backwards);
    DipSide side =
        switch (dipSide) {
          case LEFT -> DipSide.RIGHT;
          case RIGHT -> DipSide.LEFT;
          case VERTICAL, UNKNOWN -> dipSide;
        };
    return new TracePart(backwards, side);
  }
}
