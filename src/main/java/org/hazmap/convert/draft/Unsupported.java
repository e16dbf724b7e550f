package org.hazmap.convert.draft;

/** A source that is valid but cannot be converted. It is left out, with this reason. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String reason) {
    super("LEFT OUT: " + reason);
  }
}
