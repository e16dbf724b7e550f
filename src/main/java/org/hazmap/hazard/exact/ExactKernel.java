package org.hazmap.hazard.exact;

import java.util.List;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;

/** The reference path: every rupture at every level asked for, in doubles, with no tables. */
public final class ExactKernel implements Kernel {
  private final HazardInputs inputs;

  public ExactKernel(HazardInputs inputs) {
    this.inputs = inputs;
  }

  @Override
  public Batch at(Sites sites) {
    return (site, measure) ->
        new SiteHazard(
            curves(inputs.members(), sites.only(site), measure),
            inputs.slots(),
            inputs.axis(measure),
            inputs.isSmooth());
  }

  /** The curves of some members at a batch of one site. */
  public Curves curves(List<HazardInputs.Member> members, Sites site, int measure) {
    RupturesInReach inReach = new RupturesInReach(inputs, members, site);
    RuptureSum sum = new RuptureSum(inputs.measures().get(measure), inReach.magnitudes());
    inReach.forEach(measure, sum);
    return sum;
  }
}
