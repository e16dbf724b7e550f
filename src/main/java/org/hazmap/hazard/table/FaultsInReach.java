package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.source.DistanceBand;
import org.jspecify.annotations.Nullable;

/**
 * The whole faults that may reach a batch. A fault's distances are found when it is first needed.
 */
final class FaultsInReach {
  /** No distance changes by more across a batch: its radius, and room for a frame's distortion. */
  private static final double SPAN_PER_RADIUS = 1.1;

  private final HazardInputs inputs;
  private final SiteBatch sites;
  private final List<Fault> faults = new ArrayList<>();

  /** A rupture of a fault, with the least and greatest distance that a site can have. */
  record Rupture(
      int part, MotionByMeasure byMeasure, double depthKm, double leastKm, double mostKm) {}

  /** A member and its ruptures. */
  final class Fault {
    private final HazardInputs.Member member;
    private final List<Rupture> ruptures = new ArrayList<>();
    private double[] @Nullable [] kmByPart = {};

    private Fault(HazardInputs.Member member) {
      this.member = member;
    }

    HazardInputs.Member member() {
      return member;
    }

    List<Rupture> ruptures() {
      return ruptures;
    }

    /** NaN where the rupture is out of reach. */
    double km(Rupture one, int site) {
      if (sites.size() == 1) {
        return one.leastKm();
      }
      if (kmByPart.length == 0) {
        kmByPart = new double[member.parts().size()][];
        inputs.findDistances(
            member,
            sites,
            (found, byMeasure, rupture, distances) -> {
              double[] km = new double[sites.size()];
              Arrays.fill(km, Double.NaN);
              for (int i = 0; i < distances.count(); i++) {
                km[distances.reachedSites()[i]] = Math.sqrt(distances.squaredKm()[i]);
              }
              kmByPart[found] = km;
            });
      }
      double[] km = kmByPart[one.part()];
      return km == null ? Double.NaN : km[site];
    }
  }

  FaultsInReach(HazardInputs inputs, List<HazardInputs.Member> members, SiteBatch sites) {
    this.inputs = inputs;
    this.sites = sites;
    SiteBatch middle = sites.size() == 1 ? sites : new SiteBatch(List.of(sites.middle().place()));
    double spanKm = sites.size() == 1 ? 0 : SPAN_PER_RADIUS * sites.radiusKm();
    for (HazardInputs.Member member : members) {
      Fault fault = new Fault(member);
      inputs.findDistances(
          member,
          middle,
          DistanceBand.whole(),
          inputs.maxKm() + spanKm,
          (part, byMeasure, rupture, distances) -> {
            double km = Math.sqrt(distances.squaredKm()[0]);
            // Xeq falls faster than the distance as a site nears the fault.
            double leastKm = spanKm > 0 && member.needs().xeq() ? km / 2 - 2 * spanKm : km - spanKm;
            fault.ruptures.add(
                new Rupture(part, byMeasure, rupture.depthKm(), Math.max(0, leastKm), km + spanKm));
          });
      if (!fault.ruptures.isEmpty()) {
        faults.add(fault);
      }
    }
  }

  List<Fault> faults() {
    return faults;
  }

  int sites() {
    return sites.size();
  }

  int slots() {
    return inputs.slots();
  }
}
