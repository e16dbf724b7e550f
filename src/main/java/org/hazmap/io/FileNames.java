package org.hazmap.io;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes safe, distinct file names from users' text. */
public final class FileNames {
  private static final int MOST_CHARACTERS = 70;

  private final Set<String> taken = new HashSet<>();

  /** Letters, digits, dots and hyphens are kept; a name that is taken, in any case, is numbered. */
  public String unique(String text) {
    String plain =
        text.replaceAll("[^\\p{L}\\p{N}.-]+", "_")
            .replaceAll("\\.{2,}", ".")
            .replaceAll("^[_.-]+|[_.]+$", "");
    if (!Charset.forName(System.getProperty("sun.jnu.encoding", "US-ASCII"))
        .newEncoder()
        .canEncode(plain)) {
      plain = plain.replaceAll("[^\\p{ASCII}]+", "x");
    }
    if (plain.codePointCount(0, plain.length()) > MOST_CHARACTERS) {
      plain = plain.substring(0, plain.offsetByCodePoints(0, MOST_CHARACTERS));
    }
    // Windows reserves these names for devices.
    String base =
        plain.isEmpty() || plain.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?")
            ? "_" + plain
            : plain;
    String name = base;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = base + "_" + number;
    }
    return name;
  }
}
