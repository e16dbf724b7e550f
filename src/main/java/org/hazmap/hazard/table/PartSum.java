package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.hazard.HazardInputs;
import org.jspecify.annotations.Nullable;

/**
 * Tabulated parts whose sum goes into one slot: as it is, or as the chance per event of one renewal
 * source, whose rate is not in proportion to it.
 */
record PartSum(int slot, HazardInputs.@Nullable Member renewal, TabulatedPart[] parts) {
  static PartSum[] of(Map<TabulatedPart.Key, TabulatedPart> partsByKey) {
    Map<List<?>, List<TabulatedPart.Key>> alike = new LinkedHashMap<>();
    for (TabulatedPart.Key key : partsByKey.keySet()) {
      alike
          .computeIfAbsent(Arrays.asList(key.slot(), key.renewal()), k -> new ArrayList<>())
          .add(key);
    }
    return alike.values().stream()
        .map(
            keys ->
                new PartSum(
                    keys.get(0).slot(),
                    keys.get(0).renewal(),
                    keys.stream().map(partsByKey::get).toArray(TabulatedPart[]::new)))
        .toArray(PartSum[]::new);
  }

  void addRate(int site, int measure, double position, double[] bySlot) {
    bySlot[slot] += annualRate(sum(site, measure, position));
  }

  void addError(int site, int measure, double position, double[] bySlot) {
    double error = 0;
    for (TabulatedPart part : parts) {
      error += part.error(site, measure, position);
    }
    double sum = renewal == null ? 0 : sum(site, measure, position);
    bySlot[slot] += annualRate(sum + error) - annualRate(Math.max(0, Math.min(sum, 1 - error)));
  }

  private double sum(int site, int measure, double position) {
    double sum = 0;
    for (TabulatedPart part : parts) {
      sum += part.rate(site, measure, position);
    }
    return sum;
  }

  private double annualRate(double sum) {
    return renewal == null ? sum : renewal.weight() * renewal.occurrence().exceedanceRate(sum);
  }
}
