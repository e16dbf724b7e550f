package org.hazmap.output.qgis;

import org.hazmap.output.style.Markup;

/** Keeps users' text as text where QGIS would run what lies between {@code [%} and {@code %]}. */
final class QgisText {
  private QgisText() {}

  /** For a name or a class that a legend may show. A word joiner is unseen, and parts the signs. */
  static String legend(String text) {
    return Markup.escaped(text.replace("[%", "[\u2060%"));
  }

  /** For a label of a layout, which also takes $CURRENT_DATE. Each first sign is an expression. */
  static String label(String text) {
    return Markup.escaped(
        text.replace("[%", "[%'['%]%").replace("$CURRENT_DATE", "[%'$'%]CURRENT_DATE"));
  }
}
