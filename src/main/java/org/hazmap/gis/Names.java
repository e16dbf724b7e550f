package org.hazmap.gis;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps with names that were mistyped. */
public final class Names {
  private Names() {}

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

  /** Edit distance, in which swapping two neighbours is one edit. */
  private static int edits(String a, String b) {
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
