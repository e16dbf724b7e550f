package org.hazmap.convert.gsim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GsimsTest {
  private static Ground ground(double vs30, double z2p5Km) {
    return new Ground(vs30, Ground.DEFAULT_Z1400_M, Double.NaN, Double.NaN, z2p5Km, false, false);
  }

  @Test
  void everyEntryIsReadAsItsModel() {
    Gsims.all().forEach(gsim -> assertEquals(gsim.model(), gsim.motion().modelName()));
  }

  @Test
  void sadighIsThePlainModelOnRockAlone() {
    for (double vs30 : List.of(750.0, 760.0)) {
      List<Ground> grounds = List.of(ground(800, 1), ground(vs30, 1));
      Gsim gsim = Gsims.find("SadighEtAl1997", List.of(Measure.PGA), grounds).orElseThrow();
      assertEquals(vs30 == 750, gsim.entry().has("deep_soil"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SiMidorikawa1999SInter, PGV, 400, NaN, true",
    "SiMidorikawa1999SInter, PGV, 800, NaN, false",
    "SiMidorikawa1999SInter, PGA, 400, NaN, false",
    "MorikawaFujiwara2013Crustal, PGV, 400, NaN, false",
    "ParkerEtAl2020SSlabJapanPac, SA(0.3), 400, NaN, true",
    "ParkerEtAl2020SSlabJapanPac, SA(0.06), 400, NaN, false",
    "ParkerEtAl2020SSlabJapanPac, SA(0.3), 400, 2, false",
    "ParkerEtAl2020SSlab, SA(0.06), 400, 2, true"
  })
  void aClassIsRefusedWhereItDiffers(
      String name, String measure, double vs30, double z2p5Km, boolean equal) {
    Gsim gsim = Gsims.find(name).orElseThrow();
    assertEquals(
        equal,
        gsim.refusal(List.of(Measure.parse(measure).orElseThrow()), List.of(ground(vs30, z2p5Km)))
            .isEmpty());
  }
}
