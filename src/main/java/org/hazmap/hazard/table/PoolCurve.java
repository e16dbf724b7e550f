package org.hazmap.hazard.table;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One pool's curve at one site, with its error, by position on a measure's axis. */
sealed interface PoolCurve {
  Pool pool();

  /** A rate, or a renewal source's chance per event. */
  double at(double position);

  double tableError(double position);

  double latticeError(double position);

  /** The least square that it draws on there. */
  @Nullable Field far(double position);

  default double annualError(double position) {
    double error = tableError(position) + latticeError(position);
    return pool().renewal() == null ? error : pool().annualError(at(position), error);
  }

  /** Read from sums by level. */
  record Tabulated(PoolSums.Part part, int site, @Nullable Field lattice) implements PoolCurve {
    @Override
    public Pool pool() {
      return part.pool();
    }

    @Override
    public double at(double position) {
      return part.sums().rate(site, part.lnMotion(site, position));
    }

    @Override
    public double tableError(double position) {
      return part.sums().tableError(site, part.lnMotion(site, position));
    }

    @Override
    public double latticeError(double position) {
      return part.sums().latticeError(part.lnMotion(site, position));
    }

    @Override
    public @Nullable Field far(double position) {
      return lattice;
    }
  }

  /**
   * From a motion on reference ground up, the sum of the strong ruptures near the site and a curve
   * of the far ones.
   */
  record Summed(double floorLn, DoubleUnaryOperator near, Tabulated rest, PoolCurve below)
      implements PoolCurve {
    @Override
    public Pool pool() {
      return below.pool();
    }

    private boolean isBelow(double position) {
      return rest.part().lnMotion(rest.site(), position) < floorLn;
    }

    @Override
    public double at(double position) {
      return isBelow(position)
          ? below.at(position)
          : rest.at(position) + near.applyAsDouble(rest.part().lnMotion(rest.site(), position));
    }

    @Override
    public double tableError(double position) {
      return (isBelow(position) ? below : rest).tableError(position);
    }

    @Override
    public double latticeError(double position) {
      return (isBelow(position) ? below : rest).latticeError(position);
    }

    @Override
    public @Nullable Field far(double position) {
      return (isBelow(position) ? below : rest).far(position);
    }
  }
}
