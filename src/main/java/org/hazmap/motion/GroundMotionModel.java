package org.hazmap.motion;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** A ground-motion model with its options chosen: what it declares, and its equations. */
public abstract class GroundMotionModel {
  private final Traits traits;

  /** What a model needs and gives. */
  public record Traits(
      String name,
      MagnitudeScale scale,
      DistanceMetric metric,
      Component component,
      boolean needsVs30,
      boolean usesDepth) {
    /** The usual kind: Mw, rupture distance, a site term and a depth term. */
    public static Traits usual(String name, Component component) {
      return new Traits(name, MagnitudeScale.MW, DistanceMetric.RUPTURE, component, true, true);
    }
  }

  public GroundMotionModel(Traits traits) {
    this.traits = traits;
  }

  public final Traits traits() {
    return traits;
  }

  public final DistanceMetric metric() {
    return traits.metric();
  }

  /** What a model of {@link CoupledEquation}s reads. Empty for any other. */
  public Set<Need> needs() {
    return Set.of();
  }

  /** The ground that a model is for, in m/s. */
  public record Vs30Range(double least, double most) {}

  /**
   * That of its site term or, if it has none, of the rock that it stands for. From 0 if unknown.
   */
  public Vs30Range vs30Range() {
    return new Vs30Range(0, Double.POSITIVE_INFINITY);
  }

  /** Those of its needs that it has for one type of earthquake. */
  public Set<Need> needs(TectonicType type) {
    return needs();
  }

  /** Whether a given amplification stands in for the site term of a measure. */
  public boolean takesAmplification(Measure basis) {
    return false;
  }

  public boolean usesZ1400() {
    return false;
  }

  /** Whether the model has a sigma of its own. */
  public boolean hasSigma() {
    return true;
  }

  /** A warning for each part in use that has not been compared with its publication. */
  public List<Message> unconfirmed() {
    return List.of();
  }

  /** Why a basis measure cannot be given, as words that follow the model's name. */
  public abstract Optional<Message> refusal(Measure basis, TectonicType type);

  public abstract Equation equation(Measure basis, TectonicType type, double rakeDeg);

  public abstract Validity validity(TectonicType type);

  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return validity(type).holds(mag, distanceKm, depthKm);
  }

  public Message rangeText(TectonicType type) {
    return PhraseMessage.LIMITS_UNCONFIRMED.of(validity(type).text(traits.scale()));
  }

  public double[] depthBreaksKm() {
    return new double[0];
  }

  public Measure basis(Measure measure) {
    return measure;
  }

  /** The ln of the predicted variable at which a JMA intensity is reached; here I = 2 log A. */
  public double lnThresholdOfIntensity(double intensity) {
    return intensity * Equation.LN_10 / 2;
  }
}
