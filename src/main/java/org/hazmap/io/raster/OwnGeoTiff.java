package org.hazmap.io.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.io.tiff.TiffDirectory;
import org.hazmap.io.tiff.TiffImage;
import org.hazmap.io.tiff.TiffTag;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A map as {@link GeoTiffWriter} writes it, which may be too large to hold whole. A strip is
 * unpacked when first asked for, and kept without its empty stretches.
 */
public final class OwnGeoTiff implements PlaceValues {
  private static final int STRETCH = 32;

  private final Path file;
  private final TiffImage image;
  private final Grid grid;
  private final int stripRows;
  private final CellCheck check;

  /** By strip, and then by row and stretch of it; null for a stretch with no value. */
  private final AtomicReferenceArray<float[] @Nullable []> strips;

  /** Where the cells of a raster lie. */
  @FunctionalInterface
  public interface Centres {
    LonLat centre(int column, int row);
  }

  /** Sees each value as it is unpacked, and may refuse it. */
  @FunctionalInterface
  public interface CellCheck {
    void check(Centres grid, int column, int row, float value);
  }

  private OwnGeoTiff(Path file, TiffDirectory tags, CellCheck check) {
    this.file = file;
    this.check = check;
    image = new TiffImage(tags, file);
    double[] six = new GeoKeys(tags, file).geoTransform().orElseThrow();
    grid = new Grid(six[0], six[3], six[1], -six[5], image.columns(), image.rows());
    stripRows = image.blockRows();
    strips = new AtomicReferenceArray<>(image.down());
  }

  /** Nothing for a file of any other layout, or with files beside it that say more. */
  public static Optional<OwnGeoTiff> open(Path file, CellCheck check) throws IOException {
    return GeoTiffInput.hasSidecars(file) ? Optional.empty() : asWritten(file, check);
  }

  /** Likewise, but whatever a GIS has since put beside the file. */
  public static Optional<OwnGeoTiff> asWritten(Path file, CellCheck check) throws IOException {
    if (Files.size(file) > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    return GeoTiffInput.guarded(
        file,
        () -> {
          List<TiffDirectory> images = TiffDirectory.of(file);
          return images.size() == 1 && isOwn(images.get(0))
              ? Optional.of(new OwnGeoTiff(file, images.get(0), check))
              : Optional.empty();
        });
  }

  private static boolean isOwn(TiffDirectory tags) {
    Map<Integer, double[]> fixed = GeoTiffWriter.fixedTags();
    return Arrays.stream(TiffTag.values())
            .allMatch(
                tag ->
                    !fixed.containsKey(tag.id)
                        || Arrays.equals(fixed.get(tag.id), tags.numbers(tag)))
        && tags.text(TiffTag.GDAL_NODATA).equals(Numbers.format(GeoTiffWriter.NODATA))
        && !tags.text(TiffTag.GDAL_METADATA).matches("(?s).*(SCALE|OFFSET).*")
        && tags.has(TiffTag.TIE_POINTS)
        && Arrays.stream(tags.numbers(TiffTag.PIXEL_SCALE))
                .limit(2)
                .filter(step -> step > 0)
                .count()
            == 2
        && !tags.has(TiffTag.TILE_COLUMNS)
        && (long) tags.number(TiffTag.COLUMNS, 0)
                * tags.number(TiffTag.ROWS_PER_STRIP, Integer.MAX_VALUE)
            <= GeoTiffWriter.STRIP_BYTES;
  }

  public Grid grid() {
    return grid;
  }

  @Override
  public double at(LonLat place) {
    int column = grid.column(place.lon());
    int row = grid.row(place.lat());
    float[] stretch = grid.has(column, row) ? stretch(column, row) : null;
    return stretch == null ? Double.NaN : stretch[column % STRETCH];
  }

  /** Fills a whole row, with NaN where it has no value. */
  public void fill(int row, float[] values) {
    Arrays.fill(values, Float.NaN);
    for (int column = 0; column < grid.columns(); column += STRETCH) {
      float[] stretch = stretch(column, row);
      if (stretch != null) {
        System.arraycopy(stretch, 0, values, column, Math.min(STRETCH, grid.columns() - column));
      }
    }
  }

  @Override
  public boolean mayReach(Envelope box) {
    int east = Math.min(grid.columns() - 1, grid.column(box.getMaxX()));
    int south = Math.min(grid.rows() - 1, grid.row(box.getMinY()));
    for (int row = Math.max(0, grid.row(box.getMaxY())); row <= south; row++) {
      for (int column = Math.max(0, grid.column(box.getMinX())) / STRETCH * STRETCH;
          column <= east;
          column += STRETCH) {
        if (stretch(column, row) != null) {
          return true;
        }
      }
    }
    return false;
  }

  private int stretches() {
    return (grid.columns() + STRETCH - 1) / STRETCH;
  }

  /** Threads may race to unpack a strip, harmlessly. */
  private float @Nullable [] stretch(int column, int row) {
    float[][] strip = strips.get(row / stripRows);
    if (strip == null) {
      strip = unpack(row / stripRows);
      strips.set(row / stripRows, strip);
    }
    return strip[row % stripRows * stretches() + column / STRETCH];
  }

  private float[][] unpack(int index) {
    float[][] strip = new float[stripRows * stretches()][];
    Centres centres = grid::centre;
    return GeoTiffInput.guarded(
        file,
        () -> {
          image.read(
              0,
              index,
              Double.NaN,
              (row, first, values, count) -> addRow(values, row, strip, centres));
          return strip;
        });
  }

  private void addRow(double[] values, int row, float[][] strip, Centres centres) {
    int first = row % stripRows * stretches();
    for (int column = 0; column < values.length; column++) {
      float value = (float) values[column];
      if (value != GeoTiffWriter.NODATA && !Float.isNaN(value)) {
        check.check(centres, column, row, value);
        if (strip[first + column / STRETCH] == null) {
          strip[first + column / STRETCH] = new float[STRETCH];
          Arrays.fill(strip[first + column / STRETCH], Float.NaN);
        }
        strip[first + column / STRETCH][column % STRETCH] = value;
      }
    }
  }
}
