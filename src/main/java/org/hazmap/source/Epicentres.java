package org.hazmap.source;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/** Where scattered events lie: at listed points, or spread over an area. */
public abstract sealed class Epicentres permits PointEpicentres, AreaEpicentres {
  /**
   * A point that holds a share of the events.
   *
   * @param within a place in the same regional corrections as all that the point stands for
   * @param spacingKm the width of the ground that it stands for; 0 for a true point
   * @param depths its own, in place of its source's
   * @param attitude likewise, of its planes
   */
  public record Epicentre(
      LonLat place,
      Vec3 unit,
      LonLat within,
      double share,
      double spacingKm,
      @Nullable Depths depths,
      FinitePlanes.@Nullable Attitude attitude) {
    /** Its own depths, or else those of its source. */
    public Depths depthsOr(Depths ofSource) {
      return depths == null ? ofSource : depths;
    }
  }

  /**
   * Takes a point with some of its depths, and the first {@code count} of {@code sites} as those
   * that use it.
   */
  @FunctionalInterface
  interface Visitor {
    void visit(Epicentre epicentre, Depths depths, int[] sites, int count);
  }

  /** Visits points so that each site meets every event within reach once. */
  abstract void visit(SiteBatch sites, Resolution resolution, Visitor visitor);

  /** Points that stand for all the events, from cells no larger than asked for at each place. */
  public abstract List<Epicentre> points(ToDoubleFunction<LonLat> largestCellKm);

  /** The share of the events that lie at places which pass a test, judged by mesh cell. */
  public abstract double shareWhere(Predicate<LonLat> test);
}
