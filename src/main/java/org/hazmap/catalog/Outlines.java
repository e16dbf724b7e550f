package org.hazmap.catalog;

import java.util.Optional;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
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
      throw new InputException(feature.where(), CatalogMessage.ZONE_NOT_POLYGON.of());
    }
    return source(feature);
  }

  /** A fault's trace or a source's valid outline. */
  public static Geometry source(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      throw new InputException(feature.where(), CatalogMessage.FEATURE_WITHOUT_GEOMETRY.of());
    }
    Optional<Message> problem =
        geometry instanceof Polygonal ? GeometryValidity.problem(geometry) : Optional.empty();
    if (problem.isPresent()) {
      throw new InputException(feature.where(), problem.get());
    }
    return geometry;
  }
}
