package org.hazmap.motion;

/**
 * The ground at a site.
 *
 * @param vs30 the mean shear-wave speed of the top 30 m, in m/s; NaN where none is given
 * @param z1400M the depth to the layer of 1,400 m/s
 * @param amplification the factor on PGV from bedrock of 400 m/s to the surface; NaN where none is
 *     given
 * @param z1M the depth to 1,000 m/s; NaN for a model's own from Vs30
 * @param z2p5Km the depth to 2,500 m/s; likewise
 * @param backarc whether it lies behind the volcanic front
 */
public record Ground(
    double vs30,
    double z1400M,
    double amplification,
    double z1M,
    double z2p5Km,
    boolean vs30Measured,
    boolean backarc) {
  /** The depth at which Morikawa and Fujiwara's deep-sediment term is zero for most measures. */
  public static final double DEFAULT_Z1400_M = 300;

  /** Whether this gives whatever another gives. */
  public boolean hasAllOf(Ground other) {
    return (vs30 > 0 || Double.isNaN(other.vs30))
        && (amplification > 0 || Double.isNaN(other.amplification));
  }

  public Ground(double vs30, double z1400M, double amplification) {
    this(vs30, z1400M, amplification, Double.NaN, Double.NaN, false, false);
  }

  public Ground(double vs30, double z1400M) {
    this(vs30, z1400M, Double.NaN);
  }
}
