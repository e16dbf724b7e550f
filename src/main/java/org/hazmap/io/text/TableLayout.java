package org.hazmap.io.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.text.Numbers;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param header the columns' names; "1", "2" and so on where the file has none
 * @param headerLine the line on which the header starts; what is above it is titles
 * @param sample the first rows
 * @param firstRowLine the line from which on records are rows
 */
record TableLayout(
    char delimiter,
    List<String> header,
    boolean named,
    int headerLine,
    int firstRowLine,
    DecimalMark mark,
    List<CsvRecords.Cells> sample) {
  private static final int SAMPLE_RECORDS = 200;
  private static final int MOST_HEADER_ROWS = 3;

  /** The layout of a text's beginning, which ends with a whole line. */
  static TableLayout of(String head, String file) throws IOException {
    return of(head, delimiter(head), file);
  }

  static TableLayout of(String head, char delimiter, String file) throws IOException {
    List<CsvRecords.Cells> sample = sample(head, delimiter);
    List<CsvRecords.Cells> body =
        sample.stream().filter(cells -> !cells.startsWithHash() && !isHint(cells)).toList();
    if (body.isEmpty()) {
      // Every name may start with #, and the header too.
      body =
          sample.stream()
              .filter(cells -> cells.filled() > 1 && HeaderRows.hasValue(cells) && delimiter != ' ')
              .toList();
    }
    if (body.isEmpty()) {
      // The fault in the first record, if it has one, is the better message.
      new CsvRecords(new StringReader(head), delimiter, head.indexOf('"') >= 0, file).next();
      throw new InputException(file, FileMessage.TABLE_EMPTY.of());
    }
    CsvRecords.Cells first = body.get(titles(body));
    DecimalMark mark =
        DecimalMark.of(
            sample.stream()
                .filter(cells -> !cells.startsWithHash() || cells.line() > first.line())
                .toList(),
            delimiter);
    Limits.require(file, first.values().length, Limits.COLUMNS, FileMessage.TOO_MANY_COLUMNS);
    int at = sample.indexOf(first);
    int before = at - 1;
    while (before > 0 && sample.get(before).startsWithHash() && numbers(sample.get(before)) > 0) {
      before--;
    }
    if (HeaderRows.hasValue(first) && before >= 0 && sample.get(before).startsWithHash()) {
      CsvRecords.Cells comment = sample.get(before);
      List<String> names = new ArrayList<>(List.of(comment.values()));
      names.set(0, names.get(0).replaceFirst("^#+\\s*", ""));
      if (delimiter == ' ' && names.get(0).isEmpty()) {
        names.remove(0);
      }
      boolean fits =
          (names.size() == first.values().length && before == at - 1 && numbers(first) > 0)
              || (names.size() >= first.values().length
                  && HeaderRows.namesColumns(comment)
                  && delimiter != ' ');
      if (fits && numbers(comment) == 0) {
        return named(delimiter, names, before, before, mark, sample, file);
      }
    }
    if (numbers(first) == first.filled()) {
      List<String> names =
          IntStream.rangeClosed(1, first.values().length).mapToObj(Integer::toString).toList();
      return new TableLayout(delimiter, names, false, first.line(), first.line(), mark, List.of());
    }
    boolean above =
        at > 0
            && delimiter != ' '
            && body.contains(sample.get(at - 1))
            && HeaderRows.precedes(sample.get(at - 1));
    List<String> names = List.of(first.values());
    return above
        ? named(
            delimiter,
            HeaderRows.joined(List.of(sample.get(at - 1).values()), names),
            at - 1,
            at,
            mark,
            sample,
            file)
        : named(delimiter, names, at, at, mark, sample, file);
  }

  /**
   * A header that takes the records from {@code top} to {@code end}, and any that go on with it.
   */
  private static TableLayout named(
      char delimiter,
      List<String> names,
      int top,
      int end,
      DecimalMark mark,
      List<CsvRecords.Cells> sample,
      String file) {
    List<String> header = names;
    int last = end;
    while (last + 2 < sample.size()
        && last < top + MOST_HEADER_ROWS - 1
        && (delimiter != ' ' || sample.get(last + 1).values().length == header.size())
        && HeaderRows.continues(
            header, sample.get(last + 1), sample.subList(last + 2, sample.size()))) {
      header = HeaderRows.joined(header, List.of(sample.get(++last).values()));
    }
    Limits.require(file, header.size(), Limits.COLUMNS, FileMessage.TOO_MANY_COLUMNS);
    return new TableLayout(
        delimiter,
        List.copyOf(header),
        true,
        sample.get(top).line(),
        sample.get(last).line() + 1,
        mark,
        List.copyOf(sample.subList(last + 1, sample.size())));
  }

  /** Excel's own first line, such as {@code sep=;}. */
  private static boolean isHint(CsvRecords.Cells cells) {
    return cells.line() == 1 && cells.values()[0].matches("(?i)sep=.?");
  }

  /** The number of records above the header: those much narrower than the table. */
  private static int titles(List<CsvRecords.Cells> body) {
    // Lines of text above and below a short table may outnumber its rows.
    int least = body.stream().anyMatch(cells -> cells.filled() > 2 && numbers(cells) > 1) ? 2 : 1;
    int[] widths =
        body.stream()
            .mapToInt(CsvRecords.Cells::filled)
            .filter(filled -> filled >= least)
            .sorted()
            .toArray();
    int usual = widths[widths.length / 2];
    int index = 0;
    while (body.get(index).filled() < 0.6 * usual) {
      index++;
    }
    // A header may be much narrower than its rows, as over degrees, minutes and seconds.
    for (int i = index - 1; i >= 0 && HeaderRows.hasValue(body.get(i + 1)); i--) {
      if (HeaderRows.namesColumns(body.get(i))) {
        return i;
      }
    }
    while (index + 2 < body.size()
        && !HeaderRows.hasValue(body.get(index + 1))
        && HeaderRows.hasValue(body.get(index + 2))
        && body.get(index + 1).filled() > body.get(index).filled()) {
      index++;
    }
    return index;
  }

  static long numbers(CsvRecords.Cells cells) {
    return Arrays.stream(cells.values())
        .filter(
            cell ->
                cell.equalsIgnoreCase("nan") || Numbers.parse(cell.replace(',', '.')).isPresent())
        .count();
  }

  /** The delimiter that splits the most lines, and the most of them alike. */
  private static char delimiter(String head) throws IOException {
    char best = ',';
    int bestScore = 0;
    for (char candidate : "\t;|, ".toCharArray()) {
      if (head.indexOf(candidate) < 0) {
        continue;
      }
      Map<Integer, Integer> widths = new HashMap<>();
      int split = 0;
      int numeric = 0;
      for (CsvRecords.Cells cells : sample(head, candidate)) {
        if (!cells.startsWithHash() && cells.filled() > 1) {
          widths.merge(cells.values().length, 1, Integer::sum);
          split++;
          numeric += candidate == ' ' && 2 * numbers(cells) >= cells.filled() ? 1 : 0;
        }
      }
      // Tabs between many cells are no accident, whatever commas stand inside them.
      if (candidate == '\t'
          && !head.contains(",\t")
          && !head.contains(";\t")
          && widths.entrySet().stream()
              .anyMatch(width -> width.getKey() > 4 && width.getValue() > 1)) {
        return candidate;
      }
      int score = split + widths.values().stream().max(Integer::compare).orElse(0);
      // Blanks are common inside cells, so they split only a table of numbers that nothing else
      // does.
      if (candidate == ' ' ? 2 * numeric > split && score > 1.5 * bestScore : score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private static List<CsvRecords.Cells> sample(String head, char delimiter) throws IOException {
    List<CsvRecords.Cells> sample = new ArrayList<>();
    CsvRecords records =
        new CsvRecords(new StringReader(head), delimiter, head.indexOf('"') >= 0, "");
    try {
      int rows = 0;
      for (CsvRecords.Cells cells = records.next();
          cells != null && rows < SAMPLE_RECORDS;
          cells = records.next()) {
        sample.add(cells);
        rows += cells.startsWithHash() ? 0 : 1;
      }
      return sample;
    } catch (InputException cutInsideQuotes) {
      return sample;
    }
  }
}
