package org.hazmap.io.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.GriddedSurface;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Triangulation;
import org.hazmap.io.Limits;
import org.hazmap.io.text.Table;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerFormat;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/** Reads plate surfaces from grids, scattered points and depth contours. */
public final class PlateSurfaces {
  private static final List<String> DEPTH_NAMES =
      Table.spellings("depth_km", "depth", "contour", "z", "value");
  private static final double DEEPEST_KM = 1000;

  private PlateSurfaces() {}

  /** One surface from several files, of which the first that has a value at a place wins. */
  public static DepthSurface read(List<Path> files, Diagnostics diagnostics) {
    Diagnostics faults = new Diagnostics();
    List<Raster> rasters = new ArrayList<>();
    for (Path file : files) {
      faults.check(() -> rasters.add(Limits.withinMemory(file, () -> depths(file, diagnostics))));
    }
    faults.failOnErrors();
    return new GriddedSurface(rasters);
  }

  private static Raster depths(Path file, Diagnostics diagnostics) {
    if (Rasters.isGeoTiff(file)) {
      Raster raster = Rasters.read(file, diagnostics);
      makeDepths(raster.values(), file, diagnostics);
      return raster;
    }
    if (LayerFormat.of(file) != LayerFormat.TABLE) {
      return fromLayer(Layers.read(file, LayerOptions.NONE, diagnostics), diagnostics);
    }
    NodeTable nodes = new NodeTable(file, DEPTH_NAMES, diagnostics);
    makeDepths(nodes.values(), file, diagnostics);
    return nodes
        .grid()
        .filter(nodes::fills)
        .map(nodes::raster)
        .orElseGet(
            () ->
                triangulated(
                    file, nodes.points().size(), () -> Triangulation.ofPoints(nodes.points())));
  }

  private static Raster fromLayer(Layer layer, Diagnostics diagnostics) {
    String field =
        DEPTH_NAMES.stream()
            .flatMap(name -> layer.field(name).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        layer.file().toString(),
                        "has no field 'depth_km' for the depth of its contours; its fields are "
                            + Names.listed(layer.fields())));
    float[] depths = new float[layer.features().size()];
    for (int i = 0; i < depths.length; i++) {
      Feature feature = layer.features().get(i);
      depths[i] =
          (float)
              Numbers.parse(feature.text(field).orElse(""))
                  .orElseThrow(
                      () ->
                          new InputException(
                              feature.where(),
                              "'" + field + "' is not a number; give the depth in km"));
    }
    makeDepths(depths, layer.file(), diagnostics);
    List<Coordinate[]> parts = new ArrayList<>();
    double points = 0;
    for (int i = 0; i < depths.length; i++) {
      Geometry geometry = layer.features().get(i).geometry();
      if (geometry == null || geometry.getDimension() > 1) {
        throw new InputException(
            layer.features().get(i).where(),
            "is not a line or a point; a surface is given by contours or spot depths");
      }
      for (int part = 0; part < geometry.getNumGeometries() && !Float.isNaN(depths[i]); part++) {
        Coordinate[] vertices = geometry.getGeometryN(part).getCoordinates();
        for (Coordinate vertex : vertices) {
          vertex.z = depths[i];
        }
        parts.add(vertices);
      }
      points += geometry.getNumPoints() + geometry.getLength() / Triangulation.CONTOUR_STEP_DEG;
    }
    parts.removeIf(part -> part.length == 0);
    return triangulated(
        layer.file(),
        (long) points,
        () ->
            parts.stream().allMatch(part -> part.length == 1)
                ? Triangulation.ofPoints(parts.stream().map(part -> part[0]).toList())
                : Triangulation.ofContours(parts));
  }

  private static Raster triangulated(
      Path file, long points, Supplier<Optional<Raster>> triangulation) {
    Limits.require(
        file,
        points,
        Limits.TRIANGULATED_POINTS,
        "points to triangulate",
        "thin them, or give a regular grid");
    try {
      return triangulation
          .get()
          .orElseThrow(
              () ->
                  new InputException(
                      file.toString(),
                      "its depths do not span an area; give two contours, or three points not in a"
                          + " line"));
    } catch (LocateFailureException | IllegalArgumentException e) {
      throw new InputException(
          file.toString(),
          "its points cannot be triangulated; remove those that nearly coincide, or give a regular"
              + " grid");
    }
  }

  /** Makes values depths in km, positive down, and says what that took. */
  private static void makeDepths(float[] values, Path file, Diagnostics diagnostics) {
    DoubleSummaryStatistics range =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i])
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    if (range.getCount() == 0) {
      throw new InputException(file.toString(), "has no depths; give them in km, positive down");
    }
    double furthest = Math.max(range.getMax(), -range.getMin());
    if (furthest > DEEPEST_KM) {
      throw new InputException(
          file.toString(),
          "has a depth of "
              + Numbers.format(furthest)
              + ", which is in metres or stands for no data; give km, and leave gaps empty");
    }
    boolean negated = range.getMax() <= 0 && range.getMin() < 0;
    if (negated) {
      diagnostics.warn(file + ": no depth is positive, so all were read as negative downwards");
    }
    int aboveGround = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = negated ? Math.abs(values[i]) : values[i];
      if (values[i] < 0) {
        values[i] = Float.NaN;
        aboveGround++;
      }
    }
    if (2L * aboveGround > range.getCount()) {
      throw new InputException(
          file.toString(),
          "most of its depths are negative, but not all; give them in km, positive down");
    }
    if (aboveGround > 0) {
      diagnostics.warn(
          file
              + ": "
              + aboveGround
              + " of "
              + range.getCount()
              + " depths are above ground, and count as no value");
    }
  }
}
