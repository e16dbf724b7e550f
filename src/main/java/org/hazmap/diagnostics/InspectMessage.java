package org.hazmap.diagnostics;

/** What {@code inspect} says of a file. */
public enum InspectMessage implements Code {
  FORMAT_FOUND("format:    {0}"),
  SHEET_FOUND("sheet:     {0}"),
  ENCODING_FOUND("encoding:  {0}"),
  SYSTEM_FOUND("system:    {0}"),
  NO_SYSTEM_FOUND("system:    none stated; read as longitude and latitude on WGS 84 or JGD"),
  SIDECARS_FOUND("with:      {0}"),
  CONTENT_FOUND("holds:     {0}"),
  EXTENT_FOUND("extent:    lon {0} to {1}, lat {2} to {3}"),
  VALUES_FOUND("values:    {0} to {1}; {2} with none"),
  TIMES_FOUND("times:     {0} to {1}{2}"),
  CLOCK_ASSUMED(" (JST is assumed)"),
  EVENTS_FOUND("events:    M{0} to M{1}{2}; {3} left out"),
  PEAKS_FOUND("peaks:     {0}, in cm/s2"),
  EVENT_FOUND("event:     Mj {0} at lon {1}, lat {2}, {3} km deep"),
  COLUMNS_FOUND("columns:"),
  SKIPPED_FOUND("skipped:"),
  LINE_SKIPPED("line {0}, as {1}: {2}"),
  ENTRY_FOUND("For a model, where # marks what is yours to decide:"),
  COLUMN_NOT_READ("not read"),
  COLUMN_PERHAPS("not read; perhaps {0}"),
  COLUMN_REFUSED("refused: in {0}, but {1} takes {2}"),
  COLUMN_IN_UNIT("{0} in {1}"),
  COLUMN_CONVERTED("{0}, converted from {1}");

  private final String english;

  InspectMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
