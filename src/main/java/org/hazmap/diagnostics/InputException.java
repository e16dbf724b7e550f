package org.hazmap.diagnostics;

import java.util.List;

/**
 * Bad input. Each message names the file, the line or feature, the cause and the remedy; the
 * command line prints them without a stack trace and exits with 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] messages;

  /** A fault at a place such as {@code faults.csv:12} or {@code faults.shp, feature 3 (Atera)}. */
  public InputException(String where, String problem) {
    this(List.of(where + ": " + problem));
  }

  public InputException(List<String> messages) {
    super(String.join("\n", messages));
    this.messages = messages.toArray(String[]::new);
  }

  public List<String> messages() {
    return List.of(messages);
  }
}
