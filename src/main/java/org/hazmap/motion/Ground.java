package org.hazmap.motion;

/**
 * The ground at a site.
 *
 * @param vs30 the mean shear-wave speed of the top 30 m, in m/s; NaN where none is given
 * @param z1400M the depth to the layer of 1,400 m/s
 */
public record Ground(double vs30, double z1400M) {
  /** The depth at which Morikawa and Fujiwara's deep-sediment term is zero for most measures. */
  public static final double DEFAULT_Z1400_M = 300;
}
