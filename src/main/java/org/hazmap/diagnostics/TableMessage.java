package org.hazmap.diagnostics;

/** What can be said about the headers and rows of tables, and about workbooks. */
public enum TableMessage implements Code {
  UNIT_OF_OTHER_QUANTITY(
      "the column {0} is in {1}, but {2} takes {3}; give the column the name of what it holds, or"
          + " correct its unit"),
  NOTE_NOT_UNDERSTOOD(
      "the column {0} is read as {1}, but its note is not understood and was not applied; remove"
          + " the note if that is right"),
  NOTE_MAY_BE_UNIT(
      "the note of the column {0} may be a unit, but is not a known one; give {1} in {2}, and"
          + " remove the note"),
  COLUMN_NEARLY_KEY(
      "the column {0} is not read, and {1} was left to its default; if they are the same, rename"
          + " the column, or give `{1}: \"${2}\"`"),
  PERHAPS_COLUMN("if the column {0} holds it, give `{1}: \"${2}\"`"),
  NOT_ACCELERATION(
      "{0} is no acceleration, as the column {1} says; remove the header's unit, and give `unit`"),
  SCALES_DIFFER("the column {0} lists {1}, but mag_type is {2}; correct one of them"),
  DATUMS_DIFFER("the columns {0} and {1} name different datums; give both on one"),
  DATUM_ONLY_MENTIONED(
      "speaks of the Tokyo datum, but the positions are read on JGD2011; head the columns lon"
          + " (Tokyo) and lat (Tokyo) if they are on the Tokyo datum, or lon (JGD2011) and lat"
          + " (JGD2011) if not"),
  UNIT_ONLY_MENTIONED(
      "{0} is not applied, as it is not part of a header; give each column its unit, as in depth"
          + " (m)"),
  CLOCK_ONLY_MENTIONED(
      "speaks of a time zone, but the times are read as JST; head their column time (UTC) or time"
          + " (JST), or give `time_zone`"),
  GRID_ON_OTHER_DATUM(
      "its header or .prj puts it on {0}, but a table of a grid must be on WGS 84 or JGD; save it"
          + " as a GeoTIFF in that system"),
  DEGREES_AND_MINUTES(
      "is {0}, with {1} beside it; give whole degrees, and minutes and seconds from 0 to 60"),
  MINUTES_UNREAD(
      "its positions are read as whole degrees; if the columns after them are minutes, head those"
          + " lon (min) and lat (min)"),
  SEXAGESIMAL_AMBIGUOUS(
      "is {0}, which may be decimal degrees or degrees and minutes run together; write it as"
          + " 140°30′45″, or remove the header's note"),
  ROWS_SKIPPED("{0} left out as {1}, such as {2}"),
  A_TITLE("a title"),
  A_COMMENT("a comment"),
  A_NOTE("a note"),
  A_TOTAL("a total"),
  A_REPEATED_HEADER("a repeated header"),
  WORKBOOK_DAMAGED(
      "is damaged, or is an archive but no Excel workbook; save the sheet as CSV, or as .xlsx"),
  WORKBOOK_DOCTYPE(
      "has a DOCTYPE, which no workbook needs and which is not read; save it again from Excel"),
  WORKBOOK_NOT_WRITTEN(
      "workbooks are read, but not written; save the sheet as CSV and repair that"),
  DATUM_BY_ROW(
      "is on the Tokyo datum by its column {0}; put such rows in a file of their own, and give it"
          + " `crs: EPSG:4301`"),
  NO_SHEET_WITH_TABLE("has no visible sheet that holds a table; give a header, and rows under it"),
  SEVERAL_SHEETS("holds tables on several sheets; give `layer` as one of {0}"),
  NO_SUCH_SHEET("has no sheet {0}; {1}"),
  HIDDEN_ROWS_READ(
      "hidden or struck-out rows are read like any other; delete those that are not wanted"),
  MERGED_CELLS_READ(
      "the number in the merged cells {0} is read in each of them; unmerge them if it holds for all"
          + " together"),
  ROWS("rows {0}"),
  TOO_MANY_SHEET_CELLS("has more than the limit of {0:,d} cells; save the sheet as CSV"),
  TOO_MANY_WORKBOOK_BYTES(
      "has more than the limit of {0:,d} bytes when unpacked; save the sheet as CSV"),
  TOO_MANY_WORKBOOK_PARTS("has more than the limit of {0:,d} parts; save the sheet as CSV"),
  PACKED_TOO_TIGHTLY(
      "unpacks to more than the limit of {0:,d} times its size, as no real workbook does; save the"
          + " sheet as CSV"),
  TOO_MANY_STYLES("has more than the limit of {0:,d} cell styles; save the sheet as CSV"),
  TOO_MANY_WORKBOOK_LEVELS(
      "nests deeper than the limit of {0:,d} levels; save it again from Excel"),
  TOO_MANY_BYTES_IN_ELEMENT(
      "has more than the limit of {0:,d} bytes in one cell or tag; save it again from Excel");

  private final String english;

  TableMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
