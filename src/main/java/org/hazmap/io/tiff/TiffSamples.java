package org.hazmap.io.tiff;

import java.nio.ByteOrder;

/**
 * How the numbers of an image are spelt in a row of bytes.
 *
 * @param format as the tag has it: unsigned, signed or floating
 * @param perCell how many bands alternate within a row
 */
record TiffSamples(int format, int bits, int perCell, int predictor, ByteOrder order) {
  static final int UNSIGNED = 1;
  static final int SIGNED = 2;
  static final int FLOATING = 3;
  static final int NO_PREDICTOR = 1;
  private static final int DIFFERENCES = 2;
  private static final int FLOATING_DIFFERENCES = 3;

  boolean isReadable() {
    boolean whole = bits == 8 || bits == 16 || bits == 32 || bits == 64;
    boolean type =
        format == FLOATING
            ? whole && bits > 8
            : format == SIGNED ? whole : format == UNSIGNED && (whole || (bits > 0 && bits < 32));
    return type
        && (predictor == NO_PREDICTOR
            || (whole && predictor == DIFFERENCES)
            || (format == FLOATING && predictor == FLOATING_DIFFERENCES));
  }

  /** As GDAL calls the type. */
  String name() {
    String kind =
        switch (format) {
          case SIGNED -> "Int" + bits;
          case FLOATING -> "Float" + bits;
          case 5 -> "CInt" + bits / 2;
          case 6 -> "CFloat" + bits / 2;
          default -> "UInt" + bits;
        };
    return predictor == NO_PREDICTOR ? kind : kind + " with PREDICTOR=" + predictor;
  }

  long rowBytes(int columns) {
    return ((long) columns * perCell * bits + 7) / 8;
  }

  /** Reads one band of the row that starts at {@code start}. The bytes are spoilt by it. */
  void read(byte[] block, int start, int band, double[] row) {
    int count = row.length * perCell;
    if (predictor == FLOATING_DIFFERENCES) {
      // Adobe's TIFF Technical Note 3: bytes are sorted by significance, then differenced.
      for (int i = start + perCell; i < start + count * (bits / 8); i++) {
        block[i] = (byte) (block[i] + block[i - perCell]);
      }
    }
    long sum = 0;
    for (int column = 0; column < row.length; column++) {
      int sample = column * perCell + band;
      long raw;
      if (predictor == FLOATING_DIFFERENCES) {
        raw = gathered(block, start + sample, count);
      } else if (Integer.bitCount(bits) > 1 || bits < 8) {
        raw = packed(block, 8L * start + (long) sample * bits);
      } else if (order == ByteOrder.BIG_ENDIAN) {
        raw = gathered(block, start + sample * (bits / 8), 1);
      } else {
        raw = gathered(block, start + (sample + 1) * (bits / 8) - 1, -1);
      }
      sum = predictor == DIFFERENCES ? sum + raw : raw;
      row[column] = value(sum);
    }
  }

  /** From the most significant byte on. */
  private long gathered(byte[] block, int first, int stride) {
    long raw = 0;
    for (int i = 0; i < bits / 8; i++) {
      raw = (raw << 8) | (block[first + i * stride] & 0xff);
    }
    return raw;
  }

  private long packed(byte[] block, long firstBit) {
    long raw = 0;
    for (long bit = firstBit; bit < firstBit + bits; bit++) {
      raw = (raw << 1) | ((block[(int) (bit >> 3)] >> (7 - (bit & 7))) & 1);
    }
    // libtiff swaps three-byte samples like any others, and GDAL then takes them for a stream of
    // bits.
    return bits == 24 && order == ByteOrder.BIG_ENDIAN
        ? Integer.reverseBytes((int) raw) >>> 8
        : raw;
  }

  private double value(long raw) {
    int spare = Long.SIZE - bits;
    if (format == FLOATING) {
      return bits == 64
          ? Double.longBitsToDouble(raw)
          : bits == 32 ? Float.intBitsToFloat((int) raw) : half((int) raw);
    }
    long whole = format == SIGNED ? (raw << spare) >> spare : (raw << spare) >>> spare;
    return (double) whole + (format == UNSIGNED && whole < 0 ? 0x1p64 : 0);
  }

  /** IEEE 754's binary16. */
  private static double half(int raw) {
    int exponent = (raw >> 10) & 31;
    int fraction = raw & 1023;
    double size =
        exponent == 31
            ? Double.NaN
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    return (raw & 0x8000) == 0 ? size : -size;
  }
}
