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
 * @param firstRowLine the line from which on records are rows
 */
record TableLayout(
    char delimiter, List<String> header, boolean named, int firstRowLine, DecimalMark mark) {
  private static final int SAMPLE_RECORDS = 200;

  /** The layout of a text's beginning, which ends with a whole line. */
  static TableLayout of(String head, String file) throws IOException {
    char delimiter = delimiter(head);
    List<CsvRecords.Cells> sample = sample(head, delimiter);
    List<CsvRecords.Cells> body =
        sample.stream().filter(cells -> !cells.startsWithHash() && !isHint(cells)).toList();
    if (body.isEmpty()) {
      // The fault in the first record, if it has one, is the better message.
      new CsvRecords(new StringReader(head), delimiter, head.indexOf('"') >= 0, file).next();
      throw new InputException(file, FileMessage.TABLE_EMPTY.of());
    }
    CsvRecords.Cells first = body.get(titles(body));
    DecimalMark mark = DecimalMark.of(body, delimiter);
    Limits.require(file, first.values().length, Limits.COLUMNS, FileMessage.TOO_MANY_COLUMNS);
    int before = sample.indexOf(first) - 1;
    if (numbers(first) > 0 && before >= 0 && sample.get(before).startsWithHash()) {
      List<String> names = new ArrayList<>(List.of(sample.get(before).values()));
      names.set(0, names.get(0).replaceFirst("^#+\\s*", ""));
      if (delimiter == ' ' && names.get(0).isEmpty()) {
        names.remove(0);
      }
      if (names.size() == first.values().length && numbers(sample.get(before)) == 0) {
        return new TableLayout(delimiter, List.copyOf(names), true, first.line(), mark);
      }
    }
    if (numbers(first) == first.filled()) {
      List<String> names =
          IntStream.rangeClosed(1, first.values().length).mapToObj(Integer::toString).toList();
      return new TableLayout(delimiter, names, false, first.line(), mark);
    }
    return new TableLayout(delimiter, List.of(first.values()), true, first.line() + 1, mark);
  }

  /** Excel's own first line, such as {@code sep=;}. */
  private static boolean isHint(CsvRecords.Cells cells) {
    return cells.line() == 1 && cells.values()[0].matches("(?i)sep=.?");
  }

  /** The number of records above the header: those much narrower than the table. */
  private static int titles(List<CsvRecords.Cells> body) {
    int usual =
        body.stream().mapToInt(CsvRecords.Cells::filled).sorted().toArray()[body.size() / 2];
    int index = 0;
    while (body.get(index).filled() < 0.6 * usual) {
      index++;
    }
    while (index + 2 < body.size()
        && numbers(body.get(index + 1)) == 0
        && numbers(body.get(index + 2)) > 0
        && body.get(index + 1).filled() > body.get(index).filled()) {
      index++;
    }
    return index;
  }

  private static long numbers(CsvRecords.Cells cells) {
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
