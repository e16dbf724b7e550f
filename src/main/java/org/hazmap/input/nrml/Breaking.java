package org.hazmap.input.nrml;

import java.util.List;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.surface.PointSurface;
import org.hazmap.geo.surface.Surface;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Ruptures;
import org.hazmap.study.SourceVariant;
import org.locationtech.jts.geom.Geometry;

/**
 * What a source, or one of its listed ruptures, adds to the hazard.
 *
 * @param weight among the ruptures of its source, where they exclude each other; else NaN
 * @param pointsOnly whether a surface of it is known by its points alone
 */
record Breaking(
    Ruptures ruptures,
    Occurrence occurrence,
    double rakeDeg,
    SourceVariant.Shape shape,
    double weight,
    boolean pointsOnly) {
  static Breaking poisson(
      Ruptures ruptures, double rate, double rakeDeg, SourceVariant.Shape shape) {
    return new Breaking(ruptures, new Occurrence.Poisson(rate), rakeDeg, shape, Double.NaN, false);
  }

  /** Drawn by their top edges, or else by the hull of their extent. */
  static SourceVariant.Shape shape(Surface surface) {
    List<List<LonLat>> edges = surface.topEdges().stream().map(Orthographic::places).toList();
    Geometry drawn =
        surface instanceof PointSurface points
            ? Shapes.FACTORY
                .buildGeometry(
                    Orthographic.places(points.points()).stream().map(Shapes::point).toList())
                .convexHull()
            : org.locationtech.jts.simplify.DouglasPeuckerSimplifier.simplify(
                Shapes.FACTORY.buildGeometry(edges.stream().map(Shapes::line).toList()), 1e-4);
    return new SourceVariant.Fault(
        drawn,
        Shapes.lines(drawn).stream().map(Shapes::places).toList(),
        edges.isEmpty() ? Double.NaN : edges.stream().mapToDouble(Sphere::lengthKm).sum(),
        Double.NaN,
        Double.NaN,
        List.of(),
        null);
  }
}
