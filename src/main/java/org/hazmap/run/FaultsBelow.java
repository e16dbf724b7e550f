package org.hazmap.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hazmap.geo.FaultSurface;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Variant;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Finds the faults whose planes lie under a site, on any branch. Thread-safe. */
final class FaultsBelow {
  /** No plane reaches farther than this from what is drawn of its fault. */
  private static final double REACH_DEG = 10;

  private final List<Fault> faults = new ArrayList<>();
  private final Map<Integer, List<Geometry>> projections = new ConcurrentHashMap<>();

  private record Fault(Source source, Envelope reach) {}

  FaultsBelow(List<Source> sources) {
    for (Source source : sources) {
      if (source.kind() == Source.Kind.FAULT) {
        Envelope reach = new Envelope();
        source
            .tree()
            .variants()
            .forEach(
                variant ->
                    reach.expandToInclude(
                        variant.value().shape().geometry().getEnvelopeInternal()));
        reach.expandBy(REACH_DEG);
        faults.add(new Fault(source, reach));
      }
    }
  }

  /** In the model's order. */
  List<Source> under(Geometry site) {
    return IntStream.range(0, faults.size())
        .filter(i -> faults.get(i).reach().intersects(site.getEnvelopeInternal()))
        .filter(
            i ->
                projections
                    .computeIfAbsent(i, key -> projections(faults.get(key).source()))
                    .stream()
                    .anyMatch(site::intersects))
        .mapToObj(i -> faults.get(i).source())
        .toList();
  }

  /** Variants with the same planes, or else the same outline, lie under the same ground. */
  private static List<Geometry> projections(Source source) {
    Map<Object, Geometry> byShape = new HashMap<>();
    for (Variant<SourceVariant> variant : source.tree().variants()) {
      if (variant.value().shape() instanceof SourceVariant.Fault fault && fault.surface() != null) {
        FaultSurface surface = fault.surface();
        byShape.computeIfAbsent(
            fault.planes().isEmpty() ? fault.geometry() : fault.planes(),
            key -> surface.projection());
      }
    }
    return List.copyOf(byShape.values());
  }
}
