package org.hazmap.output.qgis;

import org.hazmap.output.style.Markup;

/** Builds a rule-based renderer. */
final class Rules {
  private final StringBuilder rules = new StringBuilder();
  private final StringBuilder symbols = new StringBuilder();
  private int count;

  /** The symbol is that of a template. */
  void add(String label, String filter, String symbol, boolean shown) {
    rules.append(
        "<rule key=\"rule" + count + "\" symbol=\"" + count + "\" checkstate=\"" + (shown ? 1 : 0));
    rules.append(
        "\" label=\""
            + QgisText.legend(label)
            + "\" filter=\""
            + Markup.escaped(filter)
            + "\"/>\n");
    symbols.append(symbol.replace("<symbol name=\"0\"", "<symbol name=\"" + count + "\""));
    count++;
  }

  boolean isEmpty() {
    return count == 0;
  }

  String renderer() {
    return "<renderer-v2 type=\"RuleRenderer\">\n<rules key=\"rules\">\n"
        + rules
        + "</rules>\n<symbols>\n"
        + symbols
        + "</symbols>\n</renderer-v2>\n";
  }
}
