package org.hazmap.catalog;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Random;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;

/** Made-up events. */
final class Events {
  private Events() {}

  /** An event some days after the start of 2000 and some km north of 140°E, 36°N. */
  static Event at(double days, double northKm, double mag) {
    return at(days, new LonLat(140, 36 + northKm / Sphere.KM_PER_DEG), mag);
  }

  static Event at(double days, LonLat place, double mag) {
    double epochDays = LocalDate.of(2000, 1, 1).toEpochDay() + days;
    return new Event(Math.round(epochDays * Event.DAY_MILLIS), ZoneOffset.UTC, place, 10, mag);
  }

  static Event inYear(int year, double mag) {
    return at((year - 1999.5) * 365.2425, 0, mag);
  }

  /** A Gutenberg-Richter magnitude above a floor. */
  static double draw(Random random, double b, double floor) {
    return floor - Math.log10(1 - random.nextDouble()) / b;
  }

  static double toTenth(double mag) {
    return Math.round(mag * 10) / 10.0;
  }
}
