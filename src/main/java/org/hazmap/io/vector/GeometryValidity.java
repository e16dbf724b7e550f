package org.hazmap.io.vector;

import java.util.Locale;
import java.util.Optional;
import org.hazmap.io.Coordinates;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Says why a geometry is invalid, where, and what to do about it. */
public final class GeometryValidity {
  /** The first fault of a geometry, with its place. */
  public record Fault(Coordinate place, String problem) {}

  private GeometryValidity() {}

  public static Optional<String> problem(Geometry geometry) {
    return find(geometry).map(Fault::problem);
  }

  public static Optional<Fault> find(Geometry geometry) {
    TopologyValidationError error = new IsValidOp(geometry).getValidationError();
    if (error == null) {
      return Optional.empty();
    }
    String at = " at " + Coordinates.text(error.getCoordinate()) + "; ";
    String problem =
        switch (error.getErrorType()) {
          case TopologyValidationError.HOLE_OUTSIDE_SHELL ->
              "a hole lies outside its shell"
                  + at
                  + "if the rings are separate areas, make them the parts of a MultiPolygon";
          case TopologyValidationError.NESTED_HOLES ->
              "a hole lies inside another" + at + "remove it, or make it a part of a MultiPolygon";
          case TopologyValidationError.NESTED_SHELLS ->
              "one part lies inside another" + at + "remove it, or make it a hole";
          case TopologyValidationError.DISCONNECTED_INTERIOR ->
              "holes cut the polygon in two" + at + "make the pieces the parts of a MultiPolygon";
          case TopologyValidationError.TOO_FEW_POINTS ->
              geometry.getDimension() == 2
                  ? "a ring has fewer than three distinct vertices" + at + "redraw or remove it"
                  : "a line has no length" + at + "redraw or remove it";
          case TopologyValidationError.RING_SELF_INTERSECTION ->
              "the outline touches itself" + at + "move that vertex, or make the loop a hole";
          case TopologyValidationError.SELF_INTERSECTION ->
              "the outline crosses itself"
                  + at
                  + "put its vertices in order, and merge parts that overlap";
          default -> error.getMessage().toLowerCase(Locale.ROOT) + at + "redraw it";
        };
    return Optional.of(new Fault(error.getCoordinate(), "invalid geometry: " + problem));
  }
}
