package org.hazmap.catalog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.io.text.Table;
import org.hazmap.text.Cells;
import org.hazmap.text.Names;

/** A table's times: one column, a date and a time, or a column for each part. */
final class TimeColumns {
  private static final String DATE = "date origindate eventdate 地震の発生日 発生日 発生年月日 年月日 日付";
  private static final String TIME =
      "time datetime origintime eventtime timestamp 地震の発生時刻 発生時刻 発生日時 地震発生時刻 地震発生日時 震源時 発震日時"
          + " 発震時刻 発震時 日時 時刻";
  private static final String YEAR = "year yr yyyy decimalyear decyear 年 西暦";
  private static final Pattern HAS_DATE = Pattern.compile("\\d{1,4}[-/.年]\\d\\d?[-/.月]\\d");

  private final Header header;
  private final int date;
  private final int time;
  private final int year;
  private final int month;
  private final int day;
  private final int hour;
  private final int minute;
  private final int second;
  private final int zone;

  TimeColumns(Header header) {
    this.header = header;
    date = header.find(DATE);
    time = header.find(TIME);
    year = header.find(YEAR);
    // Beside a date these short names mean other things, as ISC-GEM's "mo" means the moment.
    month = year == Header.ABSENT ? Header.ABSENT : header.find("month mon mo 月");
    day = year == Header.ABSENT ? Header.ABSENT : header.find("day dy dd 日");
    hour = header.find("hour hr hh 時");
    minute = header.find("minute min mi mn 分");
    second = header.find("second sec ss 秒");
    zone = header.readAs(header.find("timezone tz タイムゾーン 時刻系"), "time_zone");
    if (date == Header.ABSENT && time == Header.ABSENT && year == Header.ABSENT) {
      throw header.missing("time");
    }
    int[] columns = {date, time, year, month, day, hour, minute, second};
    List<String> keys = List.of("date", "time", "year", "month", "day", "hour", "minute", "second");
    IntStream.range(0, columns.length).forEach(i -> header.readAs(columns[i], keys.get(i)));
  }

  static boolean areIn(Header header) {
    return header.all(DATE + " " + TIME + " " + YEAR).length > 0;
  }

  Optional<ZoneOffset> clock() {
    return header.clock(time, hour, date, year, second, minute, day);
  }

  /** A time in the zone that the row's own column gives, unless it names one itself. */
  Stamp inZone(Table.Row row, Stamp time) {
    String name = cell(row, zone);
    if (name.isEmpty() || time.clock() != null) {
      return time;
    }
    return new Stamp(
        time.localMillis(),
        Clocks.parse(name)
            .orElseThrow(
                () ->
                    new BadRow(
                        CatalogMessage.BAD_TIME_ZONE
                            .of(Names.quoted(name))
                            .about("the time zone"))),
        time.vague());
  }

  /** A row's date and time as one folded text; empty if it has no date. */
  String text(Table.Row row) {
    String timeText = cell(row, time);
    if ((date == Header.ABSENT && year == Header.ABSENT)
        || HAS_DATE.matcher(timeText).lookingAt()) {
      return timeText;
    }
    String dateText = date == Header.ABSENT ? dateFromParts(row) : cell(row, date);
    if (timeText.isEmpty() && !cell(row, hour).isEmpty()) {
      timeText = part(row, hour) + ":" + part(row, minute) + ":" + part(row, second);
    }
    return dateText.isEmpty() || timeText.isEmpty() ? dateText : dateText + " " + timeText;
  }

  private String dateFromParts(Table.Row row) {
    if (cell(row, year).isEmpty()) {
      return "";
    }
    String years = part(row, year);
    return years.contains(".") ? years : years + "-" + part(row, month) + "-" + part(row, day);
  }

  /** A number without idle decimals, or 0 if it is unknown. */
  private static String part(Table.Row row, int column) {
    if (cell(row, column).isEmpty()) {
      return "0";
    }
    return BigDecimal.valueOf(row.number(column))
        .setScale(9, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String cell(Table.Row row, int column) {
    String text = column == Header.ABSENT ? "" : Cells.fold(row.text(column));
    return Cells.isUnknown(text) ? "" : text;
  }
}
