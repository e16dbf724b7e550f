package org.hazmap.hazard;

import java.util.List;

/** The reference path: every rupture at every level asked for, in doubles, with no tables. */
public final class ExactKernel implements Kernel {
  private final Job job;

  public ExactKernel(Job job) {
    this.job = job;
  }

  @Override
  public Batch at(Sites sites) {
    return (site, measure) ->
        new SiteHazard(
            curves(job.members(), sites.only(site), measure),
            job.slots(),
            Axis.of(job.measures().get(measure)));
  }

  /** The curves of some members at a batch of one site. */
  Curves curves(List<Job.Member> members, Sites site, int measure) {
    Sightings sightings = Sightings.of(job, members, site.batch())[0];
    RuptureSum sum =
        new RuptureSum(job.measures().get(measure), sightings.magnitudes(), cut -> cut::exceedance);
    sightings.forEach(measure, site, 0, sum);
    return sum;
  }
}
