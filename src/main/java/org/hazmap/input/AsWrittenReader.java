package org.hazmap.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Value;
import org.hazmap.study.AsWritten;

/** Gathers what a sound model file says of its ground, its ground motion and each branch. */
final class AsWrittenReader {
  /** A longer value, such as an outline, is cut. The model file has it all. */
  private static final int MOST_CHARACTERS = 240;

  private final List<AsWritten.Setting> settings = new ArrayList<>();
  private final List<AsWritten.BranchValue> branchValues = new ArrayList<>();

  private AsWrittenReader() {}

  static AsWritten read(String text, Map<String, Node> root) {
    AsWrittenReader reader = new AsWrittenReader();
    root.forEach(
        (key, node) -> {
          switch (key) {
            case "ground", "displacement" -> reader.addSettings(List.of(key), node);
            case "ground_motion" ->
                entries(node)
                    .forEach((name, entry) -> reader.addSettings(List.of(key, name), entry));
            default -> {}
          }
          if (key.equals("sources")) {
            List<Node> items = items(node);
            for (int i = 0; i < items.size(); i++) {
              reader.walk(
                  items.get(i), SourceEntry.name(entries(items.get(i)).get("name"), i + 1), "");
            }
          } else if (!key.equals("logic_tree")) {
            reader.walk(node, "", key);
          }
        });
    return new AsWritten(text, List.copyOf(reader.settings), List.copyOf(reader.branchValues));
  }

  private static Map<String, Node> entries(Node node) {
    return node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
  }

  private static List<Node> items(Node node) {
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  private void addSettings(List<String> parents, Node section) {
    entries(section)
        .forEach(
            (key, node) ->
                settings.add(
                    new AsWritten.Setting(
                        Stream.concat(parents.stream(), Stream.of(key)).toList(), line(node))));
  }

  private void walk(Node node, String entry, String path) {
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        if (!(list.items().get(i) instanceof Node.Scalar)) {
          walk(list.items().get(i), entry, path + "[" + (i + 1) + "]");
        }
      }
    }
    Node by = entries(node).get("by");
    entries(node)
        .forEach(
            (key, child) -> {
              if (by != null && !key.equals("by")) {
                branchValues.add(
                    new AsWritten.BranchValue(
                        line(by),
                        key,
                        entry,
                        path,
                        child instanceof Node.Scalar scalar && scalar.text().isBlank()
                            ? "null"
                            : line(child)));
                walk(child, entry, path + " (" + line(by) + " = " + key + ")");
              } else if (Value.fold(key).equals("when") && path.isEmpty()) {
                items(child).forEach(condition -> addCondition(condition, entry));
              } else if (!Value.fold(key).equals("logic_tree")) {
                walk(child, entry, path.isEmpty() ? key : path + "." + key);
              }
            });
  }

  /** A condition on several sets is quoted whole, as no one branch suffices for it. */
  private void addCondition(Node condition, String entry) {
    String whole = entries(condition).size() > 1 ? line(condition) : "";
    entries(condition)
        .forEach(
            (set, branches) ->
                items(branches)
                    .forEach(
                        branch ->
                            branchValues.add(
                                new AsWritten.BranchValue(
                                    set, line(branch), entry, "when", whole))));
  }

  private static String line(Node node) {
    String text = flow(node);
    return text.codePointCount(0, text.length()) > MOST_CHARACTERS
        ? text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + " …"
        : text;
  }

  private static String flow(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text().strip();
    }
    return node instanceof Node.Sequence list
        ? list.items().stream()
            .limit(MOST_CHARACTERS)
            .map(AsWrittenReader::flow)
            .collect(Collectors.joining(", ", "[", "]"))
        : entries(node).entrySet().stream()
            .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
            .collect(Collectors.joining(", ", "{", "}"));
  }
}
