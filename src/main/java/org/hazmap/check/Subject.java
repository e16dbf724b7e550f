package org.hazmap.check;

/** A feature that findings can be about. */
interface Subject {
  String name();

  /** The file and the line or feature, for a message. */
  String where();
}
