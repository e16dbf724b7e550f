package org.hazmap.io.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/** Whether a table writes 1.5 or 1,5, which decides what 1,400 and 1.400 mean in it. */
enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN;

  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*+,\\d++(?:[eE][+-]?\\d++)?");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?\\d*+\\.\\d++(?:[eE][+-]?\\d++)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d++)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,6},\\d++");

  private static final Pattern GROUPED_BY_SPACES =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\h\\d{3}){1,6}(?:[.,]\\d++)?");

  private static final Pattern WITH_UNIT = Pattern.compile("([+-]?\\d[\\d,.]*+)(\\D.{0,30})");

  /** The mark that a sample of cells shows. Semicolons go with commas unless a point is seen. */
  static DecimalMark of(List<CsvRecords.Cells> sample, char delimiter) {
    boolean comma = false;
    boolean point = false;
    boolean anyPoint = false;
    for (CsvRecords.Cells cells : sample) {
      for (String cell : cells.values()) {
        if (!point && WITH_POINT.matcher(cell).matches()) {
          anyPoint = true;
          point = !EITHER.matcher(cell).matches();
        } else if (!comma && cell.indexOf(',') >= 0) {
          comma = WITH_COMMA.matcher(cell).matches() && !EITHER.matcher(cell).matches();
        }
      }
    }
    if (comma != point) {
      return comma ? COMMA : POINT;
    }
    return delimiter == ';' && !anyPoint ? COMMA : UNKNOWN;
  }

  /** Whether a cell such as 1,400 could be either 1.4 or 1400 in this table. */
  boolean isAmbiguous(String cell) {
    return this != POINT
        && cell.indexOf(this == COMMA ? '.' : ',') >= 0
        && EITHER.matcher(cell).matches();
  }

  /** A number respelt with a point and no grouping; any other text as it is. */
  String respelt(String cell) {
    if (cell.indexOf('\u00A0') + cell.indexOf('\u202F') > -2
        && GROUPED_BY_SPACES.matcher(cell).matches()) {
      return cell.replaceAll("\\h", "").replace(',', '.');
    }
    if (cell.indexOf(',') < 0 && cell.indexOf('，') < 0) {
      return cell;
    }
    String plain = Numbers.halfWidth(cell);
    Matcher amount = WITH_UNIT.matcher(plain);
    if (amount.matches() && Unit.parse(amount.group(2)).isPresent()) {
      return respelt(amount.group(1)) + amount.group(2);
    }
    if (isAmbiguous(plain)) {
      return cell;
    }
    if (this != POINT
        && (WITH_COMMA.matcher(plain).matches() || GROUPED_BY_POINTS.matcher(plain).matches())) {
      return plain.replace(".", "").replace(',', '.');
    }
    return GROUPED_BY_COMMAS.matcher(plain).matches() ? plain.replace(",", "") : cell;
  }
}
