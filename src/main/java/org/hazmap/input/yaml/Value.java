package org.hazmap.input.yaml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.io.Coordinates;
import org.hazmap.io.text.TableFile;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.tree.BranchSet;

/** A value from the model file or an attribute, with any {@code by} resolved for one walk. */
public final class Value {
  private final String key;
  private final Node node;
  private final BranchWalk walk;

  private Value(String key, Node node, BranchWalk walk) {
    this.key = key;
    this.node = node;
    this.walk = walk;
  }

  /** The node as the value of a key, which messages will name. */
  public static Value of(String key, Node node, BranchWalk walk) {
    walk.inputs().unreadKeys().strike(node);
    Node current = node;
    while (current instanceof Node.Mapping mapping && mapping.entries().containsKey("by")) {
      current = chosen(key, mapping, walk);
    }
    return new Value(key, current, walk);
  }

  private static Node chosen(String key, Node.Mapping mapping, BranchWalk walk) {
    Value by = new Value("by", Objects.requireNonNull(mapping.entries().get("by")), walk);
    BranchSet set = walk.set(by.text(), by.where());
    checkBranchNames(mapping, set);
    String branch = walk.branch(set);
    Node chosen = mapping.entries().get(branch);
    if (chosen == null) {
      throw new InputException(
          mapping.where(), ModelMessage.BRANCH_VALUE_MISSING.of(key, branch, set.name()));
    }
    return chosen;
  }

  /** Refuses a {@code by} that names a branch which its set lacks. */
  static void checkBranchNames(Node.Mapping by, BranchSet set) {
    for (String name : by.entries().keySet()) {
      if (!name.equals("by") && !set.branches().contains(name)) {
        throw new InputException(
            by.keyPlaces().getOrDefault(name, by.where()), noSuchBranch(set, name));
      }
    }
  }

  public static Message noSuchBranch(BranchSet set, String name) {
    return ModelMessage.NO_SUCH_BRANCH.of(set.name(), name, Names.suggest(name, set.branches()));
  }

  /** Text with full-width letters, case and outer spaces evened out, for matching names. */
  public static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  public String key() {
    return key;
  }

  public Node node() {
    return node;
  }

  public String where() {
    return node.where();
  }

  public BranchWalk walk() {
    return walk;
  }

  public ModelFiles inputs() {
    return walk.inputs();
  }

  public Diagnostics diagnostics() {
    return inputs().diagnostics();
  }

  /** An error that reads "where: key problem". */
  public InputException error(Message problem) {
    return new InputException(where(), problem.about(key));
  }

  public boolean isEmpty() {
    return node instanceof Node.Scalar scalar && scalar.text().isBlank();
  }

  public boolean isList() {
    return node instanceof Node.Sequence;
  }

  public boolean isMapping() {
    return node instanceof Node.Mapping;
  }

  public boolean isNumber() {
    return node instanceof Node.Scalar scalar && parse(scalar.text()).isPresent();
  }

  /** Whether this is the given lower-case word, in any letter case. */
  public boolean is(String word) {
    return node instanceof Node.Scalar scalar && fold(scalar.text()).equals(word);
  }

  public String text() {
    if (!(node instanceof Node.Scalar scalar)) {
      throw error(ModelMessage.NOT_SINGLE_VALUE.of());
    }
    return scalar.text().strip();
  }

  /** A finite number, or a fraction such as 1/3. */
  public double number() {
    return parse(text()).orElseThrow(() -> error(ModelMessage.NOT_NUMBER.of(text())));
  }

  public double number(Range range) {
    double number = number();
    if (!range.has(number)) {
      throw error(ModelMessage.OUT_OF_RANGE.of(text(), range.describe()));
    }
    range.doubt(number, key, where(), diagnostics());
    return number;
  }

  public int integer(Range range) {
    double number = number(range);
    if (number != Math.rint(number)) {
      throw error(ModelMessage.NOT_WHOLE_NUMBER.of(text()));
    }
    return (int) number;
  }

  private static OptionalDouble parse(String text) {
    String[] parts = fold(text).split("/", -1);
    OptionalDouble top = Numbers.parse(parts[0]);
    if (parts.length == 1 || top.isEmpty()) {
      return top;
    }
    double ratio = top.getAsDouble() / Numbers.parse(parts[1]).orElse(0);
    return parts.length == 2 && Double.isFinite(ratio)
        ? OptionalDouble.of(ratio)
        : OptionalDouble.empty();
  }

  public boolean flag() {
    return oneOf(List.of("true", "false"), word -> word).equals("true");
  }

  /** The constant whose name this is, in any letter case. */
  public <E extends Enum<E>> E oneOf(Class<E> type) {
    return oneOf(List.of(type.getEnumConstants()), option -> fold(option.name()));
  }

  public <T> T oneOf(List<T> options, Function<T, String> name) {
    for (T option : options) {
      if (fold(name.apply(option)).equals(fold(text()))) {
        return option;
      }
    }
    throw error(
        ModelMessage.UNKNOWN_WORD.of(
            text(), Names.suggest(text(), options.stream().map(name).toList())));
  }

  /** The items of a list. Any other value counts as a list of one. */
  public List<Value> list() {
    return node instanceof Node.Sequence sequence
        ? sequence.items().stream().map(item -> of(key, item, walk)).toList()
        : List.of(this);
  }

  public double[] numbers(Range range) {
    return list().stream().mapToDouble(item -> item.number(range)).toArray();
  }

  /** Two numbers, [from, to]. */
  public double[] interval(Range range) {
    return ordered(numbers(range));
  }

  /** The ends that this value holds, which must be two and in order. */
  public double[] ordered(double[] ends) {
    if (ends.length != 2 || ends[0] > ends[1]) {
      throw error(ModelMessage.NOT_INTERVAL.of());
    }
    return ends;
  }

  /** A mapping with these keys only. An unknown key is noted as an error, and reading goes on. */
  public Section section(List<String> keys) {
    return new Section(key, mapping(), keys, walk);
  }

  /** A mapping whose keys are the user's own names. Its values are not resolved yet. */
  public Node.Mapping mapping() {
    if (!(node instanceof Node.Mapping mapping)) {
      throw error(ModelMessage.NOT_MAPPING.of());
    }
    return mapping;
  }

  /** The entries of a mapping whose keys are the user's own names or numbers. */
  public Map<String, Value> entries() {
    Map<String, Value> entries = new LinkedHashMap<>();
    mapping().entries().forEach((name, item) -> entries.put(name, of(name, item, walk)));
    return entries;
  }

  /** An existing file, named relative to the model file. */
  public Path file() {
    try {
      Path file = inputs().resolve(text());
      if (!Files.isRegularFile(file)) {
        throw error(ModelMessage.NAMED_FILE_MISSING.of(text(), file));
      }
      return file;
    } catch (InvalidPathException e) {
      throw error(ModelMessage.BAD_FILE_NAME.of(text()));
    }
  }

  /** Whether this is a mapping that names a file, and is not a table itself. */
  public boolean namesFile() {
    return node instanceof Node.Mapping mapping
        && mapping.entries().containsKey("file")
        && Set.of("file", "layer").containsAll(mapping.entries().keySet());
  }

  /** A table's file, or {@code {file, layer}} for a sheet of a workbook. */
  public TableFile table() {
    if (!namesFile()) {
      return TableFile.of(file());
    }
    Section section = section(List.of("file", "layer"));
    return new TableFile(
        section.require("file").file(), section.get("layer").map(Value::text).orElse(null), null);
  }

  /** A file, a list of them, or a folder whose tables and GeoTIFFs, at any depth, are meant. */
  public List<TableFile> files() {
    List<TableFile> files = new ArrayList<>();
    for (Value item : list()) {
      if (item.namesFile()) {
        files.add(item.table());
        continue;
      }
      Path path = item.text().indexOf(0) < 0 ? inputs().resolve(item.text()) : item.file();
      if (!Files.isDirectory(path)) {
        files.add(item.table());
        continue;
      }
      try (Stream<Path> inside = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        inside
            .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(csv|tiff?)"))
            .sorted()
            .map(TableFile::of)
            .forEach(files::add);
      } catch (IOException | UncheckedIOException e) {
        throw new InputException(path.toString(), FileMessage.UNREADABLE.of(e.getMessage()));
      }
    }
    if (files.isEmpty()) {
      throw error(ModelMessage.NO_FILES.of());
    }
    return files;
  }

  /** A list of [lon, lat] pairs. */
  public List<LonLat> places(int least) {
    List<LonLat> places = new ArrayList<>();
    for (Value item : list()) {
      List<Value> pair = item.list();
      if (pair.size() != 2) {
        throw item.error(ModelMessage.NOT_PAIRS.of());
      }
      places.add(Coordinates.checked(pair.get(0).number(), pair.get(1).number(), item.where()));
    }
    if (places.size() < least) {
      throw error(ModelMessage.TOO_FEW_POINTS.of(least));
    }
    return places;
  }
}
