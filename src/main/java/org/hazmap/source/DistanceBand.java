package org.hazmap.source;

import java.util.List;
import java.util.function.Predicate;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The ruptures that are summed at one scale of a map: those far from one circle of sites, and far
 * from none of the larger circles round it. What they add changes smoothly across the circle, so a
 * kernel can compute it at a few places and interpolate. For the use of one thread.
 */
public final class DistanceBand {
  private final @Nullable Circle own;
  private final List<Circle> larger;
  private boolean leftAny;

  /**
   * A rupture is far once it is {@code farKm} from every place within the radius, unless the
   * study's maximum distance cuts it off from some.
   */
  public record Circle(Vec3 middle, double radiusKm, double farKm, double maxKm) {
    double groundKm(Vec3 unit) {
      Vec3 chord = unit.minus(middle);
      return Math.sqrt(Sphere.squaredKmOfChord(chord.dot(chord)));
    }
  }

  /** With no circle of its own, a band takes all that the larger ones, least first, have left. */
  public DistanceBand(@Nullable Circle own, List<Circle> larger) {
    this.own = own;
    this.larger = larger;
  }

  public static DistanceBand whole() {
    return new DistanceBand(null, List.of());
  }

  /** The study's maximum distance, for a band that is not whole. */
  double maxKm() {
    return (own != null ? own : larger.get(0)).maxKm();
  }

  boolean isWhole() {
    return own == null && larger.isEmpty();
  }

  /** Whether it takes the ruptures that are far from the circles which pass a test. */
  public boolean takes(Predicate<Circle> isFar) {
    if (isTaken(isFar)) {
      return false;
    }
    boolean taken = own == null || isFar.test(own);
    leftAny |= !taken;
    return taken;
  }

  /** Whether a larger circle has them. */
  boolean isTaken(Predicate<Circle> isFar) {
    for (int i = 0; i < larger.size(); i++) {
      if (isFar.test(larger.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has refused any rupture as too near, which is left to smaller circles. */
  public boolean leftAny() {
    return leftAny;
  }
}
