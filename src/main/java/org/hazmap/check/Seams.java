package org.hazmap.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * How a set of valid zones fails to fit together.
 *
 * @param complete false if the search gave up on a pile of zones, which has n² overlaps and one
 *     cause
 */
record Seams(List<Overlap> overlaps, List<Gap> gaps, boolean complete) {
  /**
   * With this many pairs of boxes that meet, the zones may be a pile, too tangled to cut into
   * faces.
   */
  private static final int CROWDED_PAIRS = 500_000;

  private static final int MOST_OVERLAPS_IN_A_CROWD = 1_000;

  static Seams of(List<ZoneShape> zones, BiPredicate<ZoneShape, ZoneShape> mayOverlap) {
    if (zones.size() < 2) {
      return new Seams(List.of(), List.of(), true);
    }
    List<Geometry> outlines = zones.stream().map(ZoneShape::outline).toList();
    ShapeIndex index = new ShapeIndex(outlines);
    if (pairs(zones, index).limit(CROWDED_PAIRS).count() == CROWDED_PAIRS) {
      List<Overlap> some =
          pairs(zones, index)
              .flatMap(pair -> pair.overlap(mayOverlap).stream())
              .limit(MOST_OVERLAPS_IN_A_CROWD)
              .toList();
      if (some.size() == MOST_OVERLAPS_IN_A_CROWD) {
        return new Seams(some, List.of(), false);
      }
    }
    Mosaic mosaic = new Mosaic(outlines, index);
    List<Pair> suspects =
        pairs(zones, index)
            .filter(pair -> pair.box().getArea() > 0 && mosaic.mayOverlapIn(pair.box()))
            .toList();
    return new Seams(
        suspects.parallelStream().flatMap(pair -> pair.overlap(mayOverlap).stream()).toList(),
        Gap.find(zones, index, mosaic),
        true);
  }

  private record Pair(ZoneShape first, ZoneShape second) {
    Envelope box() {
      return first
          .outline()
          .getEnvelopeInternal()
          .intersection(second.outline().getEnvelopeInternal());
    }

    Optional<Overlap> overlap(BiPredicate<ZoneShape, ZoneShape> mayOverlap) {
      return mayOverlap.test(first, second) ? Optional.empty() : Overlap.of(first, second);
    }
  }

  private static Stream<Pair> pairs(List<ZoneShape> zones, ShapeIndex index) {
    return IntStream.range(0, zones.size())
        .boxed()
        .flatMap(
            i ->
                Arrays.stream(index.near(zones.get(i).outline().getEnvelopeInternal(), 0))
                    .filter(j -> j > i)
                    .mapToObj(j -> new Pair(zones.get(i), zones.get(j))));
  }
}
