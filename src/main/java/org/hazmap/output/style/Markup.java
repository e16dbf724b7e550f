package org.hazmap.output.style;

/** Keeps users' text as text in XML and HTML. */
public final class Markup {
  private Markup() {}

  /**
   * Fit for an element's content or a double-quoted attribute. What XML forbids becomes a space.
   */
  public static String escaped(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c < ' ' || c >= 0xfffe ? ' ' : c);
      }
    }
    return out.toString();
  }
}
