package org.hazmap.source;

/**
 * The maximum distance, on squared distances. A point that stands for an area is only partly beyond
 * it, so its weight falls off across its spacing; a true point is in or out.
 */
public record Cutoff(double allWithinKm2, double noneBeyondKm2, double perKm2) {
  static final Cutoff NONE = new Cutoff(Double.MAX_VALUE, Double.MAX_VALUE, 0);

  /** For distances that include a depth. */
  static Cutoff of(double maxKm, double depthKm, double spacingKm) {
    double maxKm2 = maxKm * maxKm;
    double halfKm2 = Math.sqrt(Math.max(0, maxKm2 - depthKm * depthKm)) * spacingKm;
    return new Cutoff(maxKm2 - halfKm2, maxKm2 + halfKm2, 0.5 / halfKm2);
  }

  /** From 1 within to 0 beyond. */
  public double partWithin(double squaredKm) {
    if (squaredKm <= allWithinKm2) {
      return 1;
    }
    return squaredKm < noneBeyondKm2 ? (noneBeyondKm2 - squaredKm) * perKm2 : 0;
  }
}
