package org.hazmap.io.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.Models;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.Refusal;
import org.hazmap.io.Xlsx;
import org.hazmap.io.raster.Rasters;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
  private static final String SITES = "name,lon,lat\nA,140.51,43.04\nB,140.5,43";

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private List<String> read(Xlsx book, String sheet) throws IOException {
    Table table =
        Tables.read(new TableFile(book.write(folder.resolve("b.xlsx")), sheet, null), diagnostics);
    return table.rows().stream()
        .map(
            row ->
                row.line()
                    + ":"
                    + IntStream.range(0, table.columns().size())
                        .mapToObj(row::text)
                        .collect(Collectors.joining("|")))
        .toList();
  }

  /** Day 34716 is 17 January 1995, and day 1 of the other system is 2 January 1904. */
  @ParameterizedTest
  @CsvSource({
    "34716.240879629630@1,1995-01-17 05:46:52",
    "0.240885416666667@2,05:46:52.500",
    "34716@4,1995-01-17",
    "59@1,1900-02-28",
    "0.07@3,7%",
    "3000@5,3000m",
    "1995@7,1995年",
    "43.039999999999999,43.04",
    "<c t='s'><v>0</v></c>,泊港",
    "<c><f>1+1</f><v>2</v></c>,2",
    "<c><f>1+1</f><v/></c>,=1+1",
    "<c t='str'><f>T(1)</f><v/></c>,''",
    "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>,#DIV/0!",
    "a_x000D_b,a b"
  })
  void readsCellsAsExcelStoresThem(String cell, String text) throws IOException {
    assertEquals(List.of("2:1|" + text), read(new Xlsx().sheet("S", "id,value\n1," + cell), null));
  }

  @Test
  void countsDaysFrom1904WhereTheWorkbookDoes() throws IOException {
    assertEquals(
        List.of("2:1|1904-01-02"),
        read(new Xlsx().sheet("S", "id,day\n1,1@1").with("date1904='0'", "date1904='1'"), null));
  }

  @Test
  void takesTheOnlySheetWithATableOrTheOneThatIsNamed() throws IOException {
    Xlsx book =
        new Xlsx()
            .sheet("表紙", "地点一覧\n作成者,設計部\n作成日,45000@1")
            .sheet("空", "")
            .sheet("地点", "\n,表1\n," + SITES.replace("\n", "\n,"));
    List<String> rows = List.of("4:A|140.51|43.04", "5:B|140.5|43");
    assertEquals(rows, read(book, null));
    book.sheet("Old", SITES);
    Refusal.of(() -> read(book, null), "give `layer` as one of '地点', 'Old'");
    assertEquals(rows, read(book, "地点"));
    Refusal.of(() -> read(book, "Odd"), "did you mean 'Old'");
    assertEquals(rows, read(book.with("name='Old'", "name='Old' state='hidden'"), null));
    assertEquals(List.of(), diagnostics.warnings());
  }

  @Test
  void mergedCellsHoldForEachRowAndHiddenRowsAreAnnounced() throws IOException {
    Xlsx book =
        new Xlsx()
            .sheet("S", "name,dip,Depth (m)\n,,top,bottom\nA,45,1000,9000\nB@6,,2000,8000")
            .with("<row r='3'", "<row r='3' hidden='1'")
            .with(
                "</sheetData>",
                "</sheetData><mergeCell ref='A1:A2'/><mergeCell ref='B1:B2'/><mergeCell"
                    + " ref='C1:D1'/><mergeCell ref='B3:B4'/>");
    Layer layer = Layers.read(book.write(folder.resolve("b.xlsx")), LayerOptions.NONE, diagnostics);
    assertEquals(
        List.of("45", "2", "8"),
        Stream.of("dip", "top_km", "bottom_km")
            .map(key -> layer.features().get(1).text(key).orElseThrow())
            .toList());
    assertTrue(
        diagnostics
            .warnings()
            .toString()
            .matches(".*struck-out rows.*rows 3, 4.*merged cells B3:B4.*"));
  }

  @Test
  void oneWorkbookServesEveryTableOfAModel() throws IOException {
    Map<String, String> tables =
        Map.of(
            "sites", SITES,
            "faults", "name,wkt,Rate (/kyr)\nF,LINESTRING (140.3 42.9; 140.4 43.1),1",
            "events",
                "date,time,lon,lat,depth,mag\n"
                    + "42016@1,0.25@2,140.2,43.3,10,5.2\n"
                    + "43000@1,0.5@2,140.6,42.8,12,5.6",
            "spectrum", "period (s),horizontal (m/s2)\n0,3\n1,3",
            "kept", "mag,kept\n5,1\n7,0.5@3",
            "sigma", "period_s,sigma\n0,0.5\n1,0.6");
    Xlsx book = new Xlsx();
    Models models = new Models(folder);
    tables.forEach(book::sheet);
    book.with("9; ", "9, ").write(folder.resolve("b.xlsx"));
    tables.forEach((name, csv) -> models.with(name + ".csv", csv));
    models
        .with("faults.csv", "name,wkt,rate\nF,\"LINESTRING (140.3 42.9, 140.4 43.1)\",0.001")
        .with(
            "events.csv",
            "time,lon,lat,depth,mag\n"
                + "2015-01-12 06:00,140.2,43.3,10,5.2\n"
                + "2017-09-22 12:00,140.6,42.8,12,5.6")
        .with("spectrum.csv", "period_s,horizontal\n0,300\n1,300")
        .with("kept.csv", "mag,kept\n5,1\n7,0.5");
    String yaml =
        """
        format: 1
        sites: sites.csv
        ground: {vs30: 600}
        hazard: {measures: [PGA], levels: [100, 400], disaggregate: [], design_spectra: [spectrum.csv]}
        ground_motion: {crustal: {model: kanno2006, sigma: sigma.csv}}
        catalogs: {c: {files: [events.csv], mag_type: Mj, complete: [{from: 2015, to: 2019, mag: 5}], decluster: none}}
        sources:
          - {kind: fault, type: crustal, mag_type: Mw, file: faults.csv, dip: 90, top_km: 3, bottom_km: 18, mag: 7}
          - {kind: zone, type: crustal, mag_type: Mj, polygon: [[140, 42.5], [141, 42.5], [141, 43.5], [140, 43.5]],
             catalog: c, mmax: 7, depth_km: 10, thinning: kept.csv}
        """;
    List<String> results = new ArrayList<>();
    for (String model :
        List.of(
            yaml,
            yaml.replace("faults.csv", "b.xlsx, layer: faults")
                .replaceAll("(\\w+)\\.csv", "{file: b.xlsx, layer: $1}"))) {
      models.run(model);
      results.add(
          Files.readString(models.out().resolve("curves.csv"))
              + Files.readString(models.out().resolve("design_spectra.csv")));
    }
    assertEquals(results.get(0), results.get(1));
  }

  static Stream<Arguments> bombs() {
    String end = "</sheetData>";
    return Stream.of(
        Arguments.of(
            "<worksheet>",
            "<!DOCTYPE w [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]><worksheet>",
            "DOCTYPE"),
        Arguments.of(
            "<worksheet>",
            "<!DOCTYPE w [<!ENTITY a SYSTEM 'beside.txt'>]><worksheet>&a;",
            "DOCTYPE"),
        Arguments.of(end, "<a>".repeat(100_000), "levels"),
        Arguments.of(end, "<a/>".repeat(5_000_000) + end, "times its size"),
        Arguments.of(end, "<!--" + "x".repeat(2 << 20) + "-->", "in one cell or tag"),
        Arguments.of(end, "<row><c r='XFD4'><v>1</v></c></row>" + end, "2,000 columns"),
        Arguments.of(
            end, "<row><c r='BXX4'><v>1</v></c></row>".repeat(6000) + end, "10,000,000 cells"),
        Arguments.of(end, "<row r='2000000000'/>" + end, "damaged"),
        Arguments.of(end, end + "<mergeCell ref='B2:XFD1048576'/>", "2,000 columns"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("bombs")
  void refusesWhatIsPastALimit(String text, String instead, String phrase) {
    Refusal.of(() -> read(new Xlsx().sheet("S", SITES).with(text, instead), null), phrase);
  }

  /** The size is in the zip's directory, 22 bytes before the part's name. */
  @ParameterizedTest
  @CsvSource({"2000000000,when unpacked", "20,damaged"})
  void believesNoPartAboutItsSize(int claimed, String phrase) throws IOException {
    Path file = new Xlsx().sheet("S", SITES).write(folder.resolve("b.xlsx"));
    byte[] bytes = Files.readAllBytes(file);
    int name = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/sheet1.xml");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, claimed);
    Refusal.of(() -> Tables.read(Files.write(file, bytes), diagnostics), phrase);
  }

  @Test
  void namesTheKindsThatItDoesNotRead() throws IOException {
    Path old =
        Files.write(
            folder.resolve("old.xlsx"),
            "\320\317\21\340\241\261".getBytes(StandardCharsets.ISO_8859_1));
    Refusal.of(() -> Tables.read(old, diagnostics), "password", "save it as .xlsx");
  }

  @Test
  void aSheetMayHoldAGrid() throws IOException {
    Path file =
        new Xlsx()
            .sheet("A", SITES)
            .sheet("B", "lon,lat,Vs30 (km/s)\n140,43,0.3\n141,43,0.4")
            .write(folder.resolve("b.xlsx"));
    assertArrayEquals(
        new float[] {300, 400},
        Rasters.cells(new TableFile(file, "B", null), diagnostics, "vs30").values());
  }
}
