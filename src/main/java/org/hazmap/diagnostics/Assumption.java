package org.hazmap.diagnostics;

import java.util.List;

/**
 * A value that hazmap supplied because the inputs give none. The message's subject is the key that
 * would set it, and its first value is what was taken.
 *
 * @param sources those that took it; empty if it holds for the whole model
 */
public record Assumption(Message message, List<String> sources) {
  /** In English, with the first few of the sources. */
  public String text() {
    return message
        + (sources.isEmpty()
            ? ""
            : " (" + Wording.firstFew(sources.stream(), sources.size()) + ")");
  }
}
