package org.hazmap.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.Refusal;
import org.hazmap.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String CLEAN =
      "name,lon,lat,vs30\n泊①,140.5125,43.036,1400\nOhma,140.909,41.5,860.5\n";

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Table read(String text) throws IOException {
    return Tables.read(Files.writeString(folder.resolve("t.csv"), text), diagnostics);
  }

  private static void assertClean(Table table) {
    assertEquals(
        List.of("泊① 140.5125 43.036 1400", "Ohma 140.909 41.5 860.5"),
        table.rows().stream()
            .map(
                row ->
                    String.join(
                        " ",
                        row.text(table.require("name")),
                        Numbers.format(row.degrees(table.require("lon"))),
                        Numbers.format(row.degrees(table.require("lat"))),
                        Numbers.format(row.number(table.require("vs30")))))
            .toList());
  }

  static Stream<String> savedForms() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(",", " | "),
        CLEAN.replace(",", "  "),
        "Sites,,,\nSurveyed,2024,,\n,,,\n" + CLEAN + ",,,\n\n",
        "# made by hand\n# " + CLEAN + "# the end\n",
        CLEAN.replace("name,lon,lat,vs30", "地点名,経度（度）,緯度,ＶＳ３０"),
        CLEAN.replace("name,lon,lat,vs30", "\"Name\", Longitude ,LAT,Vs30 (m/s)"),
        CLEAN.replace("140.909", "１４０．９０９").replace("1400", "\"1,400\""),
        CLEAN.replace("1400", "1\u00A0400"),
        CLEAN.replace("140.5125", "140°30′45″E").replace("41.5", "北緯41度30分"),
        CLEAN.replace("140.5125", "\"140°30'45\"\"\"").replace("41.5", "41 30.0 N"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsEachFormAsTheCleanFile(String text) throws IOException {
    assertClean(read(text));
    assertEquals(List.of(), diagnostics.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-31j"})
  void findsTheEncodingAndSaysWhenItAssumed(String encoding) throws IOException {
    Path file = Files.write(folder.resolve("t.csv"), CLEAN.getBytes(Charset.forName(encoding)));
    assertClean(Tables.read(file, diagnostics));
    assertEquals(CLEAN, TextFiles.read(file, diagnostics));
    assertEquals(
        encoding.equals("windows-31j"), diagnostics.warnings().toString().contains("CP932"));
    assertEquals(List.of(file), diagnostics.inputs());
  }

  @Test
  void refusesAMarkThatCouldGoEitherWay() throws IOException {
    Refusal.of(() -> read("a\tb\nx\t1,400\n").rows().get(0).number(1), "t.csv:2", "thousands");
    Refusal.of(() -> read("a;b\n1,5;1.400\n").rows().get(0).number(1), "t.csv:2", "thousands");
    assertEquals(140.515, read("lon;lat\n140,515;43,038\n").rows().get(0).number(0));
  }

  @Test
  void namesTheLineOfAFault() {
    Refusal.of(
        () -> read("a,b\n\"two\nlines\",1\n\nx,y\n").rows().get(1).number(1), "t.csv:5", "'y'");
    Refusal.of(() -> read("name,lon\nTokai, No.2,140\n"), "t.csv:2", "quotation marks");
    Refusal.of(() -> read("name,lon\n\"A,140\nB,141\n"), "t.csv:2", "never closed");
    Refusal.of(() -> read("name,lon\n\"A,140\n\"B,141\n"), "t.csv:2", "not closed");
    Refusal.of(() -> read("name,lat\nA,35°70′\n").rows().get(0).degrees(1), "t.csv:2");
    Refusal.of(() -> read("PK\3\4"), "save the sheet as CSV");
    Refusal.of(() -> Tables.read(folder.resolve("none.csv"), diagnostics), "no such file");
  }

  @Test
  void aRepeatedHeaderMattersOnlyWhenAskedFor() throws IOException {
    Table table = read("q,mw,q\nA,7,B\n");
    assertEquals(1, table.require("MW"));
    Refusal.of(() -> table.column("q"), "more than one column 'q'");
  }

  @Test
  void aDepthInMetresIsGivenInKm() throws IOException {
    Table metres = read("depth (m),mag\n100,5\n");
    assertEquals(0.1, metres.rows().get(0).number(metres.require("depth")));
    assertEquals(0, read("深さ(km),mag\n100,5\n").require("depth_km"));
  }

  @Test
  void aFullRowThatStartsWithAHashIsKeptWithAWarning() throws IOException {
    assertEquals("#1 unit", read("name,lon\n#1 unit,140\nB,141\n").rows().get(0).text(0));
    assertTrue(diagnostics.warnings().get(0).toString().contains("t.csv:2"));
  }

  @Test
  void streamsPastTheLinesThatShowTheLayout() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.csv"), "a,b\r\n" + "\"x, y\",0.5\r\n".repeat(100_000));
    double[] sum = {0};
    Tables.forEachRow(file, diagnostics, table -> row -> sum[0] += row.number(1));
    assertEquals(50_000, sum[0]);
  }
}
