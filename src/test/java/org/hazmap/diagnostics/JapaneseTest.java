package org.hazmap.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JapaneseTest {
  private static final Pattern WITHOUT_REPORT =
      Pattern.compile("/(cli|convert|inspect|records)/|/Gravity\\.java");
  private static final Pattern ERROR = Pattern.compile("\\bthrow\\b|InputException\\(|\\berror\\(");
  private static final Pattern USE = Pattern.compile("(?<!Inspect)Message\\s*\\.([A-Z][A-Z_0-9]+)");

  private static Set<String> places(String wording) {
    return Pattern.compile("\\{\\d[^}]*}")
        .matcher(wording)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  @Test
  void aMessageIsTranslatedWithThePhrasesWithinIt() {
    Message message =
        ModelMessage.UNIT_DOUBTED
            .of(0.5, ModelMessage.IN_RADIANS.of())
            .about("dip")
            .at("a.yaml:3")
            .noting(CatalogMessage.LINES.of(Wording.firstFew(Stream.of("1", "2"), 12)));
    assertEquals(
        "a.yaml:3: dip の値 0.5 をそのまま使いましたが、ラジアンのようです。度で指定してください (行 1, 2 ほか 2 件)",
        message.japanese());
    Message error = ModelMessage.KEY_MISSING.of("dip");
    assertEquals(error.toString(), error.japanese());
  }

  /** A count alone leaves out a value, its English noun. */
  @Test
  void everyTranslationIsOfACodeAndHasItsValues() throws IOException {
    Map<String, Code> codes =
        CodeTest.CODES.stream().collect(Collectors.toMap(Code::name, code -> code));
    List<String> faults = new ArrayList<>();
    for (String name : translated()) {
      Code code = codes.remove(name);
      if (code == null
          || (code != PhraseMessage.COUNT
              && !places(code.english()).equals(places(Japanese.wording(code))))) {
        faults.add(name);
      }
    }
    assertEquals(List.of(), faults);
  }

  private static List<String> translated() throws IOException {
    return Files.readAllLines(
            Path.of("src/main/resources/org/hazmap/diagnostics/messages_ja.properties"))
        .stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .toList();
  }

  /**
   * A code can reach a report unless each statement that names it makes an error, or belongs to a
   * command that writes no report. The errors that are made in two steps are listed in a file.
   */
  @Test
  void everyWarningAndAssumptionOfAReportHasJapanese() throws IOException {
    Set<String> lacking = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!WITHOUT_REPORT.matcher(file.toString().replace('\\', '/')).find()) {
          Stream.of(
                  CodeTest.LITERAL
                      .matcher(Files.readString(file))
                      .replaceAll("0")
                      .split("[;{}]", -1))
              .filter(statement -> !ERROR.matcher(statement).find())
              .flatMap(statement -> USE.matcher(statement).results())
              .forEach(use -> lacking.add(use.group(1)));
        }
      }
    }
    assertTrue(lacking.containsAll(List.of("DEFAULT_TAKEN", "SELF_CHECK_FAILED", "NO_PRJ")));
    translated().forEach(lacking::remove);
    Files.readAllLines(Path.of("src/test/resources/org/hazmap/diagnostics/unreported.txt"))
        .forEach(lacking::remove);
    lacking.removeIf(name -> name.startsWith("TOO_MANY_"));
    assertEquals(Set.of(), lacking, "add these to messages_ja.properties");
  }
}
