package org.hazmap.input.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.geo.RuptureView;
import org.hazmap.input.ModelReader;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.TectonicType;
import org.hazmap.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the verification tables leave out: options, defaults, and the ground in a whole model. */
class NgaModelsTest {
  private static final String RUPTURE =
      "--mag 7 --distance 12 --rjb 5 --rx 15 --ry0 0 --rhypo 40 --ztor 3 --dip 45 --width 14"
          + " --depth 9";

  /** Events of Mw 7 at a point 10 km below the site, once a year, with no scatter. */
  private static final String MODEL =
      """
      format: 1
      sites: %s
      ground: %s
      hazard: {measures: [SA(3.0)], levels: [%s], disaggregate: []}
      ground_motion: {slab: {model: %s, sigma: 0}}
      sources: [{kind: grid, type: slab, mag_type: Mw, file: point.csv, mags: [7], rates: [1], rake: 0, depth_km: 10}]
      """;

  private static final String SITE = "[{lon: 140, lat: 36}]";

  @TempDir private Path folder;

  private static Cli gmm(String entry, String options) {
    return Cli.run(
        Stream.concat(Stream.of("gmm", "{model: " + entry + "}"), Stream.of(options.split(" ")))
            .toArray());
  }

  private static double value(String column, String entry, String options) {
    return Csv.number(Csv.parse(gmm(entry, options).succeeded().out()).get(0), column);
  }

  private static double median(String entry, String options) {
    return value("median", entry, RUPTURE + " " + options);
  }

  private Models models() {
    return new Models(folder).with("point.csv", "lon,lat,rate\n140,36,1\n");
  }

  /** Each depth is the paper's mean for 400 m/s, worked by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chiou2014|--z1|355.72
          boore2014, japan: true|--z1|114.07
          abrahamson2014|--z1|365.19
          chiou2008|--z1|215.9
          campbell2014|--z2p5|1.2646
          campbell2014, japan: true|--z2p5|0.28835
          parker2020, japan: pacific|--z2p5|0.27214
          abrahamson2020, japan: true|--z2p5|0.2527
          kuehn2020, japan: true|--z2p5|0.25879
          """)
  void aDepthThatIsLeftOutIsThePapersMean(String entry, String option, double mean) {
    String options =
        "--vs30 400 --measure SA(3.0) --type " + (entry.contains("2020") ? "slab" : "crustal");
    double own = median(entry, options);
    ByHand.assertClose(own, median(entry, options + " " + option + " " + mean), 2e-4, entry);
    assertTrue(median(entry, options + " " + option + " " + 5 * mean) > 1.02 * own, entry);
  }

  /** The equation for deep soil at Mw 7 and 12 km, with its reverse constants at 1 s. */
  @Test
  void sadighHasDeepSoilUpTo750() {
    String soil = "sadigh1997, deep_soil: true";
    double ln =
        -1.92
            + 7
            + 0.5075
            - 0.065 * Math.pow(1.5, 2.5)
            - 1.7 * Math.log(12 + 0.3825 * Math.exp(0.5882 * 7));
    ByHand.assertClose(
        980.665 * Math.exp(ln), median(soil, "--vs30 750 --measure SA(1.0)"), 1e-6, "soil");
    assertEquals(
        1.66 - 0.16 * 7, value("sigma_ln", soil, RUPTURE + " --vs30 750 --measure SA(1.0)"), 1e-6);
    assertEquals(
        median("sadigh1997", "--type crustal --measure PGA"),
        median(soil, "--vs30 751 --measure PGA"));
  }

  /** Equation 13 on linear ground, with the paper's tau of 0.26 and its two values of sigma 2. */
  @ParameterizedTest
  @CsvSource({"true, 0.4528", "median, 0.3762"})
  void chiouHasASigmaForJapan(String japan, double sigma2) {
    assertEquals(
        Math.sqrt(0.26 * 0.26 + sigma2 * sigma2 * 1.7),
        value(
            "sigma_ln",
            "chiou2014, japan: " + japan,
            RUPTURE + " --vs30 1130 --vs30-measured --measure PGA"),
        1e-6);
  }

  /**
   * The hinge in magnitude moves from 6.75 to 8.5 between these periods, so the two ways differ.
   */
  @Test
  void eitherMotionOrCoefficientsAreInterpolated() {
    String options = "--vs30 760 --measure ";
    String between = options + "SA(" + Math.sqrt(20) + ")";
    double mean =
        Math.sqrt(median("boore2008", options + "SA(4)") * median("boore2008", options + "SA(5)"));
    ByHand.assertClose(mean, median("boore2008", between), 1e-6, "motion");
    double km = Math.hypot(5, (2.89 + 2.93) / 2);
    double above = 7 - (6.75 + 8.5) / 2;
    double ln =
        (-2.38168 - 1.41093) / 2
            + above * ((1.24961 + 0.14271) / 2 + (-0.35874 - 0.39006) / 2 * above)
            + ((-0.6854 - 0.5096) / 2 + (0.03758 - 0.02391) / 2 * 2.5) * Math.log(km)
            + (-0.00191 - 0.00191) / 2 * (km - 1);
    ByHand.assertClose(
        980.665 * Math.exp(ln),
        median("boore2008, interpolate: coefficients", between),
        1e-6,
        "coefficients");
  }

  @Test
  void anEntryCanFixTheType() {
    String options = "--vs30 400 --measure PGA --type ";
    assertEquals(
        median("zhao2006", options + "slab"),
        median("zhao2006, as_type: slab", options + "crustal"));
    assertEquals(
        median("bchydro2016", options + "interface"),
        median("bchydro2016, as_type: interface", options + "crustal"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "abrahamson2014, japan: true",
        "boore2014",
        "campbell2014",
        "chiou2014",
        "boore2008",
        "chiou2008",
        "bchydro2016",
        "parker2020, japan: pacific",
        "abrahamson2020, japan: true",
        "kuehn2020, japan: true"
      })
  void everyModelIsFiniteAtItsExtremes(String entry) {
    Motion motion = new MotionFixture() {}.read("{model: " + entry + "}");
    for (String label : List.of("PGA", "SA(0.06)", "SA(10.0)")) {
      Predictor predictor =
          motion.predictor(Measure.parse(label).orElseThrow(), TectonicType.SLAB, 90);
      for (double mag : List.of(2.0, 350.0 / 62, 10.0)) {
        for (Ground ground : List.of(new Ground(30, 0, 1, 0, 0, true, true), new Ground(5000, 0))) {
          for (double km : List.of(0.0, 5000.0)) {
            Lognormal shaking =
                predictor
                    .at(mag, ground)
                    .of(new RuptureView(km, km, 0, 0, km, km / 7, 90, 0, km / 7));
            assertTrue(
                Double.isFinite(shaking.lnMedian()) && shaking.sigmaLn() > 0,
                label + " " + shaking);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chiou2014|--mag 7 --distance 9 --vs30 400 --measure PGA|--rjb is not given
          boore2008, sigma: herp|--mag 7 --rjb 9 --vs30 400 --measure PGA|--distance is not given
          bchydro2016|--type slab --mag 7 --distance 9 --vs30 400 --measure PGA|--rhypo is not given
          kuehn2020|--mag 7 --distance 9 --vs30 400 --measure PGA|--type is not given
          kuehn2020|--type crustal --mag 7 --distance 9 --vs30 400 --measure PGA|for interface and slab
          abrahamson2020|--type slab --mag 7 --distance 9 --vs30 400 --measure PGV|has no PGV
          parker2020, japan: true|--mag 7|philippine
          boore2008, japan: true|--mag 7|cannot use
          campbell2014|--mag 7 --vs30 400 --z2p5 1500 --measure PGA|km
          """)
  void refusesBadOptions(String entry, String options, String message) {
    gmm(entry, options).refused(message);
  }

  /** With no scatter, the curve falls from 1 to 0 at the median that the command gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chiou2014|[{lon: 140, lat: 36}]|{vs30: 300, z1_m: 900}|--z1 900
          chiou2014|[{lon: 140, lat: 36, z1_m: 50}]|{vs30: 300, z1_m: 900}|--z1 50
          campbell2014|sites.csv|{vs30: 300}|--z2p5 6
          campbell2014|[{lon: 140, lat: 36}]|{vs30: 300, z2p5_km: depths.csv}|--z2p5 0.2
          bchydro2016|sites.csv|{vs30: 300}|--backarc
          bchydro2016|[{lon: 140, lat: 36}]|{vs30: 300, backarc: true}|--backarc
          """)
  void aRunReadsTheParametersOfItsSites(String model, String sites, String ground, String option) {
    double median =
        value(
            "median",
            model,
            "--type slab --mag 7 --rake 0 --distance 10 --rhypo 10 --rjb 0 --rx=-1 --ztor 10"
                + " --depth 10 --dip 90 --width 0 --vs30 300 --measure SA(3.0) "
                + option);
    Models models =
        models()
            .with("sites.csv", "lon,lat,z2pt5,backarc\n140,36,6,1\n")
            .with("depths.csv", "lon,lat,z2p5_km\n140,36,0.2\n141,36,3\n140,37,3\n141,37,3\n");
    String yaml = MODEL.formatted(sites, ground, 0.99 * median + ", " + 1.01 * median, model);
    assertArrayEquals(
        new double[] {1, 0},
        models.run(yaml, true).column("curves.csv", "annual_rate", "group=all"),
        1e-6);
  }

  @Test
  void defaultsAreListedAndIdleValuesAreWarnedOf() {
    models().with("model.yaml", MODEL.formatted(SITE, "{vs30: 300, z2p5_km: 2}", 10, "chiou2014"));
    Study study = ModelReader.read(folder.resolve("model.yaml"));
    String assumed = study.assumptions().toString();
    for (String phrase :
        List.of("own depth for the site's vs30 (chiou2014)", "vs30_measured", "japan")) {
      assertTrue(assumed.contains(phrase), assumed);
    }
    assertFalse(assumed.contains("backarc"), assumed);
    assertTrue(
        study.warnings().toString().contains("z2p5_km is not used"), study.warnings()::toString);
  }

  @Test
  void aBadCellIsAnErrorOnlyIfAModelReadsIt() {
    Models models = models().with("sites.csv", "name,lon,lat,z1pt0\nHall,140,36,-999\n");
    models.attempt("sources", MODEL.formatted("sites.csv", 300, 10, "zhao2006")).succeeded();
    models
        .attempt("sources", MODEL.formatted("sites.csv", 300, 10, "chiou2014"))
        .refused("z1_m must be", "Hall");
  }
}
