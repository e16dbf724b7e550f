package org.hazmap.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is: a file of text, or a sheet of a workbook.
 *
 * @param sheet null for text, and for the only sheet that holds a table
 * @param encoding null for the one that the bytes show
 */
public record TableFile(Path path, @Nullable String sheet, @Nullable String encoding) {
  public static TableFile of(Path path) {
    return new TableFile(path, null, null);
  }

  /** Whether the file is a zip, as an Excel workbook is, whatever its name. */
  public boolean isWorkbook() {
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    } catch (IOException leftToTheReader) {
      return false;
    }
  }

  /** The file, and any sheet, for a message. */
  @Override
  public String toString() {
    return sheet == null ? path.toString() : path + "[" + Names.shortened(sheet) + "]";
  }
}
