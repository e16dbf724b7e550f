package org.hazmap.hazard.exact;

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
            curves(sites.only(site), measure),
            inputs.slots(),
            inputs.axis(measure),
            inputs.isSmooth());
  }

  private Curves curves(Sites site, int measure) {
    return RuptureSum.of(
        new RupturesInReach(inputs, inputs.members(), site),
        measure,
        inputs.measures().get(measure),
        member -> member.shaking().motion().truncation()::exceedance);
  }
}
