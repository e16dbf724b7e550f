package org.hazmap.io.copy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.Gdal;
import org.hazmap.io.vector.Sqlite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * GDAL must see in the copy of {@code check --fix} what it sees in the original, but for the
 * repairs.
 */
class LayerCopyTest {
  /** In zone IX. East overlaps West in a sliver, North leaves a crack, and Twice is there twice. */
  private static final String ZONES =
      """
      fid,name,code,count,rate,since,sure,wkt
      10,西,007,3,2,2020-01-02,1,"POLYGON ZM ((0 0 1 5,50000 0 2 5,50000 50000 3 5,0 50000 4 5,0 0 1 5))"
      20,East,010,,0.5,,0,"POLYGON ZM ((50000 0 10 7,90000 0 10 7,90000 50000 30 7,50000 50000 30 7,49900 25000 20 7,50000 0 10 7))"
      35,North,1,1,1,,1,"POLYGON ZM ((0 50000 8 1,25000 50040 8 1,50000 50000 8 1,50000 90000 8 1,0 90000 8 1,0 50000 8 1))"
      40,Twice,1,1,1,,1,"POLYGON ZM ((-50000.125 0 1 1,-40000 0 1 1,-40000 9000 1 1,-50000.125 0 1 1))"
      41,Twice,1,1,1,,1,"POLYGON ZM ((-50000.125 0 1 1,-40000 0 1 1,-40000 9000 1 1,-50000.125 0 1 1))"
      """;

  @TempDir Path folder;

  private Path converted(String name, String options) throws Exception {
    Files.writeString(
        folder.resolve("source.csvt"),
        "Integer,String(20),String(5),Integer(4),Real(9.3),Date,Integer(Boolean),WKT");
    Path source = Files.writeString(folder.resolve("source.csv"), ZONES);
    Path file = folder.resolve(name);
    Gdal.run(
        Stream.concat(
                Stream.of("ogr2ogr", file, source),
                Stream.of(("-oo KEEP_GEOM_COLUMNS=NO " + options).split(" ")))
            .toArray());
    return file;
  }

  /** Runs the repair, and gives the copy the original's name, in another folder. */
  private Path fixed(Path file, String... options) throws IOException {
    Path out = folder.resolve("out");
    Cli result =
        Cli.run(
            Stream.concat(Stream.of("check", file, "--fix", "-o", out), Stream.of(options))
                .toArray());
    assertTrue(
        result.out().contains("left for you to judge: 0 errors, 0 warnings"),
        result.out() + result.err());
    try (Stream<Path> written = Files.list(out)) {
      for (Path part : written.toList()) {
        Files.move(part, out.resolve(part.getFileName().toString().replace("_fixed", "")));
      }
    }
    Path copy = out.resolve(file.getFileName());
    String again =
        Cli.run(
                Stream.concat(
                        Stream.of("check", copy, "-o", folder.resolve("again")), Stream.of(options))
                    .toArray())
            .succeeded()
            .out();
    assertTrue(again.startsWith("0 errors, 0 warnings"), again);
    return copy;
  }

  /** The description of the layer, and then each feature. */
  private static List<String> seen(Path file) throws Exception {
    String info = Gdal.run("ogrinfo", "-ro", "-al", file);
    return Stream.of(info.substring(info.indexOf("Layer name")).split("(?=OGRFeature)"))
        .map(String::strip)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "a.gpkg, -a_srs EPSG:6677 -nln 領域 -nlt MULTIPOLYGONZM -lco GEOMETRY_NAME=shape",
    "a.gpkg, -a_srs EPSG:30169 -nln zones -nlt POLYGONM -lco SPATIAL_INDEX=NO",
    "a.shp, -a_srs EPSG:6677 -nlt POLYGONZM -lco ENCODING=CP932",
    "a.shp.zip, -a_srs EPSG:30169 -nlt POLYGONZ -nln zones -lco ENCODING=UTF-8",
    "a.geojson, -a_srs EPSG:6677 -nln zones -lco ID_FIELD=fid",
    "a.kml, -s_srs EPSG:6677 -t_srs EPSG:4326 -nln zones -f KML",
    "a.kmz, -s_srs EPSG:6677 -t_srs EPSG:4326 -nln zones -f LIBKML"
  })
  void onlyTheRepairsDiffer(String name, String options) throws Exception {
    Path file = converted(name, options);
    List<String> before = seen(file);
    List<String> after = seen(fixed(file));
    assertEquals(before.get(0).replace("Count: 5", "Count: 4"), after.get(0));
    assertEquals(5, after.size());
    int changed = 0;
    for (int i = 1; i < after.size(); i++) {
      // Everything up to the first vertex: the id, the values, and the geometry's type with its Z
      // and M.
      String head = before.get(i).substring(0, before.get(i).indexOf("(("));
      assertTrue(after.get(i).startsWith(head), after.get(i));
      changed += after.get(i).equals(before.get(i)) ? 0 : 1;
      assertTrue(after.get(i).substring(head.length()).split(",").length <= 6, after.get(i));
    }
    assertEquals(2, changed);
    if (options.startsWith("-a_srs")) {
      String height =
          options.contains("POLYGONM") ? " 7" : options.contains("ZM") ? " 30 7" : " 30";
      assertTrue(after.get(2).contains("90000 50000" + height), after.get(2));
      assertFalse(after.get(2).contains("49900"), after.get(2));
    }
  }

  @Test
  void aGeoPackageKeepsItsOtherLayersItsIndexAndTheEditsInItsLog() throws Exception {
    converted("a.gpkg", "-a_srs EPSG:6677 -nln zones -lco GEOMETRY_NAME=geom");
    Path file = converted("a.gpkg", "-a_srs EPSG:6677 -nln other -update");
    Path copy;
    try (Connection editor = Sqlite.toWrite(file);
        Statement sql = editor.createStatement()) {
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute("DELETE FROM other WHERE fid = 10");
      copy = fixed(file, "--layer", "zones");
    }
    String triggers = "SELECT count(*) FROM sqlite_master WHERE type = 'trigger'";
    assertEquals(answer(file, triggers), answer(copy, triggers));
    assertEquals("20,35,40,41", answer(copy, "SELECT group_concat(fid) FROM other"));
    assertEquals(
        "10,20,35,40",
        answer(copy, "SELECT group_concat(id) FROM (SELECT id FROM rtree_zones_geom ORDER BY 1)"));
    assertEquals("50000.0", answer(copy, "SELECT minx FROM rtree_zones_geom WHERE id = 20"));
  }

  @Test
  void aLayerKeepsItsNameAndKey() throws Exception {
    Path copy = fixed(Path.of("src/test/resources/org/hazmap/io/study.gpkg"));
    assertEquals(
        "10 West,20 East", answer(copy, "SELECT group_concat(fid || ' ' || name) FROM zones"));
  }

  private static String answer(Path file, String query) throws Exception {
    try (Connection database = Sqlite.toRead(file, new Diagnostics());
        Statement sql = database.createStatement();
        ResultSet row = sql.executeQuery(query)) {
      row.next();
      return row.getString(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "x-UTF-16LE-BOM", "UTF-8"})
  void aTableKeepsItsTitleEncodingAndSeparators(String encoding) throws IOException {
    String table =
        "# 領域の一覧\r\n"
            + ZONES
                .replaceAll(
                    "(?m)^(.*?),(.*?),(.*?),(.*?),(.*?),(.*?),(.*?),", "$1;$2;$3;$4;$5;$6;$7;")
                .replace("0.5", "0,5")
                .replace("Twice", "\"Two\nlines\"")
                .replace("\"\n", "\"\r\n");
    Charset charset = Charset.forName(encoding);
    Path file = Files.write(folder.resolve("a.csv"), table.getBytes(charset));
    String copy = new String(Files.readAllBytes(fixed(file, "--crs", "EPSG:6677")), charset);
    String shapes = "\\(\\(.*\\)\\)";
    assertEquals(
        table.substring(0, table.indexOf("41;")).replaceAll(shapes, ""),
        copy.replaceAll(shapes, ""));
    assertTrue(copy.contains("90000 50000 30 7"), copy);
  }

  @Test
  void aTraceLosesOnlyItsPartOfNoLength() throws IOException {
    String json =
        "\uFEFF{\"crs\":{\"properties\":{\"name\":\"EPSG:6677\"}},\"type\":\"Feature\",\"id\":\"f\",\"geometry\":{%s},\"properties\":{\"a\":1.10}}";
    Path file =
        Files.writeString(
            folder.resolve("a.geojson"),
            json.formatted(
                "\"coordinates\":[[[9,9,9],[9,9,9]],[[0,0,1],[90000,70000,2]]],\"type\":\"MultiLineString\""));
    assertEquals(
        json.formatted(
            "\"coordinates\": [[[0, 0, 1], [90000, 70000, 2]]],\"type\": \"MultiLineString\""),
        Files.readString(fixed(file)));
  }
}
