package org.hazmap.input.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.SourceMessage;

/** The keys that were written in the model and that no reader has asked for. */
public final class UnreadKeys {
  private record Written(Node node, String key, String section) {}

  private final List<Written> written = new ArrayList<>();
  private final Set<Node> listed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Node> unread = Collections.newSetFromMap(new IdentityHashMap<>());

  void add(Node node, String key, String section) {
    boolean blank = node instanceof Node.Scalar scalar && scalar.text().isBlank();
    if (!blank && !key.equals("name") && listed.add(node)) {
      written.add(new Written(node, key, section));
      unread.add(node);
    }
  }

  /** Takes a value off the list, as read or as accounted for elsewhere. */
  public void strike(Node node) {
    unread.remove(node);
  }

  /** A warning for each section with such keys, but for the sections that are excused. */
  public void warn(Set<String> excused, Diagnostics diagnostics) {
    written.stream()
        .filter(one -> unread.contains(one.node()) && !excused.contains(one.section()))
        .collect(Collectors.groupingBy(Written::section, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (section, keys) ->
                diagnostics.warn(
                    SourceMessage.KEYS_IDLE
                        .of(section, keys.stream().map(Written::key).distinct().toList())
                        .at(keys.get(0).node().where())));
  }
}
