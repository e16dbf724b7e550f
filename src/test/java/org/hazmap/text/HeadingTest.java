package org.hazmap.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingTest {
  @ParameterizedTest
  @CsvSource({
    "m,km,0.001", "ｋｍ,m,1000", "cm/yr,mm/yr,10", "m/千年,mm/yr,1", "m/1000年,mm/yr,1",
        "mm/kyr,mm/yr,0.001",
    "m yr-1,mm/yr,1000", "mm per year,mm/a,1", "km/s,m/s,1000", "kine,m/s,0.01", "ka,yr,1000",
        "万年,years,10000",
    "回/年,1/yr,1", "/100年,per year,0.01", "×10⁻³/yr,/yr,0.001", "1e-4/年,/yr,0.0001", "g,gal,980.665",
        "m/s²,gal,100"
  })
  void unitsConvert(String from, String to, double factor) {
    Unit given = Unit.parse(from).orElseThrow();
    Unit wanted = Unit.parse(to).orElseThrow();
    assertTrue(given.convertsTo(wanted));
    assertEquals(factor, given.in(wanted, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "経度（日本測地系）,経度,EPSG:4301,''",
    "経度（日本測地系2011）,経度,EPSG:6668,''",
    "lat_tokyo,lat,EPSG:4301,''",
    "'Lon (deg, WGS 84)',lon,EPSG:6668,''",
    "世界測地系緯度,緯度,EPSG:6668,''",
    "Time (Asia/Tokyo),time,'',asia/tokyo",
    "Origin Time [UT],origin_time,'',ut",
    "time_utc,time,'',utc",
    "時刻(UTC+9),時刻,'',utc+9",
    "output,output,'',''"
  })
  void notesAreTakenOffTheName(String header, String key, String crs, String clock) {
    Heading heading = Heading.of(header);
    assertEquals(
        List.of(key, crs, clock, List.of()),
        List.of(heading.key(), heading.crs(), heading.clock(), heading.remarks()));
  }

  @ParameterizedTest
  @CsvSource({
    "東傾斜,90",
    "北西側,315",
    "南東方向に傾斜,135",
    "東南,135",
    "西落ち,270",
    "NW-dipping,315",
    "to the north-east,45",
    "N30E,30",
    "N40°W,320",
    "Ｎ３０°Ｅ,30",
    "S 20 W,200",
    "S12.5E,167.5",
    "北30度東,30",
    "N120E,120",
    "-30,-30",
    "西側隆起,",
    "S100W,",
    "東西,"
  })
  void directions(String text, Double deg) {
    assertEquals(
        deg == null ? OptionalDouble.empty() : OptionalDouble.of(deg), Compass.azimuthDeg(text));
  }

  @ParameterizedTest
  @CsvSource({"NS,0", "南北,0", "E-W,90", "北東－南西,45", "SE-NW,315", "NNE-SSW走向,22.5", "N10W,350"})
  void strikes(String text, double deg) {
    assertEquals(deg, Compass.strikeDeg(text).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name",
        "Top_km",
        "slip_rate_mm_yr",
        "rate_per_year",
        "prob_years",
        "depth",
        "depth_m",
        "vs30_m_s",
        "a_1"
      })
  void aPlainNameIsParsedAsAnyOther(String name) {
    assertEquals(HeadingNotes.parse(name), Heading.of(name));
  }
}
