package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.study.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models and tables as people type and paste them. */
class TypedInputTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a:\n\u00A0\u00A0b:\u00A01", "a:\u00A0\n  b:\u30001"})
  void otherBlanksRoundAKeyAreSpaces(String yaml) {
    assertEquals(YamlFile.parse("a:\n  b: 1", "m.yaml"), YamlFile.parse(yaml, "m.yaml"));
  }

  @Test
  void blanksWithinAValueStay() {
    Node.Mapping root = (Node.Mapping) YamlFile.parse("title: 泊\u3000発電所", "m.yaml");
    assertEquals(new Node.Scalar("m.yaml:1", "泊\u3000発電所"), root.entries().get("title"));
  }

  @Test
  void aFullWidthIndentIsNamed() {
    String message =
        assertThrows(InputException.class, () -> YamlFile.parse("a:\n\u3000b: 1", "m.yaml"))
            .getMessage();
    assertTrue(message.contains("m.yaml:2") && message.contains("full-width space"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Slip rate (mm/yr)", "slip_rate [mm/a]", "Slip Rate（mm/年）"})
  void aSlipRateMayStateItsUnit(String header) throws IOException {
    assertEquals("0.25", layer(header).features().get(0).text("slip_rate").orElseThrow());
  }

  @Test
  void aSlipRateInAnotherUnitIsConverted() throws IOException {
    assertEquals(
        "2.5", layer("Slip rate (cm/yr)").features().get(0).text("slip_rate").orElseThrow());
  }

  private Layer layer(String header) throws IOException {
    Path file = Files.writeString(folder.resolve("f.csv"), "name," + header + "\nA,0.25\n");
    return Layers.read(file, LayerOptions.NONE, new Diagnostics());
  }

  @Test
  void aColumnThatLooksLikeVs30IsNotPassedOverSilently() {
    String model =
        ByHand.HEAD.replaceFirst("sites: .*", "sites: sites.csv")
            + "sources: {kind: fault, mag: 7, rate: 0.01, %s, %s}"
                .formatted(ByHand.STRIKE_SLIP, ByHand.faultAt(5));
    new Models(folder)
        .with("sites.csv", "name,lon,lat,Vs_30m\nA,140,36,350\n")
        .sources(model)
        .warned("'Vs_30m' is not read");
  }

  @Test
  void aSiteTableMayUseOtherHeaders() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"), "Site,lon,lat,AVS30 (m/s),Z1400 (m)\nHall,140.5,43,350,120\n");
    String model =
        """
        format: 1
        sites: sites.csv
        ground: {vs30: 760}
        hazard: {measures: [PGA]}
        ground_motion: {crustal: {model: zhao2006}}
        sources:
          - {name: F, kind: fault, type: crustal, mag_type: Mw, mag: 7, rate: 0.001, dip: 90,
             top_km: 2, bottom_km: 18, trace: [[140.3, 42.8], [140.4, 43]]}
        """;
    Site site = ModelReader.read(Files.writeString(folder.resolve("m.yaml"), model)).sites().get(0);
    assertEquals(new Site("Hall", site.place(), 350, 120, Double.NaN, null), site);
  }
}
