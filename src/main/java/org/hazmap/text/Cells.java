package org.hazmap.text;

import java.util.Locale;
import java.util.Set;

/** The text of a catalogue's fields. */
public final class Cells {
  private static final Set<String> UNKNOWN =
      Set.of(
          "", "-", "--", "---", "?", "na", "n/a", "#n/a", "nan", "null", "none", "unknown", "不明",
          "不詳");

  private Cells() {}

  /** Text with full-width characters, letter case and outer spaces evened out. */
  public static String fold(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return Names.folded(text).replace('−', '-');
      }
    }
    return text.strip().toLowerCase(Locale.ROOT);
  }

  /** Whether folded text says that there is no value. */
  public static boolean isUnknown(String folded) {
    return UNKNOWN.contains(folded);
  }
}
