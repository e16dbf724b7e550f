package org.hazmap.catalog;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.hazmap.geo.LonLat;
import org.hazmap.text.Numbers;

/**
 * An earthquake as a catalogue lists it.
 *
 * @param clock the time zone that its file uses, which decides its calendar year
 * @param depthKm positive downwards; NaN if unknown
 * @param spanMillis how long after its listed time it may have happened, as a day for a bare date
 */
public record Event(
    long epochMillis, ZoneOffset clock, LonLat place, double depthKm, double mag, long spanMillis) {
  static final long MINUTE_MILLIS = 60_000;
  static final long DAY_MILLIS = 86_400_000;

  /** Absorbs the binary noise in a listed magnitude, such as 5.0999999 for 5.1. */
  static final double MAG_NOISE = 1e-6;

  /** An event whose time is known to the second. */
  public Event(long epochMillis, ZoneOffset clock, LonLat place, double depthKm, double mag) {
    this(epochMillis, clock, place, depthKm, mag, 0);
  }

  boolean hasTimeOfDay() {
    return spanMillis < DAY_MILLIS;
  }

  /** Whether the listed magnitude is more than this one. */
  public boolean exceeds(double mostMag) {
    return mag > mostMag + MAG_NOISE;
  }

  public OffsetDateTime time() {
    return Instant.ofEpochMilli(epochMillis).atOffset(clock);
  }

  public int year() {
    return time().getYear();
  }

  /** The time in ISO 8601, with its offset. */
  public String isoTime() {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time());
  }

  /** Whether the listed magnitude is this one or more. */
  public boolean reaches(double leastMag) {
    return mag >= leastMag - MAG_NOISE;
  }

  /** The event in a few words, for messages. */
  public String label() {
    return "M" + Numbers.format(mag) + " of " + isoTime();
  }
}
