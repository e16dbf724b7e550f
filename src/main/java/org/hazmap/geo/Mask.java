package org.hazmap.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Polygons, which may overlap, that pick the cells of a map. Safe to share between threads. */
public final class Mask {
  private final STRtree index = new STRtree();

  private record Part(PreparedGeometry shape, IndexedPointInAreaLocator locator) {}

  public Mask(List<Polygon> polygons) {
    for (Polygon polygon : polygons) {
      index.insert(
          polygon.getEnvelopeInternal(),
          new Part(
              PreparedGeometryFactory.prepare(polygon), new IndexedPointInAreaLocator(polygon)));
    }
    index.build();
  }

  /** A test for places within a box; nothing if the mask does not reach the box. */
  public Optional<Predicate<LonLat>> within(Envelope box) {
    Geometry outline = Shapes.FACTORY.toGeometry(box);
    List<Part> parts = new ArrayList<>();
    index.query(
        box,
        item -> {
          if (((Part) item).shape().intersects(outline)) {
            parts.add((Part) item);
          }
        });
    Predicate<LonLat> inside =
        place -> {
          Coordinate at = new Coordinate(place.lon(), place.lat());
          return parts.stream().anyMatch(part -> part.locator().locate(at) != Location.EXTERIOR);
        };
    return parts.isEmpty() ? Optional.empty() : Optional.of(inside);
  }
}
