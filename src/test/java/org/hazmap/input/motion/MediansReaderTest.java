package org.hazmap.input.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.junit.jupiter.api.Test;

class MediansReaderTest extends MotionFixture {
  private static final String TABLE = "{model: table, file: own.csv, mag_type: Mj, distance: xeq";

  /** A power law, which interpolation in logarithms gives exactly. */
  private static double law(double mag, double km, double periodS) {
    return Math.pow(10, 0.5 * mag) / km / Math.sqrt(periodS);
  }

  @Test
  void aTableIsInterpolatedInLogarithms() throws IOException {
    StringBuilder csv = new StringBuilder("mag,distance_km,period_s,median,sigma_ln\n");
    for (double mag : List.of(8.0, 5.0, 6.0)) {
      for (double km : List.of(5.0, 50.0, 200.0)) {
        for (double periodS : List.of(0.02, 2.0)) {
          csv.append(
              mag + "," + km + "," + periodS + "," + law(mag, km, periodS) + "," + mag / 10 + "\n");
        }
      }
    }
    write("own.csv", csv.toString());
    Motion table = read(TABLE + ", component: geometric_mean}");
    assertEquals(law(6.7, 31, 0.4), median(table, "SA(0.4)", 6.7, 31), 1e-9);
    assertEquals(law(8.5, 300, 0.02), median(table, "PGA", 8.5, 300), 1e-9);
    assertEquals(law(7, 5, 2), median(table, "SA(2)", 7, 0), 1e-9);
    assertEquals(0.67, sigma(table, "SA(0.4)", 6.7, 31), 1e-12);
    assertEquals(0.8, sigma(table, "PGA", 8.5, 300), 1e-12);
    assertFalse(table.inRange(TectonicType.CRUSTAL, 7, 4, 10));
    assertEquals(MagnitudeScale.MJ, table.scale());
    assertEquals(DistanceMetric.EQUIVALENT_HYPOCENTRAL, table.metric());
    assertEquals(read("model: zhao2006").component(), table.component());
    assertMentions(refusal(table, "PGA_V", TectonicType.CRUSTAL), "has no PGA_V");
  }

  @Test
  void aTableMayStartAtNoDistanceAndBeInG() throws IOException {
    write(
        "own.csv",
        "mag,distance_km,measure,median\n6,0,PGA,0.4\n6,10,PGA,0.1\n7,0,PGA,0.8\n7,10,PGA,0.2\n");
    assertEquals(0.2 * 980.665, median(read(TABLE + ", unit: g, sigma: 0.5}"), "PGA", 6, 5), 1e-9);
    assertRefused(TABLE + "}", "no sigma of their own");
  }

  @Test
  void refusesATableWithAHoleAndSaysWhatElseIsMissing() throws IOException {
    write("own.csv", "mag,distance_km,period_s,median\n6,1,0,4\n6,10,0,1\n7,1,0,8\n");
    assertRefused(
        "{model: table, file: own.csv}",
        "no PGA for magnitude 7 at 10 km",
        "'mag_type'",
        "'distance'");
  }

  @Test
  void aSpectrumIsTheSameForAnyEarthquake() throws IOException {
    write("simulated.csv", "period_s,horizontal,vertical\n0.02,400,200\n2,100,50\nPGV,30,\n");
    Motion spectrum = read("{model: spectrum, file: simulated.csv, sigma: 0.5}");
    assertEquals(200, median(spectrum, "SA(0.2)", 9, 70), 1e-9);
    assertEquals(200, median(spectrum, "PGA_V", 5, 0), 1e-9);
    assertEquals(30, median(spectrum, "PGV", 5, 0), 1e-9);
    assertEquals(0.5, sigma(spectrum, "PGA", 9, 70));
    assertEquals(DistanceMetric.NONE, spectrum.metric());
    Motion inline = read("{model: spectrum, medians: {0.02: 0.4, PGV: 30}, unit: g, sigma: 0}");
    assertEquals(0.4 * 980.665, median(inline, "PGA", 9, 70), 1e-9);
    assertEquals(30, median(inline, "PGV", 9, 70), 1e-9);
    assertMentions(refusal(inline, "PGA_V", TectonicType.INTERFACE), "has no PGA_V");
  }
}
