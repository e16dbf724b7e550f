package org.hazmap.io.copy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.Rings;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * How a copy differs from its layer, by the numbers of the features.
 *
 * @param changed lines or polygons, as the file is to hold them
 */
record ShapeEdits(Layer original, Map<Integer, Geometry> changed, Set<Integer> removed) {
  static ShapeEdits between(Layer original, Layer edited) {
    Map<Integer, Feature> gone = new HashMap<>();
    original.features().forEach(feature -> gone.put(feature.number(), feature));
    Map<Integer, Geometry> changed = new HashMap<>();
    DrawnShapes drawn = new DrawnShapes(original);
    for (Feature feature : edited.features()) {
      Geometry before = Objects.requireNonNull(gone.remove(feature.number())).geometry();
      Geometry after = feature.geometry();
      if (after != null && !after.equalsExact(before)) {
        changed.put(
            feature.number(), drawn.restored(after, Objects.requireNonNull(feature.drawn())));
      }
    }
    return new ShapeEdits(original, changed, gone.keySet());
  }

  InputException impossible() {
    return new InputException(original.file().toString(), FileMessage.NOT_REWRITABLE.of());
  }

  /** The rings of each polygon, shell first and turned as asked; or each line alone. */
  static List<List<LineString>> parts(Geometry shape, boolean clockwiseShell) {
    return shape.getDimension() == 2
        ? Shapes.polygons(shape).stream()
            .map(polygon -> Rings.turned(polygon, clockwiseShell))
            .toList()
        : Shapes.lines(shape).stream().map(List::of).toList();
  }

  static boolean hasZ(Geometry shape) {
    return Arrays.stream(shape.getCoordinates()).noneMatch(vertex -> Double.isNaN(vertex.getZ()));
  }

  static boolean hasM(Geometry shape) {
    return Arrays.stream(shape.getCoordinates()).noneMatch(vertex -> Double.isNaN(vertex.getM()));
  }

  /** X, Y and whichever of Z and M are asked for. */
  static double[] ordinates(Coordinate vertex, boolean z, boolean m) {
    double[] all = {vertex.x, vertex.y, z ? vertex.getZ() : vertex.getM(), vertex.getM()};
    return Arrays.copyOf(all, 2 + (z ? 1 : 0) + (m ? 1 : 0));
  }

  /** A line's vertices in full: {@code inner} parts the numbers of one, and {@code outer} them. */
  static String spelt(LineString line, boolean z, boolean m, String inner, String outer) {
    return Arrays.stream(line.getCoordinates())
        .map(
            vertex ->
                Arrays.stream(ordinates(vertex, z, m))
                    .mapToObj(Numbers::exact)
                    .collect(Collectors.joining(inner)))
        .collect(Collectors.joining(outer));
  }
}
