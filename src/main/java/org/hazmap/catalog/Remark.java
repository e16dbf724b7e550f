package org.hazmap.catalog;

/** What can be odd about a row that is no error. Each kind gets one warning, with line numbers. */
enum Remark {
  NO_MAGNITUDE("left out, with no magnitude"),
  NO_POSITION("left out, with no position"),
  NO_DATE("left out, with no date"),
  NOT_AN_EARTHQUAKE("left out as no ordinary earthquake (blast, eruption, tremor and the like)"),
  OTHER_SOLUTION("left out as a further solution for the event before"),
  REPEATED("left out as an exact repeat of an earlier row"),
  VAGUE_DATE("kept with no month or day, for which the first is used"),
  NO_DEPTH("kept with no depth, which no depth range will pick"),
  ABOVE_SEA_LEVEL("kept at depth 0, from above sea level");

  private final String text;

  Remark(String text) {
    this.text = text;
  }

  String text() {
    return text;
  }

  boolean leavesOut() {
    return compareTo(REPEATED) <= 0;
  }
}
