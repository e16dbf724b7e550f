package org.hazmap.io.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.GeoToolsLog;
import org.tukaani.xz.XZInputStream;

/** The ways of packing a strip or tile that can be undone. */
enum TiffCompression {
  NONE,
  LZW,
  DEFLATE,
  PACKBITS,
  ZSTD,
  LZMA,
  JPEG;

  /** Enough for the dictionary of xz's highest setting. */
  private static final int LZMA_MEMORY_KIB = 80 << 10;

  private static final int LZW_CLEAR = 256;
  private static final int LZW_END = 257;
  private static final int LZW_CODES = 4096;

  static TiffCompression of(int code, Path file) {
    return switch (code) {
      case 1 -> NONE;
      case 5 -> LZW;
      case 7 -> JPEG;
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACKBITS;
      case 34925 -> LZMA;
      case 50000 -> ZSTD;
      default ->
          throw new InputException(file.toString(), FileMessage.GEOTIFF_COMPRESSION.of(name(code)));
    };
  }

  private static String name(int code) {
    return switch (code) {
      case 2 -> "CCITTRLE";
      case 3 -> "CCITTFAX3";
      case 4 -> "CCITTFAX4";
      case 34712 -> "JPEG 2000";
      case 34887 -> "LERC";
      case 50001 -> "WEBP";
      case 50002, 52546 -> "JXL";
      default -> "no. " + code;
    };
  }

  /** No block unpacks to more than this many times its size. */
  double greatestRatio() {
    return this == NONE
        ? 1
        : this == DEFLATE || this == LZW || this == PACKBITS ? 4096 : Double.POSITIVE_INFINITY;
  }

  boolean takesPredictor() {
    return this == LZW || this == DEFLATE || this == ZSTD || this == LZMA;
  }

  /** Fills the start of {@code plain}, and returns how much of it. {@code tables} are JPEG's. */
  int unpack(ByteBuffer packed, byte[] plain, ByteBuffer tables) throws IOException {
    return switch (this) {
      case NONE -> {
        int length = Math.min(packed.remaining(), plain.length);
        packed.get(plain, 0, length);
        yield length;
      }
      case DEFLATE -> inflate(packed, plain);
      case PACKBITS -> unpackRuns(packed, plain);
      case LZW -> unpackLzw(packed, plain);
      case ZSTD, LZMA -> Libraries.unpack(this, array(packed), plain);
      case JPEG -> Libraries.unpackJpeg(array(tables), array(packed), plain);
    };
  }

  private static byte[] array(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }

  private static int inflate(ByteBuffer packed, byte[] plain) throws IOException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      return inflater.inflate(plain);
    } catch (DataFormatException e) {
      throw new IOException(e);
    } finally {
      inflater.end();
    }
  }

  /** TIFF 6.0, section 9. */
  private static int unpackRuns(ByteBuffer packed, byte[] plain) {
    int length = 0;
    while (packed.hasRemaining() && length < plain.length) {
      int count = packed.get();
      if (count >= 0) {
        packed.get(plain, length, count + 1);
        length += count + 1;
      } else if (count != Byte.MIN_VALUE) {
        Arrays.fill(plain, length, length + 1 - count, packed.get());
        length += 1 - count;
      }
    }
    return length;
  }

  /** TIFF 6.0, section 13. Each string of the table is a stretch of what is unpacked already. */
  private static int unpackLzw(ByteBuffer packed, byte[] plain) {
    // String number n starts at starts[n], and ends with the first byte of the next.
    int[] starts = new int[2 * LZW_CODES];
    int next = LZW_END + 1;
    int length = 0;
    int pending = 0;
    int pendingBits = 0;
    while (length < plain.length) {
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(next, LZW_CODES - 1));
      for (; pendingBits < width && packed.hasRemaining(); pendingBits += 8) {
        pending = (pending << 8) | (packed.get() & 0xff);
      }
      pendingBits -= width;
      int code = pendingBits < 0 ? LZW_END : (pending >> pendingBits) & ((1 << width) - 1);
      if (code == LZW_END) {
        break;
      } else if (code == LZW_CLEAR) {
        next = LZW_END + 1;
        continue;
      }
      Objects.checkIndex(code, next);
      starts[next++] = length;
      if (code < LZW_CLEAR) {
        plain[length++] = (byte) code;
      } else {
        for (int i = starts[code]; i <= starts[code + 1] && length < plain.length; i++) {
          plain[length++] = plain[i];
        }
      }
    }
    return length;
  }

  /** Apart, so that a deflated file loads none of them. */
  private static final class Libraries {
    static int unpack(TiffCompression compression, byte[] packed, byte[] plain) throws IOException {
      if (compression == ZSTD) {
        return new ZstdDecompressor().decompress(packed, 0, packed.length, plain, 0, plain.length);
      }
      try (InputStream in = new XZInputStream(new ByteArrayInputStream(packed), LZMA_MEMORY_KIB)) {
        return in.readNBytes(plain, 0, plain.length);
      }
    }

    /** The tables that all blocks share are a stream of their own, without an image. */
    static int unpackJpeg(byte[] tables, byte[] packed, byte[] plain) throws IOException {
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      int marker = tables.length > 0 ? 2 : 0;
      whole.write(tables, 0, tables.length - marker);
      whole.write(packed, marker, packed.length - marker);
      GeoToolsLog.silence();
      ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
      try {
        reader.setInput(
            new MemoryCacheImageInputStream(new ByteArrayInputStream(whole.toByteArray())));
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        Objects.checkIndex((long) width * height, plain.length + 1L);
        BufferedImage image = reader.read(0);
        image.getRaster().getDataElements(0, 0, width, height, plain);
        return width * height;
      } finally {
        reader.dispose();
      }
    }
  }
}
