package org.hazmap;

import java.util.List;
import java.util.function.Supplier;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;

/** A model, file or request that cannot be used. Each message gives a place, cause and remedy. */
public final class HazmapException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] messages;

  HazmapException(List<String> messages) {
    super(String.join("\n", messages));
    this.messages = messages.toArray(String[]::new);
  }

  /** Returns every error that was found, one to a message. */
  public List<String> messages() {
    return List.of(messages);
  }

  /** Runs internal code, whose own kinds of bad input must not reach the caller. */
  static <T> T guarding(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException error) {
      throw new HazmapException(Message.texts(error.messages()));
    }
  }
}
