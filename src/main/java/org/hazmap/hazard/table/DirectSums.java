package org.hazmap.hazard.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.SiteForecasts;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.exact.RuptureSum;
import org.hazmap.hazard.exact.RupturesInReach;
import org.hazmap.motion.Truncation;
import org.hazmap.source.WholeRupture;
import org.jspecify.annotations.Nullable;

/**
 * The members that no table holds, summed rupture by rupture at each site of a batch. Unlike the
 * exact path it reads the normal tail from a table and thins points, unless a member has too little
 * scatter, and it finds a site's distances once for all measures.
 */
final class DirectSums {
  /** The distances are kept until a batch has this many. */
  private static final int MOST_KEPT = 100_000;

  private final HazardInputs inputs;
  private final TableCache tables;
  private final Sites sites;
  private final List<HazardInputs.Member> members;
  private final SiteForecasts forecasts = new SiteForecasts();
  private final @Nullable RupturesInReach[] bySite;
  private int kept;

  DirectSums(Field.Sources sources, List<HazardInputs.Member> members, Sites sites) {
    inputs = sources.inputs();
    tables = sources.tables();
    this.sites = sites;
    this.members = members.stream().filter(this::mayReach).toList();
    bySite = new RupturesInReach[sites.batch().size()];
  }

  private boolean mayReach(HazardInputs.Member member) {
    return member.parts().stream()
        .anyMatch(
            part ->
                !(part instanceof WholeRupture whole)
                    || whole.mayReach(sites.batch(), inputs.maxKm()));
  }

  /** Null if no member is in reach. */
  @Nullable Curves at(int site, int measure) {
    if (members.isEmpty()) {
      return null;
    }
    RupturesInReach inReach = bySite[site];
    if (inReach == null) {
      inReach =
          new RupturesInReach(
              inputs,
              members,
              sites.only(site),
              forecasts,
              (member, all) ->
                  all.size() > 2 && member.needs().views() && !member.needs().sharp()
                      ? PointRings.thinned(all)
                      : all);
      if (kept < MOST_KEPT || bySite.length == 1) {
        kept += inReach.size();
        bySite[site] = inReach;
      }
    }
    return RuptureSum.of(inReach, measure, inputs.measures().get(measure), this::tail);
  }

  private DoubleUnaryOperator tail(HazardInputs.Member member) {
    Truncation truncation = member.shaking().motion().truncation();
    return member.needs().sharp() ? truncation::exceedance : tables.tail(truncation)::exceedance;
  }
}
