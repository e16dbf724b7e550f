package org.hazmap.input.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into located nodes. Aliases and {@code <<} merges are expanded, within limits. */
public final class YamlFile {
  private static final int MAX_CHARACTERS = 20_000_000;
  private static final int MAX_DEPTH = 40;
  private static final int MAX_NODES = 1_000_000;

  /** A line's indent, dash, key and the blanks after it, where any kind of blank means a space. */
  private static final Pattern LINE_START = Pattern.compile("(?m)^(\\h*+)(?:-\\h++)?+\\w++:\\h*+");

  private final String fileName;
  private int nodes;

  private YamlFile(String fileName) {
    this.fileName = fileName;
  }

  public static Node parse(String text, String fileName) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MAX_CHARACTERS);
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setMaxAliasesForCollections(MAX_NODES);
    try {
      var parser = new ParserImpl(new StreamReader(withPlainBlanks(text, fileName)), options);
      var root = new Composer(parser, new Resolver(), options).getSingleNode();
      if (root == null) {
        throw new InputException(fileName, ModelMessage.MODEL_EMPTY.of());
      }
      return new YamlFile(fileName).convert(root, 0);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new InputException(fileName + ":" + line, ModelMessage.YAML_INVALID.of(e.getProblem()));
    } catch (YAMLException | NumberFormatException e) {
      throw new InputException(fileName, ModelMessage.YAML_UNREADABLE.of(e.getMessage()));
    }
  }

  /** Web pages paste no-break spaces, and Japanese keyboards type full-width ones. */
  private static String withPlainBlanks(String text, String fileName) {
    return LINE_START
        .matcher(text)
        .replaceAll(
            start -> {
              if (start.group(1).indexOf('\u3000') >= 0) {
                throw new InputException(
                    fileName + ":" + text.substring(0, start.end()).lines().count(),
                    ModelMessage.FULL_WIDTH_INDENT.of());
              }
              return Matcher.quoteReplacement(
                  start.group().replace('\u00A0', ' ').replace('\u3000', ' '));
            });
  }

  private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
    String where = where(node);
    if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
      throw new InputException(where, ModelMessage.MODEL_TOO_LARGE.of());
    }
    if (node instanceof ScalarNode scalar) {
      return new Node.Scalar(where, scalar.getTag().equals(Tag.NULL) ? "" : scalar.getValue());
    }
    if (node instanceof SequenceNode sequence) {
      return new Node.Sequence(
          where, sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList());
    }
    return mapping((MappingNode) node, depth);
  }

  private Node mapping(MappingNode node, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Map<String, String> places = new HashMap<>();
    List<Node> merged = new ArrayList<>();
    for (NodeTuple tuple : node.getValue()) {
      String where = where(tuple.getKeyNode());
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw new InputException(where, ModelMessage.KEY_NOT_PLAIN.of());
      }
      Node value = convert(tuple.getValueNode(), depth + 1);
      if (key.getTag().equals(Tag.MERGE)) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
      } else if (entries.put(key.getValue(), value) != null) {
        throw new InputException(where, ModelMessage.KEY_TWICE.of(key.getValue()));
      }
      places.put(key.getValue(), where);
    }
    for (Node other : merged) {
      if (!(other instanceof Node.Mapping mapping)) {
        throw new InputException(other.where(), ModelMessage.BAD_MERGE.of());
      }
      mapping.entries().forEach(entries::putIfAbsent);
      mapping.keyPlaces().forEach(places::putIfAbsent);
    }
    return new Node.Mapping(where(node), entries, places);
  }

  private String where(org.yaml.snakeyaml.nodes.Node node) {
    return fileName + ":" + (node.getStartMark().getLine() + 1);
  }
}
