package org.hazmap.study;

import java.util.Locale;
import org.hazmap.motion.Need;

/** What some models need to know of a site besides its Vs30. */
public enum SiteParameter {
  /** Z1.0, the depth to a shear-wave speed of 1,000 m/s. */
  Z1_M(Need.Z1P0),
  /** Z2.5, the depth to 2,500 m/s. */
  Z2P5_KM(Need.Z2P5),
  /** Whether Vs30 was measured, and not inferred from geology or slope. */
  VS30_MEASURED(Need.VS30_MEASURED),
  /** Whether the site lies behind the volcanic front. */
  BACKARC(Need.BACKARC);

  private final Need need;

  SiteParameter(Need need) {
    this.need = need;
  }

  public Need need() {
    return need;
  }

  /** Its key in a model, and its column in a table. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is true or false, which as a number is 1 or 0. */
  public boolean isFlag() {
    return this == VS30_MEASURED || this == BACKARC;
  }
}
