package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hazmap.text.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeParserTest {
  private static String parse(String text, String... others) {
    Stamp stamp =
        new TimeParser(() -> Stream.concat(Stream.of(text), Stream.of(others)))
            .parse(Cells.fold(text));
    return Instant.ofEpochMilli(stamp.localMillis())
        .toString()
        .replace("Z", stamp.clock() == null ? "" : stamp.clock().getId());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1995-01-17T05:46:52", "1995/1/17 5:46:52", "1995.01.17 05:46:52.000", "1995-01-1705:46:52",
        "19950117054652", "19950117T054652", "17/01/1995 05:46:52", "1/17/1995 5:46:52 AM",
        "17.01.1995 05:46:52,0", "17-Jan-1995 05:46:52", "Tue, 17 January 1995 05:46:52",
            "January 17, 1995, 5:46:52 am",
        "1995年1月17日 5時46分52秒", "１９９５年１月１７日（火）午前５時４６分５２秒", "平成7年1月17日 05:46:52", "H7.1.17 5:46:52"
      })
  void spellingsOfOneTimeAgree(String text) {
    assertEquals("1995-01-17T05:46:52", parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "1995-01-17T05:46:51.8+09:00, 1995-01-17T05:46:51.800+09:00",
    "1995-01-17 05:46 JST, 1995-01-17T05:46:00+09:00",
    "1995-01-16T20:46:52Z, 1995-01-16T20:46:52Z",
    "1995-01-16 15:46:52 -0500, 1995-01-16T15:46:52-05:00",
    "2016-12-31 23:59:60.0, 2017-01-01T00:00:00",
    "1/17/1995 12:10 AM, 1995-01-17T00:10:00",
    "1/17/1995 12:10 PM, 1995-01-17T12:10:00",
    "令和元年6月18日 午後10時22分, 2019-06-18T22:22:00",
    "1966年04月, 1966-04-01T00:00:00",
    "869, 0869-01-01T00:00:00",
    "2001.5, 2001-07-02T12:00:00"
  })
  void zonesRollOversAndVagueDates(String text, String expected) {
    assertEquals(expected, parse(text));
  }

  @Test
  void theShortCutForIsoTimesAgreesWithThePatterns() {
    Random random = new Random(8);
    TimeParser parser = new TimeParser(Stream::empty);
    List<String> endings =
        List.of("", ".", ".5", ".123456", "z", ".25z", "+09:00", ".8+00:00", "-05:00", " pm");
    for (int i = 0; i < 500; i++) {
      String time =
          Instant.ofEpochSecond(random.nextLong(-40_000_000_000L, 2_000_000_000L)).toString();
      String text =
          time.replace("T", random.nextBoolean() ? "t" : " ")
              .replace("Z", endings.get(i % endings.size()));
      assertEquals(parser.parseAnySpelling(text), parser.parse(text), text);
    }
  }

  @Test
  void theColumnDecidesBetweenDayAndMonth() {
    assertEquals("2011-03-11T00:00:00", parse("11/03/2011", "17/01/1995"));
    assertEquals("2011-11-03T00:00:00", parse("11/03/2011", "01/17/1995"));
  }

  @ParameterizedTest
  @CsvSource({
    "11/03/2011, day or the month",
    "17/01/95, two-digit year",
    "34716.24, spreadsheet",
    "1995-02-30, no month 2",
    "1995-01-17 25:00, no time of day",
    "1995-01-17 46:51.8, not a date",
    "1995-01-17 05:46 CST, not a date"
  })
  void whatIsAmbiguousOrWrongIsRefused(String text, String cause) {
    String message = assertThrows(BadRow.class, () -> parse(text)).problem().toString();
    assertTrue(message.contains(cause), message);
  }
}
