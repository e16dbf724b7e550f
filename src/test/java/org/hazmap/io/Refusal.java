package org.hazmap.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hazmap.diagnostics.InputException;
import org.junit.jupiter.api.function.Executable;

/** Asserts that bad input is refused with a message that has certain phrases. */
public final class Refusal {
  private Refusal() {}

  public static InputException of(Executable reading, String... phrases) {
    InputException error = assertThrows(InputException.class, reading);
    for (String phrase : phrases) {
      assertTrue(
          error.getMessage().contains(phrase),
          () -> "no '" + phrase + "' in: " + error.getMessage());
    }
    return error;
  }
}
