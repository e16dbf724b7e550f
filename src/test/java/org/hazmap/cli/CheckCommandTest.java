package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Reference;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.LayerWriter;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final String UNTIDY =
      """
      name,rate,wkt
      西,0.123456789012,"POLYGON ((139 35, 140 35, 140 36, 139 36, 139 35))"
      西,0.123456789012,"POLYGON ((139 35, 139 36, 140 36, 140 35, 139 35))"
      middle,0.2,"POLYGON ((140 35, 141 35, 141 36, 140 36, 139.999 35.5, 140 35))"
      east,0.3,"POLYGON ((141.001 35, 142 35, 142 36, 141.002 36, 141.001 35))"
      north,0.3,"POLYGON ((139 36, 139.5 36.001, 140 36, 140 37, 139 37, 139 36))"
      spike,0.4,"POLYGON ((143 35, 144 35, 145 35, 144 35, 144 36, 143 36, 143 35))"
      """;

  @TempDir Path folder;

  private Path layer(String name, String csv) throws IOException {
    Path source = Files.writeString(folder.resolve("source.csv"), csv);
    LayerWriter.write(read(source), folder.resolve(name), "zones");
    return folder.resolve(name);
  }

  private static Layer read(Path file) {
    return Layers.read(file, LayerOptions.NONE, new Diagnostics());
  }

  private Cli check(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of("check", "-o", folder.resolve("out")), Stream.of(args)).toArray());
  }

  private JsonNode findings() throws IOException {
    return new ObjectMapper()
        .readTree(folder.resolve("out/findings.geojson").toFile())
        .get("features");
  }

  @Test
  void everyBadZoneIsListedInOneRun() throws IOException {
    StringBuilder csv = new StringBuilder("name,wkt\n");
    for (int i = 0; i < 50; i++) {
      String ring =
          i == 6
              ? "W 35, E 36, E 35, W 36, W 35"
              : i == 30 ? "W 35, E 36, W 35" : "W 35, E 35, E 36, W 36, W 35";
      csv.append(
          "z"
              + i
              + ",\"POLYGON (("
              + ring.replace("W", "" + (100 + i)).replace("E", "" + (101 + i))
              + "))\"\n");
    }
    Cli result = check(layer("zones.shp", csv.toString()));
    assertEquals(1, result.exitCode());
    assertTrue(
        result
            .out()
            .contains(
                "zones.shp, feature 7 (z6): invalid geometry: the outline crosses itself at (106.5,"
                    + " 35.5)"),
        result.out());
    assertTrue(result.out().contains("feature 31 (z30)"), result.out());
    assertEquals(List.of("invalid", "invalid"), findings().findValuesAsText("kind"));
    assertEquals("[106.5,35.5]", findings().at("/0/geometry/coordinates").toString());
    assertTrue(Files.readString(folder.resolve("out/findings.qml")).contains("severity"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shp", "zip", "geojson", "gpkg", "csv"})
  void theFixedCopyIsCleanAndTheOriginalUntouched(String extension) throws IOException {
    Path original = layer("zones." + extension, UNTIDY);
    byte[] before = Files.readAllBytes(original);
    Cli result = check(original, "--fix");
    assertEquals(1, result.exitCode(), result.err());
    assertEquals(
        5, result.out().lines().filter(line -> line.startsWith("fixed: ")).count(), result.out());
    assertArrayEquals(before, Files.readAllBytes(original));
    Path copy = folder.resolve("out/zones_fixed." + extension);
    assertEquals(
        "西 0.123456789012",
        read(copy).features().get(0).name().orElseThrow()
            + " "
            + read(copy).features().get(0).text("rate").orElseThrow());
    assertEquals(5, read(copy).features().size());
    String again = check(copy).succeeded().out();
    assertTrue(again.startsWith("0 errors, 0 warnings"), again);
  }

  @Test
  void whatNeedsJudgementIsLeftAlone() throws IOException {
    Path original =
        layer(
            "zones.geojson",
            """
            name,wkt
            a,"POLYGON ((139 35, 140 35, 140 36, 139 36, 139 35))"
            other name,"POLYGON ((139 35, 140 35, 140 36, 139 36, 139 35))"
            b,"POLYGON ((139.5 35, 141 35, 141 36, 139.5 36, 139.5 35))"
            bow-tie,"POLYGON ((142 35, 143 36, 143 35, 142 36, 142 35))"
            """);
    String out = check(original, "--fix").out();
    assertTrue(out.contains("0 changes; left for you to judge: 4 errors"), out);
    assertEquals(
        Files.readString(original), Files.readString(folder.resolve("out/zones_fixed.geojson")));
  }

  @Test
  void zonesOfOtherTypesOrDepthsMayOverlap() throws IOException {
    String square = ",\"POLYGON ((139 35, 140 35, 140 36, 139 36, 139 35))\"\n";
    Path file =
        layer(
            "zones.csv",
            "name,type,top_km,bottom_km,wkt\na,crustal,0,20"
                + square
                + "b,slab,0,60"
                + square
                + "c,slab,60,90"
                + square
                + "d,slab,70,99"
                + square);
    assertEquals(1, check(file).exitCode());
    assertEquals(List.of("c; d"), findings().findValuesAsText("features"));
    check(file, "--where", "name <> 'd'").succeeded();
  }

  @Test
  void badInputIsExitTwo() throws IOException {
    check(folder.resolve("none.shp"), folder.resolve("a.xlsx"))
        .refused("none.shp: no such file", "a.xlsx");
    check(layer("zones.shp", UNTIDY), "--where", "nmae = 'a'").refused("did you mean 'name'");
    check(folder.resolve("zones.shp"));
    check(folder.resolve("out/findings.geojson")).refused("would be overwritten");
  }

  @ParameterizedTest
  @ValueSource(strings = {"crust", "izu", "pacific", "philippine"})
  void herpsZonesAreCleanAFamilyAtATime(String family) throws IOException {
    check(Reference.path("data/herp/zones.shp"), "--where", "family = '" + family + "'")
        .succeeded();
    assertEquals(0, findings().size());
  }
}
