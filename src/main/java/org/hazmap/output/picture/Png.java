package org.hazmap.output.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a PNG with a palette. ImageIO takes longer to start than all of a run's pictures take. */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int PIXELS_PER_METRE = 7087;

  private Png() {}

  /** The pixels are indices into a palette of red, green and blue bytes, row by row. */
  static void write(Path file, int width, byte[] pixels, byte[] palette) throws IOException {
    int height = pixels.length / width;
    // Each row starts with a 0, for no filter.
    byte[] rows = new byte[pixels.length + height];
    for (int y = 0; y < height; y++) {
      System.arraycopy(pixels, y * width, rows, y * (width + 1) + 1, width);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      out.write(rows);
    } finally {
      deflater.end();
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
      chunk(
          out,
          "IHDR",
          ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 3).array());
      chunk(out, "PLTE", palette);
      chunk(
          out,
          "pHYs",
          ByteBuffer.allocate(9)
              .putInt(PIXELS_PER_METRE)
              .putInt(PIXELS_PER_METRE)
              .put((byte) 1)
              .array());
      chunk(out, "IDAT", packed.toByteArray());
      chunk(out, "IEND", new byte[0]);
    }
  }

  private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, data.length + 4);
    out.write(chunk.putInt((int) crc.getValue()).array());
  }
}
