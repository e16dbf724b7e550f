package org.hazmap.study;

import java.util.List;
import java.util.Set;
import org.hazmap.tree.Branches;

/**
 * The files that are wanted in OpenQuake's layout.
 *
 * @param realizations the end branches in OpenQuake's order, if their curves are needed
 * @param siteDepthsKm for each site
 */
public record OpenQuakePlan(
    Set<Output> outputs, List<Branches> realizations, List<Double> siteDepthsKm) {
  /** What is written besides the mean and quantile curves, by the name of the job's setting. */
  public enum Output {
    INDIVIDUAL_RLZS,
    MAX,
    STD,

    UNIFORM_HAZARD_SPECTRA,
    CUSTOM_SITE_ID
  }
}
