package org.hazmap.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.Sites;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.study.GroundModel;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The ground of a map's cells. */
final class MapGround {
  /** The finest mesh of ground, on which a coarser cell is searched. */
  private static final JisMesh FINEST = JisMesh.M_250;

  private static final int MOST_ACROSS = 40;

  private final List<GroundModel> grounds;
  private final MapPlan plan;
  private final List<LonLat> offsets = new ArrayList<>();

  /** Whether the models need nothing, Vs30 alone, or can do with an amplification too. */
  private final boolean takesNothing;

  private final boolean takesAmplification;

  MapGround(Study study, MapPlan plan) {
    this.plan = plan;
    grounds = study.grounds();
    HazardPlan hazard = plan.plans().hazard();
    List<Measure> measures = hazard == null ? List.of() : hazard.measures();
    List<Motion> motions =
        study.sources().stream()
            .flatMap(source -> source.tree().variants().stream())
            .map(variant -> variant.value().shaking())
            .filter(Objects::nonNull)
            .map(Shaking::motion)
            .distinct()
            .toList();
    takesNothing = motions.stream().noneMatch(Motion::needsVs30);
    takesAmplification =
        motions.stream().allMatch(motion -> motion.accepts(new Ground(Double.NaN, 0, 1), measures));
    Grid grid = plan.grid();
    int across = (int) Math.min(MOST_ACROSS, Math.round(grid.stepLonDeg() / FINEST.stepLonDeg()));
    for (int i = 0; plan.onGround() && across > 1 && i < across * across; i++) {
      offsets.add(
          new LonLat(
              ((i % across + 0.5) / across - 0.5) * grid.stepLonDeg(),
              ((Math.floorDiv(i, across) + 0.5) / across - 0.5) * grid.stepLatDeg()));
    }
    offsets.sort(Comparator.comparingDouble(offset -> Math.hypot(offset.lon(), offset.lat())));
  }

  /** False only if the map keeps to ground, and a box has none. */
  boolean mayReach(Envelope box) {
    return !plan.onGround() || grounds.stream().allMatch(ground -> ground.extent().mayReach(box));
  }

  /**
   * Where a cell's ground is read: at its centre or, on a map that keeps to ground, at the nearest
   * place within it that has some. Null for a cell that such a map leaves out.
   */
  @Nullable LonLat place(LonLat centre) {
    if (!plan.onGround() || isGround(centre)) {
      return centre;
    }
    for (LonLat offset : offsets) {
      LonLat place = new LonLat(centre.lon() + offset.lon(), centre.lat() + offset.lat());
      if (isGround(place)) {
        return place;
      }
    }
    return null;
  }

  /** That of the cell with this centre, on the first ground. */
  double amplification(LonLat centre) {
    return grounds.get(0).amplification().at(Objects.requireNonNullElse(place(centre), centre));
  }

  private boolean isGround(LonLat place) {
    for (GroundModel ground : grounds) {
      if (Double.isNaN(ground.extent().at(place))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the ground-motion models have all that they need at a place. */
  boolean suffices(LonLat place) {
    for (GroundModel ground : grounds) {
      if (!takesNothing
          && !(takesAmplification && ground.amplification().at(place) > 0)
          && Double.isNaN(ground.vs30().at(place))) {
        return false;
      }
    }
    return true;
  }

  /** The cells with these centres, on their ground. */
  Sites sites(List<LonLat> centres) {
    List<LonLat> places =
        centres.stream().map(centre -> Objects.requireNonNullElse(place(centre), centre)).toList();
    return new Sites(
        new SiteBatch(centres),
        grounds.stream()
            .map(ground -> places.stream().map(ground::at).toArray(Ground[]::new))
            .toArray(Ground[][]::new));
  }
}
