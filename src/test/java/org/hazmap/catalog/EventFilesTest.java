package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hazmap.Reference;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.quake.MagnitudeScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventFilesTest {
  private static final String HEADER = "time,lon,lat,depth,mag\n";

  /** One made-up event in each format. */
  private static final String JMA =
      "J2001020304050650 010 353000 020 1391500 020 125005052J   111   3 97SOMEWHERE               "
          + " 12K\n";

  private static final String QUAKEML =
      """
      <?xml version="1.0"?>
      <q:quakeml xmlns:q="http://quakeml.org/xmlns/quakeml/1.2" xmlns="http://quakeml.org/xmlns/bed/1.2"><eventParameters>
      <event><preferredOriginID>b</preferredOriginID><preferredMagnitudeID>d</preferredMagnitudeID>
      <origin publicID="a"><latitude><value>1</value></latitude></origin>
      <origin publicID="b"><time><value>2001-02-02T19:05:06.5</value></time><latitude><value>35.5</value></latitude>
      <longitude><value>139.25</value></longitude><depth><value>12500</value></depth></origin>
      <magnitude publicID="c"><mag><value>4</value></mag></magnitude>
      <magnitude publicID="d"><mag><value>5.2</value></mag><type>mb</type></magnitude></event>
      <event><type>quarry blast</type></event>
      </eventParameters></q:quakeml>
      """;

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  static Stream<String> formats() {
    return Stream.of(
        JMA,
        "\uFEFF" + JMA,
        QUAKEML,
        "地震の発生日,地震の発生時刻,震央地名,緯度,経度,深さ,Ｍ,最大震度\n"
            + "2001/02/03,04:05:06.5,某所,35°30.0′N,139°15.0′E,12.5 km,5.2,震度３\n"
            + "1966年04月,不明\n",
        "time,latitude,longitude,depth,mag,magType,net,updated,type\n"
            + "2001-02-02T19:05:06.500Z,35.5,139.25,12.5,5.2,mb,us,,earthquake\n"
            + "2002-01-01T00:00:00Z,41,129,0,5,mb,us,,nuclear explosion\n",
        "#EventID|Time|Latitude|Longitude|Depth/km|Author|Catalog|Contributor|ContributorID|MagType|Magnitude|MagAuthor|EventLocationName\n"
            + "1|2001-02-02T19:05:06.5|35.5|139.25|12.5||||||5.2||\n",
        "Year,Month,Day,Hour,Minute,Second,Lon,Lat,Depth (m),Mj\n"
            + "2001,2,3,4,5,6.5,139.25,35.5,12500,5.2\n",
        "Date;Time (UTC);Longitude;Latitude;Depth [km];Magnitude\n"
            + "2001-02-02;19:05:06,5;139,25;35,5;-12,5;5,2\n",
        "発生日時,経度,緯度,深さ(km),マグニチュード\n平成13年2月3日 4時5分6.5秒,139.25,35.5,12.5,M5.2\n");
  }

  private EventFile read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("events"), text));
  }

  private EventFile read(Path file) {
    return EventFiles.read(file, EventFile.Hints.NONE, diagnostics);
  }

  private void assertWarned(String phrase) {
    assertTrue(
        diagnostics.warnings().stream().anyMatch(warning -> warning.toString().contains(phrase)),
        diagnostics.warnings()::toString);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyFormatGivesTheSameEvent(String text) throws IOException {
    List<Event> events = read(text).events();
    long millis = OffsetDateTime.parse("2001-02-03T04:05:06.5+09:00").toInstant().toEpochMilli();
    assertEquals(
        List.of(new Event(millis, events.get(0).clock(), new LonLat(139.25, 35.5), 12.5, 5.2)),
        events);
  }

  @Test
  void oddRowsAreKeptOrCountedOutWithTheirLines() throws IOException {
    EventFile file =
        read(
            """
            year,month,day,hour,minute,second,lon,lat,depth,mag
            2008,12,31,23,59,60.0,140,36,10,5.0
            869,,,,,,144,38.5,,8.3
            2010,1,1,1,1,1,140,36,-0.5,-0.2
            2010,1,2,1,1,1,140,36,10,
            2010,1,3,1,1,1,,36,10,5
            ,,,,,,140,36,10,5
            2010,1,1,1,1,1,140,36,-0.5,-0.2
            2010,1,4,1,1,1,140,36,10,-9.9
            """);
    assertEquals(List.of(2009, 869, 2010), file.events().stream().map(Event::year).toList());
    assertEquals(-0.2, file.events().get(2).mag());
    assertEquals(5, file.leftOut());
    assertWarned("no month or day, for which the first is used (line 3)");
    assertWarned("no depth range will pick (line 3)");
    assertWarned("above sea level (line 4)");
    assertWarned("2 rows left out, with no magnitude (lines 5, 9)");
    assertWarned("no position (line 6)");
    assertWarned("no date (line 7)");
    assertWarned("repeat of an earlier row (line 8)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-8"})
  void quakeMlMayDeclareItsEncoding(String encoding) throws IOException {
    String text = QUAKEML.replace("?>", " encoding='" + encoding + "'?><!-- Zürich -->");
    Path file = Files.writeString(folder.resolve("events.xml"), text, Charset.forName(encoding));
    assertEquals(5.2, read(file).events().get(0).mag());
  }

  private static String jma(int column, String text) {
    return JMA.substring(0, column - 1) + text + JMA.substring(column - 1 + text.length());
  }

  @ParameterizedTest
  @CsvSource({"03, 0.3", "-2, -0.2", "A5, -1.5", "B0, -2", "C0, -3"})
  void jmaMagnitudesBelowZero(String code, double mag) throws IOException {
    assertEquals(mag, read(jma(53, code)).events().get(0).mag());
  }

  @Test
  void trailingBlanksOfJmaFieldsAreMissingDecimals() throws IOException {
    Event event = read(jma(14, "55       -6 6       13915       23  ")).events().get(0);
    assertEquals("2001-02-03T04:05:55+09:00", event.isoTime());
    assertEquals(new LonLat(139.25, -6.1), event.place());
    assertEquals(23, event.depthKm());
  }

  @Test
  void anIntensityFileGivesOnlyAdoptedLocatedEarthquakes() throws IOException {
    String station = "4110000 03040510/ 1 // /////\n";
    String text =
        jma(1, "A")
            + jma(1, "A200102030405071")
            + station
            + jma(61, "3")
            + jma(60, "8")
            + jma(53, "  ");
    assertEquals(1, read(text).events().size());
    assertWarned("further solution for the event before (line 2)");
    assertWarned("and the like) (line 4)");
    assertWarned("no position (line 5)");
    assertWarned("no magnitude (line 6)");
  }

  @Test
  void magnitudesOfAnotherKindAreWarnedOf() throws IOException {
    read(QUAKEML).warnOfOtherScales(MagnitudeScale.MW, diagnostics);
    assertWarned("lists 1 as mb; all are used as Mw");
  }

  @Test
  void theHintsPickTheClockAndTheColumn() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("both.csv"), "time,lon,lat,Mj,Mw\n1995-01-16 20:46,135,34.6,7.3,6.9\n");
    var hints = new EventFile.Hints(Optional.of(ZoneOffset.UTC), Optional.of(MagnitudeScale.MW));
    assertEquals(
        "M6.9 of 1995-01-16T20:46:00Z",
        EventFiles.read(file, hints, diagnostics).events().get(0).label());
    assertTrue(
        assertThrows(InputException.class, () -> read(file))
            .getMessage()
            .contains("both Mj and Mw"));
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of(
            HEADER + "2001-01-01,35,139,10,5\n",
            "events:2: longitude 35, latitude 139 look swapped"),
        List.of(HEADER + "2001-01-01,139,35,10000,5\n", "events:2: the depth is 10000 km"),
        List.of(HEADER + "2001-01-01,139,35,10,73\n", "events:2: the magnitude is 73"),
        List.of(
            HEADER + "2001-01-01,139,35,30,5\n2001-01-02,139,35,-30,5\n",
            "events:3: the depth is -30 km"),
        List.of(
            HEADER + "2001-01-01,139,35,10,big\n2001-13-01,139,35,10,5\n",
            "events:3: the year 2001 has no month 13"),
        List.of(HEADER + "01/02/2001,139,35,10,5\n", "whether the day or the month"),
        List.of(HEADER + "2001-01-01,139,35,10,\n", "holds no earthquake; 1 row left out"),
        List.of("time,lon,lat\n2001-01-01,139,35\n", "no column 'mag'"),
        List.of(JMA + JMA.substring(0, 30), "events:2: this is no JMA record"),
        List.of(QUAKEML.substring(0, 500), "not well-formed XML"),
        List.of("<quakeml><event>" + "<a>".repeat(100_000), "nest over 40 deep"),
        List.of(
            "<!DOCTYPE quakeml [<!ENTITY m SYSTEM 'other.txt'>]><quakeml>&m;</quakeml>",
            "has a DOCTYPE"),
        List.of("{\"type\": \"FeatureCollection\"}", "is JSON"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultsNameTheirLineAndCause(List<String> fault) {
    String message = assertThrows(InputException.class, () -> read(fault.get(0))).getMessage();
    assertTrue(message.toString().contains(fault.get(1)), message);
  }

  @Test
  void damagedFilesGiveSoundEventsOrAClearError() throws IOException {
    Random random = new Random(Long.getLong("hazmap.fuzz.seed", 6));
    List<String> samples = formats().toList();
    List<String> pieces =
        List.of(
            "",
            " ",
            "-",
            "+",
            "0",
            "9",
            "99999999999",
            "1e308",
            ".",
            ",",
            ":",
            "\n",
            "\"",
            "<",
            ">",
            "&",
            "<!",
            "\0",
            "A",
            "年",
            "٣",
            "NaN");
    int refused = 0;
    int rounds = Integer.getInteger("hazmap.fuzz.rounds", 600);
    for (int round = 0; round < rounds; round++) {
      StringBuilder text = new StringBuilder(samples.get(round % samples.size()));
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        for (Event event : read(text.toString()).events()) {
          assertTrue(
              Math.abs(event.mag()) < 10
                  && Math.abs(event.place().lat()) <= 90
                  && Math.abs(event.place().lon()) <= 180,
              text::toString);
          assertFalse(
              event.depthKm() < 0 || event.depthKm() > 800 || event.year() < 1, text::toString);
        }
      } catch (InputException error) {
        assertTrue(
            error.messages().stream()
                .allMatch(message -> message.toString().startsWith(folder.toString())),
            error::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < rounds);
  }

  /** The counts are those of the files' own descriptions. */
  @ParameterizedTest
  @CsvSource({
    "catalogue/iscgem_1900-2012_japan.csv, 2566",
    "catalogue/usgs_2000-2026_M4.5.csv, 12353",
    "formats/fdsn_events.txt, 2",
    "formats/quakeml_emsc.xml, 3",
    "formats/quakeml_iris.xml, 2",
    "formats/jma_eqdb_1923_unfiltered.csv, 1433",
    "formats/jma96/i1923.dat, 1433",
    "formats/jma96/h2019_two_records.dat, 2"
  })
  void everyRowOfARealFileIsAccountedFor(String name, int rows) {
    EventFile file = read(Reference.path("data/" + name));
    assertEquals(rows, file.events().size() + file.leftOut());
    assertFalse(file.clockAssumed());
  }

  @ParameterizedTest
  @CsvSource({
    "formats/jma96/hypocentres_1919-1999_M5.dat, 6826, 0",
    "catalogue/jma_felt_1919-2024_M4.csv, 36218, 0.1",
    "catalogue/jma_felt_1919-2024_M4_native.csv, 36218, 0.1",
    "catalogue/jma_1926-2007_M4.5_etas.csv, 13724, 39"
  })
  void kobeIsTheSameInEachJmaForm(String name, int events, double secondsOff) {
    EventFile file = read(Reference.path("data/" + name));
    assertEquals(events, file.events().size());
    long millis = OffsetDateTime.parse("1995-01-17T05:46:51.86+09:00").toInstant().toEpochMilli();
    Event kobe =
        Collections.min(
            file.events(),
            Comparator.comparingLong(event -> Math.abs(event.epochMillis() - millis)));
    assertEquals(0, (kobe.epochMillis() - millis) / 1000.0, secondsOff);
    assertEquals(135 + 2.10 / 60, kobe.place().lon(), 5e-5);
    assertEquals(34 + 35.90 / 60, kobe.place().lat(), 5e-5);
    assertEquals(16.06, kobe.depthKm(), 0.061);
    assertEquals(7.3, kobe.mag());
  }

  @Test
  void quakeMlDepthsAreMetresUnlessTheyCannotBe() {
    assertEquals(
        14.4, read(Reference.path("data/formats/quakeml_emsc.xml")).events().get(1).depthKm());
    assertEquals(
        29, read(Reference.path("data/formats/quakeml_iris.xml")).events().get(0).depthKm());
    assertWarned("read as kilometres");
  }
}
