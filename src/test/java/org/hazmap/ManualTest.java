package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.cli.Main;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds the manual to the product, and its links to the checkout and to the archive. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern CODE = Pattern.compile("```.*?```|`[^`]+`", Pattern.DOTALL);

  @ParameterizedTest
  @MethodSource("org.hazmap.DocsTest#pages")
  void linksLeadSomewhereInTheCheckoutAndTheArchive(Path page) throws IOException {
    List<PathMatcher> archived = archived();
    Matcher link = LINK.matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
      assertLeadsSomewhere(target, link.group(2));
      Path file = Files.isDirectory(target) ? target.resolve("any") : target;
      assertTrue(
          archived.stream().anyMatch(glob -> glob.matches(file)), "the archive lacks " + target);
    }
  }

  private static List<PathMatcher> archived() throws IOException {
    return Pattern.compile("<include>(.*?)</include>")
        .matcher(Files.readString(Path.of("config/distribution.xml")))
        .results()
        .map(include -> FileSystems.getDefault().getPathMatcher("glob:" + include.group(1)))
        .toList();
  }

  /** Each line is a page that a release has had, and then its sections. */
  @Test
  void releasedLinksStillWork() throws IOException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/format1/pages.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertLeadsSomewhere(Path.of(words.get(0)), null);
      for (String anchor : words.subList(1, words.size())) {
        assertLeadsSomewhere(Path.of(words.get(0)), anchor);
      }
    }
  }

  private static void assertLeadsSomewhere(Path target, @Nullable String anchor)
      throws IOException {
    assertTrue(Files.exists(target), target.toString());
    if (anchor != null) {
      String text = Files.readString(target);
      Stream<String> anchors =
          text.lines()
              .filter(line -> line.startsWith("#"))
              .map(
                  line ->
                      line.toLowerCase(Locale.ROOT)
                          .replaceAll("[^\\p{L}\\d _-]", "")
                          .strip()
                          .replace(' ', '-'));
      assertTrue(
          anchors.anyMatch(anchor::equals) || text.contains("<a id=\"" + anchor + "\">"),
          target + "#" + anchor);
    }
  }

  @Test
  void theTutorialShowsTheModelThatItRuns() throws IOException {
    assertTrue(
        Files.readString(Path.of("docs/tutorial.md"))
            .contains(Files.readString(Path.of("examples/tutorial/model.yaml"))));
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Path index = Path.of("docs/README.md");
    Set<Path> unlisted = new TreeSet<>(DocsTest.pages());
    unlisted.removeIf(page -> !page.startsWith("docs") || page.equals(index));
    LINK.matcher(Files.readString(index))
        .results()
        .forEach(link -> unlisted.remove(index.resolveSibling(link.group(1))));
    assertEquals(Set.of(), unlisted);
  }

  @Test
  void everyKeyAndChoiceOfTheSchemaIsInTheManual() throws IOException {
    JsonNode schema =
        new ObjectMapper()
            .readTree(Path.of("src/main/resources/org/hazmap/cli/hazmap.schema.json").toFile());
    Set<String> words = new TreeSet<>();
    collect(schema, words);
    assertTrue(words.containsAll(List.of("format", "dip_dir", "matsuda1975", "null")));
    // The columns of a result share many names with the keys of a model.
    assertEquals(Set.of(), missing(words, page -> !page.endsWith("outputs.md")));
  }

  private static void collect(JsonNode node, Set<String> words) {
    node.path("properties").fieldNames().forEachRemaining(words::add);
    node.path("enum").forEach(choice -> words.add(choice.asText()));
    if (node.path("type").asText().equals("null")) {
      words.add("null");
    }
    node.forEach(child -> collect(child, words));
  }

  @Test
  void everyCommandAndOptionIsInTheManual() throws IOException {
    Set<String> words = new TreeSet<>();
    for (Class<?> type : Main.class.getAnnotation(CommandLine.Command.class).subcommands()) {
      CommandLine.Model.CommandSpec command = new CommandLine(type).getCommandSpec();
      words.add(command.name());
      command.options().stream()
          .filter(option -> !option.hidden())
          .forEach(option -> words.add(option.longestName()));
    }
    assertTrue(words.containsAll(List.of("run", "--exact")));
    assertEquals(Set.of(), missing(words, page -> true));
  }

  /** Those that no page under docs sets as code. */
  private static Set<String> missing(Set<String> words, Predicate<Path> counts) throws IOException {
    StringBuilder code = new StringBuilder();
    for (Path page : DocsTest.pages()) {
      if (page.startsWith("docs") && counts.test(page)) {
        CODE.matcher(Files.readString(page)).results().forEach(span -> code.append(span.group()));
      }
    }
    Set<String> missing = new TreeSet<>(words);
    missing.removeIf(
        word ->
            Pattern.compile("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])")
                .matcher(code)
                .find());
    return missing;
  }
}
