package org.hazmap.io.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geojson.FeatureCollection;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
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
}
