package org.hazmap.catalog;

import java.util.Optional;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.GeometryValidity;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** The features of a layer that events are compared with. */
public final class Outlines {
  private Outlines() {}

  /** A zone's valid polygon. */
  public static Geometry zone(Feature feature) {
    if (!(feature.geometry() instanceof Polygonal)) {
      throw new InputException(feature.where(), "is no polygon; zones must be polygons");
    }
    return source(feature);
  }

  /** A fault's trace or a source's valid outline. */
  public static Geometry source(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      throw new InputException(feature.where(), "has no geometry; draw it, or filter it out");
    }
    Optional<String> problem =
        geometry instanceof Polygonal ? GeometryValidity.problem(geometry) : Optional.empty();
    if (problem.isPresent()) {
      throw new InputException(feature.where(), problem.get());
    }
    return geometry;
  }
}
