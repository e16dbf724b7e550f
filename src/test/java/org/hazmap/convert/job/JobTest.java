package org.hazmap.convert.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented jobs, against values worked by hand and against the same sources in a model. */
class JobTest {
  private static final String JOB =
      """
      [general]
      calculation_mode = classical
      sites = 140 36
      investigation_time = 50
      intensity_measure_types_and_levels = {
        "PGA": [0.01, 0.05, 0.1, 0.2, 0.4, 0.8]}
      maximum_distance = 200
      rupture_mesh_spacing = 4
      width_of_mfd_bin = 0.5
      area_source_discretization = 25
      reference_vs30_value = 800
      source_model_logic_tree_file = tree.xml
      gsim = SadighEtAl1997
      """;

  private static final String TREE =
      """
      <nrml><logicTree><logicTreeBranchSet branchSetID="m" uncertaintyType="sourceModel">
      <logicTreeBranch branchID="a"><uncertaintyModel>sources.xml</uncertaintyModel>
      <uncertaintyWeight>1</uncertaintyWeight></logicTreeBranch></logicTreeBranchSet>%s</logicTree></nrml>
      """;

  private static final String LAW =
      "<truncGutenbergRichterMFD aValue='4' bValue='1' minMag='5' maxMag='7'/>";

  private static final String PLANES =
      """
      <ruptAspectRatio>2</ruptAspectRatio>
      <nodalPlaneDist><nodalPlane probability="1" strike="20" dip="90" rake="0"/></nodalPlaneDist>
      <hypoDepthDist><hypoDepth probability="1" depth="10"/></hypoDepthDist>
      """;

  private static final String LAYER =
      "<upperSeismoDepth>2</upperSeismoDepth><lowerSeismoDepth>16</lowerSeismoDepth>";

  private static final String POINT =
      "<pointSource id='p'><pointGeometry><Point><pos>140 36</pos></Point>"
          + LAYER
          + "</pointGeometry><magScaleRel>PointMSR</magScaleRel>"
          + PLANES
          + LAW
          + "</pointSource>";

  @TempDir Path folder;

  private Cli attempt(
      String settings, String sets, String group, String sources, String... options) {
    new Models(folder)
        .with("job.ini", JOB + settings)
        .with("tree.xml", TREE.formatted(sets))
        .with(
            "sources.xml",
            "<nrml><sourceModel><sourceGroup tectonicRegion='Crust' %s>%s</sourceGroup></sourceModel></nrml>"
                .formatted(group, sources));
    return Cli.run(
        Stream.concat(
                Stream.of("run", folder.resolve("job.ini"), "-o", folder.resolve("job")),
                Stream.of(options))
            .toArray());
  }

  private Outputs run(
      String settings, String sets, String group, String sources, String... options) {
    return new Outputs(
        folder.resolve("job"), attempt(settings, sets, group, sources, options).succeeded());
  }

  private static String set(String attributes, String... values) {
    StringBuilder set =
        new StringBuilder("<logicTreeBranchSet branchSetID='s' " + attributes + ">");
    for (int i = 0; i < values.length; i++) {
      set.append(
          "<logicTreeBranch branchID='b%d'><uncertaintyModel>%s</uncertaintyModel><uncertaintyWeight>%s</uncertaintyWeight></logicTreeBranch>"
              .formatted(i, values[i], 1.0 / values.length));
    }
    return set + "</logicTreeBranchSet>";
  }

  /** Of the point, whose bins are half a unit wide, from some distance. */
  private static double pointRate(double a, double km, double levelG) {
    return DoubleStream.of(5, 5.5, 6, 6.5)
        .map(
            m ->
                (Math.pow(10, a - m) - Math.pow(10, a - m - 0.5))
                    * ByHand.chance(m + 0.25, km, levelG))
        .sum();
  }

  @Test
  void theMeanAndQuantilesAreOfProbabilities() {
    Outputs out =
        run("quantiles = 0.75", set("uncertaintyType='abGRAbsolute'", "2 1", "3.5 1"), "", POINT);
    for (String statistic : List.of("mean", "q0.75")) {
      // With two equal branches, both lie half-way between them. The point's plane is 7 m high.
      ByHand.assertRates(
          ByHand.curve(
              g ->
                  1
                      - (Math.exp(-50 * pointRate(2, 9.9965, g))
                              + Math.exp(-50 * pointRate(3.5, 9.9965, g)))
                          / 2),
          out.column("curves.csv", "probability", "group=all", "statistic=" + statistic),
          1e-3,
          statistic);
    }
  }

  @Test
  void aSiteHasItsDepthAndAMagnitudeItsReach() {
    ByHand.assertRates(
        ByHand.curve(g -> pointRate(4, 10.9965, g)),
        run("sites = 140 36 -1", "", "", POINT).curve("site 1"),
        1e-3,
        "depth");
    ByHand.assertRates(
        ByHand.curve(g -> (Math.pow(10, -2.5) - 1e-3) * ByHand.chance(6.75, 9.9965, g)),
        run("maximum_distance = {'Crust': [(5, 1), (7, 13)]}", "", "", POINT).curve("site 1"),
        1e-3,
        "reach");
  }

  private static String listed(String id, String chances, double topKm) {
    return """
    <nonParametricSeismicSource id="%s"><griddedRupture probs_occur="%s"><magnitude>7</magnitude><rake>0</rake>
    <hypocenter lon="140" lat="36" depth="20"/><griddedSurface><posList>140 36 %s 140 36.1 30</posList></griddedSurface>
    </griddedRupture></nonParametricSeismicSource>
    """
        .formatted(id, chances, topKm);
  }

  @Test
  void listedRupturesAreIndependentExclusiveOrClustered() {
    String sources = listed("a", "0.5 0.3 0.2", 5) + listed("b", "0.1 0.9", 15);
    DoubleUnaryOperator a =
        g ->
            0.5
                - 0.3 * (1 - ByHand.chance(7, 5, g))
                - 0.2 * Math.pow(1 - ByHand.chance(7, 5, g), 2);
    DoubleUnaryOperator b = g -> 0.9 * ByHand.chance(7, 15, g);
    Map<String, DoubleUnaryOperator> byGroup =
        Map.of(
            "", g -> 1 - (1 - a.applyAsDouble(g)) * (1 - b.applyAsDouble(g)),
            "src_interdep='mutex' srcs_weights='0.25 0.75' grp_probability='0.8'",
                g -> 0.8 * (0.25 * a.applyAsDouble(g) + 0.75 * b.applyAsDouble(g)),
            "cluster='true' tom='PoissonTOM' occurrence_rate='0.01'",
                g ->
                    -Math.expm1(
                        -0.5 * (1 - (1 - ByHand.chance(7, 5, g)) * (1 - ByHand.chance(7, 15, g)))));
    byGroup.forEach(
        (group, chance) ->
            ByHand.assertRates(
                ByHand.curve(chance),
                run("", "", group, sources).column("curves.csv", "probability", "group=all"),
                1e-3,
                group));
  }

  @Test
  void eachSourceOfAClusterTakesOneOfItsRuptures() {
    String second = listed("b", "0.5 0.5", 15);
    String source =
        listed("a", "0 1", 5)
            .replace(
                "</nonParametricSeismicSource>",
                second.substring(second.indexOf("<griddedRupture")))
            .replace("id=\"a\"", "rup_weights='0.3 0.7'");
    DoubleUnaryOperator one =
        g -> 0.3 * ByHand.chance(7, 5, g) + 0.7 * 0.5 * ByHand.chance(7, 15, g);
    ByHand.assertRates(
        ByHand.curve(g -> 0.01 * (1 - Math.pow(1 - one.applyAsDouble(g), 2))),
        run(
                "",
                "",
                "rup_interdep='mutex' cluster='true' tom='PoissonTOM' occurrence_rate='0.01'",
                source + source)
            .curve("site 1"),
        1e-3,
        "cluster");
  }

  /** Near a dipping fault on either wall, and far from it, where all its ruptures are bundled. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "AbrahamsonEtAl2014",
        "BooreEtAl2014",
        "AbrahamsonEtAl2015SSlab",
        "ZhaoEtAl2006SSlab"
      })
  void bundledPlanesKeepThePromise(String model) {
    String fault =
        "<simpleFaultSource id='s'><simpleFaultGeometry><LineString><posList>140 35.6 140.1 36 140"
            + " 36.4</posList></LineString><dip>35</dip>"
            + LAYER
            + "</simpleFaultGeometry><magScaleRel>WC1994</magScaleRel><ruptAspectRatio>2</ruptAspectRatio><rake>90</rake>"
            + LAW
            + "</simpleFaultSource>";
    String settings =
        """
        gsim = %s
        sites = 139.9 36, 140.3 36.1, 141.2 37
        rupture_mesh_spacing = 1.5
        truncation_level = 3
        intensity_measure_types_and_levels = {"PGA": logscale(0.002, 2, 30)}
        """
            .formatted(model);
    double[] exact =
        run(settings, "", "", fault, "--exact").column("curves.csv", "annual_rate", "group=all");
    double[] fast = run(settings, "", "", fault).column("curves.csv", "annual_rate", "group=all");
    assertTrue(Arrays.stream(exact).filter(rate -> rate > 1e-6).count() > 45);
    for (int i = 0; i < exact.length; i++) {
      assertEquals(exact[i], fast[i], 0.01 * Math.max(1e-6, exact[i]), "row " + i);
    }
  }

  /** A source of NRML, and the keys that say the same in a model. */
  static Stream<Arguments> sameSources() {
    String size =
        "<magScaleRel>PeerMSR</magScaleRel><ruptAspectRatio>2</ruptAspectRatio><rake>0</rake>"
            + LAW;
    String line = "<%1$s><LineString><posList>%2$s</posList></LineString></%1$s>";
    String fault =
        "kind: fault, trace: [[140.05, 35.8], [140.05, 36.3]], dip: 90, top_km: 2, bottom_km: 16,"
            + " rupture: floating";
    return Stream.of(
        Arguments.of(
            "<simpleFaultSource id='s'><simpleFaultGeometry><LineString><posList>140.05 35.8 140.05"
                + " 36.3</posList></LineString><dip>90</dip>"
                + LAYER
                + "</simpleFaultGeometry>"
                + size
                + "</simpleFaultSource>",
            fault),
        Arguments.of(
            "<complexFaultSource id='c'><complexFaultGeometry>"
                + line.formatted("faultTopEdge", "140.05 35.8 2 140.05 36.3 2")
                + line.formatted("faultBottomEdge", "140.05 35.8 16 140.05 36.3 16")
                + "</complexFaultGeometry>"
                + size
                + "</complexFaultSource>",
            fault),
        Arguments.of(
            "<kiteFaultSource id='k'><kiteSurface>"
                + line.formatted("profile", "140.05 35.8 2 140.05 35.8 16")
                + line.formatted("profile", "140.05 36.3 2 140.05 36.3 16")
                + "</kiteSurface>"
                + size
                + "</kiteFaultSource>",
            fault),
        Arguments.of(
            "<areaSource id='a'><areaGeometry><Polygon><exterior><LinearRing><posList>139.8 35.8"
                + " 140.3 35.9 140.1 36.3</posList></LinearRing></exterior></Polygon>"
                + LAYER
                + "</areaGeometry><magScaleRel>PeerMSR</magScaleRel>"
                + PLANES
                + LAW
                + "</areaSource>",
            "kind: zone, polygon: [[139.8, 35.8], [140.3, 35.9], [140.1, 36.3]], depth_km: 10,"
                + " planes_at: 5, planes_km: [2, 16], strike: 20, dip: 90"));
  }

  @ParameterizedTest
  @MethodSource("sameSources")
  void convergedIsHazmapsOwnIntegral(String source, String keys) {
    double[] own =
        new Models(folder)
            .run(
                ByHand.HEAD
                    + "sources: [{%s, %s, area: peer, aspect: 2, b: 1, mmax: 7, mag_step: 0.05, rate: 0.099}]"
                        .formatted(keys, ByHand.STRIKE_SLIP),
                true)
            .curve("A");
    ByHand.assertRates(
        own, run("", "", "", source, "--converged").curve("site 1"), 0.015, "converged");
    double[] exact = run("", "", "", source, "--exact").curve("site 1");
    ByHand.assertRates(exact, run("", "", "", source).curve("site 1"), 0.01, "fast");
    assertTrue(
        Math.abs(exact[5] / own[5] - 1) > 0.02, "the job's coarse meshes and bins should show");
  }

  @Test
  void sitesTakeTheNearestRowOfTheSiteModel() {
    new Models(folder).with("ground.csv", "lon,lat,vs30\n140,36.01,800\n140,35.9,300\n");
    Outputs out = run("site_model_file = ground.csv\nsites = 140 36.05, 140 35.95", "", "", POINT);
    double km = Math.hypot(9.9965, 0.05 * ByHand.KM_PER_DEG);
    ByHand.assertRates(
        ByHand.curve(g -> pointRate(4, km, g)),
        out.curve("site 2"),
        0.005,
        "on rock, and second by latitude");
    assertTrue(Math.abs(out.curve("site 1")[3] / out.curve("site 2")[3] - 1) > 0.05, "on soil");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "calculation_mode = event_based | job.ini:14: calculation_mode is event_based",
        "amplification_csv = a.csv | amplification_csv is not supported",
        "reqv_file = {'Crust': 'a.hdf5'} | reqv_file is not supported",
        "gsim = ToroEtAl2002 | ToroEtAl2002 is not supported",
        "gsim = [BooreEtAl2014] sof = false | sof = false",
        "intensity_measure_types_and_levels = {'MMI': [5]} | has MMI",
        "maximum_distance = {'Slab': 100} | nothing for the region 'Crust'",
        "maximum_distance = {'Crust': 100 | is no number, list or dictionary",
        "sites = 140 | a longitude, a latitude",
        "width_of_mfd_bin = | width_of_mfd_bin",
        "nonsense | job.ini:14: is no [section]"
      })
  void whatIsNotFollowedIsNamed(String setting, String phrase) {
    attempt(setting, "", "", POINT).refused(phrase);
    assertFalse(Files.exists(folder.resolve("job")));
  }

  @Test
  void soIsWhatTreesAndSourcesHave() {
    attempt("", set("uncertaintyType='newKind'", "1"), "", POINT).refused("tree.xml:3", "newKind");
    attempt("", set("uncertaintyType='bGRRelative' applyToSources='q'", "0.1"), "", POINT)
        .refused("names q");
    attempt("", set("uncertaintyType='simpleFaultDipAbsolute'", "30"), "", POINT)
        .refused("not supported for the source 'p'");
    attempt("", "", "", POINT.replace("PointMSR", "OwnMSR")).refused("sources.xml:1", "OwnMSR");
    attempt("", "", "grp_probability='0.5'", POINT).refused("grp_probability");
    attempt("gsim = ChiouYoungs2014", "", "", listed("a", "0.5 0.5", 5))
        .refused("griddedSurface has no edges");
  }
}
