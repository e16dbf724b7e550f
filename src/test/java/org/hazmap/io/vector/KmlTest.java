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
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hazmap.Cli;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.Refusal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KmlTest {
  private static final String PIN = "<Point><coordinates>140,38</coordinates></Point>";
  private static final String EARTH =
      """
      <Folder><name>断層</name><atom:author><atom:name>Office</atom:name></atom:author>
        <Placemark><name>A &amp; B</name><description>dip: 45
      傾斜方向：E
      see http://example.org/a at 12:30</description>
          <LookAt><longitude>1</longitude><latitude>2</latitude></LookAt>
          <LineString><tessellate>1</tessellate><coordinates>
            140.1,38.1,0 140.2, 38.2, 0
            140.3 ,38.3
          </coordinates></LineString></Placemark>
        <Folder><name>old</name><Placemark><name>C</name><visibility>0</visibility>
          <ExtendedData><Data name="dip"><displayName>Dip</displayName><value>60</value></Data></ExtendedData>
          <description>dip: 10</description>
          <MultiGeometry><Point><coordinates>141,39</coordinates></Point>
            <LineString><coordinates>141,39 141,40</coordinates></LineString></MultiGeometry></Placemark></Folder>
      </Folder>
      <!-- <Placemark/> -->
      <Folder><name>zones</name><Placemark><name>Z</name><Polygon>
        <innerBoundaryIs><LinearRing><coordinates>140.2,38.1 140.8,38.1 140.8,38.5</coordinates></LinearRing></innerBoundaryIs>
        <outerBoundaryIs><LinearRing><coordinates>140,38 141,38 141,39 140,38</coordinates></LinearRing></outerBoundaryIs>
      </Polygon></Placemark></Folder>
      """;

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private static String kml(String inside) {
    return "<?xml version='1.0' encoding='UTF-8'?>\n"
        + "<kml xmlns='http://www.opengis.net/kml/2.2'><Document xsi:schemaLocation='x'>"
        + inside
        + "</Document></kml>";
  }

  private Layer read(String text, @Nullable String layer) throws IOException {
    return Layers.read(
        Files.writeString(folder.resolve("a.kml"), text),
        new LayerOptions(null, layer, null),
        diagnostics);
  }

  private Layer read(Path file) {
    return Layers.read(file, LayerOptions.NONE, diagnostics);
  }

  private Path kmz(String... namesAndTexts) throws IOException {
    Path file = folder.resolve("a.kmz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static List<String> column(Layer layer, String field) {
    return layer.features().stream().map(feature -> feature.text(field).orElse("")).toList();
  }

  @Test
  void googleEarthsFoldersShapesAndNotes() throws IOException {
    Layer all = read(kml(EARTH), null);
    assertEquals(List.of("A & B", "C", "Z"), column(all, "name"));
    assertEquals(List.of("45", "60", ""), column(all, "dip"));
    assertEquals(List.of("E", "", ""), column(all, "傾斜方向"));
    assertEquals(List.of("断層", "old", "zones"), column(all, "folder"));
    assertEquals(
        List.of(
            "LINESTRING (140.1 38.1, 140.2 38.2, 140.3 38.3)",
            "LINESTRING (141 39, 141 40)",
            "POLYGON ((140 38, 141 38, 141 39, 140 38), (140.2 38.1, 140.8 38.1, 140.8 38.5, 140.2"
                + " 38.1))"),
        all.features().stream().map(feature -> String.valueOf(feature.geometry())).toList());
    assertTrue(diagnostics.warnings().toString().contains("switched off"));
    assertEquals(List.of("Z"), column(all.where("geometry = 'polygon'", ""), "name"));
    assertEquals(List.of("A & B", "C"), column(read(kml(EARTH), "断層"), "name"));
    Refusal.of(() -> read(kml(EARTH), "zone"), "did you mean 'zones'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<![CDATA["
            + " <table><tr><td>vs30</td><td>350</td></tr><tr><td>備考</td><td>a<br>b</td></tr></table>"
            + " ]]>",
        "&lt;TABLE&gt;&lt;TR&gt;&lt;TH&gt;Vs30:&lt;/TH&gt;&lt;TD&gt;&lt;b&gt;350&lt;/b&gt;&amp;nbsp;&lt;/TABLE&gt;",
        "<![CDATA[<html><style>td {vs30: 1}</style><table><tr><td>港</td></tr><tr><td><table><tr"
            + " bgcolor='#D4E4F3'>\n"
            + "<td>vs30</td>\n"
            + "<td>350</td></tr><tr><td>z</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>]]>",
        "<![CDATA[note<br>vs30 = 350<br/>]]>"
      })
  void attributesInADescription(String html) throws IOException {
    Layer layer =
        read(
            kml("<Placemark><description>" + html + "</description>" + PIN + "</Placemark>"), null);
    assertEquals(List.of("350"), column(layer, "vs30"));
    assertEquals(List.of(""), column(layer, "z"));
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS,windows-31j",
    "UTF-8,windows-31j",
    "UTF-16,UTF-16",
    "UTF-8,x-UTF-16LE-BOM"
  })
  void encodings(String declared, String real) throws IOException {
    String text =
        kml("<Placemark><name>髙浜①</name>" + PIN + "</Placemark>").replace("UTF-8", declared);
    assertEquals(
        List.of("髙浜①"),
        column(read(Files.write(folder.resolve("a.kml"), text.getBytes(real))), "name"));
  }

  @Test
  void linksAreFollowedOnlyWithinAKmzAndOnce() throws IOException {
    String link = "<NetworkLink><Link><href>%s</href></Link></NetworkLink>";
    Files.writeString(
        folder.resolve("outside.kml"), kml("<Placemark><name>out</name>" + PIN + "</Placemark>"));
    Layer layer =
        read(
            kmz(
                "files/b.kml",
                kml(link.formatted("b.kml") + "<Placemark><name>in</name>" + PIN + "</Placemark>"),
                "doc.kml",
                "\uFEFF" + kml(link.formatted("files/b.kml") + link.formatted("outside.kml"))));
    assertEquals(List.of("in"), column(layer, "name"));
    assertTrue(diagnostics.warnings().toString().contains("'outside.kml' is not followed"));
    Refusal.of(() -> read(kml(link.formatted("outside.kml")), null), "is not followed");
    Refusal.of(() -> read(kmz("a.png", "")), "no .kml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "38,140|swapped",
        "140,38,141,39|is not a vertex",
        "140 38|is not a vertex",
        "14O,38|is not a vertex"
      })
  void badCoordinatesAreRefused(String coordinates, String phrase) {
    Refusal.of(
        () -> read(kml("<Placemark>" + PIN.replace("140,38", coordinates) + "</Placemark>"), null),
        "feature 1",
        phrase);
  }

  @Test
  void noEntityIsLoadedOrExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "140,38");
    for (String doctype :
        List.of(
            "[<!ENTITY a SYSTEM '" + other.toUri() + "'>]",
            "SYSTEM '" + other.toUri() + "'",
            "[<!ENTITY b '1'><!ENTITY a '&b;&b;&b;'>]")) {
      Refusal.of(
          () ->
              read(
                  "<!DOCTYPE kml "
                      + doctype
                      + "><kml><Placemark>"
                      + PIN.replace("140,38", "&a;")
                      + "</Placemark></kml>",
                  null),
          "DOCTYPE");
    }
  }

  @Test
  void bombsAreRefused() throws IOException {
    Refusal.of(() -> read(kml("<Folder>".repeat(100_000)), null), "64 levels");
    Refusal.of(() -> read(kml(" ".repeat(17 << 20)), null), "characters in one element");
    Refusal.of(() -> read(kmz("doc.kml", kml("<a/>".repeat(3 << 20)))), "150 times its size");
    Refusal.of(() -> read(kml("<Placemark/>".repeat(250_001)), null), "250,000 features");
    Path file = kmz("doc.kml", kml(EARTH));
    byte[] bytes = Files.readAllBytes(file);
    int size = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 2_000_000_000);
    Refusal.of(() -> read(Files.write(file, bytes)), "limit");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 100);
    Refusal.of(() -> read(Files.write(file, bytes)), "damaged");
  }

  @Test
  void aTrackIsRefusedOnlyInTheFolderThatIsRead() throws IOException {
    String text =
        kml(EARTH + "<Folder><name>walk</name><Placemark><gx:Track/></Placemark></Folder>");
    assertEquals(List.of("Z"), column(read(text, "zones"), "name"));
    Refusal.of(() -> read(text, null), "feature 4", "is a Track");
  }

  @Test
  void inspectOffersTheFilterThatAMixedFileNeeds() throws IOException {
    String out =
        Cli.run("inspect", Files.writeString(folder.resolve("a.kml"), kml(EARTH)))
            .succeeded()
            .out();
    assertTrue(
        out.contains("system:    WGS 84") && out.contains("where: geometry = 'polygon'"), out);
    assertFalse(out.contains("perhaps share"), out);
  }
}
