package org.hazmap.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.text.Numbers;

/** Streams one band of float32 to a deflated GeoTIFF in WGS 84. Equal values give equal bytes. */
public final class GeoTiffWriter {
  public static final float NODATA = -9999;

  private static final int MAGIC = 0x2a4949;
  private static final int METADATA = 42112;
  static final int STRIP_BYTES = 1 << 18;
  private static final int HEADER_BYTES = 8;

  private record Tag(int id, int type, int count, byte[] data) {}

  private GeoTiffWriter() {}

  public static void write(Path file, Grid grid, String bandName, String unit, RasterRows rows)
      throws IOException {
    int stripRows = Math.max(1, Math.min(grid.rows(), STRIP_BYTES / 4 / grid.columns()));
    int[] offsets = new int[(grid.rows() + stripRows - 1) / stripRows];
    int[] lengths = new int[offsets.length];
    float[] values = new float[grid.columns()];
    byte[] strip = new byte[4 * stripRows * grid.columns()];
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (FileChannel out =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      out.position(HEADER_BYTES);
      ByteBuffer packed = ByteBuffer.allocate(1 << 16);
      for (int index = 0; index < offsets.length; index++) {
        int count = Math.min(stripRows, grid.rows() - index * stripRows);
        for (int i = 0; i < count; i++) {
          rows.fill(index * stripRows + i, values);
          predict(values, strip, 4 * i * values.length);
        }
        offsets[index] = offset(out);
        deflater.reset();
        deflater.setInput(strip, 0, 4 * count * values.length);
        deflater.finish();
        while (!deflater.finished()) {
          deflater.deflate(packed.clear());
          writeFully(out, packed.flip());
        }
        lengths[index] = offset(out) - offsets[index];
      }
      int directory = (offset(out) + 1) & ~1;
      writeFully(
          out.position(directory),
          directory(tags(grid, bandName, unit, stripRows, offsets, lengths), directory));
      writeFully(out.position(0), buffer(HEADER_BYTES).putInt(MAGIC).putInt(directory).flip());
    } finally {
      deflater.end();
    }
  }

  /**
   * TIFF's floating-point predictor: bytes by significance, differenced. Deflate is far quicker on
   * them.
   */
  private static void predict(float[] values, byte[] strip, int start) {
    int n = values.length;
    for (int i = 0; i < n; i++) {
      int bits = Float.floatToRawIntBits(Float.isNaN(values[i]) ? NODATA : values[i]);
      for (int plane = 0; plane < 4; plane++) {
        strip[start + plane * n + i] = (byte) (bits >>> (24 - 8 * plane));
      }
    }
    for (int i = start + 4 * n - 1; i > start; i--) {
      strip[i] = (byte) (strip[i] - strip[i - 1]);
    }
  }

  private static List<Tag> tags(
      Grid grid, String bandName, String unit, int stripRows, int[] offsets, int[] lengths) {
    return List.of(
        longs(256, grid.columns()),
        longs(257, grid.rows()),
        shorts(258, 32), // bits per sample
        shorts(259, 8), // deflate
        shorts(262, 1), // black is zero
        longs(273, offsets),
        shorts(277, 1), // samples per pixel
        longs(278, stripRows),
        longs(279, lengths),
        shorts(284, 1), // planar configuration
        shorts(317, 3), // floating-point predictor
        shorts(339, 3), // IEEE samples
        doubles(33550, grid.stepLonDeg(), grid.stepLatDeg(), 0),
        doubles(33922, 0, 0, 0, grid.westDeg(), grid.northDeg(), 0),
        // Geographic, a pixel is an area, EPSG:4326.
        shorts(34735, 1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326),
        ascii(
            METADATA,
            "<GDALMetadata>"
                + item("DESCRIPTION", bandName)
                + item("UNITTYPE", unit)
                + "</GDALMetadata>"),
        ascii(42113, Numbers.format(NODATA)));
  }

  /** The tags that say how values are stored and placed, which are the same in every file. */
  static Map<Integer, double[]> fixedTags() {
    Map<Integer, double[]> fixed = new HashMap<>();
    for (Tag tag : tags(new Grid(0, 0, 1, 1, 1, 1), "", "", 1, new int[1], new int[1])) {
      if (tag.type() == 3) {
        ByteBuffer data = ByteBuffer.wrap(tag.data()).order(ByteOrder.LITTLE_ENDIAN);
        fixed.put(
            tag.id(),
            IntStream.range(0, tag.count())
                .mapToDouble(i -> Short.toUnsignedInt(data.getShort(2 * i)))
                .toArray());
      }
    }
    return fixed;
  }

  private static String item(String name, String text) {
    // GDAL unescapes these values twice.
    String escaped =
        text.replaceAll("\\p{Cntrl}", " ")
            .replace("&", "&amp;amp;")
            .replace("<", "&amp;lt;")
            .replace(">", "&amp;gt;");
    return "<Item name=\""
        + name
        + "\" sample=\"0\" role=\""
        + name.toLowerCase(Locale.ROOT)
        + "\">"
        + escaped
        + "</Item>";
  }

  private static ByteBuffer directory(List<Tag> tags, int offset) {
    int next = 2 + 12 * tags.size() + 4;
    ByteBuffer out = buffer(next + tags.stream().mapToInt(tag -> tag.data().length + 1).sum());
    out.putShort((short) tags.size());
    for (Tag tag : tags) {
      out.putShort((short) tag.id()).putShort((short) tag.type()).putInt(tag.count());
      if (tag.data().length <= 4) {
        out.put(Arrays.copyOf(tag.data(), 4));
      } else {
        out.putInt(offset + next).put(next, tag.data());
        next += (tag.data().length + 1) & ~1;
      }
    }
    return out.position(0).limit(next);
  }

  private static Tag shorts(int id, int... values) {
    ByteBuffer data = buffer(2 * values.length);
    Arrays.stream(values).forEach(value -> data.putShort((short) value));
    return new Tag(id, 3, values.length, bytes(data));
  }

  private static Tag longs(int id, int... values) {
    ByteBuffer data = buffer(4 * values.length);
    Arrays.stream(values).forEach(data::putInt);
    return new Tag(id, 4, values.length, bytes(data));
  }

  private static Tag doubles(int id, double... values) {
    ByteBuffer data = buffer(8 * values.length);
    Arrays.stream(values).forEach(data::putDouble);
    return new Tag(id, 12, values.length, bytes(data));
  }

  private static Tag ascii(int id, String text) {
    byte[] data = (text + "\0").getBytes(StandardCharsets.UTF_8);
    return new Tag(id, 2, data.length, data);
  }

  private static byte[] bytes(ByteBuffer filled) {
    byte[] bytes = new byte[filled.position()];
    filled.get(0, bytes);
    return bytes;
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int offset(FileChannel out) throws IOException {
    if (out.position() > Integer.MAX_VALUE - (1 << 24)) {
      throw new IOException("the raster is larger than 2 GB; use a coarser step or smaller bounds");
    }
    return (int) out.position();
  }

  private static void writeFully(FileChannel out, ByteBuffer data) throws IOException {
    while (data.hasRemaining()) {
      out.write(data);
    }
  }
}
