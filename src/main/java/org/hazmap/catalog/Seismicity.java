package org.hazmap.catalog;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Events in order of time, and which of them are kept for counting. */
public final class Seismicity {
  // An event is tested this far north-east of its place, in a direction that no drawn edge has, so
  // one on a shared edge or corner falls in exactly one zone, as it does in one mesh cell.
  private static final double NUDGE_EAST_DEG = 1e-10;
  private static final double NUDGE_NORTH_DEG = 0.6180339887e-10;

  private final List<Event> events;
  private final EventIndex index;
  private final BitSet removed;
  private final List<Event> kept;

  private Seismicity(List<Event> events, EventIndex index, BitSet removed) {
    this.events = events;
    this.index = index;
    this.removed = removed;
    kept = IntStream.range(0, events.size()).filter(this::isKept).mapToObj(events::get).toList();
  }

  /** Sorts and declusters events. */
  public static Seismicity of(List<Event> events, Declustering declustering) {
    List<Event> sorted =
        events.stream().sorted(Comparator.comparingLong(Event::epochMillis)).toList();
    EventIndex index = new EventIndex(sorted);
    return new Seismicity(sorted, index, declustering.dependent(sorted, index));
  }

  /** The same without some events. Their aftershocks stay removed. */
  public Seismicity without(Collection<Event> excluded) {
    Set<Event> unwanted = new HashSet<>(excluded);
    BitSet gone = (BitSet) removed.clone();
    IntStream.range(0, events.size())
        .filter(i -> unwanted.contains(events.get(i)))
        .forEach(gone::set);
    return new Seismicity(events, index, gone);
  }

  /** Every event, kept or not. */
  public List<Event> events() {
    return events;
  }

  /** Whether the event at this position of {@link #events} is kept. */
  public boolean isKept(int position) {
    return !removed.get(position);
  }

  public List<Event> kept() {
    return kept;
  }

  /** The kept events in a polygon, in order of time. Its west and south edges belong to it. */
  public List<Event> keptIn(Geometry zone) {
    return positionsIn(zone).filter(this::isKept).mapToObj(events::get).toList();
  }

  /** The list position of every event in a polygon, kept or not. */
  IntStream positionsIn(Geometry zone) {
    if (zone.isEmpty()) {
      return IntStream.empty();
    }
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(zone);
    Envelope box = zone.getEnvelopeInternal();
    box.expandBy(NUDGE_EAST_DEG);
    IntStream.Builder inside = IntStream.builder();
    index.visit(
        box,
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        i -> {
          LonLat place = events.get(i).place();
          var nudged = new Coordinate(place.lon() + NUDGE_EAST_DEG, place.lat() + NUDGE_NORTH_DEG);
          if (box.contains(nudged) && locator.locate(nudged) == Location.INTERIOR) {
            inside.add(i);
          }
        });
    return inside.build().sorted();
  }
}
