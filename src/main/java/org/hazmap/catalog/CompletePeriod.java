package org.hazmap.catalog;

/** Whole years, both included, in which every event of a listed magnitude or more was recorded. */
public record CompletePeriod(int fromYear, int toYear, double mag) {
  public int years() {
    return toYear - fromYear + 1;
  }

  boolean hasYear(int year) {
    return year >= fromYear && year <= toYear;
  }

  public boolean counts(Event event) {
    return event.reaches(mag) && hasYear(event.year());
  }

  /** The years as messages give them. */
  public String label() {
    return fromYear + "-" + toYear;
  }
}
