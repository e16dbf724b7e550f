package org.hazmap.motion.models;

import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.motion.Component;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Ordinates;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** One simulated spectrum, which is the median whatever the magnitude and distance. */
public final class SpectrumModel extends GroundMotionModel {
  private final Medians medians;

  /** The medians by measure, in cm/s2 or cm/s. */
  public interface Medians {
    Optional<Message> refusal(Measure measure);

    double ln(Measure measure);
  }

  private record Listed(Ordinates table) implements Medians {
    @Override
    public Optional<Message> refusal(Measure measure) {
      return table.refusal(measure);
    }

    @Override
    public double ln(Measure measure) {
      return table.ln(measure);
    }
  }

  public SpectrumModel(Ordinates medians, Component component) {
    this(new Listed(medians), component);
  }

  public SpectrumModel(Medians medians, Component component) {
    super(new Traits("spectrum", MagnitudeScale.MW, DistanceMetric.NONE, component, false, false));
    this.medians = medians;
  }

  @Override
  public boolean hasSigma() {
    return false;
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return medians.refusal(basis);
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    return new Fixed(medians.ln(basis));
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(
        -Validity.UNLIMITED, Validity.UNLIMITED, 0, Validity.UNLIMITED, Validity.UNLIMITED);
  }

  @Override
  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return true;
  }

  @Override
  public Message rangeText(TectonicType type) {
    return PhraseMessage.SIMULATED_ONLY.of();
  }

  private record Fixed(double lnMedian) implements Equation {
    @Override
    public Prediction at(double mag) {
      return Prediction.of((km, depthKm) -> lnMedian, Double.NaN);
    }
  }
}
