package org.hazmap.motion.nga;

import java.util.Set;
import org.hazmap.geo.RuptureView;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Chiou and Youngs (2014), Update of the Chiou and Youngs NGA model for the average horizontal
 * component of peak ground motion and response spectra, Earthq. Spectra 30(3), 1117-1153, with
 * average directivity.
 */
public record Chiou2014(JapanTerms japan) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("chiou2014.csv");

  /** Up to this period the spectrum is held at or above PGA. */
  private static final double FLOORED_TO_S = 0.3;

  @Override
  public Facts facts() {
    return new Facts("chiou2014", Component.ROTD50, TABLE, false);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    return Set.of(
        Need.RRUP,
        Need.RJB,
        Need.RX,
        Need.ZTOR,
        Need.DIP,
        Need.RAKE,
        Need.VS30,
        Need.VS30_MEASURED,
        Need.Z1P0);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(3.5, 8.5, 0, 300, Validity.UNLIMITED);
  }

  @Override
  public GroundMotionModel.Vs30Range vs30Range() {
    return new GroundMotionModel.Vs30Range(180, 1500);
  }

  @Override
  public Mechanism mechanism(TectonicType type, double rakeDeg) {
    return Mechanism.ofRakeByChiou(rakeDeg);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    Forecast spectral = new Terms(row, mechanism, mag, ground, own(row, ground, mag));
    if (!NgaTable.isFloored(row, FLOORED_TO_S)) {
      return spectral;
    }
    Forecast pga = at(TABLE.pga(), mechanism, ground, mag);
    return at -> {
      Lognormal own = spectral.of(at);
      return new Lognormal(Math.max(own.lnMedian(), pga.of(at).lnMedian()), own.sigmaLn());
    };
  }

  private ChiouTerms.Own own(Coefficients row, Ground ground, double mag) {
    boolean inJapan = japan != JapanTerms.NONE;
    // OpenQuake and its table take a depth of 0 as one that is not known.
    double deeperM = ground.z1M() == 0 ? 0 : excessZ1M(ground, inJapan);
    return new ChiouTerms.Own(
        // The Japanese records were of these magnitudes alone.
        inJapan && mag > 6 && mag < 6.9 ? row.get("gamma_japan") : 1,
        row.get(inJapan ? "phi1_japan" : "phi1"),
        inJapan
            ? row.get("phi5_japan") * -Math.expm1(-deeperM / 800)
            : row.get("phi5") * -Math.expm1(-deeperM / 300),
        row.get(japan == JapanTerms.ALL ? "sigma2_japan" : "sigma2"),
        Ramps.rise(mag, 5, 6.5));
  }

  /** Z1.0 less its mean for the site's Vs30, in Japan or California; 0 if it is not known. */
  static double excessZ1M(Ground ground, boolean inJapan) {
    if (Double.isNaN(ground.z1M())) {
      return 0;
    }
    return ground.z1M()
        - (inJapan
            ? meanZ1M(ground.vs30(), 5.23, 2, 412.39)
            : meanZ1M(ground.vs30(), 7.15, 4, 570.94));
  }

  /** The form of equations 1 and 2, which Abrahamson and others also use. */
  static double meanZ1M(double vs30, double slope, int power, double cornerVs30) {
    double corner = Math.pow(cornerVs30, power);
    return Math.pow(
        (Math.pow(vs30, power) + corner) / (Math.pow(1360, power) + corner), -slope / power);
  }

  private static final class Terms extends ChiouTerms {
    private final double mechanismLn;
    private final double meanTopKm;
    private final double perTopKm;
    private final double dipLn;
    private final double c9;
    private final double c9a;
    private final double c9b;

    Terms(Coefficients row, Mechanism mechanism, double mag, Ground ground, Own own) {
      super(row, ground, mag, own);
      double small = 1 / Math.cosh(2 * Math.max(mag - 4.5, 0));
      mechanismLn =
          switch (mechanism) {
            case REVERSE -> row.get("c1a") + row.get("c1c") * small;
            case NORMAL -> row.get("c1b") + row.get("c1d") * small;
            default -> 0;
          };
      meanTopKm =
          Ramps.square(
              Math.max(
                  0,
                  mechanism == Mechanism.REVERSE
                      ? 2.704 - 1.226 * Math.max(mag - 5.849, 0)
                      : 2.673 - 1.136 * Math.max(mag - 4.97, 0)));
      perTopKm = row.get("c7") + row.get("c7b") * small;
      dipLn = row.get("c11b") * small;
      c9 = row.get("c9");
      c9a = row.get("c9a");
      c9b = row.get("c9b");
    }

    @Override
    double ruptureLn(RuptureView at) {
      double cosDip = Math.cos(Math.toRadians(at.dipDeg()));
      double ln = mechanismLn + perTopKm * (at.ztorKm() - meanTopKm) + dipLn * cosDip * cosDip;
      if (at.rxKm() < 0) {
        return ln;
      }
      double edgeKm = Math.sqrt(Ramps.square(at.rjbKm()) + Ramps.square(at.ztorKm()));
      return ln
          + c9
              * cosDip
              * Ramps.mix(c9a, 1, Ramps.tanh(at.rxKm() / c9b))
              * (1 - edgeKm / (at.rrupKm() + 1));
    }
  }
}
