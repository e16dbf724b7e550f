package org.hazmap.convert.gem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Reference;
import org.hazmap.geo.FaultPlane;
import org.hazmap.input.ModelReader;
import org.hazmap.study.SourceVariant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GEM's active-fault layers, in both orders of their tuples. */
class GemFaultsTest {
  @TempDir Path folder;

  private static String fault(String name, String slip, String dip, String type, String side) {
    return """
    {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[140, 36], [140, 36.3]]},
     "properties": {"name": "%s", "net_slip_rate": "%s", "average_dip": "%s", "slip_type": "%s",
      "dip_dir": "%s"}}\
    """
        .formatted(name, slip, dip, type, side);
  }

  private Cli convert(String... faults) {
    new Models(folder)
        .with(
            "gem.geojson",
            "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", faults) + "]}");
    return Cli.run("convert", folder.resolve("gem.geojson"), "-o", folder);
  }

  private List<SourceVariant> variants() {
    return ModelReader.read(folder).sources().stream()
        .map(s -> s.tree().variants().get(0).value())
        .toList();
  }

  private static FaultPlane plane(SourceVariant variant) {
    return ((SourceVariant.Fault) variant.shape()).planes().get(0);
  }

  @ParameterizedTest
  @CsvSource({"'(1,3,2)','(,,50)'", "'(2,1,3)','(50,,)'", "'(1,3,2)',50", "'(2,1,3)',50", "2,50"})
  void thePreferredValueIsFoundInEitherOrder(String slip, String dip) {
    convert(fault("A", slip, dip, "Normal", "W")).succeeded();
    SourceVariant fault = variants().get(0);
    // Matsuda (1975): log L = 0.6 M − 2.9 and log D = 0.6 M − 4.
    double slipM = 0.3 * ByHand.KM_PER_DEG * Math.pow(10, -1.1);
    ByHand.assertClose(0.002 / slipM, fault.occurrence().annualRate(), 1e-6, "rate");
    assertEquals(-90, fault.rakeDeg());
    assertEquals(50, plane(fault).dipDeg());
    assertFalse(plane(fault).dipsRight());
  }

  @Test
  void gapsAreFilledOrLeftOutAndNamed() {
    String err =
        convert(
                fault("Still", "(,,0.00)", "(,,45)", "Reverse", "90"),
                fault("Dipless", "(,,1)", "", "Dextral-Normal", ""),
                fault("Along", "(,,1)", "(,,45)", "Reverse", "360"))
            .succeeded()
            .err();
    assertTrue(
        err.contains("inactive (Still)")
            && err.contains("90° (Dipless)")
            && err.contains("these (Along)"),
        err);
    assertEquals(List.of(-150.0, 90.0), variants().stream().map(SourceVariant::rakeDeg).toList());
    assertEquals(90, plane(variants().get(0)).dipDeg());
  }

  @Test
  void aBadTupleIsRefused() {
    convert(fault("A", "(1,fast,2)", "", "", "")).refused("gem.geojson", "net_slip_rate", "fast");
  }

  @Test
  void theShapefileWithItsCutNamesGivesWhatTheGeoJsonDoes() throws IOException {
    for (String format : List.of("shp", "geojson")) {
      Cli.run(
              "convert",
              Reference.path("data/faults/gem_faults_japan." + format),
              "-o",
              folder.resolve(format + ".yaml"))
          .succeeded();
    }
    assertEquals(
        -1,
        Files.mismatch(
            folder.resolve("shp-faults.geojson"), folder.resolve("geojson-faults.geojson")));
    // Of 559 faults, 132 have a net slip rate of 0, and one of those has a vertical rate.
    assertEquals(428, ModelReader.read(folder.resolve("shp.yaml")).sources().size());
  }
}
