package org.hazmap.displacement.models;

import org.hazmap.displacement.Ratio;
import org.hazmap.displacement.Scatter;
import org.hazmap.displacement.Slip;

/** The average or maximum displacement: its log10 in metres is normal about c0 + c1 Mw. */
record SlipScaling(double c0, double c1, double sigmaLog10) {
  private static final double LN_10 = Math.log(10);

  double lnMedianM(double mw) {
    return LN_10 * (c0 + c1 * mw);
  }

  Scatter scatter(Ratio ratio) {
    return new Scatter(ratio, LN_10 * sigmaLog10);
  }

  /** The slip that is a random ratio of this displacement. */
  Slip times(Ratio ratio, double mw) {
    return new Slip(lnMedianM(mw), scatter(ratio));
  }
}
