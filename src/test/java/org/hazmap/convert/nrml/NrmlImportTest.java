package org.hazmap.convert.nrml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Reference;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.input.ModelReader;
import org.hazmap.input.yaml.ModelTree;
import org.hazmap.study.SourceVariant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenQuake's conventions, against values worked by hand. */
class NrmlImportTest {
  private static final String SEVEN =
      "<incrementalMFD minMag='7' binWidth='0.2'><occurRates>0.01"
          + " 0.002</occurRates></incrementalMFD>";
  private static final String TRACE =
      """
      <simpleFaultGeometry><gml:LineString><gml:posList>140 35.8 140 36.2</gml:posList></gml:LineString>
      <dip>45</dip><upperSeismoDepth>5</upperSeismoDepth><lowerSeismoDepth>15</lowerSeismoDepth>
      </simpleFaultGeometry>
      """;

  @TempDir Path folder;

  private static String fault(String mfd, String surface) {
    return "<characteristicFaultSource id='1' name='F'>%s<rake>0</rake><surface>%s</surface></characteristicFaultSource>"
        .formatted(mfd, surface);
  }

  private Cli convert(String sources) throws IOException {
    Files.writeString(
        folder.resolve("in.xml"),
        """
        <nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
        <sourceModel name="M"><sourceGroup tectonicRegion="Active Shallow Crust">
        %s</sourceGroup></sourceModel></nrml>
        """
            .formatted(sources));
    return Cli.run("convert", folder.resolve("in.xml"), "-o", folder.resolve("m.yaml"), "--force");
  }

  private SourceVariant only(String source) throws IOException {
    convert(source).succeeded();
    return ModelReader.read(folder.resolve("m.yaml"))
        .sources()
        .get(0)
        .tree()
        .variants()
        .get(0)
        .value();
  }

  /** The curve at the origin, by the ground-motion model that is known by hand. */
  private double[] curve(String source) throws IOException {
    convert(source).succeeded();
    String model = Files.readString(folder.resolve("m.yaml"));
    return new Models(folder)
        .run(ByHand.HEAD + model.substring(model.indexOf("\nsources:")), true)
        .curve("A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AreaSource",
        "CharacteristicFaultSourceCase1",
        "CharacteristicFaultSourceCase3",
        "ComplexFaultSource",
        "PointSource",
        "SimpleFaultSource"
      })
  void everySampleConvertsAndRuns(String name) throws IOException {
    Cli cli =
        Cli.run("convert", Reference.path("data/formats/nrml/" + name + ".xml"), "-o", folder);
    assertTrue(cli.succeeded().err().contains("stand-ins"));
    String model = Files.readString(folder.resolve("model.yaml"));
    assertTrue(model.contains("stand-ins"));
    assertTrue(
        new Models(folder).run(model.replaceFirst("\nmap: .*", "")).curve("Stand-in site")[0]
            > 1e-3);
  }

  @Test
  void aTraceIsAtTheGroundAndIncrementalBinsAreCentres() throws IOException {
    double km = Math.hypot(5, 5);
    ByHand.assertRates(
        ByHand.curve(g -> 0.01 * ByHand.chance(7, km, g) + 0.002 * ByHand.chance(7.2, km, g)),
        curve(fault(SEVEN, TRACE)),
        1e-3,
        "fault");
    assertTrue(
        ((SourceVariant.Fault) only(fault(SEVEN, TRACE)).shape()).planes().get(0).dipsRight());
  }

  @Test
  void pointsTakeCumulativeAValuesAndTheirOwnDepths() throws IOException {
    String point =
        """
        <pointSource id="1" name="P"><pointGeometry><gml:Point><gml:pos>140 36</gml:pos></gml:Point>
        <upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>30</lowerSeismoDepth></pointGeometry>
        <magScaleRel>PointMSR</magScaleRel><ruptAspectRatio>1</ruptAspectRatio>
        <truncGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="6.1"/>
        <nodalPlaneDist><nodalPlane probability="1" strike="0" dip="90" rake="0"/></nodalPlaneDist>
        <hypoDepthDist><hypoDepth probability="0.3" depth="5"/><hypoDepth probability="0.7" depth="20"/>
        </hypoDepthDist></pointSource>
        """;
    double rate = 0.01 - Math.pow(10, -2.1);
    ByHand.assertRates(
        ByHand.curve(
            g -> rate * (0.3 * ByHand.chance(6.05, 5, g) + 0.7 * ByHand.chance(6.05, 20, g))),
        curve(point),
        1e-4,
        "point");
    // 112 km² between 10 and 24 km: a square of 10.6 km, moved down from 5 km and up from 20 km.
    double sideKm = Math.sqrt(Math.pow(10, 2.05));
    ByHand.assertRates(
        ByHand.curve(
            g ->
                rate
                    * (0.3 * ByHand.chance(6.05, 10, g)
                        + 0.7 * ByHand.chance(6.05, 24 - sideKm, g))),
        curve(point.replace("PointMSR", "PeerMSR").replace(">0<", ">10<").replace(">30<", ">24<")),
        1e-4,
        "plane");
  }

  @Test
  void youngsAndCoppersmithKeepTheirCharacteristicRateOrMoment() throws IOException {
    String mfd =
        "<YoungsCoppersmithMFD minMag='3' bValue='1' binWidth='0.05' characteristicMag='7' %s/>";
    SourceVariant byRate = only(fault(mfd.formatted("characteristicRate='0.004'"), TRACE));
    assertEquals(
        0.004,
        byRate.occurrence().annualRate() * byRate.magnitudes().mean(m -> m.value() > 6.75 ? 1 : 0),
        1e-8);
    SourceVariant byMoment = only(fault(mfd.formatted("totalMomentRate='1e17'"), TRACE));
    double moment = byMoment.magnitudes().mean(m -> Math.pow(10, 1.5 * m.value() + 9.05));
    assertEquals(1e17, moment * byMoment.occurrence().annualRate(), 3e14);
  }

  @Test
  void aCurvedSurfaceKeepsItsDistances() throws IOException {
    String edge =
        "<%1$s><gml:LineString><gml:posList>%2$s 35.8 %3$s %2$s 36.2"
            + " %3$s</gml:posList></gml:LineString></%1$s>";
    String surface =
        "<complexFaultGeometry>"
            + edge.formatted("faultTopEdge", 140, 2)
            + edge.formatted("intermediateEdge", 140, 12)
            + edge.formatted("faultBottomEdge", 140.3, 20)
            + "</complexFaultGeometry>";
    // The origin is above the top edge; moved 25 km west, the fault has it above its gentle part.
    double acrossKm = 0.3 * ByHand.KM_PER_DEG * Math.cos(Math.toRadians(36));
    double aboveKm = (12 + 8 * 25 / acrossKm) * acrossKm / Math.hypot(acrossKm, 8);
    double westDeg = 140 - 0.3 * 25 / acrossKm;
    String moved = surface.replace("140.3 ", westDeg + 0.3 + " ").replace("140 ", westDeg + " ");
    Map<String, Double> kmBySurface = Map.of(surface, 2.0, moved, aboveKm);
    for (Map.Entry<String, Double> one : kmBySurface.entrySet()) {
      double km = one.getValue();
      ByHand.assertRates(
          ByHand.curve(g -> 0.01 * ByHand.chance(7, km, g) + 0.002 * ByHand.chance(7.2, km, g)),
          curve(fault(SEVEN, one.getKey())),
          0.01,
          "at " + km);
    }
  }

  @Test
  void whatIsLeftOutIsNamedOnTheTerminalAndInTheModel() throws IOException {
    String other = "<multiFaultSource id='2' name='Kite&#10;format: 2'/>";
    String err =
        convert(fault(SEVEN, TRACE).replace("'F'", "'$dip: [x'") + other).succeeded().err();
    assertTrue(err.contains("LEFT OUT: a multiFaultSource is not read (Kite format: 2)"), err);
    assertTrue(Files.readString(folder.resolve("m.yaml")).contains("# * LEFT OUT: a multi"));
    assertEquals("$dip: [x", ModelReader.read(folder.resolve("m.yaml")).sources().get(0).name());
    convert(other).refused("no source that can be converted", "multiFaultSource");
  }

  @Test
  void badFilesGetOneClearMessage() throws IOException {
    convert(fault(SEVEN, TRACE.replace("45", "steep"))).refused("in.xml:4", "<dip>", "steep");
    convert(fault("", TRACE)).refused("in.xml:3", "no magnitude-frequency");
    convert("<open>").refused("in.xml:3", "not well-formed");
    Models files = new Models(folder).with("own.txt", "private");
    files.with("in.xml", "<!DOCTYPE nrml [<!ENTITY x SYSTEM 'own.txt'>]><nrml>&x;</nrml>");
    Cli.run("convert", folder.resolve("in.xml"), "-o", folder).refused("DOCTYPE");
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    convert(fault(SEVEN, TRACE)).succeeded();
    Path model = Files.writeString(folder.resolve("m.yaml"), "mine");
    Cli.run("convert", folder.resolve("in.xml"), "-o", model).refused("already exists", "--force");
    assertEquals("mine", Files.readString(model));
    Cli.run("convert", folder.resolve("in.xml"), "-o", folder.resolve("b.xml")).refused(".yaml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "~",
        "a: b",
        "- x",
        "---",
        "'\"\\",
        "a\nb\u0085\u0000",
        "*x",
        "𠮷 #1",
        " a "
      })
  void anyTextSurvivesYaml(String text) {
    JsonNode tree = Yaml.mapping().put("k", text).set(text, Yaml.list().add(text));
    assertEquals(tree, ModelTree.parse(Yaml.text(tree), "test"));
    assertFalse(Yaml.text(tree).contains("--"));
  }
}
