package org.hazmap.io.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.text.Angles;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;
import org.jspecify.annotations.Nullable;

/** A table of text cells under named columns. {@link Tables} reads one. */
public final class Table {
  private final TableFile source;
  private final Path file;
  private final TableLayout layout;
  private final Diagnostics diagnostics;
  private final AngleColumns angles;
  private final ColumnReader plain;
  private final List<Heading> headings;
  private final SkippedRows skipped;
  private final List<Row> rows = new ArrayList<>();
  private final Map<List<Object>, OptionalInt> asked = new HashMap<>();

  /** How each column is read: in the unit of the name that it was asked for by. */
  private final @Nullable ColumnReader[] readers;

  Table(TableFile source, TableLayout layout, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.source = source;
    this.layout = layout;
    file = source.path();
    angles = new AngleColumns(layout.header(), layout.sample());
    headings = angles.headings();
    skipped = new SkippedRows(source.toString(), layout, headings, diagnostics);
    plain = new ColumnReader(source, Heading.of(""), "", Unit.NONE);
    readers = new ColumnReader[headings.size()];
  }

  /** The columns' names and notes. */
  public List<Heading> headings() {
    return headings;
  }

  /** The titles, comments, notes and totals that have been met. */
  public SkippedRows skipped() {
    return skipped;
  }

  /** The file, with its sheet if it is a workbook. */
  public TableFile source() {
    return source;
  }

  /** What parts the cells; a space stands for any run of blanks. */
  public char delimiter() {
    return layout.delimiter();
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
   * that, the usual other names of lon, lat, depth and name are tried. From then on the column's
   * numbers are given in the unit that the first name stands for, as km for depth_km.
   */
  public OptionalInt column(String... names) {
    return column(
        names.length == 0 ? Unit.NONE : ColumnNames.unit(names[0]).orElse(Unit.NONE), names);
  }

  /** As {@link #column(String...)}, for a column whose name does not tell its unit. */
  public OptionalInt column(Unit unit, String... names) {
    return asked.computeIfAbsent(List.of(unit, List.of(names)), key -> find(unit, names));
  }

  private OptionalInt find(Unit unit, String... names) {
    for (int least : new int[] {Heading.DOUBTFUL + 1, Heading.DOUBTFUL}) {
      for (String name : ColumnNames.spellings(names)) {
        Heading wanted = Heading.of(name);
        int[] fits = headings.stream().mapToInt(heading -> heading.fit(wanted, unit)).toArray();
        int best = Arrays.stream(fits).max().orElse(0);
        int[] found =
            IntStream.range(0, fits.length).filter(i -> fits[i] == best && best >= least).toArray();
        if (found.length > 1) {
          throw new InputException(
              source.toString(),
              FileMessage.COLUMN_TWICE.of(Names.quoted(columns().get(found[0]))));
        }
        if (found.length == 1) {
          readAs(found[0], names[0], unit);
          return OptionalInt.of(found[0]);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Takes a column for a key in a unit, and tells of a note that is not understood. */
  public void readAs(int column, String key, Unit unit) {
    Heading heading = headings.get(column);
    String quoted = Names.quoted(heading.written());
    if (heading.remarks().stream()
            .anyMatch(note -> note.matches(".*(?:[a-z年]/|/[a-z年]|×|10\\^|10[-−]).*"))
        && !unit.equals(Unit.NONE)) {
      throw new InputException(
          source.toString(), TableMessage.NOTE_MAY_BE_UNIT.of(quoted, key, unit.label()));
    }
    if (!heading.remarks().isEmpty()) {
      diagnostics.warn(TableMessage.NOTE_NOT_UNDERSTOOD.of(quoted, key).at(source));
    }
    readers[column] = new ColumnReader(source, heading, key, unit);
  }

  /** What a column has been taken as, if it has been asked for. */
  public Optional<String> takenAs(int column) {
    return Optional.ofNullable(readers[column])
        .map(ColumnReader::describe)
        .or(
            () ->
                isPartOfAngle(column) ? Optional.of(headings.get(column).key()) : Optional.empty());
  }

  /** Whether a column holds the minutes or the seconds of another. */
  public boolean isPartOfAngle(int column) {
    return IntStream.range(0, headings.size())
        .flatMap(other -> Arrays.stream(angles.parts(other)))
        .anyMatch(part -> part == column);
  }

  /** Takes two columns as a position, and gives the reference system that their notes name. */
  public Optional<String> crs(int east, int north) {
    if (angles.mayLoseMinutes(east, north)) {
      diagnostics.warn(TableMessage.MINUTES_UNREAD.of().at(source));
    }
    List<String> named =
        Stream.of(east, north)
            .map(column -> headings.get(column).crs())
            .filter(crs -> !crs.isEmpty())
            .distinct()
            .toList();
    if (named.size() > 1) {
      throw new InputException(
          source.toString(),
          TableMessage.DATUMS_DIFFER.of(
              Names.quoted(columns().get(east)), Names.quoted(columns().get(north))));
    }
    return named.stream().findFirst();
  }

  /** Once the rows are read: warns if a title or a note speaks of the Tokyo datum. */
  public void warnOfMentionedDatum() {
    if (headings.stream().allMatch(heading -> heading.crs().isEmpty())) {
      skipped
          .mentioning(
              text ->
                  text.crs().equals(Heading.TOKYO_DATUM)
                      && Names.folded(text.written()).matches(".*(測地系|datum).*"))
          .ifPresent(where -> diagnostics.warn(TableMessage.DATUM_ONLY_MENTIONED.of().at(where)));
    }
  }

  private ColumnReader reader(int column) {
    ColumnReader reader = readers[column];
    // A column that was picked by its place is read in its own unit.
    return reader != null ? reader : plain;
  }

  /** As {@link #column}, but a missing column is an error. */
  public int require(String... names) {
    OptionalInt column = column(names);
    if (column.isEmpty()) {
      throw new InputException(
          source.toString(),
          FileMessage.COLUMN_MISSING.of(
              names[0],
              hasHeader()
                  ? FileMessage.ITS_HEADER_HAS.of(Names.listed(columns()))
                  : FileMessage.ADD_HEADER.of()));
    }
    return column.getAsInt();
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
      return table.source + ":" + line();
    }

    public int line() {
      return cells.line();
    }

    /** The cell without surrounding blanks; "" if it is empty. */
    public String text(int column) {
      return cells.at(column);
    }

    /** The cell in its own unit, with a number spelt as {@link Numbers#parse} reads it. */
    public String respelt(int column) {
      String text = text(column);
      if (table.layout.mark() == DecimalMark.COMMA) {
        requireUnambiguous(column);
      }
      return table.layout.mark().respelt(text);
    }

    /** As {@link #respelt}, with a number in the unit that the column was asked for in. */
    public String plainText(int column) {
      return table.reader(column).text(respelt(column));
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
      int side = table.angles.side(column);
      double degrees = angle(column);
      return side != AngleColumns.NONE && Names.folded(text(side)).matches("[sw南西].*")
          ? -Math.abs(degrees)
          : degrees;
    }

    private double angle(int column) {
      int[] parts = table.angles.parts(column);
      if (parts.length > 0) {
        return table.reader(column).converted(fromParts(column, parts));
      }
      OptionalDouble angle = Numbers.parse(respelt(column));
      if (angle.isPresent()) {
        return table.headings.get(column).sexagesimal()
            ? unpacked(column, angle.getAsDouble())
            : table.reader(column).converted(angle.getAsDouble());
      }
      angle = Angles.parse(text(column));
      if (angle.isEmpty()) {
        requireUnambiguous(column);
        throw fault(
            column,
            FileMessage.CELL_NOT_DEGREES.of(
                text(column).isEmpty() ? "empty" : Names.quoted(text(column))));
      }
      return angle.getAsDouble();
    }

    /** 1403045.5 can only be 140°30′45.5″, but 140.3045 may be that or decimal degrees. */
    private double unpacked(int column, double number) {
      double minutes = Math.floor(number / 100) % 100;
      if (number < 100_000 || minutes >= 60 || number % 100 >= 60) {
        throw fault(column, TableMessage.SEXAGESIMAL_AMBIGUOUS.of(Names.quoted(text(column))));
      }
      return Math.floor(number / 10_000) + minutes / 60 + number % 100 / 3600;
    }

    private double fromParts(int column, int[] parts) {
      StringBuilder angle = new StringBuilder(part(column));
      for (int i = 0; i < parts.length; i++) {
        if (i == 0 || !text(parts[i]).isEmpty()) {
          angle.append(':').append(text(parts[i]).isEmpty() ? "?" : part(parts[i]));
        }
      }
      return Angles.parse(angle.toString())
          .orElseThrow(
              () ->
                  fault(
                      column,
                      TableMessage.DEGREES_AND_MINUTES.of(
                          Names.quoted(text(column)),
                          Names.listed(Arrays.stream(parts).mapToObj(this::text).toList()))));
    }

    /** Degrees, minutes or seconds as plain digits. */
    private String part(int column) {
      String text = respelt(column).replaceFirst("[°度′'分″\"秒]$", "");
      return text.matches("[\\d.]{1,20}[eE][-+]?\\d\\d?") && Numbers.parse(text).isPresent()
          ? new BigDecimal(text).toPlainString()
          : text;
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
