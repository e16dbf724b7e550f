package org.hazmap.input.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.hazmap.motion.Motion;
import org.hazmap.quake.TectonicType;
import org.junit.jupiter.api.Test;

class NodaReaderTest extends MotionFixture {
  private static final double TO_PGA = 2 * Math.PI / 0.02;

  @Test
  void verticalInlandAndDirectivityAreFactorsByPeriod() {
    Motion plain = read("model: noda2002");
    assertEquals(0.58 * 0.78 * TO_PGA, median(plain, "PGA_V", 7, 20), 1e-9);
    assertEquals(0.70 * 14.46 * Math.PI, median(plain, "SA_V(2)", 7, 20), 1e-9);
    Motion inland = read("{model: noda2002, inland: true}");
    assertEquals(0.6, overNoda(inland, "SA_V(0.3)", 7), 1e-12);
    assertEquals(
        Math.pow(0.6, Math.log(2 / 5.0) / Math.log(0.6 / 5)), overNoda(inland, "SA(2)", 7), 1e-12);
    Motion directed = read("{model: noda2002, directivity: true}");
    assertEquals(1, overNoda(directed, "SA(0.2)", 7), 1e-12);
    assertEquals(
        Math.pow(2.5, Math.log(1 / 0.3) / Math.log(5 / 0.3)),
        overNoda(directed, "SA(1)", 7),
        1e-12);
    assertEquals(1, overNoda(directed, "SA_V(5)", 7), 1e-12);
    assertMentions(
        diagnostics.warnings().toString(),
        "control points is unconfirmed",
        "inland",
        "directivity",
        "vertical");
  }

  @Test
  void outsideTheTableItExtrapolatesOrCapsAndSaysSo() {
    Motion noda = read("model: noda2002");
    assertEquals(0.046 * (0.046 / 0.23) * TO_PGA, median(noda, "PGA", 7, 125 * 2.5), 1e-9);
    assertEquals(1.40 * (1.40 / 0.78) * TO_PGA, median(noda, "PGA", 7, 12 * 0.6), 1e-9);
    double six = median(noda, "SA(1)", 6, 40);
    assertEquals(
        six * Math.pow(six / median(noda, "SA(1)", 7, 40), 0.8),
        median(noda, "SA(1)", 5.2, 40),
        1e-9);
    assertEquals(0.73 * TO_PGA, median(noda, "PGA", 9, 80), 1e-9);
    assertTrue(noda.inRange(TectonicType.INTERFACE, 8.5, 80, 30));
    assertTrue(noda.inRange(TectonicType.CRUSTAL, 7.1, 13, Double.NaN));
    assertFalse(noda.inRange(TectonicType.CRUSTAL, 7.1, 12.8, 10));
    assertFalse(noda.inRange(TectonicType.CRUSTAL, 7.1, 131.1, 10));
    assertFalse(noda.inRange(TectonicType.CRUSTAL, 5.9, 20, 10));
    assertFalse(noda.inRange(TectonicType.INTERFACE, 8.6, 80, 30));
    assertMentions(noda.rangeText(TectonicType.INTERFACE).toString(), "capped at Mj 8.5");
  }

  @Test
  void amplificationFadesByTenTimesTheSitesPeriod() {
    Motion site =
        read(
            "{model: noda2002, amplification: {vs: 1100, ts: 0.2, vp: 1400, tp: 0.1, exponents:"
                + " {horizontal: {0.02: 0.2, 2: 0.8}, vertical: {0.02: 0.3, 5: 0.3}}}}");
    double peak = Math.pow(0.5, -0.5);
    assertEquals(Math.pow(0.5, -0.2), overNoda(site, "PGA", 7), 1e-12);
    assertEquals(peak, overNoda(site, "SA(0.2)", 7), 1e-12);
    assertEquals(peak * Math.pow(1 / 0.2, -Math.log10(peak)), overNoda(site, "SA(1)", 7), 1e-12);
    assertEquals(1, overNoda(site, "SA(3)", 7), 1e-12);
    assertEquals(Math.pow(3, 0.3), overNoda(site, "SA_V(0.1)", 7), 1e-12);
    Motion hard =
        read(
            "{model: noda2002, amplification: {vs: 2500, ts: 0.2, exponents: {0.02: 0.2, 2:"
                + " 0.8}}}");
    assertEquals(1, overNoda(hard, "SA(0.2)", 7), 1e-12);
    assertMentions(refusal(hard, "PGA_V", TectonicType.CRUSTAL), "vp and tp");
  }

  @Test
  void theUsersTableReplacesThePackagedOneAndItsWarning() throws IOException {
    write("noda.csv", "mj,xeq_km,psv_1,psv_0.02\n6,10,8,2\n6,40,2,0.5\n8,160,8,2\n8,40,32,8\n");
    Motion own = read("{model: noda2002, coefficients: noda.csv, vertical_ratio: 2/3}");
    assertEquals(4 * TO_PGA, median(own, "PGA", 7, 20), 1e-9);
    assertEquals(8 * 2 * Math.PI * 2 / 3, median(own, "SA_V(1)", 7, 40), 1e-9);
    assertMentions(refusal(own, "SA(2)", TectonicType.CRUSTAL), "0.02 to 1 s");
    assertFalse(diagnostics.warnings().toString().matches(".*(control points|vertical).*"));
  }

  @Test
  void refusesABrokenTable() throws IOException {
    write("cells.csv", "mj,xeq_km,psv_0.02,psv_1\n6,10,0,2\n6,40,2,x\n");
    assertRefused("{model: noda2002, coefficients: cells.csv}", "cells.csv:2", "cells.csv:3");
    write("short.csv", "mj,xeq_km,psv_0.02,psv_1\n6,10,1,2\n6,40,1,1\n7,20,1,2\n");
    assertRefused("{model: noda2002, coefficients: short.csv}", "same number of distances");
  }
}
