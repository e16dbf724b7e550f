package org.hazmap.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Helps with names that were mistyped. */
public final class Names {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FEFF}\\x{FFFE}\\x{FFFF}]");

  private Names() {}

  /** The text with a space for each line break, and for whatever XML or YAML cannot hold. */
  public static String oneLine(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** A remedy for an unknown name: the nearest known one and, if they are few, all of them. */
  public static String suggest(String given, Collection<String> known) {
    String folded = given.toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(name -> edits(folded, name.toLowerCase(Locale.ROOT))))
        .map(
            nearest ->
                "did you mean '"
                    + nearest
                    + "'?"
                    + (known.size() > 1 && known.size() <= 16
                        ? " Known: " + String.join(", ", known)
                        : ""))
        .orElse("there is none to choose from");
  }

  /** A user's text in quotes, on one line and of a length that suits a message. */
  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  /** A user's text on one line, without control characters, and cut if it is long. */
  public static String shortened(String text) {
    return (text.length() > 80 ? text.substring(0, 77) + "..." : text).replaceAll("\\p{Cc}", " ");
  }

  /** The first few of some names, in quotes. */
  public static String listed(List<String> names) {
    return names.stream().limit(24).map(Names::quoted).collect(Collectors.joining(", "))
        + (names.size() > 24 ? ", ..." : "");
  }

  /** A name without regard to letter case, width or surrounding blanks. */
  public static String folded(String name) {
    return trimmed(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT);
  }

  /** Text without the blanks round it, the no-break and zero-width ones included. */
  public static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** Edit distance, in which swapping two neighbours is one edit. */
  static int edits(String a, String b) {
    int rows = Math.min(a.length(), 64);
    int columns = Math.min(b.length(), 64);
    int[][] cost = new int[rows + 1][columns + 1];
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[rows][columns];
  }
}
