package org.hazmap.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A few values of other people's, kept here so that they are checked without the reference data.
 */
class PublishedValuesTest {
  private static final Path PEER = Path.of("src/test/resources/org/hazmap/peer");

  @TempDir private Path folder;

  /**
   * From the verification tables of OpenQuake's hazardlib; medians in g or cm/s. Its sigma of Si
   * and Midorikawa is HERP's. There is no independent value of noda2002.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          si1999|crustal|8|25|PGV|--depth 50 --vs30 400 --sigma herp|82.214|0.49158|1e-4
          si1999|interface|6|50|PGV|--depth 0 --vs30 400 --sigma herp|3.1375|0.46052|1e-4
          si1999|slab|5|75.75|PGA|--depth 50 --vs30 300|0.027352||1e-4
          morikawa2013|crustal|7|20|PGA|--depth 50 --vs30 900 --z1400 900|0.24526|0.86600|5e-3
          morikawa2013|interface|5.5|10|PGV|--depth 50 --vs30 100 --z1400 900 --correction NE --xvf 75|28.348|0.78265|5e-3
          morikawa2013|slab|7|20|SA(0.8)|--depth 50 --vs30 400 --z1400 900 --correction SW+PH --xvf 75|0.55045||5e-3
          zhao2006|crustal|6|60|SA(0.05)|--depth 5 --vs30 250 --rake 0|0.038703|0.71816|5e-3
          zhao2006|interface|7|60|PGA|--depth 150 --vs30 1200|0.14512|0.67791|5e-3
          zhao2006|slab|6|60|SA(0.25)|--depth 20 --vs30 1200|0.046378|0.74295|5e-3
          kanno2006|crustal|7|6.8|PGA|--depth 10 --vs30 300|0.54544|0.84275|5e-3
          kanno2006|slab|7|68|PGV|--depth 50 --vs30 300|18.075|0.81972|5e-3
          sadigh1997|crustal|6|18.9002|PGA|--rake=-90|0.12155|0.55|5e-3
          sadigh1997|crustal|7|116.543|SA(0.3)|--rake 0|0.045719|0.47|5e-3
          """)
  void groundMotion(
      String model,
      String type,
      String mag,
      String km,
      String measure,
      String more,
      double median,
      Double sigmaLn,
      double tolerance) {
    String command =
        "gmm %s --type %s --mag %s --distance %s --measure %s %s"
            .formatted(model, type, mag, km, measure, more);
    CSVRecord row = Csv.parse(Cli.run((Object[]) command.split(" ", -1)).succeeded().out()).get(0);
    ByHand.assertClose(
        median * (measure.equals("PGV") ? 1 : 980.665),
        Csv.number(row, "median"),
        tolerance,
        command);
    if (sigmaLn != null) {
      ByHand.assertClose(sigmaLn, Csv.number(row, "sigma_ln"), tolerance, command);
    }
  }

  /**
   * Set 1 of Hale, Abrahamson and Bozorgnia (PEER 2018/03): the annual chances of 0.1, 0.3 and 0.6
   * g that are stored with USGS nshmp-haz (commit 35e140b8), at the tolerances of {@link PeerTest}.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 2, 2.8487e-3, 2.8487e-3, 0, 0.001",
    "8a, 1, 1.5852e-2, 1.2250e-2, 5.0789e-3, 0.01",
    "8a, 5, 1.2011e-2, 1.9006e-3, 1.4456e-4, 0.01"
  })
  void peerCase(
      String number, String site, double low, double middle, double high, double tolerance)
      throws IOException {
    Outputs out =
        new Models(folder)
            .with("fault-sites.csv", Files.readString(PEER.resolve("fault-sites.csv")))
            .run(Files.readString(PEER.resolve("set1-case" + number + ".yaml")));
    Map.of("0.1", low, "0.3", middle, "0.6", high)
        .forEach(
            (level, chance) ->
                ByHand.assertClose(
                    chance,
                    out.number(
                        "curves.csv", "probability", "site=" + site, "group=all", "level=" + level),
                    tolerance,
                    level + " g"));
  }

  /**
   * Takao et al. (2013), Journal of JAEE 13(1), figure 11, case (a), as digitised for the benchmark
   * of oq-pfdha: the middle of a fault of 22 km, with Mw 6.8 every 30,000 years.
   */
  @Test
  void displacementCurve() {
    double halfDeg = (11 - 1e-9) / ByHand.KM_PER_DEG;
    String model =
        """
        format: 1
        sites: [{lon: 140, lat: 0}]
        displacement: {levels_m: [0.01, 0.1, 1, 3, 10], source_length: magnitude, step_km: 1}
        sources:
          - {kind: fault, type: crustal, mag_type: Mw, trace: [[%s, 0], [%s, 0]], mag: 6.8, interval: 30000}
        """
            .formatted(140 - halfDeg, 140 + halfDeg);
    double[] published = {1.96e-5, 1.87e-5, 7.95e-6, 2.03e-6, 1.44e-7};
    double[] found =
        new Models(folder).run(model).column("displacement.csv", "annual_rate", "faulting=total");
    for (int i = 0; i < published.length; i++) {
      ByHand.assertClose(published[i], found[i], 0.05, "level " + i);
    }
  }
}
