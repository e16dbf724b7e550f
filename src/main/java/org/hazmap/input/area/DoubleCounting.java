package org.hazmap.input.area;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hazmap.catalog.Event;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.input.source.ListedSource;
import org.hazmap.tree.Branches;

/** Finds catalogue events that sources which can be active together count for more than 1. */
public final class DoubleCounting {
  private final Map<Event, Set<Use>> usesByEvent = new HashMap<>();

  private record Use(ListedSource source, Branches shared, double share) {}

  public void add(ListedSource source, Branches branches, double share, Set<Event> events) {
    Use use = new Use(source, branches.shared(), share);
    events.forEach(
        event -> usesByEvent.computeIfAbsent(event, key -> new LinkedHashSet<>()).add(use));
  }

  public void warn(Diagnostics diagnostics) {
    Map<Set<Use>, Integer> eventsByUses = new HashMap<>();
    usesByEvent.values().forEach(uses -> eventsByUses.merge(uses, 1, Integer::sum));
    Map<Object, Integer> eventsByEntries = new TreeMap<>(Comparator.comparing(Object::toString));
    eventsByUses.forEach(
        (uses, count) -> {
          Map<ListedSource, List<Use>> bySource =
              uses.stream()
                  .collect(
                      Collectors.groupingBy(Use::source, LinkedHashMap::new, Collectors.toList()));
          if (exceeds(List.copyOf(bySource.values()), Branches.NONE, 1 + 1e-9)) {
            Object entries =
                Wording.joined(
                    bySource.keySet().stream().map(c -> "'" + c.entry().name() + "'").distinct());
            eventsByEntries.merge(entries, count, Integer::sum);
          }
        });
    eventsByEntries.forEach(
        (entries, count) ->
            diagnostics.warn(SourceMessage.EVENTS_COUNTED_TWICE.of(count, entries)));
  }

  /** Whether some end branch lets these sources take more than what is left of an event. */
  private static boolean exceeds(List<List<Use>> sources, Branches taken, double left) {
    if (left < 0 || sources.isEmpty()) {
      return left < 0;
    }
    List<List<Use>> rest = sources.subList(1, sources.size());
    return sources.get(0).stream()
            .anyMatch(
                use ->
                    use.shared().agreesWith(taken)
                        && taken.and(use.shared()).weight() > 0
                        && exceeds(rest, taken.and(use.shared()), left - use.share()))
        || exceeds(rest, taken, left);
  }
}
