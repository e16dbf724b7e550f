package org.hazmap.convert.draft;

import org.hazmap.diagnostics.Message;

/** A source that is valid but cannot be converted. It is left out, with this reason. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public Unsupported(Message reason) {
    this.reason = reason;
  }

  public Message note() {
    return reason.at("LEFT OUT");
  }
}
