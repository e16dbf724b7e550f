package org.hazmap.io.vector;

import java.util.Locale;
import java.util.Optional;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.Coordinates;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Says why a geometry is invalid, where, and what to do about it. */
public final class GeometryValidity {
  /** The first fault of a geometry, with its place. */
  public record Fault(Coordinate place, Message problem) {}

  private GeometryValidity() {}

  public static Optional<Message> problem(Geometry geometry) {
    return find(geometry).map(Fault::problem);
  }

  public static Optional<Fault> find(Geometry geometry) {
    TopologyValidationError error = new IsValidOp(geometry).getValidationError();
    if (error == null) {
      return Optional.empty();
    }
    String at = Coordinates.text(error.getCoordinate());
    Message problem =
        switch (error.getErrorType()) {
          case TopologyValidationError.HOLE_OUTSIDE_SHELL -> FileMessage.HOLE_OUTSIDE_SHELL.of(at);
          case TopologyValidationError.NESTED_HOLES -> FileMessage.HOLE_IN_HOLE.of(at);
          case TopologyValidationError.NESTED_SHELLS -> FileMessage.PART_IN_PART.of(at);
          case TopologyValidationError.DISCONNECTED_INTERIOR -> FileMessage.INTERIOR_CUT.of(at);
          case TopologyValidationError.TOO_FEW_POINTS ->
              geometry.getDimension() == 2
                  ? FileMessage.RING_DEGENERATE.of(at)
                  : FileMessage.LINE_DEGENERATE.of(at);
          case TopologyValidationError.RING_SELF_INTERSECTION ->
              FileMessage.OUTLINE_TOUCHES_ITSELF.of(at);
          case TopologyValidationError.SELF_INTERSECTION ->
              FileMessage.OUTLINE_CROSSES_ITSELF.of(at);
          default ->
              FileMessage.OTHER_INVALIDITY.of(error.getMessage().toLowerCase(Locale.ROOT), at);
        };
    return Optional.of(new Fault(error.getCoordinate(), problem));
  }
}
