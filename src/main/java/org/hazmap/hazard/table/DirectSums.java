package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.SiteForecasts;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.exact.RuptureSum;
import org.hazmap.hazard.exact.RupturesInReach;
import org.hazmap.motion.Truncation;
import org.hazmap.source.Ruptures;
import org.hazmap.source.WholeRupture;
import org.jspecify.annotations.Nullable;

/**
 * The members that no table holds, summed rupture by rupture at each site of a batch. Unlike the
 * exact path it reads the normal tail from a table and thins points and planes, unless a member has
 * too little scatter, and it finds a site's distances once for all measures.
 */
final class DirectSums {
  /** The distances are kept until a batch has this many. */
  private static final int MOST_KEPT = 100_000;

  private final HazardInputs inputs;
  private final TableCache tables;
  private final Sites sites;
  private final SiteForecasts forecasts = new SiteForecasts();
  private final IdentityHashMap<Truncation, DoubleUnaryOperator> tails = new IdentityHashMap<>();

  /** The ruptures of whole faults, which are found for all sites at once. */
  private final List<List<RupturesInReach.Rupture>> faultsBySite = new ArrayList<>();

  private final List<HazardInputs.Member> others = new ArrayList<>();
  private final @Nullable RupturesInReach[] bySite;
  private int kept;

  DirectSums(Field.Sources sources, List<HazardInputs.Member> members, Sites sites) {
    inputs = sources.inputs();
    tables = sources.tables();
    this.sites = sites;
    bySite = new RupturesInReach[members.isEmpty() ? 0 : sites.batch().size()];
    while (faultsBySite.size() < bySite.length) {
      faultsBySite.add(new ArrayList<>());
    }
    for (HazardInputs.Member member : members) {
      int parts = 0;
      boolean whole = true;
      for (Ruptures part : member.parts()) {
        whole &= part instanceof WholeRupture;
        parts +=
            part instanceof WholeRupture fault && !fault.mayReach(sites.batch(), inputs.maxKm())
                ? 0
                : 1;
      }
      if (whole && kept + parts * bySite.length <= MOST_KEPT) {
        kept += parts * bySite.length;
        RupturesInReach.find(
            inputs, member, sites.batch(), (rupture, site) -> faultsBySite.get(site).add(rupture));
      } else if (parts > 0) {
        others.add(member);
      }
    }
  }

  /** Null if there are no such members. */
  @Nullable Curves at(int site, int measure) {
    return bySite.length == 0
        ? null
        : RuptureSum.of(inReach(site), measure, inputs.measures().get(measure), this::tail);
  }

  private RupturesInReach inReach(int site) {
    RupturesInReach inReach = bySite[site];
    if (inReach != null) {
      return inReach;
    }
    Sites lone = sites.only(site);
    List<RupturesInReach.Rupture> ruptures = new ArrayList<>(faultsBySite.get(site));
    for (HazardInputs.Member member : others) {
      if (PlaneBundles.suits(member)) {
        PlaneBundles bundles = new PlaneBundles(member, ruptures);
        RupturesInReach.find(
            inputs, member, lone.batch(), (rupture, index) -> bundles.add(rupture));
        bundles.flush();
        continue;
      }
      List<RupturesInReach.Rupture> own = new ArrayList<>();
      RupturesInReach.find(inputs, member, lone.batch(), (rupture, index) -> own.add(rupture));
      ruptures.addAll(
          member.needs().views() && !member.needs().sharp() ? PointRings.thinned(own) : own);
    }
    inReach = new RupturesInReach(ruptures, lone, forecasts);
    if (kept <= MOST_KEPT || bySite.length == 1) {
      kept += ruptures.size() - faultsBySite.get(site).size();
      bySite[site] = inReach;
    }
    return inReach;
  }

  private DoubleUnaryOperator tail(HazardInputs.Member member) {
    Truncation truncation = member.shaking().motion().truncation();
    if (member.needs().sharp()) {
      return truncation::exceedance;
    }
    DoubleUnaryOperator tail = tails.get(truncation);
    if (tail == null) {
      tail = tables.tail(truncation)::exceedance;
      tails.put(truncation, tail);
    }
    return tail;
  }
}
