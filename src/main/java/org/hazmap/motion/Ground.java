package org.hazmap.motion;

/**
 * The ground at a site.
 *
 * @param vs30 the mean shear-wave speed of the top 30 m, in m/s; NaN where none is given
 * @param z1400M the depth to the layer of 1,400 m/s
 * @param amplification the factor on PGV from bedrock of 400 m/s to the surface; NaN where none is
 *     given
 */
public record Ground(double vs30, double z1400M, double amplification) {
  /** The depth at which Morikawa and Fujiwara's deep-sediment term is zero for most measures. */
  public static final double DEFAULT_Z1400_M = 300;

  /** Whether this gives whatever another gives. */
  public boolean hasAllOf(Ground other) {
    return (vs30 > 0 || Double.isNaN(other.vs30))
        && (amplification > 0 || Double.isNaN(other.amplification));
  }

  public Ground(double vs30, double z1400M) {
    this(vs30, z1400M, Double.NaN);
  }
}
