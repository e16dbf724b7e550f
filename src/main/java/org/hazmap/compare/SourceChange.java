package org.hazmap.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.compare.side.SavedSources;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A source that is not the same in A and B.
 *
 * @param moved whether its trace, its outline or the ground above its plane differs
 */
public record SourceChange(
    SavedSources.Id id,
    Status status,
    SavedSources.@Nullable Traits a,
    SavedSources.@Nullable Traits b,
    boolean moved) {
  /** A metre, which is more than is lost in writing a place. */
  private static final double SAME_VERTEX_DEG = 1e-5;

  /**
   * As far as {@code sources.csv} and the shapes tell, which leave out ground motion and depths.
   */
  static List<SourceChange> between(SavedSources a, SavedSources b) {
    Map<SavedSources.Id, SavedSources.Traits> traitsA = a.traits();
    Map<SavedSources.Id, SavedSources.Traits> traitsB = b.traits();
    Map<SavedSources.Id, List<Geometry>> shapesA = shapes(a);
    Map<SavedSources.Id, List<Geometry>> shapesB = shapes(b);
    List<SourceChange> changes = new ArrayList<>();
    for (SavedSources.Id id :
        Stream.concat(traitsB.keySet().stream(), traitsA.keySet().stream()).distinct().toList()) {
      SavedSources.Traits one = traitsA.get(id);
      SavedSources.Traits other = traitsB.get(id);
      boolean both = one != null && other != null;
      boolean moved =
          both && !alike(shapesA.getOrDefault(id, List.of()), shapesB.getOrDefault(id, List.of()));
      Status status =
          Status.of(one, other, one != null && other != null && !moved && alike(one, other));
      if (status != Status.SAME) {
        changes.add(new SourceChange(id, status, one, other, moved));
      }
    }
    changes.sort(Comparator.comparing(SourceChange::status));
    return changes;
  }

  private static Map<SavedSources.Id, List<Geometry>> shapes(SavedSources sources) {
    return sources.drawn().stream()
        .collect(
            Collectors.groupingBy(
                SavedSources.Drawn::id,
                Collectors.mapping(SavedSources.Drawn::geometry, Collectors.toList())));
  }

  private static boolean alike(List<Geometry> a, List<Geometry> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(i -> a.get(i).equalsExact(b.get(i), SAME_VERTEX_DEG));
  }

  private static boolean alike(SavedSources.Traits a, SavedSources.Traits b) {
    return a.magType().equals(b.magType())
        && Alike.numbers(a.weight(), b.weight())
        && Alike.numbers(a.mag(), b.mag())
        && Alike.numbers(a.annualRate(), b.annualRate())
        && Alike.numbers(a.lengthKm(), b.lengthKm())
        && Alike.numbers(a.b(), b.b());
  }
}
