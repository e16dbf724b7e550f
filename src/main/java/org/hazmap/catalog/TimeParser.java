package org.hazmap.catalog;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the dates and times of one column, in the usual English and Japanese spellings. */
final class TimeParser {
  private static final String MONTH =
      "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  /** The year before each era's first, by its name and its initial. */
  private static final Map<String, Integer> ERAS =
      Map.of(
          "明治", 1867, "m", 1867, "大正", 1911, "t", 1911, "昭和", 1925, "s", 1925, "平成", 1988, "h",
          1988, "令和", 2018, "r", 2018);

  private static final String ISO_SHAPE = "0000-00-00t00:00:00";
  private static final Map<String, ZoneOffset> ISO_CLOCKS =
      Map.of("z", ZoneOffset.UTC, "+00:00", ZoneOffset.UTC, "+09:00", Clocks.JST);

  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{3,4}) ?[-/.年 ] ?(\\d\\d?) ?[-/.月 ] ?(\\d\\d?) ?日?");
  private static final Pattern DIGITS = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})");
  private static final Pattern DAY_NAME =
      Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]{0,2}" + MONTH + "[-/, ]{0,2}(\\d{4})");
  private static final Pattern NAME_DAY =
      Pattern.compile(MONTH + "[-/ ]?(\\d\\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\\d{4})");
  private static final Pattern ERA =
      Pattern.compile("(明治|大正|昭和|平成|令和|[mtshr]) ?(\\d\\d?|元)[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)日?");
  private static final Pattern NO_DAY = Pattern.compile("(\\d{3,4})(?:年|[-/年](\\d\\d?)月?)?");
  private static final Pattern DECIMAL_YEAR = Pattern.compile("(\\d{3,4})(\\.\\d{1,15})");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}[,.]? |\\([月火水木金土日]\\)");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "[t_, ]{0,4}(午前|午後)?"
              + " ?(?:(\\d\\d?)[:時](?:(\\d\\d?)(?:[:分](?:(\\d\\d?(?:[.,]\\d{0,12})?)秒?)?)?)?|(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d{1,12})?)?)頃?"
              + " ?(am|pm)? ?\\(?([a-z+-][a-z0-9:+-]{0,9})?\\)?");

  private final Supplier<Stream<String>> column;

  private @Nullable Boolean dayFirst;

  /** The whole column is looked at only to tell day/month/year from month/day/year. */
  TimeParser(Supplier<Stream<String>> column) {
    this.column = column;
  }

  /** A date with or without a time of day, from folded text. */
  Stamp parse(String text) {
    Stamp iso = parseIso(text);
    return iso != null ? iso : parseAnySpelling(text);
  }

  /** The spelling of nearly all large files, without patterns; null for any other. */
  private static @Nullable Stamp parseIso(String text) {
    int end = ISO_SHAPE.length();
    if (text.length() < end) {
      return null;
    }
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      char wanted = ISO_SHAPE.charAt(i);
      if (wanted == '0' ? !isDigit(c) : c != wanted && !(wanted == 't' && c == ' ')) {
        return null;
      }
    }
    if (text.startsWith(".", end)) {
      do {
        end++;
      } while (end < text.length() && isDigit(text.charAt(end)));
    }
    String zone = text.substring(end);
    ZoneOffset clock = zone.isEmpty() ? null : ISO_CLOCKS.get(zone);
    if (clock == null && !zone.isEmpty()) {
      return null;
    }
    return Stamp.day(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
        .at(
            digits(text, 11, 13),
            digits(text, 14, 16),
            Numbers.parse(text.substring(17, end)).orElseThrow(),
            clock);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int digits(String text, int start, int end) {
    return Integer.parseInt(text, start, end, 10);
  }

  Stamp parseAnySpelling(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.lookingAt()) {
      return withTime(
          Stamp.day(number(date, 1), number(date, 2), number(date, 3)), text, date.end());
    }
    return otherSpelling(WEEKDAY.matcher(text).replaceFirst(""));
  }

  private Stamp otherSpelling(String text) {
    Matcher date = DIGITS.matcher(text);
    Stamp day;
    if (date.lookingAt() || date.usePattern(YEAR_FIRST).lookingAt()) {
      day = Stamp.day(number(date, 1), number(date, 2), number(date, 3));
    } else if (date.usePattern(YEAR_LAST).lookingAt()) {
      boolean swap = isDayFirst(text);
      day = Stamp.day(number(date, 3), number(date, swap ? 2 : 1), number(date, swap ? 1 : 2));
    } else if (date.usePattern(DAY_NAME).lookingAt()) {
      day = Stamp.day(number(date, 3), MONTHS.indexOf(date.group(2)) + 1, number(date, 1));
    } else if (date.usePattern(NAME_DAY).lookingAt()) {
      day = Stamp.day(number(date, 3), MONTHS.indexOf(date.group(1)) + 1, number(date, 2));
    } else if (date.usePattern(ERA).lookingAt()) {
      int year = date.group(2).equals("元") ? 1 : number(date, 2);
      day = Stamp.day(ERAS.getOrDefault(date.group(1), 0) + year, number(date, 3), number(date, 4));
    } else if (date.usePattern(NO_DAY).matches()) {
      day = Stamp.day(number(date, 1), number(date, 2), 0);
    } else if (date.usePattern(DECIMAL_YEAR).matches()) {
      return decimalYear(number(date, 1), Double.parseDouble(date.group(2)));
    } else {
      throw unreadable(text);
    }
    return withTime(day, text, date.end());
  }

  private static Stamp decimalYear(int year, double fraction) {
    long intoYear = (long) (fraction * Year.of(year).length() * Event.DAY_MILLIS);
    return new Stamp(Stamp.day(year, 1, 1).localMillis() + intoYear, null, false);
  }

  private boolean isDayFirst(String example) {
    if (dayFirst == null) {
      List<Matcher> dates =
          column
              .get()
              .map(text -> YEAR_LAST.matcher(WEEKDAY.matcher(text).replaceFirst("")))
              .filter(Matcher::lookingAt)
              .toList();
      boolean firstIsDay = dates.stream().anyMatch(date -> number(date, 1) > 12);
      boolean secondIsDay = dates.stream().anyMatch(date -> number(date, 2) > 12);
      if (firstIsDay == secondIsDay) {
        throw BadRow.ofWholeFile(CatalogMessage.DAY_MONTH_AMBIGUOUS.of(Names.quoted(example)));
      }
      dayFirst = firstIsDay;
    }
    return dayFirst;
  }

  private static Stamp withTime(Stamp day, String text, int start) {
    String rest = text.substring(start);
    if (rest.indexOf('(') >= 0) {
      rest = WEEKDAY.matcher(rest).replaceFirst("");
    }
    if (rest.isBlank()) {
      return day;
    }
    Matcher time = TIME_OF_DAY.matcher(rest);
    if (!time.matches()) {
      throw unreadable(text);
    }
    int first = time.group(2) != null ? 2 : 5;
    int hour = number(time, first);
    String half = time.group(1) != null ? time.group(1) : time.group(8);
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equals("pm") || half.equals("午後") ? 12 : 0);
    }
    String second = time.group(first + 2);
    ZoneOffset clock =
        time.group(9) == null
            ? null
            : Clocks.parse(time.group(9)).orElseThrow(() -> unreadable(text));
    return day.at(
        hour,
        number(time, first + 1),
        second == null ? 0 : Double.parseDouble(second.replace(',', '.')),
        clock);
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }

  private static BadRow unreadable(String text) {
    Message cause = CatalogMessage.NOT_A_TIME.of();
    if (text.matches("\\d{5}([.,]\\d*)?( .*)?")) {
      cause = CatalogMessage.SPREADSHEET_DAY.of();
    } else if (text.matches("\\d\\d?[-/. ]\\w{1,9}[-/. ]\\d\\d?( .*)?")) {
      cause = CatalogMessage.TWO_DIGIT_YEAR.of();
    }
    return new BadRow(CatalogMessage.TIME_UNREADABLE.of(Names.quoted(text), cause));
  }
}
