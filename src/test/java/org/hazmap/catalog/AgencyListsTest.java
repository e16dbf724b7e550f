package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.Refusal;
import org.hazmap.quake.MagnitudeScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented events in the layouts of the ISC, JMA and F-net, and under headers with notes. */
class AgencyListsTest {
  private static final String ISC =
      "<pre>Search summary, in short\n"
          + "  EVENTID,AUTHOR   ,DATE      ,TIME       ,LAT     ,LON      ,DEPTH,DEPFIX,AUTHOR  "
          + " ,TYPE  ,MAG \n"
          + "1,ISC,2015-01-19,21:17:53.00, 43.5, 140.25, 11.0,    ,ISC ,mb , 4.9,JMA ,MV,"
          + " 5.2,GCMT,MW , 5.0\n";
  private static final String STOP =
      "\nSTOP\n\nAgencies whose data contributed:\nJMA, Japan\n</pre>\n";
  private static final String JMA =
      "2015  1 20 06:17 53.0  43°30.0'N 140°15.0'E   11     5.2  後志地方西部\n";
  private static final String EVENT = "2015-01-19T21:17:53Z 140.25 43.5 11.0 ";

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private EventFile read(String text, MagnitudeScale scale) throws IOException {
    return EventFiles.read(
        Files.writeString(folder.resolve("e.txt"), text),
        new EventFile.Hints(Optional.empty(), Optional.ofNullable(scale)),
        diagnostics);
  }

  private static String only(EventFile file) {
    assertEquals(1, file.events().size());
    Event event = file.events().get(0);
    return event.time().toInstant()
        + " "
        + event.place().lon()
        + " "
        + event.place().lat()
        + " "
        + event.depthKm()
        + " "
        + event.mag()
        + " "
        + file.magTypes().keySet();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ISC + STOP,
        JMA,
        "time,tz,lat,lon,depth,M_j\n2015-01-19 21:17:53,UTC,43.5,140.25,11,5.2\n",
        "<html><h1>震源リスト</h1>\n<pre>年 月 日\n-----\n" + JMA + "</pre>",
        "2015 1 20 06:17 53.0　43° 30.0′N　140° 15.0′E　11　5.2\n",
        "Origin Time(JST)\tLatitude(N)\tLongitude(E)\tJMA Depth(km)\tJMA Magnitude(Mj)\tMT"
            + " Depth(km)\tMT Magnitude(Mw)\n"
            + "2015/01/20,06:17:53.00\t43.5\t140.25\t11\t5.2\t5\t5.0\n",
        "Time [UT],Time (JST),lat,lon,Depth [m],M (Mw),M (JMA)\n"
            + "2015-01-19 21:17:53,2015-01-20 06:17:53,43.5,140.25,11000,5.0,5.2\n",
        "発生日時,緯度,経度,深さ,マグニチュード\n世界標準時,度,度,m,Mj\n2015-01-19 21:17:53,43.5,140.25,11000,5.2\n",
        "発震時(UT),,,,,,緯度,,経度,,深さ,Mj\n"
            + "年,月,日,時,分,秒,度,分,度,分,km,\n"
            + "2015,1,19,21,17,53,43,30,140,15,11,5.2\n",
        "年,月,日,時,分,秒,緯度,分,経度,分,depth,M\n2015,1,20,6,17,53,43,30,140,15,11000 m,Mj5.2\n"
      })
  void readsTheSameEvent(String text) throws IOException {
    assertEquals(EVENT + "5.2 [Mj]", only(read(text, MagnitudeScale.MJ)));
    assertEquals(List.of(), diagnostics.warnings());
  }

  @Test
  void theIscsMagnitudeIsTheFirstOfTheWantedScaleOrElseTheFirst() throws IOException {
    assertEquals(EVENT + "5.0 [Mw]", only(read(ISC + STOP, MagnitudeScale.MW)));
    assertEquals(
        EVENT + "4.9 [mb]", only(read(ISC + "2,ISC,2016-01-19,01:00:00.00,43,140,,\n", null)));
    assertTrue(
        diagnostics
            .warnings()
            .toString()
            .matches(".*does not end with STOP.*1 row left out, with no magnitude.*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t"})
  void theIscsListMayHaveBeenSavedWithOtherSeparators(String separator) throws IOException {
    assertEquals(
        EVENT + "5.0 [Mw]", only(read((ISC + STOP).replace(",", separator), MagnitudeScale.MW)));
  }

  @Test
  void aDamagedRowIsAnErrorAndNoHeading() {
    Refusal.of(() -> read(JMA + JMA.substring(0, 30), null), "e.txt:2", "JMA's daily list");
    Refusal.of(() -> read(JMA.replace("\n", "\r\n") + JMA.substring(3), null), "e.txt:2");
    Refusal.of(() -> read(ISC + "2,ISC,2016-01-19\n" + STOP, null), "e.txt:4", "ISC");
    Refusal.of(() -> read(ISC + "x".repeat(200_000), null), "e.txt:4", "too long");
  }

  @Test
  void tellsOfNotesThatItCannotApply() throws IOException {
    read("Times are UTC\ntime (local),lat,lon,mag\n2015-01-19 21:17,43,140,5\n", null);
    assertTrue(
        diagnostics
            .warnings()
            .toString()
            .matches(".*'time .local.' is read as time, but.*e.txt:1: speaks of a time zone.*"));
    Refusal.of(
        () -> read("time,lat,lon,Depth (s),mag\n2015-01-19 21:17,43,140,3,5\n", null),
        "'Depth (s)' is in s");
  }

  /** gdaltransform moves 140.51, 43.04 from EPSG:4301 to 140.50634, 43.04240. */
  @Test
  void usesTheDatumOfTheHeader() throws IOException {
    Event event =
        read("time,lat (Tokyo),lon (Tokyo),mag\n1995-01-19 21:17,43.04,140.51,5\n", null)
            .events()
            .get(0);
    assertEquals(140.50634, event.place().lon(), 5e-5);
  }

  @Test
  void aColumnOfHemispheresAndAScaleInTheNameAreRead() throws IOException {
    assertEquals(
        "2015-01-19T21:17:53Z 140.25 -35.5 11.0 5.0 [Mw]",
        only(
            read(
                "time (Z),lat,min,N/S,lon,min,E/W,depth,M_w\n"
                    + "2015-01-19 21:17:53,35,30,S,140,15,E,11,5\n",
                null)));
  }
}
