package org.hazmap.catalog;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.text.Numbers;

/** Catalogues that are tables: JMA's intensity database, ComCat, FDSN text and any CSV. */
final class EventTable {
  private static final String MJ = "mj mjma";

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

  /** The services whose tables are known by their columns, and whose time zone is fixed. */
  private enum Source {
    JMA("JMA intensity database", Clocks.JST, "地震の発生日 地震の発生時刻"),
    COMCAT("USGS ComCat CSV", ZoneOffset.UTC, "magtype net updated"),
    FDSN("FDSN text", ZoneOffset.UTC, "eventid contributor magauthor"),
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
    lon = header.require("lon longitude long lng londeg 経度 東経 震央経度");
    lat = header.require("lat latitude latdeg 緯度 北緯 震央緯度");
    depth = header.find("depth depthkm depthm dep focaldepth 深さ 深さkm 深度 震源深さ 震源の深さ");
    mag = magColumn(header, scale);
    magType = header.find("magtype magnitudetype");
    headerMagType = header.name(mag).matches("m[jwbsl]|mjma") ? header.name(mag) : "";
    eventType = header.find("eventtype type 種別");
    statuses =
        header.all(
            "status eventstatus evaluationstatus reviewstatus originstatus typecertainty"
                + " eventtypecertainty 状態");
    times = new TimeColumns(header);
    parser = new TimeParser(() -> allTimes(table.file()));
    source = Arrays.stream(Source.values()).filter(each -> header.hasAll(each.columns)).findFirst();
    times.clock().or(() -> source.map(each -> each.clock)).ifPresent(collector::useClock);
  }

  static EventFile read(
      Path file,
      Optional<MagnitudeScale> scale,
      EventCollector collector,
      Diagnostics diagnostics) {
    List<EventTable> started = new ArrayList<>();
    Tables.forEachRow(
        file,
        diagnostics,
        table -> {
          started.add(new EventTable(table, scale, collector));
          return started.get(0)::add;
        });
    EventTable table = started.get(0);
    return collector.finish(
        table.source.map(each -> each.label).orElse("table"),
        table.header.isInMetres(table.depth) ? 1000 : 1);
  }

  private static int magColumn(Header header, Optional<MagnitudeScale> scale) {
    int mj = header.find(MJ);
    int mw = header.find("mw");
    int wanted = scale.map(each -> each == MagnitudeScale.MJ ? mj : mw).orElse(Header.ABSENT);
    int plain = header.find("mag magnitude m マグニチュード 規模");
    if (wanted != Header.ABSENT || plain != Header.ABSENT) {
      return plain != Header.ABSENT ? plain : wanted;
    }
    if (mj != Header.ABSENT && mw != Header.ABSENT) {
      throw header.error(CatalogMessage.BOTH_MAGNITUDE_COLUMNS.of());
    }
    return header.require("mag " + MJ + " mw ml ms mb");
  }

  private Stream<String> allTimes(Path file) {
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
    return new EventCollector.Row(
        time.isEmpty() ? null : parser.parse(time),
        Cells.isUnknown(text(row, lon)) ? Double.NaN : row.degrees(lon),
        Cells.isUnknown(text(row, lat)) ? Double.NaN : row.degrees(lat),
        depth(row),
        magnitude(row),
        magType == Header.ABSENT ? headerMagType : text(row, magType));
  }

  private double depth(Table.Row row) {
    String text = text(row, depth);
    if (text.equals("ごく浅い")) {
      return 0;
    }
    boolean withUnit = text.endsWith("km") && !header.isInMetres(depth);
    return number(row, depth, text, withUnit ? text.substring(0, text.length() - 2) : text);
  }

  private double magnitude(Table.Row row) {
    String text = text(row, mag);
    return number(row, mag, text, text.startsWith("m") ? text.substring(1) : text);
  }

  /** A cell's number, which may have had a unit cut off; NaN if it is unknown. */
  private static double number(Table.Row row, int column, String text, String bare) {
    if (Cells.isUnknown(bare)) {
      return Double.NaN;
    }
    return bare.equals(text)
        ? row.number(column)
        : Numbers.parse(bare).orElseGet(() -> row.number(column));
  }

  private static String text(Table.Row row, int column) {
    return column == Header.ABSENT ? "" : Cells.fold(row.text(column));
  }
}
