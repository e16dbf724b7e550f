package org.hazmap.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Message;
import org.hazmap.displacement.DisplacementKernel;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.displacement.Exposure;
import org.hazmap.displacement.Faulting;
import org.hazmap.displacement.SurfaceFault;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.results.Results;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Slots;
import org.jspecify.annotations.Nullable;

/** Fault displacement as a kernel whose three measures are principal, distributed and total. */
final class DisplacementHazard implements Kernel {
  static final int TOTAL = 2;

  private final Slots<SourceVariant> slots;
  private final List<Slots.Member<SourceVariant>> members;
  private final DisplacementKernel kernel;
  private final @Nullable Grid grid;

  DisplacementHazard(Slots<SourceVariant> slots, boolean exact, @Nullable Grid grid) {
    this.slots = slots;
    this.members = slots.members();
    this.grid = grid;
    kernel =
        new DisplacementKernel(members.stream().map(DisplacementHazard::fault).toList(), exact);
  }

  private static SurfaceFault fault(Slots.Member<SourceVariant> member) {
    return Objects.requireNonNull(member.value().surfaceFault());
  }

  private List<Exposure> exposures(LonLat place) {
    return kernel.at(
        place, grid == null ? null : grid.cell(grid.column(place.lon()), grid.row(place.lat())));
  }

  @Override
  public Batch at(Sites sites) {
    return (site, measure) -> {
      List<Exposure> exposures = new ArrayList<>(exposures(sites.batch().place(site)));
      exposures.removeIf(
          exposure ->
              measure != TOTAL && (exposure.faulting() == Faulting.PRINCIPAL) != (measure == 0));
      Curves curves =
          (lnLevelM, bySlot) -> {
            for (Exposure exposure : exposures) {
              Slots.Member<SourceVariant> member = members.get(exposure.fault());
              bySlot[member.slot()] +=
                  member.weight()
                      * member.value().occurrence().exceedanceRate(exposure.chance(lnLevelM));
            }
          };
      return new SiteHazard(curves, slots.size(), LevelAxis.LOGARITHMIC, true);
    };
  }

  /** For each model, the share of the mean rate at a place and level from outside its range. */
  List<Results.RangeShare> outOfRange(String name, LonLat place, double levelM) {
    Map<Map.Entry<String, Message>, Double> outside = new LinkedHashMap<>();
    double total = 0;
    for (Exposure exposure : exposures(place)) {
      Slots.Member<SourceVariant> member = members.get(exposure.fault());
      double chance = exposure.chance(Math.log(levelM));
      if (chance > 0) {
        double rate =
            slots.weight(member.slot())
                * member.weight()
                * member.value().occurrence().exceedanceRate(chance);
        DisplacementSettings settings = fault(member).settings();
        double part = exposure.chanceOutOfRange(Math.log(levelM)) / chance;
        outside.merge(
            Map.entry(settings.modelName(), settings.rangeText()), rate * part, Double::sum);
        total += rate;
      }
    }
    double all = total;
    return outside.entrySet().stream()
        .filter(model -> all > 0)
        .map(
            e ->
                new Results.RangeShare(
                    e.getKey().getKey(),
                    e.getKey().getValue(),
                    e.getValue() / all,
                    "displacement",
                    name))
        .toList();
  }

  /** The indices of the sources whose rate was measured at a site that they cannot reach. */
  List<Integer> measuredInVain(LonLat place) {
    Set<Integer> reached =
        exposures(place).stream().map(Exposure::fault).collect(Collectors.toSet());
    return IntStream.range(0, members.size())
        .filter(i -> fault(members.get(i)).measured() != null && !reached.contains(i))
        .mapToObj(i -> members.get(i).source())
        .distinct()
        .toList();
  }
}
