package org.hazmap.diagnostics;

/** What can be said about earthquake catalogues. */
public enum CatalogMessage implements Code {
  CELL_NOT_NUMBER("{0} is {1}, but must be a number or left empty"),
  PERIOD_REVERSED("the period {0} ends before it starts; swap the years"),
  PERIODS_OVERLAP(
      "the periods {0} and {1} overlap, so years would count twice; both ends are included, so"
          + " start each after the one before ends"),
  MAGNITUDE_TOO_LARGE("the magnitude is {0}, but must be below 10"),
  CATALOG_NEEDS_ROW("a catalogue needs at least one row with a date, a position and a magnitude"),
  NO_EARTHQUAKE("holds no earthquake; {0}"),
  DEPTHS_NEGATIVE("its depths are negative, and were read as kilometres below sea level"),
  EVENT_DEPTH_IMPOSSIBLE(
      "the depth is {0} km, but earthquakes lie from 0 to 800 km down; use one sign throughout, and"
          + " head a column of metres depth_m"),
  TIME_ZONE_ASSUMED(
      "its times name no time zone and were taken as JST; give `time_zone` (--time-zone), or put"
          + " JST or UTC in the header"),
  OTHER_MAGNITUDE_SCALE(
      "of {0} it lists {1}; all are used as {2} unchanged, so convert them first if that matters"),
  CATALOG_UNREADABLE("cannot be read ({0}); check its permissions"),
  CATALOG_IS_JSON("is JSON; download or export the catalogue as CSV or QuakeML"),
  ISC_WITHOUT_STOP(
      "does not end with STOP, as the ISC's answers do; check that the download is whole"),
  NOT_ISC_ROW(
      "is not a row of the ISC Bulletin's CSV; download it again, as a CSV formatted catalogue"),
  NOT_JMA_LIST_ROW(
      "is not a row of JMA's daily list, such as 2019 6 3 00:50 8.9 43° 2.4'N 140° 5.7'E 9 3.4"),
  BOTH_MAGNITUDE_COLUMNS("lists both Mj and Mw; choose one with --mag-type"),
  EXCLUDED_EVENTS_MISSING(
      "the catalogue lacks {0} of the events to exclude ({1}); check their times, time zone and"
          + " places"),
  NOTHING_EXCLUDED("this rule excludes no event; check it"),
  EVENTS_EXCLUDED("excludes {0}: {1}"),
  CATALOG_COLUMN_TWICE("has both {0} and {1}; keep one such column"),
  HEADER_HAS(", and this header has {0}"),
  CATALOG_COLUMN_MISSING(
      "has no column '{0}'; a catalogue is JMA records, QuakeML, FDSN text, or a table headed time,"
          + " lon, lat, depth, mag{1}"),
  NOT_JMA_RECORD("this is no JMA record of 96 columns; restore the line or remove it"),
  JMA_COLUMN_SHIFTED(
      "columns {0}-{1} of the JMA record hold {2}; check that no column has shifted"),
  SUMMER_TIME_DUPLICATES(
      "{0} of its events are in an earlier file an hour apart, as summer time would put them, and"
          + " count as duplicates"),
  DUPLICATES_BETWEEN_FILES("{0} of its {1} left out as duplicates of those in an earlier file"),
  TIME_ZONES_MIXED(
      "{0} of its events are in an earlier file nine hours apart, so JST and UTC are mixed up; give"
          + " `time_zone` (--time-zone), or put JST or UTC in the header of the time column"),
  ZONE_NOT_POLYGON("is no polygon; zones must be polygons"),
  FEATURE_WITHOUT_GEOMETRY("has no geometry; draw it, or filter it out"),
  QUAKEML_DOCTYPE(
      "has a DOCTYPE, which QuakeML never needs and hazmap does not follow; if this is a saved web"
          + " page, download the catalogue again"),
  QUAKEML_MALFORMED("not well-formed XML ({0}); download it again"),
  QUAKEML_DEPTHS_IN_KM(
      "QuakeML gives depths in metres, but none here is over 800, so they were read as kilometres"),
  NOT_QUAKEML("is XML, but starts with {0}; of XML catalogues only QuakeML is read"),
  YEAR_IMPOSSIBLE("the year {0} is not from 1 to 9999; correct it"),
  DATE_IMPOSSIBLE("the year {0} has no month {1}, day {2}; correct the date"),
  TIME_IMPOSSIBLE("hour {0}, minute {1}, second {2} is no time of day; correct it"),
  DAY_MONTH_AMBIGUOUS(
      "dates such as {0} do not show whether the day or the month comes first; write them as"
          + " 1995-01-17"),
  NOT_A_TIME("is not a date and time"),
  SPREADSHEET_DAY("looks like a spreadsheet's day number"),
  TWO_DIGIT_YEAR("has a two-digit year, so its century is unknown"),
  TIME_UNREADABLE("{0} {1}; write it as 1995-01-17 05:46:52"),
  EMPTY_LIST("is an empty list; give at least one"),
  BAD_TIME_ZONE("is {0}; give JST, UTC or an offset such as +09:00"),
  NOT_DECLUSTERED(
      "catalogue '{0}' has no `decluster`, so its aftershocks are counted; say herp,"
          + " gardner-knopoff or none"),
  EXCLUSION_MIXED("has `events`, which takes no other key; make `near` an item of its own"),
  EXCLUSION_EMPTY("needs `events` (a list of them) or `near` (a layer of faults); add one"),
  EXCLUSION_DEPTHS("must be a top and a bottom depth, such as [0, 25]"),

  TOO_FEW_DEPTHS("has {0} with a depth, too few for depth_km: {1}; give this zone a depth in km"),
  FEW_DEPTHS(
      "the depths rest on fewer than {0} events; count smaller events, or give a depth in km"),
  DEPTHS_MISSING("some counted events have no depth, and are left out of the zone's depths"),
  DEPTHS_FIXED(
      "{0} of the {1} events are at exactly {2} km, which looks fixed or rounded by the agency;"
          + " they count in the zone's depths, so check them, or give depth_km and depth_sd{3}"),
  DEPTHS_WITHOUT_FIXED(". The others have a mean of {0:.1f} km and a deviation of {1:.1f} km"),
  DEPTHS_NOT_NORMAL(
      "the events' depths are far from normal: their mean is {0:.1f} km, but that of the fit, cut"
          + " at the ground, is {1:.1f} km; use depth_km: events, or narrow events_km"),
  PERIOD_STARTS_INCOMPLETE(
      "is clearly incomplete: from M{0} the catalogue has {1:.3g} events a year in {2}, against"
          + " {3:.3g} later, so rates come out too low; start it later or higher, as `hazmap"
          + " catalog` proposes"),
  PERIOD_LACKS_SMALL_EVENTS(
      "is clearly incomplete: it has {0} events from M{1} to under M{2}, where its larger ones"
          + " imply {3} or more, so rates come out too low; raise its magnitude, as `hazmap"
          + " catalog` proposes"),
  PERIOD_FLOOR_HIGHER(
      "is called complete from M{0}, but its smallest event is M{1}; raise its magnitude, or the"
          + " rates will be too low"),
  ROWS_NO_MAGNITUDE("{0} left out, with no magnitude"),
  ROWS_NO_POSITION("{0} left out, with no position"),
  ROWS_NO_DATE("{0} left out, with no date"),
  ROWS_NOT_AN_EARTHQUAKE(
      "{0} left out as no ordinary earthquake (blast, eruption, tremor and the like)"),
  ROWS_OTHER_SOLUTION("{0} left out as a further solution for the event before"),
  ROWS_REPEATED("{0} left out as an exact repeat of an earlier row"),
  ROWS_VAGUE_DATE("{0} kept with no month or day, for which the first is used"),
  ROWS_NO_DEPTH("{0} kept with no depth, which no depth range will pick"),
  ROWS_ABOVE_SEA_LEVEL("{0} kept at depth 0, from above sea level"),
  READING_STOPPED("reading stopped after {0} faulty rows"),
  EPICENTRE_SWAPPED("longitude {0}, latitude {1} look swapped; check the header"),
  EPICENTRE_IMPOSSIBLE(
      "longitude {0}, latitude {1} is no place; give degrees from -180 to 180 and -90 to 90"),
  LINE("line {0}"),
  LINES("lines {0}"),
  THE_PERIOD("the period {0}"),
  PERIOD_BEYOND_FILES(
      "reaches {0} beyond those that the files cover ({1}); time with no data lowers the rates, so"
          + " check the period and the files"),
  PERIOD_SILENT(
      "has no event from {0} to {1}, where about {2} are expected; time with no data lowers the"
          + " rates, so check the period and the files"),
  COARSE_MAGNITUDES(
      "magnitudes are listed in coarse steps of {0}. b allows for that, but rates take each as"
          + " listed; if they were rounded to the nearest step, those counted start {1} lower and"
          + " the rates are some {2}% too high"),
  MMAX_OPTION("must be above --mmin and above the magnitude of a period of completeness"),

  COMPLETE_ABOVE_MMAX(
      "catalogue '{0}' is complete only from mmax or above, so the rate is scaled down from larger"
          + " events by a law with no upper end; check mmax and `complete`"),
  COMPLETE_NEAR_MMAX(
      "catalogue '{0}' is complete only from just below mmax, which more than doubles the rate that"
          + " its count gives; check mmax and `complete`"),
  B_FITTED_WITHOUT_MMAX(
      "the events below mmax fix no b, so it is fitted with no upper end and runs high; give b"),
  DEEP_EVENTS_IN_CRUST("is crustal, but counts catalogue events over {0} km deep; give events_km"),
  SMOOTHED_APART(
      "adjoins a smoothed zone of another entry, and no rate is smoothed across their edge; put"
          + " both in one layer if it should be"),
  TIME_ZONE_UNUSED(
      "the time zone {0} is not used, as the rows, headers or formats of the files name another"),
  DUPLICATES_IN_FILE(
      "{0} left out as duplicates, within seconds of an earlier row of the same place and size:"
          + " {1}"),
  LIKELY_DUPLICATES(
      "{0} of its events are so like another in time, place and size that they may be duplicates,"
          + " but all are counted ({1}); if they are, give each agency a file of its own"),
  OTHER_CLOCK_DUPLICATES(
      "{0} of its events are in an earlier file nine hours apart, as a mix of JST and UTC would put"
          + " them, and count as duplicates"),
  ROWS_WITHDRAWN("{0} left out with a status of deleted, rejected or not existing"),
  ROWS_SUSPECTED("{0} kept, though only suspected to be an earthquake"),
  EVENTS_ABOVE_MMAX(
      "the catalogue has events above mmax, and those that count are taken for smaller ones; raise"
          + " mmax, give `mmax: largest`, or `exclude` those that another source models");

  private final String english;

  CatalogMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
