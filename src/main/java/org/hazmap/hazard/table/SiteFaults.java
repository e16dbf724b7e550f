package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.motion.Motion;
import org.jspecify.annotations.Nullable;

/** Some whole faults, which are summed at each site of a batch. */
final class SiteFaults {
  private final HazardInputs inputs;
  private final SiteShifts shifts;
  private final TableCache tables;
  private final Map<Motion, List<FaultsInReach.Fault>> byMotion;
  private final Map<List<?>, FaultSum> byBasis = new HashMap<>();
  private final Part[] @Nullable [] byMeasure;

  /** The faults of one ground-motion entry. */
  private record Part(Motion motion, FaultSum sum) {}

  /** Some members, and those of some entries that are whole faults. */
  SiteFaults(
      Field.Sources sources,
      List<HazardInputs.Member> unpooled,
      List<Pool.Entry> entries,
      SiteBatch sites,
      SiteShifts shifts) {
    inputs = sources.inputs();
    tables = sources.tables();
    this.shifts = shifts;
    byMeasure = new Part[inputs.measures().size()][];
    List<HazardInputs.Member> members = new ArrayList<>(unpooled);
    entries.stream()
        .filter(entry -> entry.pool().faults())
        .forEach(entry -> members.add(entry.member()));
    byMotion =
        new FaultsInReach(inputs, members, sites)
            .faults().stream()
                .collect(
                    Collectors.groupingBy(
                        fault -> fault.member().shaking().motion(),
                        LinkedHashMap::new,
                        Collectors.toList()));
  }

  void addRates(int site, int measure, double position, double[] bySlot) {
    Part[] parts = byMeasure[measure];
    for (Part part : parts != null ? parts : parts(measure)) {
      part.sum()
          .addRates(
              site,
              LevelAxis.lnThreshold(part.motion(), inputs.measures().get(measure), position),
              bySlot);
    }
  }

  private Part[] parts(int measure) {
    Part[] parts =
        byMotion.entrySet().stream()
            .map(
                some ->
                    new Part(
                        some.getKey(),
                        byBasis.computeIfAbsent(
                            List.of(
                                some.getKey(), some.getKey().basis(inputs.measures().get(measure))),
                            key -> FaultSum.atSites(some.getValue(), measure, shifts, tables))))
            .toArray(Part[]::new);
    byMeasure[measure] = parts;
    return parts;
  }
}
