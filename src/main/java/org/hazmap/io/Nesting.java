package org.hazmap.io;

/** Measures brackets before a text goes to a recursive parser. */
public final class Nesting {
  private Nesting() {}

  public static int depth(String text, char open, char close) {
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == open ? 1 : text.charAt(i) == close && depth > 0 ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }
}
