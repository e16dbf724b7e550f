package org.hazmap.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "1200,1200",
    "0.00012345678,0.0001234568",
    "0.00001,1e-5",
    "-2.5e-7,-2.5e-7",
    "9999999.6,1e7",
    "0.99999996,1",
    "1234567.5,1234568",
    "NaN,''"
  })
  void formatsSevenDigits(double value, String expected) {
    assertEquals(expected, Numbers.format(value));
  }

  @Test
  void theFastPathsAgreeWithBigDecimalAndParseDouble() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 60_000; i++) {
      double scale = Math.pow(10, random.nextInt(-42, 10));
      double value =
          switch (i % 3) {
            case 0 -> random.nextDouble(-10, 10) * scale;
            case 1 -> (random.nextInt(1_000_000, 10_000_000) + 0.5) * scale;
            default -> scale + random.nextInt(-3, 4) * Math.ulp(scale);
          };
      assertEquals(Numbers.formatByBigDecimal(value), Numbers.format(value));
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(17))
              .toPlainString();
      assertEquals(Double.parseDouble(text), Numbers.parse(text).orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1.2.3", "1,5", "NaN", "1e999", "0x10", "1d", "10³"})
  void refusesWhatIsNotANumber(String text) {
    assertTrue(Numbers.parse(text).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"SE,135", "north-west,315", "南南東,157.5", "Ｅ,90", "－１２．５,-12.5"})
  void readsDirections(String text, double azimuthDeg) {
    assertEquals(azimuthDeg, Compass.azimuthDeg(text).orElseThrow());
  }
}
