package org.hazmap;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV for tests, without the product's guesses at a layout. */
public final class Csv {
  private Csv() {}

  public static List<CSVRecord> read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<CSVRecord> parse(String text) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .setSkipHeaderRecord(true)
            .setCommentMarker('#')
            .get();
    try {
      return format.parse(new StringReader(text.replace("\uFEFF", ""))).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
