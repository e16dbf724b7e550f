package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.input.yaml.ModelTree;
import org.hazmap.study.Study;

/**
 * What a model has and NRML cannot say, carried in an XML comment for the way back.
 *
 * @param settings the model without its sources
 * @param entries those that NRML holds only roughly, to replace the sources with {@link #KEPT_ID}
 */
record Remainder(ObjectNode settings, List<JsonNode> entries) {
  static final String KEPT_ID = "approx";

  private static final String HEAD = " hazmap: the rest of the model, for converting back\n";
  private static final Set<String> NEVER_PATHS = Set.of("name", "title", "group");

  /** The comment, with the paths of the study's inputs made to start at the NRML file. */
  String comment(Study study, Element sourceModel, Path nrml) {
    Path model = study.inputs().get(0);
    ObjectNode all = Yaml.mapping().put("checksum", XmlFile.checksum(sourceModel));
    ArrayNode files = all.putArray("files");
    Set<String> seen = new HashSet<>();
    Set<Path> inputs = new HashSet<>(study.inputs());
    UnaryOperator<String> move =
        text -> {
          Optional<Path> file = resolve(model, text).filter(inputs::contains);
          String moved = file.map(path -> relative(path, nrml)).orElse(text);
          if (file.isPresent() && seen.add(moved)) {
            files.add(moved);
          }
          return moved;
        };
    all.set("settings", withPaths(settings, move));
    all.set("sources", withPaths(Yaml.list().addAll(entries), move));
    return HEAD + Yaml.text(all);
  }

  /** The remainder of a file that hazmap wrote, as far as it still holds. */
  static Optional<Remainder> read(XmlFile xml, Element sourceModel, Path nrml, ModelDraft draft) {
    Optional<String> comment = xml.comments().stream().filter(c -> c.startsWith(HEAD)).findFirst();
    if (comment.isEmpty()) {
      return Optional.empty();
    }
    JsonNode all = ModelTree.parse(comment.get().substring(HEAD.length()), nrml + " (comment)");
    Set<String> files = words(all.path("files"));
    Set<String> missing = new TreeSet<>();
    UnaryOperator<String> move =
        text -> {
          if (!files.contains(text)) {
            return text;
          }
          Optional<Path> file = resolve(nrml, text).filter(Files::exists);
          if (file.isEmpty()) {
            missing.add(text);
          }
          return file.map(path -> relative(path, draft.file())).orElse(text);
        };
    ConversionNotes notes = draft.notes();
    if (!(withPaths(all.path("settings"), move) instanceof ObjectNode settings)) {
      throw new InputException(nrml.toString(), ConvertMessage.COMMENT_EMPTY.of());
    }
    if (!missing.isEmpty()) {
      notes.add(ConvertMessage.COMMENT_UNUSED.of(missing));
      return Optional.empty();
    }
    notes.add(ConvertMessage.COMMENT_USED.of());
    List<JsonNode> entries = Yaml.items(withPaths(all.path("sources"), move));
    boolean edited = !all.path("checksum").asText().equals(XmlFile.checksum(sourceModel));
    for (JsonNode entry : entries) {
      notes.add(
          entry.path("name").asText(),
          edited || !missing.isEmpty()
              ? ConvertMessage.ENTRIES_APPROXIMATED.of(
                  edited
                      ? ConvertMessage.SOURCES_EDITED.of()
                      : ConvertMessage.FOR_WANT_OF.of(missing))
              : ConvertMessage.ENTRIES_FROM_COMMENT.of());
    }
    return Optional.of(new Remainder(settings, edited || !missing.isEmpty() ? List.of() : entries));
  }

  /** Every key and value in a tree. */
  static Set<String> words(JsonNode node) {
    Set<String> words = new HashSet<>();
    if (node.isValueNode()) {
      words.add(node.asText().strip());
    }
    node.fieldNames().forEachRemaining(words::add);
    node.forEach(child -> words.addAll(words(child)));
    return words;
  }

  private static JsonNode withPaths(JsonNode node, UnaryOperator<String> move) {
    if (node.isArray()) {
      return Yaml.list().addAll(Yaml.items(node).stream().map(i -> withPaths(i, move)).toList());
    }
    if (!node.isObject()) {
      return node.isTextual() ? new TextNode(move.apply(node.asText())) : node;
    }
    ObjectNode copy = Yaml.mapping();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      JsonNode value = entry.getValue();
      copy.set(
          entry.getKey(), NEVER_PATHS.contains(entry.getKey()) ? value : withPaths(value, move));
    }
    return copy;
  }

  private static Optional<Path> resolve(Path beside, String text) {
    try {
      Path path = folder(beside).resolve(text.strip().replace('\\', '/'));
      Path plain = beside.toAbsolutePath().resolveSibling(text.strip().replace('\\', '/'));
      return Optional.of(Files.exists(plain.normalize()) ? plain.normalize() : path.normalize());
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  private static String relative(Path file, Path from) {
    Path folder = folder(from);
    boolean sameDrive = Objects.equals(file.getRoot(), folder.getRoot());
    return (sameDrive ? folder.relativize(file) : file).toString().replace('\\', '/');
  }

  private static Path folder(Path file) {
    return real(Objects.requireNonNull(file.toAbsolutePath().normalize().getParent()));
  }

  /** Without symbolic links, through which ".." would lead astray, as far as the path exists. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notYetThere) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }
}
