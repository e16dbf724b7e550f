package org.hazmap.io.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.GriddedSurface;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Triangulation;
import org.hazmap.io.Limits;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerFormat;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/** Reads plate surfaces from grids, scattered points and depth contours. */
public final class PlateSurfaces {
  public static final List<String> DEPTH_NAMES =
      ColumnNames.spellings("depth_km", "depth", "contour", "z", "value");
  private static final double DEEPEST_KM = 1000;

  private PlateSurfaces() {}

  /** One surface from several files, of which the first that has a value at a place wins. */
  public static DepthSurface read(List<TableFile> files, Diagnostics diagnostics) {
    Diagnostics faults = new Diagnostics();
    List<Raster> rasters = new ArrayList<>();
    for (TableFile file : files) {
      faults.check(
          () -> rasters.add(Limits.withinMemory(file.path(), () -> depths(file, diagnostics))));
    }
    faults.failOnErrors();
    return new GriddedSurface(rasters);
  }

  private static Raster depths(TableFile source, Diagnostics diagnostics) {
    Path file = source.path();
    if (Rasters.isGeoTiff(file)) {
      PlacedRaster raster = Rasters.cells(source, diagnostics);
      makeDepths(raster.values(), file, diagnostics);
      return raster.inLonLat();
    }
    if (LayerFormat.of(file) != LayerFormat.TABLE) {
      return fromLayer(
          Layers.read(file, new LayerOptions(null, source.sheet(), null), diagnostics),
          diagnostics);
    }
    NodeTable nodes = new NodeTable(source, DEPTH_NAMES, diagnostics);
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
                        FileMessage.CONTOURS_WITHOUT_DEPTH.of(Names.listed(layer.fields()))));
    float[] depths = new float[layer.features().size()];
    for (int i = 0; i < depths.length; i++) {
      Feature feature = layer.features().get(i);
      depths[i] =
          (float)
              Numbers.parse(feature.text(field, "depth_km").orElse(""))
                  .orElseThrow(
                      () ->
                          new InputException(
                              feature.where(), FileMessage.CONTOUR_DEPTH_NOT_NUMBER.of(field)));
    }
    makeDepths(depths, layer.file(), diagnostics);
    List<Coordinate[]> parts = new ArrayList<>();
    double points = 0;
    for (int i = 0; i < depths.length; i++) {
      Geometry geometry = layer.features().get(i).geometry();
      if (geometry == null || geometry.getDimension() > 1) {
        throw new InputException(layer.features().get(i).where(), FileMessage.NOT_CONTOUR.of());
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
        file, points, Limits.TRIANGULATED_POINTS, FileMessage.TOO_MANY_POINTS_TO_TRIANGULATE);
    try {
      return triangulation
          .get()
          .orElseThrow(
              () -> new InputException(file.toString(), FileMessage.DEPTHS_SPAN_NOTHING.of()));
    } catch (LocateFailureException | IllegalArgumentException e) {
      throw new InputException(file.toString(), FileMessage.CANNOT_TRIANGULATE.of());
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
      throw new InputException(file.toString(), FileMessage.SURFACE_WITHOUT_DEPTHS.of());
    }
    double furthest = Math.max(range.getMax(), -range.getMin());
    if (furthest > DEEPEST_KM) {
      throw new InputException(file.toString(), FileMessage.SURFACE_IN_METRES.of(furthest));
    }
    boolean negated = range.getMax() <= 0 && range.getMin() < 0;
    if (negated) {
      diagnostics.warn(FileMessage.SURFACE_NEGATIVE.of().at(file));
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
      throw new InputException(file.toString(), FileMessage.SURFACE_SIGNS_MIXED.of());
    }
    if (aboveGround > 0) {
      diagnostics.warn(FileMessage.SURFACE_ABOVE_GROUND.of(aboveGround, range.getCount()).at(file));
    }
  }
}
