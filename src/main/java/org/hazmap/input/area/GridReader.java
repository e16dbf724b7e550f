package org.hazmap.input.area;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Shapes;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceValues;
import org.hazmap.io.raster.Rasters;
import org.hazmap.io.vector.Feature;
import org.hazmap.source.Epicentres;
import org.hazmap.source.PointEpicentres;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;

/** Reads the point sources of a grid: the rows of a table or layer, or the cells of a raster. */
public final class GridReader {
  private GridReader() {}

  /** The points, their outline as drawn in the outputs, and their total rate. */
  record Points(Epicentres epicentres, Geometry geometry, double annualRate) {}

  public static boolean isRaster(Path file) {
    return file.getFileName().toString().toLowerCase(Locale.ROOT).matches(".*\\.tiff?");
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
    List<LonLat> places = new ArrayList<>();
    double[] rates = new double[rows.size()];
    Diagnostics all = new Diagnostics();
    for (Feature row : rows) {
      all.check(
          () -> {
            Geometry point = row.geometry();
            if (!(point instanceof Puntal) || point.getNumPoints() != 1) {
              throw new InputException(row.where(), SourceMessage.GRID_ROW_NOT_POINT.of());
            }
            rates[places.size()] = fields.ofFeature(row).number(SourceKey.RATE);
            places.add(new LonLat(point.getCoordinate().x, point.getCoordinate().y));
          });
    }
    all.failOnErrors();
    Set<LonLat> seen = new HashSet<>();
    int[] repeats =
        IntStream.range(0, rates.length)
            .filter(i -> rates[i] > 0 && !seen.add(places.get(i)))
            .toArray();
    if (repeats.length > 0) {
      fields
          .diagnostics()
          .warn(
              fields.source().entry(),
              SourceMessage.GRID_ROWS_REPEATED.of(repeats.length).at(rows.get(repeats[0]).where()));
    }
    return points(places, rates);
  }

  private static Points fromRaster(SourceValues fields) {
    Path file = fields.require(SourceKey.FILE).file();
    Raster raster = Rasters.read(file, fields.diagnostics());
    List<LonLat> places = new ArrayList<>();
    DoubleStream.Builder rates = DoubleStream.builder();
    for (int i = 0; i < raster.values().length; i++) {
      float rate = raster.values()[i];
      if (rate < 0) {
        throw new InputException(file.toString(), SourceMessage.GRID_RATE_NEGATIVE.of(rate));
      }
      if (rate > 0) {
        places.add(raster.grid().centre(i % raster.grid().columns(), i / raster.grid().columns()));
        rates.add(rate);
      }
    }
    return points(places, rates.build().toArray());
  }

  private static Points points(List<LonLat> places, double[] rates) {
    Coordinate[] all =
        places.stream()
            .map(place -> new Coordinate(place.lon(), place.lat()))
            .toArray(Coordinate[]::new);
    return new Points(
        new PointEpicentres(places, rates),
        Shapes.FACTORY.createMultiPointFromCoords(all),
        Arrays.stream(rates).sum());
  }
}
