package org.hazmap.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  @ParameterizedTest
  @CsvSource({
    "sa(1),SA(1.0)",
    "SA( .020 ),SA(0.02)",
    "sa_v(0.3),SA_V(0.3)",
    "pga_v,PGA_V",
    "SA(10),SA(10.0)",
    "SA(0.0005),SA(0.0005)",
    "ＰＧＶ,PGV",
    "ijma,IJMA"
  })
  void hasOneSpelling(String text, String label) {
    assertEquals(label, Measure.parse(text).orElseThrow().label());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "SA", "SA(0)", "SA(-1)", "SA(1,0)", "PGV_V", "PGD", "SA(NaN)"})
  void refusesAnythingElse(String text) {
    assertEquals(Optional.empty(), Measure.parse(text));
  }
}
