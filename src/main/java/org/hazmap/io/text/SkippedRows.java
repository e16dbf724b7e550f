package org.hazmap.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.text.Amount;
import org.hazmap.text.Angles;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Tells a table's rows from its titles, comments, notes and totals, and keeps account of those. */
public final class SkippedRows {
  /** A row that is no data, with the start of its text. */
  public record Skipped(int line, TableMessage reason, String text) {}

  private static final int MOST_KEPT = 1000;
  private static final Pattern NOTE =
      Pattern.compile(
          "(?s)(?:[※*†■□◆◇●○・【]|//|\\(?(?:注[記意釈]?|備考|出典|出所|資料|凡例|参考|単位|以上|notes?|n\\.b\\.|remarks?|sources?|references?|units?)(?:"
              + " ?\\d{0,2} ?[:).]|$)|(?:注|備考|出典)[ \\d]).*");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:.{0,20}(?:合 *計|小 *計|総 *計)|計|総和|(?:grand |sub[ -]?)?totals?|sum|σ)(?: ?[:(].*)?");
  private static final Pattern STATISTIC =
      Pattern.compile("平 *均値?|最[大小]値?|中央値|件数|mean|average|max|min|count|全体");
  private static final Pattern RULE = Pattern.compile("[-=_:+─━―ー－ ]++|```\\w*+");
  private static final Pattern UNIT = Pattern.compile("(?i)(?:単位|\\bunits?) ?[:：は] ?\\S");

  private final String file;
  private final TableLayout layout;
  private final Diagnostics diagnostics;
  private final int[] places;
  private final List<Skipped> kept = new ArrayList<>();
  private final Map<TableMessage, List<Skipped>> announced = new EnumMap<>(TableMessage.class);
  private final Map<TableMessage, Integer> counts = new EnumMap<>(TableMessage.class);
  private int lastRowLine;
  private boolean hashRowMet;

  SkippedRows(String file, TableLayout layout, List<Heading> headings, Diagnostics diagnostics) {
    this.file = file;
    this.layout = layout;
    this.diagnostics = diagnostics;
    lastRowLine = layout.firstRowLine() - 1;
    places =
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    Stream.of("lon", "lat", "wkt", "easting", "x")
                        .anyMatch(name -> ColumnNames.names(headings.get(i), name)))
            .toArray();
  }

  /** The first thousand. */
  public List<Skipped> list() {
    return Collections.unmodifiableList(kept);
  }

  static boolean mentionsUnit(String text) {
    return UNIT.matcher(text).find();
  }

  /** Whether a record is a row of data. Any other is noted. */
  boolean admits(CsvRecords.Cells row) {
    if (row.line() < layout.firstRowLine()) {
      if (row.line() < layout.headerLine()) {
        skip(
            row,
            row.startsWithHash() ? TableMessage.A_COMMENT : TableMessage.A_TITLE,
            !row.startsWithHash()
                && row.filled() > 1
                && TableLayout.numbers(row) >= Math.max(2, row.filled() - 1));
      }
      return false;
    }
    TableMessage reason = reason(row);
    if (reason != null) {
      // "# text" is plainly a comment; anything else may have been meant as a row.
      skip(row, reason, reason != TableMessage.A_COMMENT || !isPlainComment(row));
      return false;
    }
    if (row.startsWithHash() && !hashRowMet) {
      hashRowMet = true;
      diagnostics.warn(FileMessage.HASH_ROWS_READ.of().at(file + ":" + row.line()));
    }
    lastRowLine = row.line();
    return true;
  }

  private boolean isPlainComment(CsvRecords.Cells row) {
    return row.at(0).matches("(?s)#+(\\s.*)?|#[-=#*]+")
        && (layout.delimiter() == ' ' || (layout.header().size() > 1 && !hasValueBeside(row, 0)));
  }

  private @Nullable TableMessage reason(CsvRecords.Cells row) {
    int first = 0;
    while (row.at(first).isEmpty()) {
      first++;
    }
    char start = row.at(first).charAt(0);
    if (start >= '0' && start <= '9') {
      return null;
    }
    if (row.startsWithHash()) {
      return isHashNamed(row) ? null : TableMessage.A_COMMENT;
    }
    if (row.at(first).length() < 40) {
      String label = Names.folded(row.at(first));

      if (TOTAL.matcher(label).matches()
          ? !isPlaced(row) || label.matches(".*[合小総] *計.*")
          : STATISTIC.matcher(label).matches() && places.length > 0 && !isPlaced(row)) {
        return TableMessage.A_TOTAL;
      }
    }
    if (hasValueBeside(row, first)) {
      return null;
    }
    if (RULE.matcher(String.join("", row.values())).matches()) {
      return TableMessage.A_NOTE;
    }
    if (layout.named() && Arrays.asList(row.values()).equals(layout.header()) && row.filled() > 1) {
      return TableMessage.A_REPEATED_HEADER;
    }
    return isNote(row, Names.folded(row.at(first))) ? TableMessage.A_NOTE : null;
  }

  /** "#1 reactor" is a name if values stand beside it, or if the row is as wide as the table. */
  private boolean isHashNamed(CsvRecords.Cells row) {
    int width = layout.header().size();
    if (!layout.named() || (layout.delimiter() == ' ' && row.at(0).equals("#"))) {
      return false;
    }
    return (row.values().length == width && row.filled() > 1)
        || (row.filled() <= width && hasValueBeside(row, 0) && row.filled() > 1 && !isProse(row))
        || (row.filled() == 1 && row.at(0).matches("#\\d\\S*( \\S+)?"));
  }

  /** As "# revised on 3 May, 2024" is. */
  private static boolean isProse(CsvRecords.Cells row) {
    return row.at(0).matches("(?s)#+\\s.*") && row.filled() == 2 && row.at(1).length() < 20;
  }

  /**
   * A lone name may be a row that lacks its values, so text with no mark must read as a sentence.
   */
  private boolean isNote(CsvRecords.Cells row, String text) {
    if (NOTE.matcher(text).matches()) {
      return places.length > 0 || row.filled() <= 2;
    }
    return row.filled() == 1
        && layout.header().size() > 1
        && !HeaderRows.isValue(text)
        && (text.endsWith("。")
            || (row.line() > lastRowLine + 1
                && (text.contains(":")
                    || text.endsWith(".")
                    || (places.length > 0 && text.length() > 24))));
  }

  private static boolean hasValueBeside(CsvRecords.Cells row, int first) {
    for (int i = first + 1; i < row.values().length; i++) {
      String cell = row.at(i);
      // A note's text may go on after a comma with a number, as in "※ surveyed, 2011 to 2013".
      if (Numbers.parse(cell).isPresent()
          || (HeaderRows.isValue(cell)
              && (cell.endsWith(")")
                  || cell.matches("[-+\\d.,:/ TZ]+")
                  || Angles.parse(cell).isPresent()
                  || Amount.parse(cell).isPresent()))) {
        return true;
      }
    }
    return false;
  }

  private void skip(CsvRecords.Cells row, TableMessage reason, boolean announce) {
    String text =
        Arrays.stream(row.values())
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.joining(" "));
    Skipped skipped =
        new Skipped(row.line(), reason, text.substring(0, Math.min(text.length(), 200)));
    if (kept.size() < MOST_KEPT) {
      kept.add(skipped);
      if (mentionsUnit(skipped.text()) && reason != TableMessage.A_COMMENT) {
        diagnostics.warn(
            TableMessage.UNIT_ONLY_MENTIONED.of(Names.quoted(text)).at(file + ":" + row.line()));
      }
    }
    if (announce && counts.merge(reason, 1, Integer::sum) <= MOST_KEPT) {
      announced.computeIfAbsent(reason, key -> new ArrayList<>()).add(skipped);
    }
  }

  /** Where a title or a note first says something of the kind that a header may. */
  public Optional<String> mentioning(Predicate<Heading> test) {
    return kept.stream()
        .filter(row -> test.test(Heading.of(row.text())))
        .map(row -> file + ":" + row.line())
        .findFirst();
  }

  /** One warning for each kind of row that was left out. */
  void announce() {
    announced.forEach(
        (reason, rows) -> {
          int count = counts.getOrDefault(reason, 0);
          Message lines = Wording.firstFew(rows.stream().map(row -> "" + row.line()), count);
          diagnostics.warn(
              TableMessage.ROWS_SKIPPED
                  .of(Wording.count(count, "row"), reason.of(), Names.quoted(rows.get(0).text()))
                  .noting((count == 1 ? CatalogMessage.LINE : CatalogMessage.LINES).of(lines))
                  .at(file));
        });
  }

  /** Whether a row has a position, and not the sum of those above it. */
  private boolean isPlaced(CsvRecords.Cells row) {
    return Arrays.stream(places).anyMatch(i -> HeaderRows.isValue(row.at(i)))
        && Arrays.stream(places).allMatch(i -> Math.abs(Numbers.parse(row.at(i)).orElse(0)) <= 180);
  }
}
