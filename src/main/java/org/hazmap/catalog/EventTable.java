package org.hazmap.catalog;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.Tables;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.text.Cells;
import org.locationtech.jts.geom.Coordinate;

/** Catalogues that are tables: JMA's intensity database, ComCat, FDSN text and any CSV. */
final class EventTable {
  private static final String LON = "lon longitude long lng londeg 経度 東経 震央経度";
  private static final String PLAIN_MAG = "mag magnitude m マグニチュード 規模";
  private static final String SCALED_MAG =
      "mj mjma jmamagnitude 気象庁マグニチュード 気象庁m magmj magnitudemj magjma magnitudejma mw mtmagnitude"
          + " momentmagnitude モーメントマグニチュード magmw magnitudemw";

  /** A cell that names its scale, as "Mw 6.9" does. */
  private static final Pattern TYPED_MAG = Pattern.compile("(m[jwbsl]) ?=? ?(\\d(?:\\.\\d{1,9})?)");

  private final Header header;
  private final TimeColumns times;
  private final TimeParser parser;
  private final EventCollector collector;
  private final int lon;
  private final int lat;
  private final int depth;
  private final int mag;
  private final int magType;
  private final int eventType;
  private final int[] statuses;
  private final String headerMagType;
  private final Optional<Source> source;
  private final Optional<Reprojection> datum;

  /** The services whose tables are known by their columns, and whose time zone is fixed. */
  private enum Source {
    JMA("JMA intensity database", Clocks.JST, "地震の発生日 地震の発生時刻"),
    COMCAT("USGS ComCat CSV", ZoneOffset.UTC, "magtype net updated"),
    FDSN("FDSN text", ZoneOffset.UTC, "eventid contributor magauthor"),
    F_NET("F-net mechanism list", ZoneOffset.UTC, "jmamagnitude mtmagnitude"),
    ISC_GEM("ISC-GEM CSV", ZoneOffset.UTC, "smajax sminax mw");

    private final String label;
    private final ZoneOffset clock;
    private final String columns;

    Source(String label, ZoneOffset clock, String columns) {
      this.label = label;
      this.clock = clock;
      this.columns = columns;
    }
  }

  private EventTable(Table table, Optional<MagnitudeScale> scale, EventCollector collector) {
    this.collector = collector;
    header = new Header(table);
    lon = header.readAs(header.require(LON), "lon");
    lat = header.readAs(header.require("lat latitude latdeg 緯度 北緯 震央緯度"), "lat");
    datum =
        table
            .crs(lon, lat)
            .flatMap(crs -> ReferenceSystems.toLonLat(crs, collector.name(), table.diagnostics()));
    depth =
        header.readAs(
            header.find("depth dep focaldepth 深さ 深度 震源深さ 震源の深さ jmadepth 気象庁深さ mtdepth"),
            "depth_km");
    mag = header.readAs(magColumn(header, scale), "mag");
    magType = header.readAs(header.find("magtype magnitudetype"), "mag_type");
    headerMagType = header.scale(mag);
    eventType = header.readAs(header.find("eventtype type 種別"), "event_type");
    statuses =
        header.all(
            "status eventstatus evaluationstatus reviewstatus originstatus typecertainty"
                + " eventtypecertainty 状態");
    times = new TimeColumns(header);
    parser = new TimeParser(() -> allTimes(table.source()));
    source = Arrays.stream(Source.values()).filter(each -> header.hasAll(each.columns)).findFirst();
    times.clock().or(() -> source.map(each -> each.clock)).ifPresent(collector::useClock);
  }

  static EventFile read(
      TableFile file,
      Optional<MagnitudeScale> scale,
      EventCollector collector,
      Diagnostics diagnostics,
      Consumer<Table> seen) {
    List<EventTable> started = new ArrayList<>();
    Table table =
        Tables.forEachRow(
            file,
            diagnostics,
            columns -> {
              started.add(new EventTable(columns, scale, collector));
              return started.get(0)::add;
            });
    seen.accept(table);
    table.warnOfMentionedDatum();
    EventFile events =
        collector.finish(started.get(0).source.map(each -> each.label).orElse("table"), 1);
    if (events.clockAssumed()) {
      table
          .skipped()
          .mentioning(
              text ->
                  Clocks.parse(text.clock()).filter(clock -> !clock.equals(Clocks.JST)).isPresent())
          .ifPresent(where -> diagnostics.warn(TableMessage.CLOCK_ONLY_MENTIONED.of().at(where)));
    }
    return events;
  }

  static boolean hasPlacesAndMagnitudes(Header header) {
    return header.all(LON).length > 0
        && header.all(PLAIN_MAG + " " + SCALED_MAG + " ml ms mb").length > 0;
  }

  /** A column that names no scale; else the one of the wanted scale; else the only one. */
  private static int magColumn(Header header, Optional<MagnitudeScale> scale) {
    int[] plain = header.all(PLAIN_MAG);
    int[] unscaled =
        Arrays.stream(plain).filter(column -> header.scale(column).isEmpty()).toArray();
    if (unscaled.length > 0) {
      return unscaled.length == 1 ? unscaled[0] : header.find(PLAIN_MAG);
    }
    int mj = scaled(header, "mj");
    int mw = scaled(header, "mw");
    if (mj != Header.ABSENT && mw != Header.ABSENT) {
      return scale.orElseThrow(() -> header.error(CatalogMessage.BOTH_MAGNITUDE_COLUMNS.of()))
              == MagnitudeScale.MJ
          ? mj
          : mw;
    }
    return Math.max(mj, mw) != Header.ABSENT
        ? Math.max(mj, mw)
        : header.require(PLAIN_MAG + " ml ms mb");
  }

  private static int scaled(Header header, String scale) {
    int[] columns =
        Arrays.stream(header.all(PLAIN_MAG + " " + SCALED_MAG))
            .filter(column -> header.scale(column).equals(scale))
            .toArray();
    if (columns.length > 1) {
      throw header.error(
          CatalogMessage.CATALOG_COLUMN_TWICE.of(
              header.quoted(columns[0]), header.quoted(columns[1])));
    }
    return columns.length == 0 ? Header.ABSENT : columns[0];
  }

  private Stream<String> allTimes(TableFile file) {
    Stream.Builder<String> texts = Stream.builder();
    Tables.forEachRow(file, new Diagnostics(), table -> row -> texts.add(times.text(row)));
    return texts.build();
  }

  private void add(Table.Row row) {
    String status =
        Arrays.stream(statuses)
            .mapToObj(column -> text(row, column))
            .collect(Collectors.joining(" "));
    if (collector.admits(row.line(), text(row, eventType), status)) {
      collector.read(row.line(), () -> values(row));
    }
  }

  private EventCollector.Row values(Table.Row row) {
    String time = times.text(row);
    Coordinate place =
        new Coordinate(
            Cells.isUnknown(text(row, lon)) ? Double.NaN : row.degrees(lon),
            Cells.isUnknown(text(row, lat)) ? Double.NaN : row.degrees(lat));
    if (datum.isPresent() && !Double.isNaN(place.x + place.y)) {
      datum.get().move(place, row::where);
    }
    String magText = text(row, mag);
    Matcher typed = TYPED_MAG.matcher(magText);
    boolean isTyped = typed.matches();
    return new EventCollector.Row(
        time.isEmpty() ? null : times.inZone(row, parser.parse(time)),
        place.x,
        place.y,
        depth(row),
        isTyped
            ? Double.parseDouble(typed.group(2))
            : Cells.isUnknown(magText.startsWith("m") ? magText.substring(1) : magText)
                ? Double.NaN
                : row.number(mag),
        isTyped ? typed.group(1) : magType == Header.ABSENT ? headerMagType : text(row, magType));
  }

  private double depth(Table.Row row) {
    String text = text(row, depth);
    if (text.equals("ごく浅い")) {
      return 0;
    }
    return Cells.isUnknown(
            text.endsWith("km") ? text.substring(0, text.length() - 2).strip() : text)
        ? Double.NaN
        : row.number(depth);
  }

  private static String text(Table.Row row, int column) {
    return column == Header.ABSENT ? "" : Cells.fold(row.text(column));
  }
}
