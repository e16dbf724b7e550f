package org.hazmap.motion;

/**
 * An equation that does not split into a term of one distance and a term of the ground: it reads
 * several distances, or its site term is nonlinear, or its sigma depends on the site. Its model
 * says so by its {@link GroundMotionModel#needs}.
 */
public interface CoupledEquation extends Equation {
  @Override
  Forecast at(double mag, Ground ground);

  @Override
  default Prediction at(double mag) {
    throw new IllegalStateException("this equation needs a ground and a whole rupture");
  }
}
