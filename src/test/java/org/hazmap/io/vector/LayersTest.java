package org.hazmap.io.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.Shapes;
import org.hazmap.io.Gdal;
import org.hazmap.io.Refusal;
import org.hazmap.io.text.Encodings;
import org.hazmap.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryEditor;

class LayersTest {
  private static final String SHAPES =
      """
      name,dip,wkt
      糸魚川－静岡構造線,45.25,"MULTIPOLYGON Z (((139 35 1, 139 36 1, 140 36 1, 140 35 1, 139 35 1), (139.2 35.2 1, 139.8 35.2 1, 139.8 35.8 1, 139.2 35.8 1, 139.2 35.2 1)), ((139.4 35.4 1, 139.4 35.6 1, 139.6 35.6 1, 139.4 35.4 1)))"
      能登①,,"POLYGON Z ((140.2 35 1, 140.2 36 1, 140.7 36 1, 140.2 35 1))"
      髙,90,
      """;

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Layer read(Path file) {
    return Layers.read(file, LayerOptions.NONE, diagnostics);
  }

  private Layer read(String name, String text) throws IOException {
    return read(Files.writeString(folder.resolve(name), text));
  }

  private void assertSameAsSource(Layer actual) throws IOException {
    List<Feature> expected = read("source.csv", SHAPES).features();
    assertEquals(expected.size(), actual.features().size());
    for (int i = 0; i < expected.size(); i++) {
      Feature feature = actual.features().get(i);
      assertEquals(expected.get(i).name(), feature.name());
      assertEquals(
          expected.get(i).text("dip").map(Numbers::parse), feature.text("DIP").map(Numbers::parse));
      Geometry shape = expected.get(i).geometry();
      assertEquals(shape == null, feature.geometry() == null);
      assertTrue(
          shape == null
              || simplest(shape)
                  .equalsExact(simplest(cornersOnly(feature.geometry(), shape)), 1e-6),
          () -> String.valueOf(feature.geometry()));
    }
  }

  /** Without the vertices that follow an edge which is straight in the file's projection. */
  private static Geometry cornersOnly(Geometry read, Geometry source) {
    Geometry corners = Shapes.FACTORY.createMultiPointFromCoords(source.getCoordinates());
    return new GeometryEditor()
        .edit(
            read,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] ring, Geometry part) {
                return Stream.of(ring)
                    .filter(vertex -> corners.distance(Shapes.FACTORY.createPoint(vertex)) < 1e-4)
                    .toArray(Coordinate[]::new);
              }
            });
  }

  private static Geometry simplest(Geometry shape) {
    return Shapes.FACTORY.buildGeometry(Shapes.polygons(shape)).norm();
  }

  private Path converted(String name, String options) throws Exception {
    Path file = folder.resolve(name);
    Path source = Files.writeString(folder.resolve("source.csv"), SHAPES);
    Gdal.run(
        Stream.concat(
                Stream.of("ogr2ogr", file, source),
                Stream.of(
                    ("-oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES -s_srs EPSG:4326 " + options)
                        .split(" ")))
            .toArray());
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "a.shp, -t_srs EPSG:4326 -dim XYZM -lco ENCODING=CP932",
    "a.shp, -t_srs EPSG:6677 -lco ENCODING=UTF-8",
    "a.shp, -t_srs EPSG:32654 -dim XYM -lco ENCODING=UTF-8",
    "a.shp, -t_srs EPSG:3857 -lco ENCODING=UTF-8",
    "a.shp.zip, -t_srs EPSG:6668 -lco ENCODING=UTF-8",
    "a.geojson, -t_srs EPSG:4326",
    "a.geojson, -t_srs EPSG:6677",
    "a.geojson, -t_srs EPSG:3857",
    "a?b #1.gpkg, -t_srs EPSG:6668 -dim XYZM",
    "a.gpkg, -t_srs EPSG:3100"
  })
  void readsWhatGdalWrites(String name, String options) throws Exception {
    assertSameAsSource(read(converted(name, options)));
    assertEquals(List.of(), diagnostics.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"c.shp", "c.zip", "c.geojson", "c.gpkg", "c.csv"})
  void gdalReadsWhatWeWrite(String name) throws Exception {
    Path copy = folder.resolve(name);
    LayerWriter.write(read("source.csv", SHAPES), copy, "zones");
    assertSameAsSource(read(copy));
    assertEquals(
        "",
        Gdal.run(
            "ogr2ogr",
            folder.resolve("back.geojson"),
            (name.endsWith("zip") ? "/vsizip/" : "") + copy));
    assertSameAsSource(read(folder.resolve("back.geojson")));
  }

  @Test
  void undeclaredShiftJisInAJapaneseFolderReachesGeoJsonIntact() throws Exception {
    Path home = Files.createDirectory(folder.resolve("活断層"));
    converted("a.shp", "-t_srs EPSG:4326 -lco ENCODING=CP932");
    for (String extension : List.of("SHP", "DBF", "PRJ")) {
      Files.move(
          folder.resolve("a." + extension.toLowerCase(Locale.ROOT)),
          home.resolve("断層." + extension));
    }
    LayerWriter.write(read(home.resolve("断層.SHP")), folder.resolve("out.geojson"), "");
    assertSameAsSource(read(folder.resolve("out.geojson")));
    assertTrue(diagnostics.warnings().get(0).toString().contains("CP932"));
    Files.writeString(home.resolve("断層.cpg"), "UTF-8");
    Refusal.of(() -> read(home.resolve("断層.SHP")), "not in 'UTF-8'", "`encoding`");
    assertSameAsSource(
        Layers.read(home.resolve("断層.SHP"), new LayerOptions(null, null, "sjis"), diagnostics));
  }

  @Test
  void aDeletedRowTakesItsShapeWithIt() throws IOException {
    LayerWriter.write(read("source.csv", SHAPES), folder.resolve("a.shp"), "");
    byte[] dbf = Files.readAllBytes(folder.resolve("a.dbf"));
    dbf[dbf[8] & 0xff] = '*';
    Files.write(folder.resolve("a.dbf"), dbf);
    Feature first = read(folder.resolve("a.shp")).features().get(0);
    assertEquals(folder.resolve("a.shp") + ", feature 2 (能登①)", first.where());
    assertEquals(140.2, first.geometry().getEnvelopeInternal().getMinX());
  }

  @Test
  void severalLayersInAFileNeedOneNamed() throws Exception {
    converted("two.gpkg", "-t_srs EPSG:4326 -nln 領域");
    Path file = converted("two.gpkg", "-t_srs EPSG:4326 -nln faults -update -limit 1");
    Refusal.of(() -> read(file), "several layers", "'領域'");
    Refusal.of(
        () -> Layers.read(file, new LayerOptions(null, "falts", null), diagnostics),
        "did you mean 'faults'");
    assertSameAsSource(Layers.read(file, new LayerOptions(null, "領域", null), diagnostics));
  }

  @Test
  void aZipIsNeverUnpackedAndCannotFillTheMemory() throws IOException {
    LayerWriter.write(read("source.csv", SHAPES), folder.resolve("a.shp"), "");
    Path file = Files.createDirectory(folder.resolve("in")).resolve("a.zip");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(file), Encodings.cp932())) {
      for (String extension : ShapefileParts.EXTENSIONS) {
        zip.putNextEntry(new ZipEntry("../断層." + extension));
        Files.copy(folder.resolve("a." + extension), zip);
      }
    }
    assertSameAsSource(read(file));
    assertFalse(Files.exists(folder.resolve("断層.shp")));
    byte[] bytes = Files.readAllBytes(file);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 2_000_000_000);
    Refusal.of(() -> read(Files.write(file, bytes)), "limit", "unpacked");
  }

  @Test
  void badRingsReachTheValidator() throws IOException {
    Layer layer =
        read(
            "bad.geojson",
            """
            {"type":"Polygon","coordinates":[[[139,35],[140,36],[140,35],[139,36],[139,35]]]}
            {"coordinates":[[[139,35],[140,36]]],"type":"Polygon"}
            {"type":"Polygon","coordinates":[[[139,35],[140,35],[140,36]],[[141,35],[142,35],[142,36],[141,35]]]}
            """);
    List<String> problems =
        layer.features().stream()
            .map(feature -> GeometryValidity.problem(feature.geometry()).orElseThrow())
            .map(Message::toString)
            .toList();
    assertTrue(problems.get(0).contains("crosses itself at (139.5, 35.5)"), problems.get(0));
    assertTrue(
        problems.get(1).contains("fewer than three distinct vertices at (139, 35)"),
        problems.get(1));
    assertTrue(problems.get(2).contains("MultiPolygon"), problems.get(2));
  }

  @Test
  void everySwappedFeatureIsListed() {
    String point = "{\"type\":\"Point\",\"coordinates\":[35.7, 139.7]}\n";
    assertEquals(
        2,
        Refusal.of(() -> read("p.geojson", point + point), "feature 2", "swapped")
            .messages()
            .size());
  }

  @Test
  void deepNestingIsRefused() {
    Refusal.of(() -> read("p.geojson", "{\"coordinates\":" + "[".repeat(100_000)), "nests deeper");
    Refusal.of(
        () -> read("p.csv", "name,wkt\na," + "GEOMETRYCOLLECTION(".repeat(10_000)),
        "nested brackets");
  }

  @Test
  void fieldsMayBeWrittenAsWords() throws IOException {
    Feature feature =
        read("f.csv", "断層名;Slip Rate;Length (km);width\nA;0,55;32;9000\n").features().get(0);
    assertEquals(
        List.of("A", "0.55", "32", "none"),
        Stream.of("name", "slip_rate", "length_km", "width_km")
            .map(key -> feature.text(key).orElse("none"))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "certainty <= 2|a",
        "CERTAINTY > 9|c",
        "2 < certainty|b c",
        "certainty = 10.0|c",
        "certainty IN (2, 9)|a b",
        "certainty <> 2 AND certainty IS NOT NULL|b c",
        "certainty BETWEEN 3 AND 20|b c",
        "certainty IS NULL|d",
        "活動度 = 'B級'|b d",
        "\"活動度\" LIKE 'A%' or id = '010'|a c",
        "id LIKE '00%' AND NOT (name = 'a')|b",
        "name not like '%certainty'|a b c d",
        "certainty * 2 > id|a b c"
      })
  void filters(String ecql, String names) throws IOException {
    assertEquals(
        names,
        faults().where(ecql, "m:3").features().stream()
            .map(feature -> feature.name().orElseThrow())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aFilterThatCannotMeanWhatItSaysIsRefused() throws IOException {
    Layer layer = faults();
    Refusal.of(() -> layer.where("certanty <= 2", "m:3"), "m:3", "did you mean 'certainty'");
    Refusal.of(() -> layer.where("name = 'z'", "m:3"), "keeps none of the 4");
    Refusal.of(() -> layer.where("name == 'a", "m:3"), "m:3");
    Refusal.of(() -> layer.where("活動度 < 2", "m:3"), "f.csv:2", "cannot compare");
  }

  private Layer faults() throws IOException {
    return read("f.csv", "name,certainty,活動度,id\na,2,A級,001\nb,9,B級,002\nc,10,C級,010\nd,,B級,020\n");
  }
}
