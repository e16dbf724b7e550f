package org.hazmap.catalog;

import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.text.Names;

/** A fault in one row. Whoever reads the rows adds the file and the line. */
final class BadRow extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message problem;
  private final boolean wholeFile;

  BadRow(Message problem) {
    this(problem, false);
  }

  private BadRow(Message problem, boolean wholeFile) {
    super(null, null, false, false);
    this.problem = problem;
    this.wholeFile = wholeFile;
  }

  /** A fault that every row would repeat, so reading stops at once. */
  static BadRow ofWholeFile(Message problem) {
    return new BadRow(problem, true);
  }

  static BadRow notANumber(String field, String text) {
    return new BadRow(CatalogMessage.CELL_NOT_NUMBER.of(field, Names.quoted(text)));
  }

  Message problem() {
    return problem;
  }

  boolean isOfWholeFile() {
    return wholeFile;
  }
}
