package org.hazmap.convert.jshis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hazmap.convert.draft.Texts;
import org.hazmap.geo.LonLat;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.text.Numbers;

/** A row of a table beside the model. All rows of a table give the same columns in one order. */
final class DraftRow {
  private final List<Entry> entries = new ArrayList<>();

  /** The type is that of a .csvt file, by which a GIS reads the column. */
  private record Entry(String column, String type, String text) {}

  DraftRow text(String column, String text) {
    entries.add(new Entry(column, "String", text));
    return this;
  }

  /** NaN leaves the cell empty. */
  DraftRow number(String column, double value) {
    entries.add(new Entry(column, "Real", Numbers.format(value)));
    return this;
  }

  DraftRow place(LonLat place) {
    entries.add(new Entry("lon", "CoordX", Texts.degrees(place.lon())));
    entries.add(new Entry("lat", "CoordY", Texts.degrees(place.lat())));
    return this;
  }

  /** Whether it gives a value in a column. */
  boolean has(String column) {
    return entries.stream()
        .anyMatch(entry -> entry.column().equals(column) && !entry.text().isEmpty());
  }

  String types() {
    return entries.stream().map(Entry::type).collect(Collectors.joining(",", "", "\n"));
  }

  static void write(List<DraftRow> rows, Path file) throws IOException {
    String[] header = rows.get(0).entries.stream().map(Entry::column).toArray(String[]::new);
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (DraftRow row : rows) {
        for (Entry entry : row.entries) {
          csv.text(entry.text());
        }
        csv.endRow();
      }
    }
  }
}
