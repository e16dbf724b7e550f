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
            job.axis(measure),
            job.isSmooth());
  }

  /** The curves of some members at a batch of one site. */
  Curves curves(List<Job.Member> members, Sites site, int measure) {
    Sightings sightings = new Sightings(job, members, site);
    RuptureSum sum = new RuptureSum(job.measures().get(measure), sightings.magnitudes());
    sightings.forEach(measure, sum);
    return sum;
  }
}
