package org.hazmap.convert.job;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.io.text.TextFiles;

/** OpenQuake's job.ini: settings by name, whatever their section. An empty one is absent. */
final class JobFile {
  private static final Pattern SETTING = Pattern.compile("([^=:]+?)\\s*[=:]\\s*(.*)");
  private static final Pattern LOGSCALE =
      Pattern.compile("logscale\\(([^,()]*),([^,()]*),([^,()]*)\\)");
  private static final Pattern QUOTED_OR_BRACKET = Pattern.compile("\"[^\"]*\"|'[^']*'|[()\\t]");
  private static final Map<String, String> NEWER_NAMES =
      Map.of(
          "individual_curves", "individual_rlzs",
          "quantile_hazard_curves", "quantiles",
          "mean_hazard_curves", "mean",
          "max_hazard_curves", "max");

  private final Path file;
  private final BranchWalk walk;
  private final Map<String, Node.Scalar> settings = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();

  JobFile(Path file, ModelFiles files) {
    this.file = file;
    walk = BranchWalk.none(files);
    List<String> lines = TextFiles.read(file, files.diagnostics()).lines().toList();
    String key = "";
    int keyIndent = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      int indent = lines.get(i).length() - lines.get(i).stripLeading().length();
      Matcher setting = SETTING.matcher(line);
      Node.Scalar begun = settings.get(key);
      if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
        continue;
      }
      if (begun != null && indent > keyIndent) {
        settings.put(key, new Node.Scalar(begun.where(), begun.text() + "\n " + line));
      } else if (line.startsWith("[")) {
        key = "";
      } else if (setting.matches()) {
        key = NEWER_NAMES.getOrDefault(Value.fold(setting.group(1)), Value.fold(setting.group(1)));
        keyIndent = indent;
        settings.put(key, new Node.Scalar(file + ":" + (i + 1), setting.group(2)));
      } else {
        throw new InputException(file + ":" + (i + 1), OpenQuakeMessage.NOT_SETTING.of());
      }
    }
    settings.values().removeIf(value -> value.text().isBlank());
  }

  String where() {
    return file.toString();
  }

  ModelFiles files() {
    return walk.inputs();
  }

  Diagnostics diagnostics() {
    return files().diagnostics();
  }

  Optional<Value> get(String key) {
    asked.add(key);
    return Optional.ofNullable(settings.get(key)).map(node -> value(key, node));
  }

  Value value(String key, Node node) {
    return Value.of(key, node, walk);
  }

  Value require(String key) {
    return get(key)
        .orElseThrow(
            () -> new InputException(where(), ModelMessage.KEY_MISSING.of(key).about("the job")));
  }

  /** Those that nothing has asked for. */
  List<Value> unread() {
    return settings.keySet().stream().filter(key -> !asked.contains(key)).toList().stream()
        .flatMap(key -> get(key).stream())
        .toList();
  }

  boolean flag(String key) {
    return get(key).map(value -> value.is("1") || (!value.is("0") && value.flag())).orElse(false);
  }

  /** The parts of a value between separators. */
  List<Value> split(Value value, String separator) {
    return Pattern.compile(separator)
        .splitAsStream(value.text())
        .filter(word -> !word.isBlank())
        .map(word -> value(value.key(), new Node.Scalar(value.where(), word)))
        .toList();
  }

  /** A list with commas or blanks between its items; empty if it is absent. */
  List<Value> words(String key) {
    return get(key).map(value -> split(value, "[\\s,\\[\\]]+")).orElse(List.of());
  }

  /**
   * A number, list or dictionary as Python writes it, which but for tuples and logscale is YAML
   * too.
   */
  Value literal(Value value) {
    String text = LOGSCALE.matcher(value.text()).replaceAll(call -> logscale(value, call));
    text =
        QUOTED_OR_BRACKET
            .matcher(text)
            .replaceAll(
                found ->
                    switch (found.group()) {
                      case "(" -> "[";
                      case ")" -> "]";
                      case "\t" -> " ";
                      default -> Matcher.quoteReplacement(found.group());
                    });
    try {
      return value(value.key(), Nodes.placed(YamlFile.parse(text, where()), value.where()));
    } catch (InputException unparsed) {
      throw value.error(OpenQuakeMessage.NOT_LITERAL.of());
    }
  }

  private String logscale(Value whole, MatchResult call) {
    IntFunction<Value> argument =
        i -> value(whole.key(), new Node.Scalar(whole.where(), call.group(i)));
    double from = argument.apply(1).number(Range.POSITIVE);
    double to = argument.apply(2).number(Range.above(from, Double.MAX_VALUE, ""));
    int count = argument.apply(3).integer(Range.of(2, 1000, ""));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Double.toString(
                    i == count - 1 ? to : from * Math.pow(to / from, i / (count - 1.0))))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
