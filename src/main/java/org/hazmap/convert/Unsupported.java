package org.hazmap.convert;

/** A source that is valid but cannot be converted. It is left out, with this reason. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unsupported(String reason) {
    super("LEFT OUT: " + reason);
  }
}
