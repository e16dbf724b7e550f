package org.hazmap.source;

import java.util.ArrayList;
import java.util.List;

/**
 * The length and width of a rupture that is smaller than its fault.
 *
 * @param aspect length over width, until the rupture is as wide as the fault
 * @param logAreaSd the scatter of log10 area, cut at two standard deviations
 */
public record RuptureSize(Area area, double aspect, double logAreaSd) {
  private static final int SCATTER_BINS = 40;

  /** Rupture area from moment magnitude. */
  public enum Area {
    /** log A = Mw − 4, as in the PEER verification cases. */
    PEER,
    /** Wells and Coppersmith (1994), table 2A, by style of faulting. */
    WELLS1994,
    /** S = 4.24e-11 √M0, with log M0 = 1.5 Mw + 16.1 (dyne·cm). */
    IRIKURA2001;

    double logKm2(double mw, double rakeDeg) {
      return switch (this) {
        case PEER -> mw - 4;
        case IRIKURA2001 -> Math.log10(4.24e-11) + (1.5 * mw + 16.1) / 2;
        case WELLS1994 -> {
          if (isStrikeSlip(rakeDeg)) {
            yield -3.42 + 0.90 * mw;
          }
          yield rakeDeg > 0 ? -3.99 + 0.98 * mw : -2.87 + 0.82 * mw;
        }
      };
    }
  }

  /** One size, and the share of a magnitude's events that have it. */
  public record Rectangle(double lengthKm, double widthKm, double share) {}

  public static boolean isStrikeSlip(double rakeDeg) {
    return Math.abs(rakeDeg) <= 45 || Math.abs(rakeDeg) >= 135;
  }

  /** The sizes of one magnitude's ruptures on a fault of the given size. */
  public List<Rectangle> rectangles(
      double mw, double rakeDeg, double mostLengthKm, double mostWidthKm) {
    int bins = logAreaSd > 0 ? SCATTER_BINS : 1;
    MagnitudeLaw normal = MagnitudeLaw.normal(0, 1);
    List<Rectangle> rectangles = new ArrayList<>();
    for (int i = 0; i < bins; i++) {
      double from = -2 + 4.0 * i / bins;
      double to = from + 4.0 / bins;
      double areaKm2 = Math.pow(10, area.logKm2(mw, rakeDeg) + logAreaSd * (from + to) / 2);
      double widthKm = Math.min(Math.sqrt(areaKm2 / aspect), mostWidthKm);
      rectangles.add(
          new Rectangle(
              Math.min(areaKm2 / widthKm, mostLengthKm),
              widthKm,
              normal.between(from, to) / normal.between(-2, 2)));
    }
    return rectangles;
  }
}
