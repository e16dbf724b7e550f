package org.hazmap.io.raster;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.hazmap.geo.LonLat;

/**
 * Reads a few cells of a file that {@link GeoTiffWriter} wrote, by the file's own tags alone and
 * without GeoTools, which is slow to load.
 */
public final class GeoTiffProbe {
  private static final int COLUMNS = 256;
  private static final int ROWS = 257;
  private static final int STRIP_OFFSETS = 273;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_BYTES = 279;
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINT = 33922;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;

  private final FileChannel file;
  private final Map<Integer, double[]> tags = new HashMap<>();

  private GeoTiffProbe(FileChannel file) throws IOException {
    this.file = file;
    int directory = read(4, 4).getInt();
    int count = read(directory, 2).getShort();
    for (int i = 0; i < count; i++) {
      ByteBuffer entry = read(directory + 2 + 12L * i, 12);
      int id = Short.toUnsignedInt(entry.getShort());
      int type = entry.getShort();
      if (type == LONG || type == DOUBLE) {
        double[] values = new double[entry.getInt()];
        int bytes = values.length * (type == LONG ? 4 : 8);
        ByteBuffer data = bytes <= 4 ? entry : read(entry.getInt(), bytes);
        Arrays.setAll(values, any -> type == LONG ? data.getInt() : data.getDouble());
        tags.put(id, values);
      }
    }
  }

  /** The value of the cell that holds each place; NaN for nodata, and outside the raster. */
  public static double[] valuesAt(Path path, List<LonLat> places) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      GeoTiffProbe probe = new GeoTiffProbe(file);
      double[] values = new double[places.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = probe.at(places.get(i));
      }
      return values;
    }
  }

  private double tag(int id, int index) throws IOException {
    double[] values = tags.get(id);
    if (values == null || index >= values.length) {
      throw new IOException("a GeoTIFF lacks tag " + id);
    }
    return values[index];
  }

  private double at(LonLat place) throws IOException {
    int columns = (int) tag(COLUMNS, 0);
    int column = (int) Math.floor((place.lon() - tag(TIE_POINT, 3)) / tag(PIXEL_SCALE, 0));
    int row = (int) Math.floor((tag(TIE_POINT, 4) - place.lat()) / tag(PIXEL_SCALE, 1));
    if (column < 0 || column >= columns || row < 0 || row >= tag(ROWS, 0)) {
      return Double.NaN;
    }
    int stripRows = (int) tag(ROWS_PER_STRIP, 0);
    int strip = row / stripRows;
    ByteBuffer packed = read((long) tag(STRIP_OFFSETS, strip), (int) tag(STRIP_BYTES, strip));
    byte[] bytes = new byte[4 * columns];
    try (DataInputStream rows =
        new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed.array())))) {
      for (int i = 0; i <= row % stripRows; i++) {
        rows.readFully(bytes);
      }
    }
    // Undoes the floating-point predictor: a row's bytes are differenced, in order of significance.
    for (int i = 1; i < bytes.length; i++) {
      bytes[i] = (byte) (bytes[i] + bytes[i - 1]);
    }
    int bits = 0;
    for (int plane = 0; plane < 4; plane++) {
      bits = (bits << 8) | (bytes[plane * columns + column] & 0xff);
    }
    float value = Float.intBitsToFloat(bits);
    return value == GeoTiffWriter.NODATA ? Double.NaN : value;
  }

  private ByteBuffer read(long position, int bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, position + buffer.position()) < 0) {
        throw new IOException("a GeoTIFF was cut short");
      }
    }
    return buffer.flip();
  }
}
