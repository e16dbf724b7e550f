package org.hazmap.catalog;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.hazmap.diagnostics.CatalogMessage;
import org.jspecify.annotations.Nullable;

/**
 * A time as a row lists it.
 *
 * @param clock its own time zone, if it states one
 * @param vague whether the month or the day is missing
 */
record Stamp(long localMillis, @Nullable ZoneOffset clock, boolean vague) {
  /** The start of a day. A month or day of 0 is unknown, and stands for the first. */
  static Stamp day(int year, int month, int day) {
    if (year < 1 || year > 9999) {
      throw new BadRow(CatalogMessage.YEAR_IMPOSSIBLE.of(year));
    }
    try {
      long days = LocalDate.of(year, month == 0 ? 1 : month, day == 0 ? 1 : day).toEpochDay();
      return new Stamp(days * Event.DAY_MILLIS, null, month == 0 || day == 0);
    } catch (DateTimeException e) {
      throw new BadRow(CatalogMessage.DATE_IMPOSSIBLE.of(year, month, day));
    }
  }

  /** A time of this day. Seconds from 60 to 99, which real catalogues have, and 24:00 roll over. */
  Stamp at(int hour, int minute, double second, @Nullable ZoneOffset zone) {
    boolean endOfDay = hour == 24 && minute == 0 && second == 0;
    if (!endOfDay
        && (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second >= 100)) {
      throw new BadRow(CatalogMessage.TIME_IMPOSSIBLE.of(hour, minute, second));
    }
    long millis = (hour * 60L + minute) * 60_000 + Math.round(second * 1000);
    return new Stamp(localMillis + millis, zone, vague);
  }

  /**
   * How much of the time is not given. Files write zeros for that as often as they leave it out.
   */
  long spanMillis() {
    if (vague) {
      LocalDate first = LocalDate.ofEpochDay(Math.floorDiv(localMillis, Event.DAY_MILLIS));
      return Event.DAY_MILLIS
          * (first.getDayOfYear() == 1 ? first.lengthOfYear() : first.lengthOfMonth());
    }
    if (localMillis % Event.DAY_MILLIS == 0) {
      return Event.DAY_MILLIS;
    }
    return localMillis % Event.MINUTE_MILLIS == 0 ? Event.MINUTE_MILLIS : 0;
  }
}
