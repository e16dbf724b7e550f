package org.hazmap.hazard;

import org.hazmap.motion.Attenuation;
import org.hazmap.motion.CircularFault;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Survey;

/** The motion of one measure from ruptures that differ only in magnitude, distance and depth. */
final class Forecast {
  private final Predictor predictor;
  private final Attenuation[] byMagnitude;
  private final double[] mags;
  private final double[] shares;
  private final double[] radiiKm;
  private final boolean circular;

  Forecast(Forecasts.Key key, Measure measure) {
    Motion motion = key.motion();
    Magnitudes magnitudes = key.magnitudes();
    predictor = motion.predictor(motion.basis(measure), key.type(), key.rakeDeg());
    circular =
        key.extent() == Survey.Extent.POINT
            && motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL;
    mags = new double[magnitudes.size()];
    shares = new double[mags.length];
    radiiKm = new double[mags.length];
    byMagnitude = new Attenuation[mags.length];
    for (int i = 0; i < mags.length; i++) {
      mags[i] = magnitudes.get(i).on(motion.scale(), key.type());
      shares[i] = magnitudes.share(i);
      radiiKm[i] = CircularFault.radiusKm(magnitudes.get(i).on(MagnitudeScale.MJ, key.type()));
      byMagnitude[i] = predictor.at(mags[i]);
    }
  }

  Predictor predictor() {
    return predictor;
  }

  int size() {
    return mags.length;
  }

  /** On the ground-motion model's own scale. */
  double mag(int i) {
    return mags[i];
  }

  double share(int i) {
    return shares[i];
  }

  Attenuation attenuation(int i) {
    return byMagnitude[i];
  }

  /** The model's own distance. For Xeq, a point stands for a circular fault that faces the site. */
  double distanceKm(int i, double surveyedKm) {
    return circular ? CircularFault.xeqOfRadiusKm(radiiKm[i], surveyedKm) : surveyedKm;
  }
}
