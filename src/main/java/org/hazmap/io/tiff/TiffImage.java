package org.hazmap.io.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;

/** The numbers of one image of a TIFF, as they are stored. Safe to share between threads. */
public final class TiffImage {
  private static final int SEPARATE_PLANES = 2;

  /** Takes a stretch of a row. */
  @FunctionalInterface
  public interface Stretches {
    void accept(int row, int firstColumn, double[] values, int count);
  }

  private final TiffDirectory tags;
  private final int columns;
  private final int rows;
  private final int bands;
  private final int blockColumns;
  private final int blockRows;
  private final double[] offsets;
  private final double[] lengths;
  private final TiffCompression compression;
  private final TiffSamples samples;

  /** Refuses by name what cannot be read; damage shows as an unchecked exception. */
  public TiffImage(TiffDirectory tags, Path file) {
    this.tags = tags;
    columns = tags.number(TiffTag.COLUMNS, 0);
    rows = tags.number(TiffTag.ROWS, 0);
    bands = tags.number(TiffTag.SAMPLES_PER_PIXEL, 1);
    boolean tiled = tags.has(TiffTag.TILE_COLUMNS);
    blockColumns = tags.number(TiffTag.TILE_COLUMNS, columns);
    blockRows =
        tiled
            ? tags.number(TiffTag.TILE_ROWS, 0)
            : Math.min(rows, tags.number(TiffTag.ROWS_PER_STRIP, rows));
    offsets =
        tags.numbers(tags.has(TiffTag.TILE_OFFSETS) ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS);
    lengths = tags.numbers(tags.has(TiffTag.TILE_BYTES) ? TiffTag.TILE_BYTES : TiffTag.STRIP_BYTES);
    compression = TiffCompression.of(tags.number(TiffTag.COMPRESSION, 1), file);
    samples =
        new TiffSamples(
            tags.number(TiffTag.SAMPLE_FORMAT, TiffSamples.UNSIGNED),
            tags.number(TiffTag.BITS_PER_SAMPLE, 1),
            tags.number(TiffTag.PLANAR_CONFIGURATION, 1) == SEPARATE_PLANES ? 1 : bands,
            compression.takesPredictor()
                ? tags.number(TiffTag.PREDICTOR, TiffSamples.NO_PREDICTOR)
                : TiffSamples.NO_PREDICTOR,
            tags.slice(0, 0).order());
    if (!samples.isReadable()) {
      throw new InputException(file.toString(), FileMessage.GEOTIFF_SAMPLE_TYPE.of(samples.name()));
    }
    if (compression == TiffCompression.JPEG && (samples.perCell() > 1 || samples.bits() != 8)) {
      throw new InputException(
          file.toString(),
          FileMessage.GEOTIFF_COMPRESSION.of("JPEG (" + bands + " × " + samples.name() + ")"));
    }
    if (IntStream.of(columns, rows, bands, blockColumns, blockRows).anyMatch(size -> size <= 0)
        || Math.min(offsets.length, lengths.length)
            < (double) across() * down() * bands / samples.perCell()
        || (lengths[0] > 0
            && lengths[0] * compression.greatestRatio()
                < (double) samples.rowBytes(blockColumns) * Math.min(rows, blockRows))) {
      throw new IllegalArgumentException("the blocks do not fill the image");
    }
    Limits.require(
        file,
        (long) ((double) samples.rowBytes(blockColumns) * blockRows),
        Limits.TIFF_BLOCK_BYTES,
        FileMessage.TOO_MANY_BLOCK_BYTES);
    Limits.require(
        file, (long) across() * blockColumns, Limits.TIFF_COLUMNS, FileMessage.TOO_MANY_COLUMNS);
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public int bands() {
    return bands;
  }

  /** The rows of a strip or tile. */
  public int blockRows() {
    return blockRows;
  }

  /** How many strips, or rows of tiles, there are. */
  public int down() {
    return (rows - 1) / blockRows + 1;
  }

  private int across() {
    return (columns - 1) / blockColumns + 1;
  }

  /** The bytes that reading a band unpacks, with those of other bands and of the tiles' margins. */
  public long unpackedBytes() {
    return (long) ((double) samples.rowBytes(blockColumns) * blockRows * across() * down());
  }

  /** The type of the samples and the compression, in GDAL's words. */
  public String storage() {
    return samples.name() + ", " + compression;
  }

  /** Tells the stored values that stand for a nodata value, which is text and may be rounded. */
  public DoublePredicate standsFor(double nodata) {
    if (samples.format() == TiffSamples.FLOATING) {
      return Math.abs(nodata) > 3.4e38
          ? value -> value * Math.signum(nodata) > 3.4e38
          : value -> (float) value == (float) nodata;
    }
    // Before 3.7, GDAL takes signed bytes for unsigned, and spells their nodata so.
    double stored =
        samples.format() == TiffSamples.SIGNED && samples.bits() == 8 && nodata > Byte.MAX_VALUE
            ? nodata - 256
            : nodata;
    return value -> value == stored;
  }

  /**
   * Reads a band. A block that was never written, as in a sparse file, is all {@code unwritten}.
   */
  public void read(int band, double unwritten, Stretches out) throws IOException {
    for (int strip = 0; strip < down(); strip++) {
      read(band, strip, unwritten, out);
    }
  }

  /** Reads one strip, or one row of tiles. */
  public void read(int band, int strip, double unwritten, Stretches out) throws IOException {
    int rowBytes = (int) samples.rowBytes(blockColumns);
    int count = Math.min(blockRows, rows - strip * blockRows);
    byte[] block = new byte[rowBytes * blockRows];
    double[] values = new double[blockColumns];
    for (int tile = 0; tile < across(); tile++) {
      int index = (band / samples.perCell() * down() + strip) * across() + tile;
      boolean written = lengths[index] > 0;
      if (!written) {
        Arrays.fill(values, unwritten);
      } else if (compression.unpack(packed(index), block, tags.bytes(TiffTag.JPEG_TABLES))
          < count * rowBytes) {
        throw new EOFException();
      }
      for (int row = 0; row < count; row++) {
        if (written) {
          samples.read(block, row * rowBytes, band % samples.perCell(), values);
        }
        out.accept(
            strip * blockRows + row,
            tile * blockColumns,
            values,
            Math.min(blockColumns, columns - tile * blockColumns));
      }
    }
  }

  private ByteBuffer packed(int index) {
    ByteBuffer stored = tags.slice((long) offsets[index], (long) lengths[index]);
    if (tags.number(TiffTag.FILL_ORDER, 1) == 1) {
      return stored;
    }
    byte[] reversed = new byte[stored.limit()];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = (byte) (Integer.reverse(stored.get(i)) >>> 24);
    }
    return ByteBuffer.wrap(reversed);
  }
}
