package org.hazmap.displacement;

import java.util.List;

/** A published model of principal faulting, with its options. Equal options give equal models. */
public interface DisplacementModel {
  String name();

  double cellM();

  /** How far from a trace to look for distributed faulting, unless the user says otherwise. */
  double defaultReachKm();

  MagnitudeRange magnitudes();

  /** The styles of faulting that it was fitted to. */
  List<FaultStyle> styles();

  /** P1p: the chance that the rupture reaches the surface. */
  double surfaceChance(double mw);

  /** Equally likely lengths of the surface rupture, as shares of the source's length. */
  default double[] surfaceShares(double mw) {
    return new double[] {1};
  }

  /**
   * The slip on the fault.
   *
   * @param u the distance to the nearer end of the surface rupture over its length, 0 to 0.5
   */
  Slip principal(double mw, double ruptureKm, double u);

  /**
   * The number of even steps in u between which tables of principal slip are interpolated. It is 0
   * where u only scales the slip, so that nothing need be interpolated.
   */
  int profileSteps();
}
