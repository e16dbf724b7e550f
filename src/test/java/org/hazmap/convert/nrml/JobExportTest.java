package org.hazmap.convert.nrml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.source.Renewal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobExportTest {
  private static final String MODEL =
      """
      format: 1
      title: "A <&> 100% 断層"
      sites: [{name: A, lon: 140, lat: 36, vs30: 300, z1_m: 400}, {name: B, lon: 140.4, lat: 36.1, vs30_measured: true}]
      ground: {vs30: 600}
      hazard: {measures: [PGA, SA(1.0)], levels: [98.0665, 490.3325], fractiles: [0.5], probabilities: [0.1]}
      logic_tree: {big: {no: 1/4, yes: 3/4}, gmm: {a: 0.5, b: 0.3, c: 0.2}}
      ground_motion:
        crustal: {model: {by: gmm, a: chiou2014, b: boore2008, c: chiou2014}, truncate: 3}
        slab: {model: zhao2006, truncate: 3}
      sources:
        - &fault {name: steady, kind: fault, type: crustal, mag_type: Mw, dip: 40, dip_dir: W, top_km: 3, bottom_km: 17,
           trace: [[140.1, 35.8], [140.1, 36.2]], mag: {by: big, no: 6.8, yes: 7.2}, rate: 0.002}
        - {name: due, kind: fault, type: crustal, mag_type: Mw, dip: 60, dip_dir: E, top_km: 2, bottom_km: 15,
           trace: [[140.3, 35.9], [140.35, 36.2]], mag: 7, interval: 100, elapsed: 90}
        - {name: deep, kind: grid, type: slab, mag_type: Mw, file: grid.csv, mmax: 7, depth_km: 60,
           logic_tree: {active: {y: 0.7, n: 0.3}}, when: {active: y}}
      """;

  @TempDir private Path folder;

  private Cli convert(String yaml) {
    new Models(folder)
        .with("grid.csv", "lon,lat,rate\n140.1,36,0.01\n140.3,36.2,0.03\n")
        .with("model.yaml", yaml);
    return Cli.run("convert", folder.resolve("model.yaml"), "-o", folder.resolve("oq/my job.ini"));
  }

  private Element root(String ending) {
    return XmlFile.read(folder.resolve("oq/my_job_" + ending)).root();
  }

  private List<String> branches(String ending) {
    return root(ending).child("logicTree").children().stream()
        .map(
            set ->
                set.children().stream()
                    .map(
                        one ->
                            one.child("uncertaintyModel").text()
                                + " "
                                + one.child("uncertaintyWeight").text())
                    .collect(Collectors.joining(", ")))
        .toList();
  }

  @Test
  void writesBothTreesTheSitesAndTheSettings() throws IOException {
    convert(MODEL).succeeded();
    assertEquals(
        List.of("ChiouYoungs2014 0.7, BooreAtkinson2008 0.3", "ZhaoEtAl2006SSlab 1"),
        branches("gsim_tree.xml"));
    assertEquals(
        List.of(
            "my_job_sources.xml 1",
            "my_job_sources_2_1.xml 0.25, my_job_sources_2_2.xml 0.75",
            "my_job_sources_3_1.xml 0.7, my_job_sources_3_2.xml 0.3"),
        branches("source_tree.xml"));
    Element large =
        root("sources_2_2.xml")
            .child("sourceModel", "sourceGroup", "characteristicFaultSource", "arbitraryMFD");
    assertEquals(
        "7.2 0.002", large.child("magnitudes").text() + " " + large.child("occurRates").text());
    assertEquals(List.of(), root("sources_3_2.xml").child("sourceModel").children());
    assertEquals(
        List.of("140,36,300,0,400,-999,0", "140.4,36.1,600,1,-999,-999,0"),
        Files.readAllLines(folder.resolve("oq/my_job_sites.csv")).subList(1, 3));
    String job = Files.readString(folder.resolve("oq/my job.ini"));
    for (String line :
        List.of(
            "description = A <&> 100% 断層",
            "\"SA(1.0)\": [0.1, 0.5]",
            "truncation_level = 3",
            "poes = 0.1",
            "quantiles = 0.5",
            "use_rates = true")) {
      assertTrue(job.contains(line), job);
    }
  }

  /** The job's faults are meshed, and its magnitudes and depths are the model's own. */
  @Test
  void theJobGivesTheMeanCurvesOfItsModel() {
    String yaml =
        MODEL
            .replace("model: zhao2006", "model: morikawa2013")
            .replace("mmax: 7, depth_km: 60", "mmax: 8, b: 0.5, depth_km: 30")
            .replace("z1_m: 400", "z1_m: 400, z1400_m: 1500");
    convert(yaml).succeeded();
    Outputs before = new Models(folder).run(yaml);
    Path back = folder.resolve("back");
    Outputs after =
        new Outputs(back, Cli.run("run", folder.resolve("oq/my job.ini"), "-o", back).succeeded());
    for (String group : List.of("all", "steady", "due", "deep")) {
      double[] expected =
          before.column("curves.csv", "annual_rate", "group=" + group, "statistic=mean");
      assertEquals(8, expected.length);
      ByHand.assertRates(
          expected,
          after.column("curves.csv", "annual_rate", "group=" + group, "statistic=mean"),
          0.01,
          group);
    }
  }

  @Test
  void regionsAreNamedInAscii() {
    convert(MODEL.replace("slab: {", "沖: {").replace("type: slab", "type: slab, motion: 沖"))
        .succeeded();
    String region = "Subduction IntraSlab: u6c96";
    assertEquals(
        region,
        root("sources_3_1.xml").child("sourceModel", "sourceGroup").attribute("tectonicRegion"));
    assertEquals(
        region,
        root("gsim_tree.xml")
            .child("logicTree")
            .children()
            .get(1)
            .attribute("applyToTectonicRegionType"));
  }

  @Test
  void aRenewalFaultKeepsItsChanceOfEachNumberOfEvents() {
    convert(MODEL).succeeded();
    String written =
        root("sources.xml")
            .child("sourceModel", "sourceGroup", "nonParametricSeismicSource", "simpleFaultRupture")
            .attribute("probs_occur");
    double[] chances = Stream.of(written.split(" ")).mapToDouble(Double::parseDouble).toArray();
    for (double each : List.of(1.0, 0.3)) {
      double never =
          IntStream.range(0, chances.length)
              .mapToDouble(n -> chances[n] * Math.pow(1 - each, n))
              .sum();
      assertEquals(
          new Renewal(100, 0.24, 90, 50).exceedanceRate(each), -Math.log(never) / 50, 1e-10);
    }
  }

  @Test
  void aTreeThatIsTooLargeIsAveragedOnlyIfThatKeepsWhatIsAskedFor() {
    StringBuilder yaml = new StringBuilder(MODEL);
    for (int i = 0; i < 12; i++) {
      yaml.append(
          "  - {<<: *fault, name: f"
              + i
              + ", mag: 7, logic_tree: {own: {a: 0.5, b: 0.5}}, rate: {by: own, a: 0.001, b:"
              + " 0.003}}\n");
    }
    convert(yaml.toString()).refused("15000 end branches");
    assertTrue(
        convert(yaml.toString().replace("fractiles: [0.5], ", ""))
            .succeeded()
            .err()
            .contains("weighted mean"));
    assertEquals(List.of("my_job_sources.xml 1"), branches("source_tree.xml"));
    List<Element> groups = root("sources.xml").child("sourceModel").children();
    assertEquals(
        "0.002",
        groups
            .get(groups.size() - 1)
            .child("characteristicFaultSource", "arbitraryMFD", "occurRates")
            .text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model: zhao2006|model: kanno2006|no equal of kanno2006
          model: zhao2006|model: zhao2006, factor: 1.2|options, factor, sigma or regions
          model: zhao2006|model: zhao2006, sigma: 0.5|options, factor, sigma or regions
          model: zhao2006|model: sadigh1997|deep_soil: true
          SA(1.0)|SA(0.6)|interpolate: coefficients
          zhao2006, truncate: 3|zhao2006, truncate: 2|one truncation
          model: zhao2006|model: {by: gmm, a: zhao2006, b: zhao2006, c: kuehn2020}|share a branch set
          rate: 0.002|rate: {by: gmm, a: 0.1, b: 0.2, c: 0.3}|independent
          vs30: 600|vs30: {by: big, no: 400, yes: 600}|one site model
          lon: 140.4, lat: 36.1|lon: 140, lat: 36|one site at each place
          mag: 7, interval|mag: 7, share: 0.5, interval|(due)
          rate: 0.002|rate: 0.002, focal_depth_km: 5|focal_depth_km
          """)
  void refusesByNameWhatAJobCannotSay(String plain, String changed, String message) {
    convert(MODEL.replace(plain, changed)).refused("cannot become an OpenQuake job", message);
    assertFalse(Files.exists(folder.resolve("oq")));
  }
}
