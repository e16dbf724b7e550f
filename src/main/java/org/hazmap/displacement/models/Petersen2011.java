package org.hazmap.displacement.models;

import java.util.List;
import org.hazmap.displacement.DistributedModel;
import org.hazmap.displacement.FaultStyle;
import org.hazmap.displacement.MagnitudeRange;
import org.hazmap.displacement.Ratio;
import org.hazmap.displacement.Scatter;
import org.hazmap.displacement.Slip;

/**
 * Petersen et al. (2011), BSSA 101(2): lateral slip on strike-slip faults. The paper's slip is in
 * cm and its distance in m. The error of the mapped trace is left out.
 */
public record Petersen2011(Shape shape, double cellM) implements DistributedModel {
  public static final String NAME = "petersen2011";
  public static final List<Double> CELLS_M = List.of(25.0, 50.0, 100.0, 150.0, 200.0);

  private static final double LN_CM_PER_M = Math.log(100);

  /** In the order of the cell sizes. */
  private static final List<CellFit> CELL_FITS =
      List.of(
          new CellFit(-1.1470, 2.1046, 100, 200, 0.74541, 0.078690, 0.020108),
          new CellFit(-0.9000, 0.9866, 100, 200, 0.87162, 0.048206, 0.026177),
          new CellFit(-1.0114, 2.5572, 100, 200, 0.90173, 0.18523, 0.066354),
          new CellFit(-1.0934, 3.5526, 150, 300, 0.87394, 0.19592, 0.070477),
          new CellFit(-1.1538, 4.2342, 200, 400, 0.92483, 0.18975, 0.074709));

  /** How principal slip varies along the rupture. */
  public enum Shape {
    BILINEAR,
    QUADRATIC,
    ELLIPTICAL
  }

  /**
   * A power of distance beyond r2, and straight lines through (0, p0), (r1, p1), (r2, p2) within.
   */
  private record CellFit(
      double a, double b, double r1, double r2, double p0, double p1, double p2) {
    double chance(double distanceM) {
      if (distanceM > r2) {
        return Math.exp(a * Math.log(distanceM) + b);
      }
      return distanceM > r1
          ? p1 + (p2 - p1) * (distanceM - r1) / (r2 - r1)
          : p0 + (p1 - p0) * distanceM / r1;
    }
  }

  public Petersen2011 {
    if (!CELLS_M.contains(cellM)) {
      throw new IllegalArgumentException(NAME + " has no fit for cells of " + cellM + " m");
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<FaultStyle> styles() {
    return List.of(FaultStyle.STRIKE_SLIP);
  }

  @Override
  public double defaultReachKm() {
    return 100;
  }

  @Override
  public MagnitudeRange magnitudes() {
    return new MagnitudeRange(6.0, 8.0);
  }

  @Override
  public double surfaceChance(double mw) {
    return Youngs2003.DataSet.WORLD.surfaceChance(mw);
  }

  @Override
  public Slip principal(double mw, double ruptureKm, double u) {
    return switch (shape) {
      case BILINEAR -> {
        double rising = 1.7969 * mw + 8.5206 * u - 10.2855;
        double flat = 1.7658 * mw - 7.8962;
        yield rising < flat ? lognormal(rising, 1.2906) : lognormal(flat, 0.9624);
      }
      case QUADRATIC -> lognormal(1.7895 * mw + 14.4696 * u - 20.1723 * u * u - 10.54512, 1.1346);
      case ELLIPTICAL ->
          lognormal(1.7927 * mw + 3.3041 * 2 * Math.sqrt(u * (1 - u)) - 11.2192, 1.1348);
    };
  }

  private static Slip lognormal(double lnMedianCm, double sigma) {
    return new Slip(lnMedianCm - LN_CM_PER_M, new Scatter(Ratio.ONE, sigma));
  }

  @Override
  public int profileSteps() {
    return 0;
  }

  @Override
  public MagnitudeRange distributedMagnitudes() {
    return magnitudes();
  }

  @Override
  public int fittedToKm() {
    return 2;
  }

  @Override
  public double cellChance(double mw, double distanceKm, boolean hangingWall) {
    return CELL_FITS.get(CELLS_M.indexOf(cellM)).chance(1000 * distanceKm);
  }

  /** The regression diverges on the trace, so the distance is at least half a cell. */
  @Override
  public double distributedLnScaleM(double mw, double distanceKm, boolean hangingWall) {
    double distanceM = Math.max(1000 * distanceKm, cellM / 2);
    return 1.4016 * mw - 0.1671 * Math.log(distanceM) - 6.7991 - LN_CM_PER_M;
  }

  @Override
  public Scatter distributedScatter() {
    return new Scatter(Ratio.ONE, 1.1193);
  }
}
