package org.hazmap.motion;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.hazmap.geo.RuptureView;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** A {@link Sigma} bound to one measure and kind of earthquake. Equal ones give equal values. */
interface SigmaLaw {
  /** Sigma by distance and depth, given the magnitude and the model's own sigma. */
  DoubleBinaryOperator at(double mag, DoubleBinaryOperator own);

  /** The same by a whole rupture, and what the model gives for it. */
  default ToDoubleBiFunction<RuptureView, Lognormal> ofRuptures(double mag) {
    DoubleBinaryOperator sigma = at(mag, (km, depthKm) -> Double.NaN);
    return (rupture, own) -> sigma.applyAsDouble(rupture.rrupKm(), rupture.focalDepthKm());
  }

  record OfModel() implements SigmaLaw {
    @Override
    public ToDoubleBiFunction<RuptureView, Lognormal> ofRuptures(double mag) {
      return (rupture, own) -> own.sigmaLn();
    }

    @Override
    public DoubleBinaryOperator at(double mag, DoubleBinaryOperator own) {
      return own;
    }
  }

  record Constant(double sigmaLn) implements SigmaLaw {
    @Override
    public DoubleBinaryOperator at(double mag, DoubleBinaryOperator own) {
      return (km, depthKm) -> sigmaLn;
    }
  }

  record ByMagnitude(Polyline values) implements SigmaLaw {
    @Override
    public DoubleBinaryOperator at(double mag, DoubleBinaryOperator own) {
      return new Constant(values.held(mag)).at(mag, own);
    }
  }

  record ByAmplitude(Equation amplitude, double lnFactor, Polyline values) implements SigmaLaw {
    private static final Ground GROUND = new Ground(600, Ground.DEFAULT_Z1400_M);

    @Override
    public ToDoubleBiFunction<RuptureView, Lognormal> ofRuptures(double mag) {
      Forecast median = amplitude.at(mag, GROUND);
      return (rupture, own) -> values.held(Math.exp(median.of(rupture).lnMedian() + lnFactor));
    }

    @Override
    public DoubleBinaryOperator at(double mag, DoubleBinaryOperator own) {
      Prediction median = amplitude.at(mag);
      double shiftLn = lnFactor + amplitude.siteTermLn(GROUND);
      return (km, depthKm) -> values.held(Math.exp(median.lnMedian(km, depthKm) + shiftLn));
    }
  }

  /** HERP's sigma for crustal events: 0.23 in log10 to 20 km, and 0.20 from 30 km. */
  record HerpCrustal() implements SigmaLaw {
    private static final double FALL = 0.03 / Math.log(1.5);

    @Override
    public DoubleBinaryOperator at(double mag, DoubleBinaryOperator own) {
      return (km, depthKm) -> Equation.LN_10 * (km >= 30 ? 0.20 : log10SigmaNear(km));
    }

    private static double log10SigmaNear(double km) {
      return km <= 20 ? 0.23 : 0.23 - FALL * Math.log(km / 20);
    }
  }

  /**
   * HERP's sigma for subduction events: 0.20 in log10 to 25 cm/s, and 0.15 from 50 cm/s, of Si and
   * Midorikawa's uncorrected PGV. Its magnitude is Mw.
   */
  record HerpSubduction(Equation pgv600, MagnitudeScale scale, TectonicType type)
      implements SigmaLaw {
    private static final double LN_25 = Math.log(25);

    @Override
    public DoubleBinaryOperator at(double mag, DoubleBinaryOperator own) {
      Prediction median = pgv600.at(new Magnitude(mag, scale).on(MagnitudeScale.MW, type));
      return (km, depthKm) -> {
        double lnPgv = median.lnMedian(km, depthKm);
        double share = lnPgv <= LN_25 ? 0 : Math.min(1, Math.exp(lnPgv) / 25 - 1);
        return Equation.LN_10 * (0.20 - 0.05 * share);
      };
    }
  }
}
