package org.hazmap.input.catalog;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.CatalogGaps;
import org.hazmap.catalog.Clocks;
import org.hazmap.catalog.CompletePeriod;
import org.hazmap.catalog.Completeness;
import org.hazmap.catalog.Declustering;
import org.hazmap.catalog.EventFile;
import org.hazmap.catalog.EventFiles;
import org.hazmap.catalog.Merge;
import org.hazmap.catalog.Seismicity;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.TableFile;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.text.Names;

/** Reads one entry of {@code catalogs}. Entries and branches share whatever work they can. */
public final class CatalogReader {
  public static final List<String> KEYS =
      List.of("files", "mag_type", "time_zone", "complete", "decluster", "exclude");
  public static final List<String> PERIOD_KEYS = List.of("from", "to", "mag");

  private static final Range YEAR = Range.of(1, 9999, "");
  private static final Range PERIOD_MAG = Range.of(-3, 10, "");

  private CatalogReader() {}

  /** The same entry on the same branches gives the same object. */
  public static Catalog read(String name, Value entry) {
    return entry
        .walk()
        .memo(List.of(CatalogReader.class, name, entry.node()), () -> catalog(name, entry));
  }

  private static Catalog catalog(String name, Value entry) {
    Section section = entry.section(KEYS);
    Diagnostics diagnostics = entry.diagnostics();
    ModelFiles inputs = entry.inputs();
    // Each part is tried, so that the faults of all come out together.
    Diagnostics faults = new Diagnostics();
    Optional<MagnitudeScale> scale =
        faults.attempt(
            () ->
                section
                    .require("mag_type")
                    .oneOf(List.of(MagnitudeScale.values()), MagnitudeScale::label));
    Optional<ZoneOffset> clock =
        faults
            .attempt(() -> section.get("time_zone").map(CatalogReader::clock))
            .flatMap(zone -> zone);
    EventFile.Hints hints = new EventFile.Hints(clock, scale);
    List<CompletePeriod> periods = each(section, "complete", CatalogReader::period, faults);
    List<EventFile> files = each(section, "files", file -> file(file, hints), faults);
    Optional<Declustering> method = faults.attempt(() -> declustering(section, name));
    faults.failOnErrors();

    files.forEach(file -> file.warnOfOtherScales(scale.orElseThrow(), diagnostics));
    section
        .get("time_zone")
        .ifPresent(zone -> EventFile.warnOfUnusedClock(files, hints, zone.where(), diagnostics));
    if (files.stream().anyMatch(EventFile::clockAssumed)) {
      assume(section, name, "time_zone", "JST");
    }
    List<String> names = files.stream().map(EventFile::name).toList();
    Seismicity declustered =
        inputs.once(
            List.of(Seismicity.class, names, hints, method),
            () -> Seismicity.of(Merge.of(files, diagnostics), method.orElseThrow()));
    Seismicity seismicity =
        section
            .get("exclude")
            .map(rules -> declustered.without(ExclusionReader.read(rules, declustered, hints)))
            .orElse(declustered);
    String where = section.require("complete").where();
    Completeness completeness = Completeness.of(periods, seismicity.events(), where);
    CatalogGaps.check(completeness, files, seismicity, where, diagnostics);
    return new Catalog(name, scale.orElseThrow(), seismicity, completeness);
  }

  private static <T> List<T> each(
      Section section, String key, Function<Value, T> reader, Diagnostics faults) {
    List<T> items = new ArrayList<>();
    faults.check(
        () -> {
          Value list = section.require(key);
          if (list.list().isEmpty()) {
            throw list.error(CatalogMessage.EMPTY_LIST.of());
          }
          list.list()
              .forEach(item -> faults.attempt(() -> reader.apply(item)).ifPresent(items::add));
        });
    return items;
  }

  static EventFile file(Value value, EventFile.Hints hints) {
    TableFile file = value.table();
    return value
        .inputs()
        .once(
            List.of(
                EventFile.class,
                file.path().toAbsolutePath().normalize(),
                String.valueOf(file.sheet()),
                hints),
            () -> EventFiles.read(file, hints, value.diagnostics(), table -> {}));
  }

  private static ZoneOffset clock(Value value) {
    return Clocks.parse(value.text())
        .orElseThrow(
            () -> value.error(CatalogMessage.BAD_TIME_ZONE.of(Names.quoted(value.text()))));
  }

  private static CompletePeriod period(Value value) {
    Section period = value.section(PERIOD_KEYS);
    return new CompletePeriod(
        period.require("from").integer(YEAR),
        period.require("to").integer(YEAR),
        period.require("mag").number(PERIOD_MAG));
  }

  private static Declustering declustering(Section section, String name) {
    Optional<Value> method = section.get("decluster");
    if (method.isEmpty()) {
      section.diagnostics().warn(CatalogMessage.NOT_DECLUSTERED.of(name).at(section.where()));
      assume(section, name, "decluster", Declustering.NONE.label());
      return Declustering.NONE;
    }
    return method.get().oneOf(List.of(Declustering.values()), Declustering::label);
  }

  private static void assume(Section section, String name, String key, String value) {
    section
        .diagnostics()
        .assume(ModelMessage.DEFAULT_TAKEN.of(value).about("catalogs." + name + "." + key));
  }
}
