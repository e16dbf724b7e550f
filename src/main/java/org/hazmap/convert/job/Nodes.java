package org.hazmap.convert.job;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Value;

/**
 * Builds the nodes of a model, each placed where the job said what it holds, so that an error
 * points there.
 */
final class Nodes {
  private final String where;
  private final Map<String, Node> entries = new LinkedHashMap<>();

  Nodes(String where) {
    this.where = where;
  }

  Nodes put(String key, Node value) {
    entries.put(key, value);
    return this;
  }

  Nodes put(String key, String text) {
    return put(key, new Node.Scalar(where, text));
  }

  /** Nothing, if the list is empty. */
  Nodes put(String key, List<? extends Node> items) {
    return items.isEmpty() ? this : put(key, new Node.Sequence(where, List.copyOf(items)));
  }

  Nodes putTexts(String key, Collection<String> texts) {
    return put(key, texts.stream().map(text -> new Node.Scalar(where, text)).toList());
  }

  Nodes putValues(String key, List<Value> values) {
    return put(key, values.stream().map(Value::node).toList());
  }

  Node.Mapping node() {
    return new Node.Mapping(where, entries, Map.of());
  }

  /** The same tree, with all of it at one place. */
  static Node placed(Node node, String where) {
    if (node instanceof Node.Mapping mapping) {
      Nodes copy = new Nodes(where);
      mapping.entries().forEach((key, value) -> copy.put(key, placed(value, where)));
      return copy.node();
    }
    return node instanceof Node.Sequence list
        ? new Node.Sequence(where, list.items().stream().map(item -> placed(item, where)).toList())
        : new Node.Scalar(where, ((Node.Scalar) node).text());
  }
}
