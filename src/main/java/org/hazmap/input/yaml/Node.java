package org.hazmap.input.yaml;

import java.util.List;
import java.util.Map;

/** A piece of the model file as written, with its place ({@code model.yaml:12}). */
public sealed interface Node {
  String where();

  /** Text exactly as typed, so that YAML's own guesses (010, no, 1e3) never apply. */
  record Scalar(String where, String text) implements Node {}

  /** Items in file order. */
  record Sequence(String where, List<Node> items) implements Node {}

  /** Entries in file order, and the place of each key. */
  record Mapping(String where, Map<String, Node> entries, Map<String, String> keyPlaces)
      implements Node {}
}
