package org.hazmap.input.area;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.io.raster.PlacedRaster;
import org.hazmap.io.raster.Rasters;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.source.Depths;
import org.hazmap.source.Epicentres;
import org.hazmap.source.FinitePlanes;
import org.hazmap.source.PointEpicentres;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;

/** Reads the point sources of a grid: the rows of a table or layer, or the cells of a raster. */
public final class GridReader {
  private GridReader() {}

  /**
   * The points, their outline as drawn in the outputs, and their total rate.
   *
   * @param depths the range of the points' own depths, if they have them
   */
  public record Points(
      Epicentres epicentres, Geometry geometry, double annualRate, @Nullable Depths depths) {}

  public static boolean isRaster(Path file) {
    return Rasters.isGeoTiff(file);
  }

  static Points read(SourceValues fields) {
    return fields
        .walk()
        .memo(
            List.of(Points.class, fields.source()),
            () -> fields.source().layer() == null ? fromRaster(fields) : fromRows(fields));
  }

  private static Points fromRows(SourceValues fields) {
    List<Feature> rows = fields.source().features();
    Set<SourceKey> own =
        ownKeys(
            fields.source().entry(),
            Objects.requireNonNull(fields.source().layer()),
            fields.walk().inputs());
    List<PointEpicentres.Point> points = new ArrayList<>();
    Diagnostics all = new Diagnostics();
    rows.forEach(row -> all.check(() -> points.add(point(row, fields.ofFeature(row), own))));
    all.failOnErrors();
    Set<PointEpicentres.Point> seen = new HashSet<>();
    int[] repeats =
        IntStream.range(0, points.size())
            .filter(i -> points.get(i).rate() > 0 && !seen.add(points.get(i).withRate(0)))
            .toArray();
    if (repeats.length > 0) {
      fields
          .diagnostics()
          .warn(
              fields.source().entry(),
              SourceMessage.GRID_ROWS_REPEATED.of(repeats.length).at(rows.get(repeats[0]).where()));
    }
    return points(points);
  }

  private static PointEpicentres.Point point(Feature row, SourceValues values, Set<SourceKey> own) {
    Geometry point = row.geometry();
    if (!(point instanceof Puntal) || point.getNumPoints() != 1) {
      throw new InputException(row.where(), SourceMessage.GRID_ROW_NOT_POINT.of());
    }
    return new PointEpicentres.Point(
        new LonLat(point.getCoordinate().x, point.getCoordinate().y),
        values.number(SourceKey.RATE),
        own.contains(SourceKey.DEPTH_KM) ? Depths.of(values.number(SourceKey.DEPTH_KM)) : null,
        own.contains(SourceKey.STRIKE)
            ? new FinitePlanes.Attitude(
                Math.toRadians(values.number(SourceKey.STRIKE)),
                Math.toRadians(values.number(SourceKey.DIP)))
            : null);
  }

  /** The keys that every row gives as a plain number, so that each point can carry its own. */
  public static Set<SourceKey> ownKeys(SourceEntry entry, Layer layer, ModelFiles files) {
    return files.once(
        List.of(GridReader.class, entry, layer),
        () -> {
          Predicate<SourceKey> absent =
              key -> !entry.has(key) && !entry.hasDefault(key) && layer.field(key.key()).isEmpty();
          Predicate<SourceKey> inEveryRow =
              key ->
                  !entry.has(key)
                      && layer.features().stream()
                          .allMatch(
                              row ->
                                  row.text(key.key())
                                      .filter(text -> Numbers.parse(text).isPresent())
                                      .isPresent());
          Set<SourceKey> own = EnumSet.noneOf(SourceKey.class);
          if (inEveryRow.test(SourceKey.DEPTH_KM)
              && Stream.of(SourceKey.DEPTH_SD, SourceKey.SURFACE, SourceKey.TOP_KM)
                  .allMatch(absent)) {
            own.add(SourceKey.DEPTH_KM);
          }
          if (entry.has(SourceKey.PLANES_AT)
              && inEveryRow.test(SourceKey.STRIKE)
              && inEveryRow.test(SourceKey.DIP)) {
            own.addAll(List.of(SourceKey.STRIKE, SourceKey.DIP));
          }
          return own;
        });
  }

  private static Points fromRaster(SourceValues fields) {
    Path file = fields.require(SourceKey.FILE).file();
    PlacedRaster raster = Rasters.cells(file, fields.diagnostics());
    List<PointEpicentres.Point> points = new ArrayList<>();
    for (int i = 0; i < raster.values().length; i++) {
      float rate = raster.values()[i];
      if (rate < 0) {
        throw new InputException(file.toString(), SourceMessage.GRID_RATE_NEGATIVE.of(rate));
      }
      if (rate > 0) {
        points.add(
            new PointEpicentres.Point(
                raster.centre(i % raster.columns(), i / raster.columns()), rate, null, null));
      }
    }
    return points(points);
  }

  private static Points points(List<PointEpicentres.Point> points) {
    Coordinate[] all =
        points.stream()
            .map(point -> new Coordinate(point.place().lon(), point.place().lat()))
            .toArray(Coordinate[]::new);
    DoubleSummaryStatistics depthsKm =
        points.stream()
            .map(PointEpicentres.Point::depths)
            .filter(Objects::nonNull)
            .mapToDouble(Depths::meanKm)
            .summaryStatistics();
    return new Points(
        new PointEpicentres(points),
        Shapes.FACTORY.createMultiPointFromCoords(all),
        points.stream().mapToDouble(PointEpicentres.Point::rate).sum(),
        depthsKm.getCount() == 0
            ? null
            : Depths.of(
                DoubleStream.of(depthsKm.getMin(), depthsKm.getMax()).distinct().toArray()));
  }
}
