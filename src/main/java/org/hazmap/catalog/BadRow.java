package org.hazmap.catalog;

import org.hazmap.text.Names;

/** A fault in one row. Whoever reads the rows adds the file and the line. */
final class BadRow extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean wholeFile;

  BadRow(String problem) {
    this(problem, false);
  }

  private BadRow(String problem, boolean wholeFile) {
    super(problem, null, false, false);
    this.wholeFile = wholeFile;
  }

  /** A fault that every row would repeat, so reading stops at once. */
  static BadRow ofWholeFile(String problem) {
    return new BadRow(problem, true);
  }

  static BadRow notANumber(String field, String text) {
    return new BadRow(field + " is " + Names.quoted(text) + ", but must be a number or left empty");
  }

  boolean isOfWholeFile() {
    return wholeFile;
  }
}
