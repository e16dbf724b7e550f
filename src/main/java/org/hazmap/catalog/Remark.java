package org.hazmap.catalog;

import org.hazmap.diagnostics.CatalogMessage;

/** What can be odd about a row that is no error. Each kind gets one warning, with line numbers. */
enum Remark {
  NO_MAGNITUDE(CatalogMessage.ROWS_NO_MAGNITUDE),
  NO_POSITION(CatalogMessage.ROWS_NO_POSITION),
  NO_DATE(CatalogMessage.ROWS_NO_DATE),
  NOT_AN_EARTHQUAKE(CatalogMessage.ROWS_NOT_AN_EARTHQUAKE),
  WITHDRAWN(CatalogMessage.ROWS_WITHDRAWN),
  OTHER_SOLUTION(CatalogMessage.ROWS_OTHER_SOLUTION),
  REPEATED(CatalogMessage.ROWS_REPEATED),
  SUSPECTED(CatalogMessage.ROWS_SUSPECTED),
  VAGUE_DATE(CatalogMessage.ROWS_VAGUE_DATE),
  NO_DEPTH(CatalogMessage.ROWS_NO_DEPTH),
  ABOVE_SEA_LEVEL(CatalogMessage.ROWS_ABOVE_SEA_LEVEL);

  private final CatalogMessage code;

  Remark(CatalogMessage code) {
    this.code = code;
  }

  CatalogMessage code() {
    return code;
  }

  boolean leavesOut() {
    return compareTo(REPEATED) <= 0;
  }
}
