package org.hazmap.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that columns are asked for by: the unit of each, its synonyms, and its near misses. */
public final class ColumnNames {
  private static final List<List<String>> SYNONYMS =
      List.of(
          List.of("lon", "longitude", "long", "lng", "lon_deg", "経度", "東経", "震央経度"),
          List.of("lat", "latitude", "lat_deg", "緯度", "北緯", "震央緯度"),
          List.of("depth", "depth_km", "dep", "深さ", "深度", "震源深さ", "震源の深さ"),
          List.of("name", "名称", "名前", "地点名", "地点", "断層名", "領域名"),
          List.of("wkt", "wkt_geom", "geometry", "geom", "the_geom"));

  private static final Map<String, Unit> UNITS = new HashMap<>();

  /** What people call a key. Such a column is not read, as it may hold something else. */
  private static final Map<String, String> OTHER_WORDS =
      Map.ofEntries(
          Map.entry("dip", "(断層)?傾斜角?度?|inclination"),
          Map.entry("dip_dir", "傾斜(方向|方位|の向き)|dipaz.*"),
          Map.entry("strike", "走向角?|azimuth|trend"),
          Map.entry("rake", "(すべり|滑り)角|slipangle"),
          Map.entry("top_km", ".*上[端限](の?深[さ度])?|ztor|ztop|upper(seis.*)?(depth)?|mindepth"),
          Map.entry("bottom_km", ".*下[端限](の?深[さ度])?|zbot|bot|lower(seis.*)?(depth)?|maxdepth"),
          Map.entry("width_km", "(断層面?の?)?幅"),
          Map.entry("length_km", "(断層の?)?長さ?"),
          Map.entry("depth_km", "(震源の?)?深[さ度]|dep"),
          Map.entry("mag", "m|m[jw]|mjma|magnitude|(地震)?規模|(気象庁|モーメント)?マグニチュード"),
          Map.entry(
              "mmax",
              "max(imum)?(m[jw]?|mag.*)|(m[jw]|mag.*)max|mu|(最大|上限)(m[jw]?|規模|地震規模|マグニチュード)"),
          Map.entry(
              "mmin", "min(imum)?(m[jw]?|mag.*)|(m[jw]|mag.*)min|(最小|下限)(m[jw]?|規模|地震規模|マグニチュード)"),
          Map.entry("b", "b(値|val(ue)?)|grb"),
          Map.entry("rate", "年?(平均)?(発生)?(頻度|率)|(annual)?freq(uency)?"),
          Map.entry("interval", "(平均)?(活動|発生|再来)(間隔|期間)|recurrence.*|returnperiod"),
          Map.entry("elapsed", "経過(時間|年数?)"),
          Map.entry("last", "最新(活動|発生)(時期|年)?"),
          Map.entry("alpha", "α|ばらつき.*|aperiodicity"),
          Map.entry("prob", "発生確率|probability"),
          Map.entry("slip_rate", "(平均)?(変位|すべり|ずれの?)速度"),
          Map.entry("slip_m", "(1回の|単位)(変位|ずれの?|すべり)量"),
          Map.entry("activity", "活動度"),
          Map.entry("xeq_km", "等価震源距離"),
          Map.entry("amplification", ".*増幅(率|度|係数)|amp(factor)?"));

  static {
    define(Unit.KM, "depth dep 深さ 深度 震源深さ 震源の深さ depth_sd");
    define(Unit.DEGREES, "dip dip_dir rake strike");
    define(
        new Unit(Unit.Kind.COORDINATE, 1, "degrees"),
        String.join(" ", SYNONYMS.get(0)) + " " + String.join(" ", SYNONYMS.get(1)));
    define(new Unit(Unit.Kind.LENGTH, 1e-3, "m"), "z1400 d1400 easting northing");
    define(new Unit(Unit.Kind.SPEED, 1, "m/s"), "vs30 avs30 avs");
    define(new Unit(Unit.Kind.SLIP_RATE, 1, "mm/yr"), "slip_rate");
    define(new Unit(Unit.Kind.RATE, 1, "events a year"), "rate rates");
    define(new Unit(Unit.Kind.YEARS, 1, "years"), "interval elapsed");
    define(new Unit(Unit.Kind.CALENDAR_YEAR, 1, "calendar years"), "last");
    define(new Unit(Unit.Kind.SECONDS, 1, "s"), "period 周期");
    define(Unit.NONE, "mag mmin mmax b alpha prob once share smoothed kept amplification arv");
  }

  private ColumnNames() {}

  private static void define(Unit unit, String names) {
    for (String name : names.split(" ", -1)) {
      UNITS.put(name, unit);
    }
  }

  /**
   * The unit that a key is read in. Nothing for a name that is no key, or whose values are text.
   */
  public static Optional<Unit> unit(String key) {
    String end = key.substring(key.lastIndexOf('_') + 1);
    return UNITS.containsKey(key)
            || end.equals(key)
            || !List.of("km", "m", "s", "deg", "years").contains(end)
        ? Optional.ofNullable(UNITS.get(key))
        : Unit.parse(end);
  }

  /** Some names, followed by their synonyms. */
  public static List<String> spellings(String... names) {
    List<String> given = List.of(names);
    List<String> all = new ArrayList<>(given);
    for (List<String> group : SYNONYMS) {
      if (!Collections.disjoint(group, given)) {
        all.addAll(group);
      }
    }
    return all;
  }

  /** Whether a column is named by this word or a synonym, whatever its note. */
  public static boolean names(Heading column, String name) {
    List<String> all = spellings(name);
    return all.contains(column.key()) || all.contains(column.stem());
  }

  /** Whether a column has a name that some reader asks for. */
  public static boolean isKnown(Heading column) {
    String name = column.stem();
    return UNITS.containsKey(name)
        || SYNONYMS.stream().anyMatch(group -> group.contains(name))
        || name.matches(
            "top|bottom|width|length|m|m[jw]|magnitude|time|date|year|month|day|hour|horizontal|vertical|水平|鉛直|[年月日時]|マグニチュード");
  }

  /** Whether a column is a key but for a slip of the pen, a lost end or a note. */
  public static boolean misspells(Heading column, String key) {
    String name = Heading.squashed(column.key());
    String wanted = Heading.squashed(key);
    return name.equals(wanted)
        || (wanted.length() >= 5 && name.length() >= 4 && Names.edits(name, wanted) <= 1)
        || (column.written().length() == 10 && name.length() >= 8 && wanted.startsWith(name));
  }

  /** Whether a column may well be meant as a key: dip_angle, "Fault dip" or 傾斜角 as dip. */
  public static boolean nearlyNames(Heading column, String key) {
    String name = Heading.squashed(column.stem());
    String stem = key.replaceFirst("_(km|m)$", "");
    String wanted = Heading.squashed(stem);
    return misspells(column, key)
        || name.equals(wanted)
        || name.matches(OTHER_WORDS.getOrDefault(key, "(?!)"))
        || (wanted.length() >= 3
            && (("_" + column.key() + "_").contains("_" + stem + "_")
                || name.startsWith(wanted)
                || name.matches("(fault|ave?|avg|mean|pref)" + wanted)
                || (name.length() >= 3
                    && name.charAt(0) == wanted.charAt(0)
                    && Names.edits(name, wanted) <= 1)));
  }
}
