package org.hazmap.io.copy;

import java.util.Map;
import java.util.TreeMap;
import org.hazmap.io.text.DecodedText;

/** A text with some stretches replaced, and every other byte as it was. */
final class SplicedText {
  private record Splice(int end, String text) {}

  private final DecodedText original;
  private final Map<Integer, Splice> splices = new TreeMap<>();

  SplicedText(DecodedText original) {
    this.original = original;
  }

  void replace(int start, int end, String text) {
    splices.put(start, new Splice(end, text));
  }

  byte[] bytes() {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Map.Entry<Integer, Splice> splice : splices.entrySet()) {
      text.append(original.text(), from, splice.getKey()).append(splice.getValue().text());
      from = splice.getValue().end();
    }
    return text.append(original.text(), from, original.text().length())
        .toString()
        .getBytes(original.charset());
  }
}
