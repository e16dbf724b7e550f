package org.hazmap.motion;

import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;

/** How a model makes one value of the two horizontal components. */
public enum Component {
  GEOMETRIC_MEAN(PhraseMessage.GEOMETRIC_MEAN),
  ROTD50(PhraseMessage.ROTD50),
  GMROTI50(PhraseMessage.GMROTI50),
  LARGER(PhraseMessage.LARGER_HORIZONTAL),
  VECTOR(PhraseMessage.VECTOR_SUM),
  AVERAGE(PhraseMessage.AVERAGE_HORIZONTAL),
  UNSTATED(PhraseMessage.COMPONENT_UNSTATED);

  private final PhraseMessage words;

  Component(PhraseMessage words) {
    this.words = words;
  }

  public Message words() {
    return words.of();
  }
}
