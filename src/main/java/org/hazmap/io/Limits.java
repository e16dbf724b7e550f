package org.hazmap.io;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.hazmap.diagnostics.Code;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;

/** The sizes past which an input is refused. They are listed in docs/inputs.md. */
public final class Limits {
  /** A file, or a member of a zip, that is held in memory whole. */
  public static final long FILE_BYTES = 256L << 20;

  /** A table that is read row by row. */
  public static final long STREAMED_BYTES = 2048L << 20;

  public static final int ROW_CHARACTERS = 16 << 20;

  /** A line of the ISC Bulletin or of JMA's daily list. */
  public static final int LIST_LINE_CHARACTERS = 100_000;

  /** How far into a catalogue the header of such a list is looked for. */
  public static final int PREAMBLE_CHARACTERS = 100_000;

  public static final int COLUMNS = 2_000;
  public static final int NESTING = 32;
  public static final int PLACEMARKS = 250_000;

  /** How many times its packed size a large KML may be. */
  public static final int KMZ_RATIO = 150;

  public static final int XML_NESTING = 64;
  public static final int CRS_CHARACTERS = 10_000;
  public static final int FEATURES = 2_000_000;
  public static final int VERTICES = 10_000_000;
  public static final int RASTER_CELLS = 150_000_000;
  public static final int TIFF_COLUMNS = 10_000_000;
  public static final int TIFF_IMAGES = 1_000;
  public static final int TIFF_BLOCK_BYTES = 1280 << 20;
  public static final long TIFF_UNPACKED_BYTES = 8192L << 20;
  public static final int RESAMPLED_CELLS = 4_000_000;
  public static final int TRIANGULATED_POINTS = 500_000;
  public static final int ZIP_MEMBERS = 10_000;

  /** The cells of a workbook's sheet, with the empty ones among them. */
  public static final int SHEET_CELLS = 10_000_000;

  /**
   * Real sheets shrink by 10 to 30 times; a larger part that shrinks by more than this is a bomb.
   */
  public static final int PACKING_RATIO = 100;

  public static final int PACKED_FREELY_BYTES = 16 << 20;

  public static final int CELL_STYLES = 100_000;

  /** One tag or cell of a workbook's XML. Excel's longest cell has 32,767 characters. */
  public static final int ELEMENT_BYTES = 1 << 20;

  private Limits() {}

  /** Refuses a count above its limit. */
  public static void require(Object where, long count, long limit, Code excess) {
    if (count > limit) {
      throw new InputException(where.toString(), excess.of(limit));
    }
  }

  /** Runs a reader, and turns a heap that is too small for the file into a message. */
  public static <T> T withinMemory(Path file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file.toString(),
          FileMessage.TOO_LARGE_FOR_HEAP.of(Runtime.getRuntime().maxMemory() >> 20));
    }
  }
}
