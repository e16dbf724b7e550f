package org.hazmap.output.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JshisTableTest {
  @Test
  void numbersAreSpeltAsByPrintf() {
    Random random = new Random(1);
    DoubleStream.concat(
            DoubleStream.of(0, 1, 0.001, 0.99999996, 99.999994, 1e-40),
            random.doubles(2000, -30, 3).map(power -> Math.pow(10, power)))
        .forEach(
            value ->
                assertEquals(
                    String.format(Locale.ROOT, "%9.6e", value), JshisTable.scientific(value)));
  }

  @ParameterizedTest
  @CsvSource({"5.49, 5.4", "5.4999, 5.4", "5.1, 5.1", "6, 6.0", "0, 0.0"})
  void intensityIsCut(float intensity, String expected) {
    assertEquals(expected, JshisTable.cut(intensity));
  }
}
