package org.hazmap.output.records;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.Shapes;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.motion.Measure;
import org.hazmap.records.Channel;
import org.hazmap.records.Observed;
import org.hazmap.records.Peaks;
import org.hazmap.records.RecordGroup;
import org.hazmap.records.Recording;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** Writes what the {@code records} command found. */
public final class RecordsWriter {
  public static final String PAGE = "records.html";
  public static final String TABLE = "records.csv";
  static final String LAYER = "events.geojson";

  private final SiteCorrection correction;
  private final Path folder;

  public RecordsWriter(SiteCorrection correction, Path folder) {
    this.correction = correction;
    this.folder = folder;
  }

  /** The files are meant for another folder, from which they name the records. */
  public void write(Path target, String entry, List<Message> warnings) throws IOException {
    spectra();
    records(target);
    ratios();
    layer();
    for (RecordGroup group : correction.groups()) {
      table("factor", group, RecordGroup.Estimate::factor, RecordGroup.Estimate::factorError);
      table("sigma", group, RecordGroup.Estimate::sigmaLn, RecordGroup.Estimate::sigmaError);
    }
    for (SiteCorrection.Rule rule : correction.rules()) {
      if (rule.area() != null) {
        try (GeoJsonWriter json = new GeoJsonWriter(folder.resolve(areaFile(rule)))) {
          json.feature(rule.area().outline()).text("name", rule.area().name()).end();
        }
      }
    }
    Files.writeString(folder.resolve(PAGE), RecordsPage.html(correction, entry, warnings));
  }

  static String tableFile(String kind, RecordGroup group) {
    return kind + (group.key().isEmpty() ? "" : "-" + group.key()) + ".csv";
  }

  static String areaFile(SiteCorrection.Rule rule) {
    return "area-" + rule.areaKey() + ".geojson";
  }

  private void spectra() throws IOException {
    try (CsvWriter csv =
        new CsvWriter(folder.resolve("spectra.csv"), "record", "component", "period_s", "sa")) {
      for (Residuals each : correction.records()) {
        Observed observed = each.recording().observed();
        for (Channel channel : Channel.values()) {
          spectrum(csv, each.recording(), channel.label(), peaks -> peaks.in(channel));
        }
        if (observed.peaks().values().stream()
            .allMatch(peaks -> Double.isNaN(peaks.ns()) && Double.isNaN(peaks.ew()))) {
          spectrum(csv, each.recording(), "horizontal", Peaks::horizontal);
        }
      }
    }
  }

  private static void spectrum(
      CsvWriter csv, Recording recording, String component, ToDoubleFunction<Peaks> value)
      throws IOException {
    for (double periodS : recording.observed().periodsS()) {
      double sa =
          value.applyAsDouble(recording.observed().own(Measure.acceleration(periodS, false)));
      if (!Double.isNaN(sa)) {
        csv.text(recording.name()).text(component).number(periodS).number(sa).endRow();
      }
    }
  }

  private void records(Path target) throws IOException {
    String header =
        "record,file,type,mag,mag_type,lon,lat,depth_km,xeq_km,distance_km,ztor_km,rake_deg,region,ratio,"
            + "pga,pga_ns,pga_ew,pga_ud,pgv,pgv_ns,pgv_ew,pgv_ud,ijma";
    try (CsvWriter csv = new CsvWriter(folder.resolve(TABLE), header.split(","))) {
      for (Residuals each : correction.records()) {
        Recording one = each.recording();
        csv.text(one.name())
            .text(
                one.files().stream()
                    .map(file -> seenFrom(target, file))
                    .collect(Collectors.joining(";")));
        csv.text(type(one)).number(one.mag().value()).text(one.mag().scale().label());
        csv.degrees(one.epicentre().lon()).degrees(one.epicentre().lat()).number(one.depthKm());
        csv.number(one.xeqKm()).number(one.distanceKm()).number(one.ztorKm()).number(one.rakeDeg());
        csv.text(region(each)).number(each.meanRatio(correction.mapped()));
        for (Measure measure : List.of(Measure.PGA, Measure.PGV)) {
          Peaks peaks = one.observed().own(measure);
          csv.number(peaks.horizontal()).number(peaks.ns()).number(peaks.ew()).number(peaks.ud());
        }
        csv.number(one.observed().intensity()).endRow();
      }
    }
  }

  private static String seenFrom(Path target, Path file) {
    Path from = target.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
  }

  private void ratios() throws IOException {
    try (CsvWriter csv =
        new CsvWriter(
            folder.resolve("ratios.csv"),
            "record",
            "component",
            "period_s",
            "observed",
            "model",
            "ratio")) {
      for (Residuals each : correction.records()) {
        for (Map.Entry<Measure, Residuals.Pair> pair : each.byMeasure().entrySet()) {
          csv.text(each.recording().name())
              .text(component(pair.getKey()))
              .text(period(pair.getKey()));
          csv.number(pair.getValue().observed())
              .number(pair.getValue().predicted())
              .number(pair.getValue().ratio())
              .endRow();
        }
      }
    }
  }

  private void table(
      String kind,
      RecordGroup group,
      ToDoubleFunction<RecordGroup.Estimate> value,
      ToDoubleFunction<RecordGroup.Estimate> error)
      throws IOException {
    List<Measure> known =
        correction.measures().stream()
            .filter(measure -> !Double.isNaN(value.applyAsDouble(group.estimate(measure))))
            .toList();
    if (known.isEmpty()) {
      return;
    }
    try (CsvWriter csv =
        new CsvWriter(
            folder.resolve(tableFile(kind, group)),
            "period_s",
            "component",
            kind,
            "count",
            "standard_error")) {
      for (Measure measure : known) {
        RecordGroup.Estimate estimate = group.estimate(measure);
        csv.text(period(measure)).text(component(measure)).number(value.applyAsDouble(estimate));
        csv.number(estimate.count()).number(error.applyAsDouble(estimate)).endRow();
      }
    }
  }

  private void layer() throws IOException {
    try (GeoJsonWriter json = new GeoJsonWriter(folder.resolve(LAYER))) {
      for (Residuals each : correction.records()) {
        Recording one = each.recording();
        double ratio = each.meanRatio(correction.mapped());
        json.feature(Shapes.point(one.epicentre()))
            .text("record", one.name())
            .text("type", type(one));
        json.number("mag", one.mag().value())
            .text("mag_type", one.mag().scale().label())
            .number("depth_km", one.depthKm());
        json.text("region", region(each))
            .number("ratio", ratio)
            .text("marker-color", RatioColours.of(ratio))
            .end();
      }
    }
    Files.writeString(folder.resolve("events.qml"), RatioColours.qgisStyle());
  }

  private String region(Residuals record) {
    return correction.area(record).map(SiteCorrection.Area::name).orElse("");
  }

  private static String type(Recording recording) {
    return recording.type().name().toLowerCase(Locale.ROOT);
  }

  private static String component(Measure measure) {
    return measure.vertical() ? "vertical" : "horizontal";
  }

  private static String period(Measure measure) {
    return measure.isAcceleration() ? Numbers.format(measure.periodS()) : measure.label();
  }

  /** The few measures that a summary shows. */
  static List<Measure> headline(SiteCorrection correction) {
    List<Measure> usual =
        Stream.of(
                Measure.PGA,
                Measure.acceleration(0.2, false),
                Measure.acceleration(1, false),
                Measure.PGV)
            .filter(correction.measures()::contains)
            .limit(3)
            .toList();
    return usual.isEmpty() ? correction.measures().subList(0, 1) : usual;
  }

  static String spelt(double value, double error) {
    return Double.isNaN(value)
        ? "-"
        : String.format(Locale.ROOT, value < 0.1 ? "%.2g" : "%.2f", value)
            + (Double.isNaN(error) ? "" : String.format(Locale.ROOT, " ± %.2f", error));
  }

  /** A row for each group. The name comes last, so that wide letters cannot push the columns. */
  public static void print(SiteCorrection correction, PrintWriter out) {
    Measure measure = headline(correction).get(0);
    String row = "%8s %16s %16s  %s%n";
    out.printf(
        Locale.ROOT,
        row,
        "records",
        "factor " + measure.label(),
        "sigma " + measure.label(),
        "group");
    for (RecordGroup group : correction.groups()) {
      RecordGroup.Estimate estimate = group.estimate(measure);
      out.printf(
          Locale.ROOT,
          row,
          estimate.count(),
          spelt(estimate.factor(), estimate.factor() * estimate.factorError()),
          spelt(estimate.sigmaLn(), estimate.sigmaError()),
          Names.shortened(group.name()));
    }
  }
}
