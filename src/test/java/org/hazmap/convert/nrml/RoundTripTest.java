package org.hazmap.convert.nrml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.input.ModelReader;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A model that goes to NRML and back keeps its curves. */
class RoundTripTest {
  private static final String HEAD =
      """
      format: 1
      title: "A --> B <&> --- ?> ]]>"
      sites: sites.csv
      ground: {vs30: 500}
      hazard: {measures: [PGA], levels: [10, 50, 150, 400, 900], disaggregate: [], fractiles: [0.5]}
      logic_tree: {big: {no: 1/3, yes: 2/3}, gmm: {a: 0.4, b: 0.6}}
      ground_motion:
        crustal: {model: {by: gmm, a: si1999, b: zhao2006}}
        "own: one": {model: noda2002}
        slab: {model: zhao2006}
      sources:
        - {name: "#断層: --<x>", mag_type: Mj, type: crustal, %s}
      """;
  private static final String PLANE = "kind: fault, dip: 40, top_km: 3, bottom_km: 17, ";
  private static final String BENT = "trace: [[140.1, 35.8], [140.15, 36], [140.1, 36.2]], ";
  private static final String TWO =
      "dip_dir: W, parts: [{name: s, trace: [[140.1, 35.8], [140.1, 36]]},"
          + " {name: n, trace: [[140.2, 36.3], [140.1, 36]], dip: 70}], ";
  private static final String ZONE =
      "kind: zone, polygon: [[139.7, 35.7], [140.5, 35.8], [140.2, 36.4]], rate: 0.2, mmax: 7.3, ";

  @TempDir Path folder;

  /** Keys of a source, and how near its NRML alone must come; 0 where that is not promised. */
  static Stream<Arguments> sources() {
    return Stream.of(
        Arguments.of(PLANE + BENT + "dip_dir: W, scaling: matsuda1975, activity: A", 0.001),
        Arguments.of(
            PLANE + BENT + "dip_dir: E, trace_at: top, mag: 7, rate: 0.01, motion: 'own: one'",
            0.001),
        Arguments.of(PLANE + TWO + "mag: {by: big, no: 7, yes: 7.4}, rate: 0.01", 0.001),
        Arguments.of(
            PLANE
                + BENT
                + "rupture: floating, area: wells1994, rake: -90, mmin: 6, mmax: 7, rate: 0.1",
            0.001),
        Arguments.of(ZONE + "depth_km: 12, when: {big: yes}", 0.005),
        Arguments.of(ZONE + "top_km: 3, bottom_km: 7, planes_at: 7.1, area: peer, dip: 50", 0.005),
        Arguments.of("kind: zone, file: holes.geojson, rate: 0.2, mmax: 7, depth_km: 8", 0.005),
        Arguments.of("kind: grid, file: grid.csv, mmax: 7, depth_km: [5, 12]", 0.001),
        Arguments.of(ZONE + "surface: plate.csv, planes_at: 7.1, area: peer", 0.01),
        Arguments.of(ZONE.replace("rate: 0.2", "catalog: c, smoothed: 0.7") + "depth_km: 10", 0.01),
        Arguments.of(
            "kind: fault, polygon: [[139.8, 35.8], [140.3, 35.8], [140.1, 36.3]], surface:"
                + " plate.csv, mag: 7.5, rate: 0.01",
            0.03),
        Arguments.of(PLANE + BENT + "mag: 7, interval: 100, elapsed: 90", 0),
        Arguments.of(PLANE + BENT + "mag: {by: gmm, a: 6, b: 7.5}, rate: 0.01", 0),
        Arguments.of(
            PLANE
                + TWO
                + "rate: 0.01, patterns: [{weight: 1, ruptures: [{segments: s, mag: 7}, {segments:"
                + " n, mag: 7}]}]",
            0));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void keepsCurves(String keys, double nrmlTolerance) throws IOException {
    Outputs before = inputs().run(HEAD.formatted(keys) + catalog(keys));
    Path nrml = folder.resolve("far/away/model.xml");
    Cli.run("convert", folder, "-o", nrml).succeeded();
    boolean exact = nrmlTolerance > 0 && nrmlTolerance < 0.01;
    assertEquals(!exact, Files.readString(nrml).contains("id=\"" + Remainder.KEPT_ID));
    assertSameCurves(before, back(nrml, "whole"), exact ? nrmlTolerance : 1e-6);
    if (!exact && nrmlTolerance > 0) {
      Files.writeString(
          nrml,
          Files.readString(nrml).replace("<sourceModel name=\"", "<sourceModel name=\"edited "));
      Outputs fromNrmlAlone = back(nrml, "edited");
      assertFalse(Files.readString(folder.resolve("edited/model.yaml")).contains("taken from"));
      assertSameCurves(before, fromNrmlAlone, nrmlTolerance);
    }
  }

  @Test
  void textStaysText() throws IOException {
    inputs().with("model.yaml", HEAD.formatted(PLANE + BENT + "mag: 7, rate: 0.01"));
    Cli.run("convert", folder, "-o", folder.resolve("x")).succeeded();
    Cli.run("convert", folder.resolve("x/source_model.xml"), "-o", folder.resolve("b.yaml"))
        .succeeded();
    Study study = ModelReader.read(folder.resolve("b.yaml"));
    assertEquals("A --> B <&> --- ?> ]]>", study.title());
    assertEquals("#断層: --<x>", study.sources().get(0).name());
    assertEquals(List.of("#断層: --<x>"), study.groups());
  }

  @Test
  void writesTheMeanInMomentMagnitudeAndSaysSo() throws IOException {
    inputs()
        .with(
            "model.yaml",
            HEAD.formatted(
                PLANE + BENT + "dip_dir: W, mag: {by: big, no: 7, yes: 7.5}, rate: 0.03"));
    String err = Cli.run("convert", folder, "-o", folder.resolve("m.xml")).succeeded().err();
    assertTrue(err.contains("weighted mean") && err.contains("LEFT OUT: fractiles"), err);
    Element source =
        XmlFile.read(folder.resolve("m.xml"))
            .root()
            .child("sourceModel", "sourceGroup", "characteristicFaultSource");
    assertEquals("6.54 6.93", source.child("arbitraryMFD", "magnitudes").text());
    assertEquals("0.01 0.02", source.child("arbitraryMFD", "occurRates").text());
    assertEquals(
        "140.1 36.2 140.15 36 140.1 35.8",
        source.child("surface", "simpleFaultGeometry", "LineString", "posList").text());
  }

  private Models inputs() {
    StringBuilder plate = new StringBuilder("lon,lat,depth_km\n");
    for (int i = 0; i < 9; i++) {
      plate
          .append(139 + i % 3)
          .append(',')
          .append(35 + i / 3)
          .append(',')
          .append(50 - 20 * (i % 3))
          .append('\n');
    }
    return new Models(folder)
        .with("sites.csv", "name,lon,lat\nA,140,36\nB,140.4,36.1\n")
        .with("grid.csv", "lon,lat,rate\n140.1,36,0.01\n140.3,36.2,0.03\n")
        .with("plate.csv", plate.toString())
        .with(
            "events.csv",
            "time,lon,lat,depth,mag\n2001-01-01,140.05,35.95,10,5.5\n2005-01-01,140.3,35.9,10,6\n")
        .with(
            "holes.geojson",
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
             "geometry": {"type": "MultiPolygon", "coordinates": [
              [[[139.5, 35.5], [140.3, 35.5], [140.3, 36.5], [139.5, 36.5], [139.5, 35.5]],
               [[139.9, 35.9], [139.9, 36.1], [140.1, 36.1], [140.1, 35.9], [139.9, 35.9]]],
              [[[140.5, 36], [140.8, 36], [140.8, 36.3], [140.5, 36]]]]}}]}
            """);
  }

  private static String catalog(String keys) {
    return keys.contains("catalog")
        ? "catalogs: {c: {files: [events.csv], mag_type: Mj, decluster: none, complete: [{from:"
            + " 2000, to: 2009, mag: 5}]}}"
        : "";
  }

  private Outputs back(Path nrml, String name) {
    Path model = folder.resolve(name);
    Cli.run("convert", nrml, "-o", model).succeeded();
    return new Outputs(
        model.resolve("out"), Cli.run("run", model, "-o", model.resolve("out")).succeeded());
  }

  private static void assertSameCurves(Outputs before, Outputs after, double tolerance) {
    for (String site : List.of("A", "B")) {
      assertTrue(before.curve(site)[1] > 1e-5);
      ByHand.assertRates(before.curve(site), after.curve(site), tolerance, site);
    }
  }
}
