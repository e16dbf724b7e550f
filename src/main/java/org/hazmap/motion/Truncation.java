package org.hazmap.motion;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A normal distribution of ln motion, cut at some number of sigmas and renormalised. */
public final class Truncation {
  public static final Truncation NONE = both(Double.POSITIVE_INFINITY);

  private final double lowestZ;
  private final double highestZ;
  private final double cutAbove;
  private final double scale;

  private Truncation(double lowestZ, double highestZ) {
    this.lowestZ = lowestZ;
    this.highestZ = highestZ;
    cutAbove = NormalTail.above(highestZ);
    scale = 1 / (NormalTail.above(lowestZ) - cutAbove);
  }

  public static Truncation both(double sigmas) {
    return new Truncation(-sigmas, sigmas);
  }

  public static Truncation upper(double sigmas) {
    return new Truncation(Double.NEGATIVE_INFINITY, sigmas);
  }

  /** The chance of exceeding the median by z sigmas. */
  public double exceedance(double z) {
    if (z >= highestZ) {
      return 0;
    }
    if (z <= lowestZ) {
      return 1;
    }
    double chance = (NormalTail.above(z) - cutAbove) * scale;
    if (chance < 0) {
      return 0;
    }
    return chance > 1 ? 1 : chance;
  }

  /** At and below this the chance is exactly 1. */
  public double lowestZ() {
    return lowestZ;
  }

  /** At and above this the chance is exactly 0. */
  public double highestZ() {
    return highestZ;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Truncation that && lowestZ == that.lowestZ && highestZ == that.highestZ;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lowestZ, highestZ);
  }
}
