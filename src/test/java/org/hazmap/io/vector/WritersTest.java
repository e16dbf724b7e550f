package org.hazmap.io.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geojson.FeatureCollection;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.io.Gdal;
import org.hazmap.io.Refusal;
import org.hazmap.io.text.CsvWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
  @TempDir Path folder;

  @Test
  void csvTextStaysText() throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter out = new CsvWriter(text, "a", "b", "c", "d", "e")) {
      out.text("=1+1").text("x,\"y\"").text("-5").number(Double.NaN).number(-1.0 / 3).endRow();
    }
    assertEquals("a,b,c,d,e\n'=1+1,\"x,\"\"y\"\"\",-5,,-0.3333333\n", text.toString());
  }

  @ParameterizedTest
  @CsvSource({"Tomari,false", "泊,true"})
  void onlyCsvBeyondAsciiGetsAMark(String name, boolean marked) throws IOException {
    Path file = folder.resolve("a.csv");
    StringBuilder expected = new StringBuilder(marked ? "\uFEFFn\n" : "n\n");
    try (CsvWriter out = new CsvWriter(file, "n")) {
      for (int i = 0; i < 30_000; i++) {
        out.number(i).endRow();
        expected.append(i).append('\n');
      }
      out.text(name).endRow();
    }
    assertEquals(expected + name + "\n", Files.readString(file));
  }

  @Test
  void geoJsonIsReadByAnotherLibrary() throws IOException {
    Path file = folder.resolve("a.geojson");
    try (GeoJsonWriter out = new GeoJsonWriter(file)) {
      out.feature(
              Shapes.polygon(
                  List.of(new LonLat(139, 35), new LonLat(139, 36), new LonLat(140.123456789, 35))))
          .text("name", "能登\"①")
          .number("a", Double.NaN)
          .number("b", 1e-5)
          .end();
      out.feature(null).end();
    }
    List<org.geojson.Feature> features =
        new ObjectMapper().readValue(file.toFile(), FeatureCollection.class).getFeatures();
    assertEquals("{name=能登\"①, a=null, b=1.0E-5}", features.get(0).getProperties().toString());
    assertEquals(
        140.123456789,
        ((org.geojson.Polygon) features.get(0).getGeometry())
            .getExteriorRing()
            .get(1)
            .getLongitude(),
        "shells run anticlockwise");
    assertNull(features.get(1).getGeometry());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (139.5 35.25)|名称",
        "MULTIPOINT ((139 35),(140 36))|name",
        "MULTILINESTRING ((139 35,140 36),(141 35,142 36))|平均変位速"
      })
  void shapefilesAreReadByGdal(String wkt, String field) throws Exception {
    try (ShapefileWriter out = new ShapefileWriter(folder.resolve("a.shp"))) {
      out.feature(new org.locationtech.jts.io.WKTReader().read(wkt))
          .text(field, "髙①")
          .number("rate", 1.25e-7)
          .end();
      out.feature(null).number("rate", 1234567.5).end();
    }
    String info = Gdal.run("ogrinfo", "-al", folder.resolve("a.shp"));
    for (String phrase :
        List.of(wkt, field + " (String) = 髙①", "= 0.000000125", "= 1234567.5", "WGS 84")) {
      assertTrue(info.contains(phrase), info);
    }
  }

  @Test
  void aFieldNameIsNeverCutShort() {
    ShapefileWriter out = new ShapefileWriter(folder.resolve("a.shp"));
    out.feature(null).text("annual_rate", "x").end();
    Refusal.of(out::close, "'annual_rate' does not fit");
  }
}
