package org.hazmap.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A file in the very layout that {@link GeoTiffWriter} writes, read by its own tags and without
 * GeoTools, which is slow to load. A strip is unpacked when first asked for, and kept without its
 * empty stretches.
 */
public final class OwnGeoTiff implements PlaceValues {
  private static final int COLUMNS = 256;
  private static final int ROWS = 257;
  private static final int STRIP_OFFSETS = 273;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_BYTES = 279;
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINT = 33922;
  private static final int NODATA = 42113;
  private static final int STRETCH = 32;

  /** The bytes of one value of each TIFF type; 0 for those that are never written. */
  private static final int[] TYPE_BYTES = {0, 0, 1, 2, 4, 0, 0, 0, 0, 0, 0, 0, 8};

  private final Path file;
  private final ByteBuffer bytes;
  private final Map<Integer, double[]> tags;
  private final Grid grid;
  private final int stripRows;
  private final CellCheck check;

  /** By strip, and then by row and stretch of it; null for a stretch with no value. */
  private final AtomicReferenceArray<float[] @Nullable []> strips;

  /** Sees each value as it is unpacked, and may refuse it. */
  @FunctionalInterface
  public interface CellCheck {
    void check(Grid grid, int column, int row, float value);
  }

  private OwnGeoTiff(Path file, ByteBuffer bytes, Map<Integer, double[]> tags, CellCheck check) {
    this.file = file;
    this.bytes = bytes;
    this.tags = tags;
    this.check = check;
    grid =
        new Grid(
            tag(TIE_POINT)[3],
            tag(TIE_POINT)[4],
            tag(PIXEL_SCALE)[0],
            tag(PIXEL_SCALE)[1],
            (int) tag(COLUMNS)[0],
            (int) tag(ROWS)[0]);
    stripRows = (int) tag(ROWS_PER_STRIP)[0];
    strips = new AtomicReferenceArray<>(tag(STRIP_OFFSETS).length);
  }

  /** Nothing for a file of any other layout. */
  public static Optional<OwnGeoTiff> open(Path file, CellCheck check) throws IOException {
    return Files.exists(Path.of(file + ".aux.xml")) || Files.exists(Path.of(file + ".msk"))
        ? Optional.empty()
        : asWritten(file, check);
  }

  /** Likewise, but whatever a GIS has since put beside the file. */
  public static Optional<OwnGeoTiff> asWritten(Path file, CellCheck check) throws IOException {
    if (Files.size(file) > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() < Integer.BYTES) {
        return Optional.empty();
      }
      // Windows cannot move a file that is mapped, so only one too large to hold is.
      ByteBuffer bytes =
          channel.size() > Runtime.getRuntime().maxMemory() / 8
              ? channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
              : ByteBuffer.wrap(Files.readAllBytes(file));
      Map<Integer, double[]> tags = tags(bytes.order(ByteOrder.LITTLE_ENDIAN));
      return isOwn(tags) ? Optional.of(new OwnGeoTiff(file, bytes, tags, check)) : Optional.empty();
    } catch (IndexOutOfBoundsException otherLayout) {
      return Optional.empty();
    }
  }

  private static Map<Integer, double[]> tags(ByteBuffer bytes) {
    Map<Integer, double[]> tags = new HashMap<>();
    int directory = bytes.getInt(4);
    int count = bytes.getInt(0) == GeoTiffWriter.MAGIC ? bytes.getShort(directory) : 0;
    for (int i = 0; i < count && bytes.getInt(directory + 2 + 12 * count) == 0; i++) {
      int entry = directory + 2 + 12 * i;
      int size = TYPE_BYTES[bytes.getShort(entry + 2)];
      double[] values =
          new double
              [Objects.checkIndex(bytes.getInt(entry + 4), bytes.limit() / Math.max(1, size))];
      int start = values.length * size <= 4 ? entry + 8 : bytes.getInt(entry + 8);
      Arrays.setAll(
          values,
          k ->
              switch (size) {
                case 1 -> bytes.get(start + k);
                case 2 -> Short.toUnsignedInt(bytes.getShort(start + 2 * k));
                case 4 -> bytes.getInt(start + 4 * k);
                default -> bytes.getDouble(start + 8 * k);
              });
      tags.put(Short.toUnsignedInt(bytes.getShort(entry)), values);
    }
    return tags;
  }

  private static boolean isOwn(Map<Integer, double[]> tags) {
    Map<Integer, double[]> own = GeoTiffWriter.fixedTags();
    double[] none = {};
    boolean laidOut =
        tags.size() == own.size() + 9
            && own.entrySet().stream()
                .allMatch(tag -> Arrays.equals(tag.getValue(), tags.get(tag.getKey())))
            && Arrays.equals(
                tags.get(NODATA),
                (Numbers.format(GeoTiffWriter.NODATA) + "\0").chars().asDoubleStream().toArray())
            && Arrays.equals(Arrays.copyOf(tags.getOrDefault(TIE_POINT, none), 3), new double[3])
            && Arrays.stream(tags.getOrDefault(GeoTiffWriter.METADATA, none))
                .mapToObj(c -> String.valueOf((char) c))
                .collect(Collectors.joining())
                .matches("(?s)(?!.*(SCALE|OFFSET)).*");
    if (!laidOut) {
      return false;
    }
    double columns = tags.getOrDefault(COLUMNS, none)[0];
    double rows = tags.getOrDefault(ROWS, none)[0];
    double stripRows = tags.getOrDefault(ROWS_PER_STRIP, none)[0];
    return columns > 0
        && stripRows > 0
        && columns * stripRows <= GeoTiffWriter.STRIP_BYTES
        && tags.getOrDefault(PIXEL_SCALE, none)[0] > 0
        && tags.getOrDefault(PIXEL_SCALE, none)[1] > 0
        && tags.getOrDefault(STRIP_OFFSETS, none).length == Math.ceil(rows / stripRows)
        && tags.getOrDefault(STRIP_BYTES, none).length == Math.ceil(rows / stripRows);
  }

  private double[] tag(int id) {
    return Objects.requireNonNull(tags.get(id));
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
    int rows = Math.min(stripRows, grid.rows() - index * stripRows);
    float[][] strip = new float[rows * stretches()][];
    byte[] line = new byte[Float.BYTES * grid.columns()];
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(
          bytes.slice((int) tag(STRIP_OFFSETS)[index], (int) tag(STRIP_BYTES)[index]));
      for (int row = 0; row < rows; row++) {
        if (inflater.inflate(line) != line.length) {
          throw new DataFormatException("cut short");
        }
        addRow(line, index * stripRows + row, strip, row * stretches());
      }
    } catch (DataFormatException | IndexOutOfBoundsException e) {
      throw new InputException(
          file.toString(), FileMessage.GEOTIFF_DAMAGED.of(FileMessage.USE_GDALWARP.of()));
    } finally {
      inflater.end();
    }
    return strip;
  }

  /**
   * Undoes the floating-point predictor: a row's bytes are differenced, in order of significance.
   */
  private void addRow(byte[] line, int row, float[][] strip, int first) {
    byte sum = 0;
    for (int i = 0; i < line.length; i++) {
      sum = (byte) (sum + line[i]);
      line[i] = sum;
    }
    int n = grid.columns();
    for (int column = 0; column < n; column++) {
      float value =
          Float.intBitsToFloat(
              (line[column] << 24)
                  | ((line[n + column] & 0xff) << 16)
                  | ((line[2 * n + column] & 0xff) << 8)
                  | (line[3 * n + column] & 0xff));
      if (value != GeoTiffWriter.NODATA && !Float.isNaN(value)) {
        check.check(grid, column, row, value);
        if (strip[first + column / STRETCH] == null) {
          strip[first + column / STRETCH] = new float[STRETCH];
          Arrays.fill(strip[first + column / STRETCH], Float.NaN);
        }
        strip[first + column / STRETCH][column % STRETCH] = value;
      }
    }
  }
}
