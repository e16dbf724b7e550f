package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds what each fault can do at a site. The exact path tries every fault and every stretch of its
 * trace, and integrates at every level; the other uses spatial indexes and tables. Thread-safe.
 */
public final class DisplacementKernel {
  /** Covers rounding at the edge of a fault's reach. */
  private static final double MARGIN_KM = 1e-3;

  private final List<Variants> traces = new ArrayList<>();
  private final @Nullable STRtree index;

  /** The faults that share a trace, and so a site's place beside it. */
  private record Variants(Trace trace, List<FaultTerms> faults) {}

  private record Drawn(List<List<LonLat>> lines, List<DipSide> dipSides) {}

  public DisplacementKernel(List<SurfaceFault> faults, boolean exact) {
    Evaluation evaluation = exact ? new ExactEvaluation() : new TableEvaluation();
    Map<Drawn, List<FaultTerms>> byTrace = new LinkedHashMap<>();
    for (int i = 0; i < faults.size(); i++) {
      SurfaceFault fault = faults.get(i);
      byTrace
          .computeIfAbsent(new Drawn(fault.trace(), fault.dipSides()), drawn -> new ArrayList<>())
          .add(new FaultTerms(i, fault, evaluation));
    }
    byTrace.forEach(
        (drawn, terms) ->
            traces.add(new Variants(new Trace(drawn.lines(), drawn.dipSides(), !exact), terms)));
    index = exact ? null : indexOf(traces);
  }

  private static STRtree indexOf(List<Variants> traces) {
    STRtree index = new STRtree();
    for (Variants variants : traces) {
      double reachKm =
          variants.faults().stream().mapToDouble(FaultTerms::reachKm).max().orElseThrow();
      index.insert(variants.trace().shadow(reachKm + MARGIN_KM), variants);
    }
    index.build();
    return index;
  }

  /**
   * The exposures of a site, in the order of the faults, at most one for each.
   *
   * @param cell for a map, the site's cell in degrees: it is on each fault whose trace crosses it
   */
  public List<Exposure> at(LonLat site, @Nullable Envelope cell) {
    Vec3 place = Vec3.of(site);
    double cellKm = cell == null ? 0 : cornerBoundKm(site, cell);
    List<Exposure> exposures = new ArrayList<>();
    for (Variants variants : candidates(place, cellKm)) {
      Trace.Foot foot = variants.trace().foot(place);
      boolean crossed =
          cell != null && foot.distanceKm() <= cellKm && variants.trace().crosses(cell);
      for (FaultTerms fault : variants.faults()) {
        Exposure exposure = fault.at(foot, crossed);
        if (exposure != null) {
          exposures.add(exposure);
        }
      }
    }
    exposures.sort(Comparator.comparingInt(Exposure::fault));
    return exposures;
  }

  private List<Variants> candidates(Vec3 place, double cellKm) {
    if (index == null) {
      return traces;
    }
    Envelope box = new Envelope(place.x(), place.x(), place.y(), place.y());
    box.expandBy(cellKm / Sphere.RADIUS_KM);
    List<Variants> found = new ArrayList<>();
    index.query(box, item -> found.add((Variants) item));
    return found;
  }

  /** No point of the cell is farther from the site than this. */
  private static double cornerBoundKm(LonLat site, Envelope cell) {
    double east = Math.max(site.lon() - cell.getMinX(), cell.getMaxX() - site.lon());
    double north = Math.max(site.lat() - cell.getMinY(), cell.getMaxY() - site.lat());
    return Sphere.KM_PER_DEG * (east + north);
  }
}
