package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Ruptures;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.tree.Slots;

/** Joins the variants of a zone that add into one slot and differ only in magnitudes and rate. */
final class VariantMerging {
  private VariantMerging() {}

  static List<Slots.Member<Shaking>> merged(List<Slots.Member<Shaking>> members) {
    Map<List<?>, List<Slots.Member<Shaking>>> alike = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      Slots.Member<Shaking> member = members.get(i);
      Shaking shaking = member.value();
      Earthquakes quakes = shaking.earthquakes();
      List<?> key =
          quakes.ruptures() instanceof ScatteredRuptures scattered
                  && quakes.occurrence() instanceof Occurrence.Poisson
              ? List.of(
                  member.source(),
                  member.slot(),
                  scattered.layout(),
                  scattered.magnitudes().scale(),
                  shaking.motion(),
                  shaking.ground(),
                  quakes.type(),
                  quakes.rakeDeg())
              : List.of(i);
      alike.computeIfAbsent(key, k -> new ArrayList<>()).add(member);
    }
    return alike.values().stream().map(some -> some.size() == 1 ? some.get(0) : sum(some)).toList();
  }

  private static Slots.Member<Shaking> sum(List<Slots.Member<Shaking>> members) {
    Slots.Member<Shaking> first = members.get(0);
    Earthquakes quakes = first.value().earthquakes();
    double firstRate = quakes.occurrence().annualRate();
    // Relative to the first rate, so that zones with one shape get the very same mixture and table.
    double[] weights =
        members.stream()
            .mapToDouble(
                m -> m.weight() * (m.value().earthquakes().occurrence().annualRate() / firstRate))
            .toArray();
    Magnitudes mixture =
        Magnitudes.mixture(
            members.stream().map(m -> m.value().earthquakes().ruptures().magnitudes()).toList(),
            weights);
    Ruptures ruptures =
        new ScatteredRuptures(mixture, ((ScatteredRuptures) quakes.ruptures()).layout());
    Earthquakes all =
        new Earthquakes(quakes.type(), quakes.rakeDeg(), quakes.occurrence(), ruptures);
    return new Slots.Member<>(
        first.source(),
        first.slot(),
        Arrays.stream(weights).sum(),
        new Shaking(all, first.value().motion(), first.value().ground()));
  }
}
