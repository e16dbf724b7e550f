package org.hazmap.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeTest {
  static final List<Code> CODES =
      Stream.<Code[]>of(
              CatalogMessage.values(),
              CheckMessage.values(),
              CompareMessage.values(),
              ConvertMessage.values(),
              FileMessage.values(),
              InspectMessage.values(),
              ModelMessage.values(),
              MotionMessage.values(),
              OpenQuakeMessage.values(),
              PhraseMessage.values(),
              RecordMessage.values(),
              RunMessage.values(),
              TableMessage.values(),
              SourceMessage.values())
          .flatMap(Arrays::stream)
          .toList();
  static final Pattern LITERAL =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|//.*|(?s)/\\*.*?\\*/");

  @Test
  void aMessageReadsAsPlaceSubjectWordingAndNote() {
    Message message =
        ModelMessage.OUT_OF_RANGE
            .of(1e-5, List.of("$1", "{0}"))
            .about("dip")
            .at("a.yaml:3")
            .noting(CatalogMessage.LINE.of(7));
    assertEquals("a.yaml:3: dip is 1e-5, but must be $1, {0} (line 7)", message.toString());
  }

  @Test
  void noTwoCodesShareAName() {
    Set<String> names = new HashSet<>();
    assertEquals(List.of(), CODES.stream().filter(code -> !names.add(code.name())).toList());
  }

  /** A value too few would turn a rare message into a stack trace. */
  @Test
  void everyCodeIsUsedAndGivenTheValuesThatItsWordingTakes() throws IOException {
    StringBuilder source = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        source.append(
            LITERAL.matcher(Files.readString(file)).replaceAll("0").replaceAll("\\s", ""));
      }
    }
    List<String> faults = new ArrayList<>();
    for (Code code : CODES) {
      String name = code.getClass().getSimpleName() + "." + code.name();
      int wanted =
          Pattern.compile("\\{(\\d)(?:}|:[,.])")
              .matcher(code.english())
              .results()
              .mapToInt(found -> Integer.parseInt(found.group(1)) + 1)
              .max()
              .orElse(0);
      if (source.indexOf(name) < 0) {
        faults.add(name + " is never used");
      }
      for (int at = source.indexOf(name + ".of(");
          at >= 0;
          at = source.indexOf(name + ".of(", at + 1)) {
        if (arguments(source, at + name.length() + ".of(".length()) != wanted) {
          faults.add(name + " takes " + wanted + " values");
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  private static int arguments(CharSequence source, int start) {
    int count = source.charAt(start) == ')' ? 0 : 1;
    int depth = 0;
    for (int i = start; depth >= 0; i++) {
      char c = source.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      count += c == ',' && depth == 0 ? 1 : 0;
    }
    return count;
  }
}
