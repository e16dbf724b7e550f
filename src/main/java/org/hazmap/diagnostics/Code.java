package org.hazmap.diagnostics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One kind of error, warning or assumption, or a phrase within one. Its name never changes. */
public interface Code {
  String name();

  /**
   * The wording. {0} is the first value; {0:.1f} gives it a format as {@link String#format} does.
   */
  String english();

  /** The message with its values, as yet with no place. */
  default Message of(@Nullable Object... values) {
    return new Message(this, "", null, Arrays.asList(values), null);
  }
}
