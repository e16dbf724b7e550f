package org.hazmap.displacement;

import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;

/**
 * How one branch of the logic tree computes displacement.
 *
 * @param onFaultM a site this near a trace is on the principal fault
 * @param stepKm the step by which ruptures move along a fault
 * @param maxDistanceKm distributed faulting is left out beyond this distance from a trace
 */
public record DisplacementSettings(
    DisplacementModel model,
    double onFaultM,
    SourceLength sourceLength,
    double stepKm,
    double maxDistanceKm) {

  /** Where the length of an earthquake's source comes from. */
  public enum SourceLength {
    /** The fault's own keys. */
    RUPTURE,
    /** The relation to magnitude that Takao et al. (2013) use. */
    MAGNITUDE
  }

  public String modelName() {
    return model.name();
  }

  /** The side of the square in which distributed faulting is counted. */
  public double cellM() {
    return model.cellM();
  }

  /** Whether the model tells the hanging wall from the footwall. */
  public boolean needsDipSide() {
    return model instanceof DistributedModel distributed && distributed.tellsWallsApart();
  }

  /** The magnitudes and distances that the model was fitted to, for a warning. */
  public Message rangeText() {
    Message principal = model.magnitudes().text();
    return model instanceof DistributedModel distributed
        ? PhraseMessage.ON_AND_OFF_FAULT.of(
            principal, distributed.distributedMagnitudes().text(), distributed.fittedToKm())
        : principal;
  }

  /** The source length after Takemura (1998). The coefficients are unconfirmed. */
  static double sourceKm(double mw) {
    return Math.pow(10, 0.75 * mw - 3.77);
  }
}
