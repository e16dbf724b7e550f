package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hazmap.Qgis;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.Raster;
import org.hazmap.io.raster.Rasters;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectInQgisTest {
  @TempDir Path folder;

  @Test
  void aMovedFolderOpensWithEveryLayerValidAndStyled() throws IOException, InterruptedException {
    Qgis.assumeInstalled();
    Path moved =
        Files.move(
            AwkwardModel.in(folder).run(AwkwardModel.yaml("en")).folder(),
            folder.resolve("moved & renamed"));
    Path picture = folder.resolve("rendered.png");
    JsonNode project = open(moved.resolve("hazmap.qgs"), picture);

    assertTrue(project.get("read").asBoolean());
    assertEquals(AwkwardModel.TITLE, project.get("title").asText());
    assertEquals("EPSG:4326", project.get("crs").asText());
    double[] extent = new ObjectMapper().treeToValue(project.get("extent"), double[].class);
    assertArrayEquals(new double[] {140.2, 42.8, 140.8, 43.2}, extent, 1e-9);
    assertEquals(0, project.get("errors").size());
    Set<Path> opened = new TreeSet<>();
    List<JsonNode> visibleRasters = new ArrayList<>();
    for (JsonNode layer : project.get("layers")) {
      checkLayer(layer);
      opened.add(Path.of(layer.get("file").asText()).toRealPath());
      if (layer.get("raster").asBoolean() && layer.get("visible").asBoolean()) {
        visibleRasters.add(layer);
      }
    }
    try (Stream<Path> files = Files.walk(moved.toRealPath())) {
      assertEquals(
          files.filter(file -> file.toString().matches(".*\\.(tif|geojson)")).sorted().toList(),
          List.copyOf(opened));
    }
    assertTrue(
        project.findValuesAsText("name").stream()
            .anyMatch(name -> name.replace("\u2060", "").endsWith(AwkwardModel.GROUP)));
    assertEquals(1, visibleRasters.size());
    checkRendering(ImageIO.read(picture.toFile()), visibleRasters.get(0));
    checkTiles(project);
    checkLayout(project.get("layout"), visibleRasters.get(0).get("name").asText());
  }

  @Test
  void theBuiltInBasemapIsStyledAndCreditedInJapanese() throws IOException, InterruptedException {
    Qgis.assumeInstalled();
    String yaml =
        AwkwardModel.yaml("ja")
            .replace("basemap: land.geojson", "")
            .replace("140.8, 43.2]", "141.1, 43.3]");
    Path out = AwkwardModel.in(folder).run(yaml).folder();
    JsonNode project = open(out.resolve("hazmap.qgs"), folder.resolve("rendered.png"));
    List<String> basemap = new ArrayList<>();
    for (JsonNode layer : project.get("layers")) {
      if (layer.get("file").asText().endsWith("basemap.geojson")) {
        assertTrue(
            layer.get("visible").asBoolean() && layer.get("undrawn").asInt() == 0, layer::toString);
        basemap.add(layer.get("name").asText());
      }
    }
    assertEquals(List.of("主な都市", "海岸線", "都府県界"), basemap);
    assertTrue(Files.readString(out.resolve("basemap.geojson")).contains("小樽"));
    assertTrue(
        project.at("/layout/printed").asText().contains("主な都市"),
        project.at("/layout/printed")::asText);
    assertTrue(project.at("/layout/labels/credit").asText().contains("Natural Earth"));
  }

  private static void checkTiles(JsonNode project) {
    JsonNode tiles = project.get("tiles");
    assertTrue(tiles.get("valid").asBoolean());
    assertFalse(tiles.get("visible").asBoolean());
    assertTrue(tiles.get("source").asText().contains("cyberjapandata.gsi.go.jp/xyz/pale/"));
    assertTrue(tiles.get("credit").asText().contains("Geospatial Information Authority"));
    assertEquals(0, project.get("requests").size());
    assertEquals("", project.at("/layout/labels/credit").asText().strip());
    assertEquals(
        tiles.get("credit").asText(), project.at("/layout/creditWithTiles").asText().strip());
  }

  private static void checkLayout(JsonNode layout, String map) {
    assertEquals("[297.0,210.0]", layout.get("pageMm").toString());
    assertEquals(AwkwardModel.TITLE, layout.at("/labels/title").asText());
    assertEquals(map, layout.at("/labels/subtitle").asText());
    assertTrue(layout.get("holdsView").asBoolean());
    assertTrue(layout.get("hasArrow").asBoolean());
    assertEquals(1, layout.get("barOverTruth").asDouble(), 0.01);
    String printed = layout.get("printed").asText();
    for (String part : List.of("PGA (cm/s²)", "Faults", " km", "43°N", "140.4°E")) {
      assertTrue(printed.contains(part), part + " in " + printed);
    }
    assertFalse(printed.contains("Band 1"), printed);
    // The group's name is then a class of the legend.
    String groups = layout.get("printedWithGroups").asText().replace("\u2060", "");
    assertTrue(groups.contains(AwkwardModel.GROUP), groups);
  }

  static JsonNode open(Path project, Path picture) throws IOException, InterruptedException {
    Path folder = picture.getParent();
    Path script =
        Files.writeString(
            folder.resolve("open.py"), Resources.text("/org/hazmap/output/open_project.py"));
    Path errors = folder.resolve("errors.txt");
    Process qgis =
        new ProcessBuilder(Qgis.PYTHON, script.toString(), project.toString(), picture.toString())
            .redirectError(errors.toFile())
            .start();
    JsonNode found = new ObjectMapper().readTree(qgis.getInputStream().readAllBytes());
    assertEquals(0, qgis.waitFor(), Files.readString(errors));
    return found;
  }

  /**
   * Without a style QGIS picks a colour at random, so two openings agree only if both are styled.
   */
  private static void checkLayer(JsonNode layer) {
    String where = layer.toString();
    assertTrue(layer.get("valid").asBoolean(), where);
    assertEquals("EPSG:4326", layer.get("crs").asText(), where);
    assertFalse(layer.get("style").isEmpty(), where);
    for (JsonNode entry : layer.get("style")) {
      assertTrue(layer.get("styleAlone").toString().contains(entry.toString()), where);
    }
    if (!layer.get("raster").asBoolean()) {
      int features = layer.get("features").asInt();
      int undrawn = layer.get("undrawn").asInt();
      String name = layer.get("name").asText();
      // Contours are shown for one map at a time.
      assertTrue(undrawn < features && (undrawn > 0) == name.equals("Contours"), where);
      assertEquals(
          name.startsWith("Site") || name.equals("Contours"),
          layer.get("labelled").asBoolean(),
          where);
    }
  }

  /** The middle of a cell with nothing over it has the colour of the class that holds its value. */
  private static void checkRendering(BufferedImage image, JsonNode layer) {
    Raster raster = Rasters.read(Path.of(layer.get("file").asText()), new Diagnostics());
    int[][] cells = {{1, 7}, {7, 1}, {10, 5}};
    for (int[] cell : cells) {
      int rgb =
          image.getRGB(
              (int) ((cell[0] + 0.5) * image.getWidth() / 12),
              (int) ((cell[1] + 0.5) * image.getHeight() / 8));
      String expected = "";
      for (JsonNode entry : layer.get("style")) {
        String[] words = entry.asText().replace("≥ ", "").split(" ", -1);
        if (words[0].equals("<") || raster.at(cell[0], cell[1]) >= Double.parseDouble(words[0])) {
          expected = words[words.length - 1];
        }
      }
      assertEquals(expected, ColourScale.hex(rgb & 0xffffff));
    }
    assertEquals(0xffffffff, image.getRGB(10, 10));
  }
}
