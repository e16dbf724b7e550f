package org.hazmap.input.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A model file as written, for code that copies parts of it. Every scalar is text. */
public final class ModelTree {
  private ModelTree() {}

  public static JsonNode parse(String yaml, String fileName) {
    return tree(YamlFile.parse(yaml, fileName));
  }

  public static JsonNode tree(Node node) {
    if (node instanceof Node.Mapping mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      mapping.entries().forEach((key, value) -> object.set(key, tree(value)));
      return object;
    }
    if (node instanceof Node.Sequence sequence) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      sequence.items().forEach(item -> array.add(tree(item)));
      return array;
    }
    return JsonNodeFactory.instance.textNode(((Node.Scalar) node).text());
  }
}
