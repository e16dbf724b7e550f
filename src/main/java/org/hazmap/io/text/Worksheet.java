package org.hazmap.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.io.Limits;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** The cells of one sheet as text. Rows and columns are counted from 0. */
public final class Worksheet {
  private static final Pattern CELL = Pattern.compile("\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})");
  private static final int LAST_ROW = 1 << 20;
  private static final int SAMPLE_ROWS = 200;

  private final Path file;
  private final String name;
  private final List<String> strings;
  private final CellStyles styles;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final BitSet unwanted = new BitSet();
  private final List<String> mergedNumbers = new ArrayList<>();
  private int row = -1;
  private int column;
  private long cells;
  private long characters;

  Worksheet(Path file, String name, List<String> strings, CellStyles styles) {
    this.file = file;
    this.name = name;
    this.strings = strings;
    this.styles = styles;
  }

  public String name() {
    return name;
  }

  /** Takes in an element of the sheet's part. */
  void read(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "row" -> {
        String number = WorkbookParts.attribute(xml, "r");
        row =
            Objects.checkIndex(number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1, LAST_ROW);
        column = -1;
        unwanted.set(row, WorkbookParts.attribute(xml, "hidden").matches("1|true"));
      }
      case "c" -> cell(xml);
      case "mergeCell" -> merge(WorkbookParts.attribute(xml, "ref"));
      default -> {}
    }
  }

  private void cell(XMLStreamReader xml) throws XMLStreamException {
    String reference = WorkbookParts.attribute(xml, "r");
    column = reference.isEmpty() ? column + 1 : place(reference)[1];
    String type = WorkbookParts.attribute(xml, "t");
    String styleIndex = WorkbookParts.attribute(xml, "s");
    int style = styleIndex.isEmpty() ? 0 : Integer.parseInt(styleIndex);
    String text = "";
    for (int depth = 1; depth > 0; ) {
      xml.next();
      switch (xml.isStartElement() ? xml.getLocalName() : "") {
        // A formula that was never worked out must not pass for an empty cell.
        case "f" -> text = "=" + xml.getElementText();
        case "is" -> text = WorkbookParts.string(xml);
        case "v" -> {
          String stored = xml.getElementText();
          text = stored.isEmpty() && !type.equals("str") ? text : value(stored, type, style);
        }
        default -> depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      }
    }
    if (!Names.trimmed(text).isEmpty()) {
      put(Objects.checkIndex(row, LAST_ROW), column, text);
      unwanted.set(row, unwanted.get(row) || styles.isStruck(style));
    }
  }

  private String value(String stored, String type, int style) {
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(stored.strip()));
      case "b" -> stored.equals("1") ? "true" : "false";
      case "", "n" -> styles.text(stored.strip(), style);
      default -> stored;
    };
  }

  private void put(int atRow, int atColumn, String text) {
    Limits.require(file, atColumn + 1L, Limits.COLUMNS, FileMessage.TOO_MANY_COLUMNS);
    List<String> values = rows.computeIfAbsent(atRow, key -> new ArrayList<>());
    cells += Math.max(1, atColumn + 1 - values.size());
    characters += text.length();
    Limits.require(file, cells, Limits.SHEET_CELLS, TableMessage.TOO_MANY_SHEET_CELLS);
    Limits.require(file, characters, Limits.FILE_BYTES, TableMessage.TOO_MANY_WORKBOOK_BYTES);
    while (values.size() <= atColumn) {
      values.add("");
    }
    values.set(atColumn, text);
  }

  /** The row and the column of a reference such as B7. */
  private static int[] place(String reference) {
    Matcher cell = CELL.matcher(reference);
    if (!cell.matches()) {
      throw new IllegalArgumentException(reference);
    }
    return new int[] {
      Integer.parseInt(cell.group(2)) - 1,
      cell.group(1).chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1
    };
  }

  /** Merged cells hold for each of their rows; text, as of a title, is not spread sideways. */
  private void merge(String range) {
    int[] from = place(range.replaceFirst(":.*", ""));
    int[] to = place(range.replaceFirst(".*:", ""));
    List<String> values = rows.getOrDefault(from[0], List.of());
    String text = from[1] < values.size() ? values.get(from[1]) : "";
    if (text.isEmpty() || to[0] < from[0]) {
      return;
    }
    boolean number = Numbers.parse(text).isPresent();
    // A row that has nothing of its own only makes the one above it taller.
    Set<Integer> filled = rows.subMap(from[0], true, to[0], true).keySet();
    for (int atRow : filled) {
      for (int atColumn = from[1];
          atColumn <= (number ? Math.max(from[1], to[1]) : from[1]);
          atColumn++) {
        put(atRow, atColumn, text);
      }
    }
    if (number && (filled.size() > 1 || to[1] > from[1])) {
      mergedNumbers.add(range);
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Whether names stand over values, or numbers over numbers, as they do not on a cover. */
  boolean holdsTable() {
    List<CsvRecords.Cells> wide =
        rows.values().stream()
            .limit(SAMPLE_ROWS)
            .map(values -> new CsvRecords.Cells(0, values.toArray(String[]::new)))
            .filter(values -> values.filled() > 1)
            .toList();
    for (int i = 1; i < wide.size(); i++) {
      CsvRecords.Cells above = wide.get(i - 1);
      boolean named =
          !HeaderRows.hasValue(above)
              && (above.filled() > 2
                  || Arrays.stream(above.values()).map(Heading::of).anyMatch(ColumnNames::isKnown));
      if (TableLayout.numbers(wide.get(i)) > 1 || (named && HeaderRows.hasValue(wide.get(i)))) {
        return true;
      }
    }
    return false;
  }

  /** Warns of what a reader of the sheet may take otherwise. */
  void warn(TableFile source, Diagnostics diagnostics) {
    List<String> marked =
        unwanted.stream().filter(rows::containsKey).mapToObj(at -> "" + (at + 1)).toList();
    if (!marked.isEmpty()) {
      diagnostics.warn(
          TableMessage.HIDDEN_ROWS_READ
              .of()
              .noting(TableMessage.ROWS.of(Wording.firstFew(marked.stream(), marked.size())))
              .at(source));
    }
    if (!mergedNumbers.isEmpty()) {
      diagnostics.warn(
          TableMessage.MERGED_CELLS_READ
              .of(Wording.firstFew(mergedNumbers.stream(), mergedNumbers.size()))
              .at(source));
    }
  }

  /**
   * The sheet as CSV, in which each row is the line of its number, from the first column in use.
   */
  String csv() {
    int margin =
        rows.values().stream()
            .mapToInt(values -> (int) values.stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    Limits.require(
        file,
        (long) rows.size() * (width - margin),
        Limits.SHEET_CELLS,
        TableMessage.TOO_MANY_SHEET_CELLS);
    StringBuilder text = new StringBuilder();
    int line = 0;
    for (Map.Entry<Integer, List<String>> entry : rows.entrySet()) {
      text.append("\n".repeat(entry.getKey() - line));
      line = entry.getKey();
      for (int i = margin; i < width; i++) {
        String cell =
            i < entry.getValue().size()
                ? entry.getValue().get(i).replace('\n', ' ').replace('\r', ' ')
                : "";
        text.append(i > margin ? "," : "")
            .append(
                cell.contains(",") || cell.contains("\"")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell);
      }
    }
    return text.append('\n').toString();
  }
}
