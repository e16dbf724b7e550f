package org.hazmap.hazard;

import java.util.List;
import org.hazmap.motion.Attenuation;
import org.hazmap.motion.CircularFault;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.RuptureDistances;

/** The motion of one measure from ruptures that differ only in magnitude, distance and depth. */
public final class MotionByMagnitude {
  private final Predictor predictor;
  private final Attenuation[] attenuations;
  private final double[] mags;
  private final double[] shares;
  private final double[] radiiKm;
  private final boolean circular;

  MotionByMagnitude(MotionByMeasure.Key key, Measure measure) {
    Motion motion = key.motion();
    Magnitudes magnitudes = key.magnitudes();
    predictor = motion.predictor(motion.basis(measure), key.type(), key.rakeDeg());
    circular =
        key.extent() == RuptureDistances.Extent.POINT
            && motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL;
    mags = new double[magnitudes.size()];
    shares = new double[mags.length];
    radiiKm = new double[mags.length];
    attenuations = new Attenuation[mags.length];
    for (int i = 0; i < mags.length; i++) {
      mags[i] = magnitudes.get(i).on(motion.scale(), key.type());
      shares[i] = magnitudes.share(i);
      radiiKm[i] = CircularFault.radiusKm(magnitudes.get(i).on(MagnitudeScale.MJ, key.type()));
      if (!motion.isCoupled()) {
        attenuations[i] = predictor.at(mags[i]);
      }
    }
  }

  public Predictor predictor() {
    return predictor;
  }

  public int size() {
    return mags.length;
  }

  /** On the ground-motion model's own scale. */
  public double mag(int i) {
    return mags[i];
  }

  public double share(int i) {
    return shares[i];
  }

  /** Not for a coupled motion, which has none. */
  public Attenuation attenuation(int i) {
    return attenuations[i];
  }

  /** The model's own distance. For Xeq, a point stands for a circular fault that faces the site. */
  public double distanceKm(int i, double ruptureKm) {
    return circular ? CircularFault.xeqOfRadiusKm(radiiKm[i], ruptureKm) : ruptureKm;
  }

  /** Equal for magnitudes that have the same motion at every distance and depth. */
  public List<Object> identity(int i) {
    return List.of(predictor, mags[i], circular ? radiiKm[i] : 0);
  }
}
