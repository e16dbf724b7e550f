package org.hazmap.input;

import java.util.ArrayList;
import java.util.List;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;

/** Reads {@code assumptions}: what the model's author, or a conversion, took for granted. */
public final class StatedAssumptions {
  public static final List<String> KEYS = List.of("key", "text", "unconfirmed");

  private StatedAssumptions() {}

  static void read(Value list) {
    List<String> unconfirmed = new ArrayList<>();
    for (Value item : list.list()) {
      Section section = item.section(KEYS);
      String key = section.require("key").text();
      boolean doubted = section.read("unconfirmed", Value::flag, false);
      list.diagnostics()
          .assume(
              (doubted ? ModelMessage.STATED_UNCONFIRMED : ModelMessage.STATED)
                  .of(section.require("text").text())
                  .about(key));
      if (doubted) {
        unconfirmed.add(key);
      }
    }
    if (!unconfirmed.isEmpty()) {
      list.diagnostics()
          .warn(
              ModelMessage.ASSUMPTIONS_UNCONFIRMED
                  .of(unconfirmed.stream().distinct().toList())
                  .at(list.where()));
    }
  }
}
