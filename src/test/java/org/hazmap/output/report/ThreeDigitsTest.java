package org.hazmap.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ThreeDigitsTest {
  @Test
  void roundAsBigDecimalDoes() {
    Random random = new Random(3);
    DoubleStream edges =
        DoubleStream.of(
            0,
            1,
            10,
            1000,
            0.001,
            999.4,
            999.6,
            0.09996,
            112.5,
            -5.49,
            Float.MIN_VALUE,
            Float.MAX_VALUE);
    DoubleStream others = random.doubles(20_000, -45, 38).map(power -> (float) Math.pow(10, power));
    for (double value : DoubleStream.concat(edges, others).toArray()) {
      assertEquals(
          new BigDecimal(value, new MathContext(3)).doubleValue(),
          Double.parseDouble(ThreeDigits.json(value)));
    }
    assertEquals("null", ThreeDigits.json(Double.NaN));
  }
}
