package org.hazmap.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JapaneseTest {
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
}
