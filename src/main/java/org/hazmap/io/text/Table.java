package org.hazmap.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.text.Angles;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** A table of text cells under named columns. {@link Tables} reads one. */
public final class Table {
  private static final List<List<String>> SYNONYMS =
      List.of(
          List.of("lon", "longitude", "long", "lng", "lon_deg", "経度", "東経"),
          List.of("lat", "latitude", "lat_deg", "緯度", "北緯"),
          List.of("depth", "depth_km", "dep", "深さ", "深度", "震源深さ", "震源の深さ"),
          List.of("name", "名称", "名前", "地点名", "地点", "断層名", "領域名"));

  /**
   * Only units that the columns are read in anyway: "depth (m)" must not pass for a depth in km.
   */
  private static final Pattern UNIT =
      Pattern.compile("_?[(\\[/](?:km|deg|degrees?|度|°[en]?|m/s|mm/(?:yr?|year|a|年))[)\\]]?$");

  private final Path file;
  private final TableLayout layout;
  private final Diagnostics diagnostics;
  private final List<String> keys;
  private final List<Row> rows = new ArrayList<>();

  Table(Path file, TableLayout layout, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.file = file;
    this.layout = layout;
    keys = layout.header().stream().map(Table::key).toList();
  }

  /** Where doubts about its values go. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Path file() {
    return file;
  }

  /** The header as written; "1", "2" and so on for a table of numbers that has none. */
  public List<String> columns() {
    return layout.header();
  }

  public boolean hasHeader() {
    return layout.named();
  }

  /** The rows; none if the table is being streamed. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  void add(Row row) {
    rows.add(row);
  }

  /**
   * The column of the first of these names that the table has, in any letter case or width. Failing
   * that, the usual other names of lon, lat, depth and name are tried.
   */
  public OptionalInt column(String... names) {
    for (String wanted : spellings(names)) {
      int index = keys.indexOf(wanted);
      if (index != keys.lastIndexOf(wanted)) {
        throw new InputException(
            file.toString(), FileMessage.COLUMN_TWICE.of(Names.quoted(columns().get(index))));
      }
      if (index >= 0) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  /** As {@link #column}, but a missing column is an error. */
  public int require(String... names) {
    OptionalInt column = column(names);
    if (column.isEmpty()) {
      throw new InputException(
          file.toString(),
          FileMessage.COLUMN_MISSING.of(
              names[0],
              hasHeader()
                  ? FileMessage.ITS_HEADER_HAS.of(Names.listed(columns()))
                  : FileMessage.ADD_HEADER.of()));
    }
    return column.getAsInt();
  }

  /** The keys of some names, followed by those of their synonyms. */
  public static List<String> spellings(String... names) {
    List<String> given = Arrays.stream(names).map(Table::key).toList();
    List<String> all = new ArrayList<>(given);
    SYNONYMS.stream().filter(group -> !Collections.disjoint(group, given)).forEach(all::addAll);
    return all;
  }

  /** A name as it is compared: "Depth (km)" is "depth", and "Slip Rate" is "slip_rate". */
  public static String key(String name) {
    return UNIT.matcher(Names.folded(name).replace(' ', '_').replace('-', '_')).replaceFirst("");
  }

  /** One row. Columns are counted from 0. */
  public static final class Row {
    private final Table table;
    private final CsvRecords.Cells cells;

    Row(Table table, CsvRecords.Cells cells) {
      this.table = table;
      this.cells = cells;
    }

    public Table table() {
      return table;
    }

    /** The file and line, for a message. */
    public String where() {
      return table.file + ":" + line();
    }

    public int line() {
      return cells.line();
    }

    /** The cell without surrounding blanks; "" if it is empty. */
    public String text(int column) {
      return column < cells.values().length ? cells.values()[column] : "";
    }

    /** The cell, with a number spelt as {@link Numbers#parse} reads it. */
    public String plainText(int column) {
      String text = text(column);
      if (table.layout.mark() == DecimalMark.COMMA) {
        requireUnambiguous(column);
      }
      return table.layout.mark().respelt(text);
    }

    public double number(int column) {
      OptionalDouble number = optionalNumber(column);
      if (number.isEmpty()) {
        throw fault(column, FileMessage.CELL_EMPTY.of());
      }
      return number.getAsDouble();
    }

    /** Nothing for an empty cell; an error for one that is not a number. */
    public OptionalDouble optionalNumber(int column) {
      OptionalDouble number = Numbers.parse(plainText(column));
      if (number.isEmpty() && !text(column).isEmpty()) {
        requireUnambiguous(column);
        throw fault(column, FileMessage.CELL_NOT_A_NUMBER.of(Names.quoted(text(column))));
      }
      return number;
    }

    /** An angle in decimal degrees, or in degrees, minutes and seconds such as 28°07.0′N. */
    public double degrees(int column) {
      OptionalDouble angle = Numbers.parse(plainText(column));
      if (angle.isEmpty()) {
        angle = Angles.parse(text(column));
      }
      if (angle.isEmpty()) {
        requireUnambiguous(column);
        throw fault(
            column,
            FileMessage.CELL_NOT_DEGREES.of(
                text(column).isEmpty() ? "empty" : Names.quoted(text(column))));
      }
      return angle.getAsDouble();
    }

    private void requireUnambiguous(int column) {
      if (table.layout.mark().isAmbiguous(text(column))) {
        throw fault(column, FileMessage.DECIMAL_MARK_AMBIGUOUS.of(Names.quoted(text(column))));
      }
    }

    private InputException fault(int column, Message problem) {
      return new InputException(where(), problem.about(Names.quoted(table.columns().get(column))));
    }
  }
}
