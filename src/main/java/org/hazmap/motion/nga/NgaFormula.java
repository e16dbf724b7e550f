package org.hazmap.motion.nga;

import java.util.Set;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/** The equations of one paper. Each is a record of its options, so that equal ones share work. */
public interface NgaFormula {
  /**
   * What does not depend on the options.
   *
   * @param subduction whether it is for interface and slab earthquakes, and not for crustal ones
   */
  record Facts(String name, Component component, NgaTable table, boolean subduction) {}

  Facts facts();

  Set<Need> needs(TectonicType type);

  Validity validity(TectonicType type);

  default GroundMotionModel.Vs30Range vs30Range() {
    return new GroundMotionModel.Vs30Range(150, 1500);
  }

  /** The depths of the focus or of the rupture's top at which the median has a kink. */
  default double[] depthBreaksKm() {
    return new double[0];
  }

  default Mechanism mechanism(TectonicType type, double rakeDeg) {
    if (facts().subduction()) {
      return type == TectonicType.SLAB ? Mechanism.SLAB : Mechanism.INTERFACE;
    }
    return Mechanism.ofRake(rakeDeg);
  }

  /** Does all the work that does not depend on where the rupture lies. */
  Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag);
}
