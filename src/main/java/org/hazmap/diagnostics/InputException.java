package org.hazmap.diagnostics;

import java.util.List;

/**
 * Bad input. Each message names the file, the line or feature, the cause and the remedy; the
 * command line prints them without a stack trace and exits with 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Message> messages;

  public InputException(String where, Message problem) {
    this(List.of(problem.at(where)));
  }

  public InputException(List<Message> messages) {
    super(String.join("\n", Message.texts(messages)));
    this.messages = List.copyOf(messages);
  }

  public List<Message> messages() {
    return messages;
  }
}
