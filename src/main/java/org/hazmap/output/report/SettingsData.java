package org.hazmap.output.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.displacement.SurfaceFault;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.hazard.Shaking;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Need;
import org.hazmap.motion.Truncation;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Words;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Site;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.text.Digits;
import org.hazmap.text.Numbers;
import org.hazmap.tree.Variant;

/** What the page says was computed, on what ground and with which models. */
final class SettingsData {
  private static final int MOST_MODEL_CHARACTERS = 200_000;

  private static final List<Need> DISTANCES =
      List.of(Need.RRUP, Need.RJB, Need.RX, Need.RY0, Need.RHYPO);

  private final Study study;
  private final Words words;
  private final Json json;

  /** A ground-motion entry on some branches. */
  private record Use(
      String entry,
      String model,
      String magnitude,
      String distance,
      String component,
      String truncation) {}

  private SettingsData(Look look, Json json) {
    this.json = json;
    study = look.study();
    words = look.words();
  }

  static void write(Look look, Json json) throws IOException {
    SettingsData data = new SettingsData(look, json);
    json.array("settings");
    data.writePlans();
    data.writePlaces(look);
    json.end();
    data.writeMotions();
    String text = look.study().asWritten().text();
    json.text("modelText", text.length() <= MOST_MODEL_CHARACTERS ? text : null);
  }

  private void row(String key, String value) throws IOException {
    if (!value.isEmpty()) {
      json.array(null).text(null, words.get(key)).text(null, value).end();
    }
  }

  private String listed(Stream<String> items) {
    return items.collect(Collectors.joining(words.get("comma")));
  }

  private String written(String... keys) {
    return study.asWritten().under(keys).stream()
        .map(setting -> setting.keys().get(keys.length) + ": " + setting.value())
        .collect(Collectors.joining("\n"));
  }

  private void writePlans() throws IOException {
    HazardPlan hazard = study.hazard();
    if (hazard != null) {
      row(
          "measures",
          hazard.scales().stream()
              .map(HazardPlan.Scale::unit)
              .distinct()
              .map(unit -> Words.headed(measures(hazard, unit), unit))
              .collect(Collectors.joining("\n")));
      boolean spectral =
          hazard.measures().stream().anyMatch(measure -> measure.kind() == Measure.Kind.SA);
      row("damping", spectral ? words.get("fivePercent") : "");
      row("readAt", hazard.targets().stream().map(words::target).collect(Collectors.joining("\n")));
      row("fractiles", listed(hazard.fractiles().stream().map(Numbers::format)));
      row("maxDistance", words.get("toRupture", Numbers.format(hazard.maxDistanceKm())));
      String ground = written("ground");
      row("ground", ground.isEmpty() ? words.get("noGround") : ground);
    }
    Window window = study.window();
    row(
        "window",
        Double.isNaN(window.startYear())
            ? words.window()
            : words.get("windowFrom", words.window(), Numbers.format(window.startYear())));
    row(
        "meanTaken",
        words.get(window.mean() == Window.Mean.PROBABILITIES ? "ofProbabilities" : "ofRates"));
    row(
        "displacement",
        variants(study)
            .map(SourceVariant::surfaceFault)
            .filter(Objects::nonNull)
            .map(SurfaceFault::settings)
            .map(this::described)
            .distinct()
            .collect(Collectors.joining("\n")));
    row("displacementKeys", written("displacement"));
  }

  private String measures(HazardPlan hazard, String unit) {
    return listed(
        hazard.scales().stream()
            .filter(scale -> scale.unit().equals(unit))
            .map(scale -> scale.measure().label()));
  }

  private String described(DisplacementSettings settings) {
    return words.get(
        "displacementModel",
        settings.modelName(),
        Numbers.format(settings.cellM()),
        Numbers.format(settings.onFaultM()),
        Numbers.format(settings.maxDistanceKm()));
  }

  private void writePlaces(Look look) throws IOException {
    MapPlan map = study.map();
    if (map != null && !look.layers().isEmpty()) {
      Grid grid = map.grid();
      JisMesh mesh = map.mesh();
      String cell =
          mesh != null
              ? "JIS X 0410, " + mesh.label()
              : Numbers.format(grid.stepLonDeg())
                  + "° × "
                  + Numbers.format(grid.stepLatDeg())
                  + "°";
      row(
          "map",
          words.get(
              "mapExtent",
              Digits.grouped((double) look.maps().cells()),
              cell,
              Numbers.format(grid.westDeg()),
              Numbers.format(grid.eastDeg()),
              Numbers.format(grid.southDeg()),
              Numbers.format(grid.northDeg())));
    }
    OtherSites others = study.otherSites();
    OtherSites.SiteLayer layer = others.layer();
    Stream<String> file =
        layer == null
            ? Stream.empty()
            : Stream.of(
                    "--sites " + Path.of(layer.file()).getFileName(),
                    layer.where(),
                    layer.layer(),
                    layer.crs())
                .filter(Objects::nonNull);
    row(
        "otherSites",
        Stream.concat(file, others.places().stream().map(place -> "--site " + place))
            .collect(Collectors.joining("\n")));
  }

  private static Stream<SourceVariant> variants(Study study) {
    return study.sources().stream()
        .flatMap(source -> source.tree().variants().stream())
        .map(Variant::value);
  }

  private static Stream<Motion> motions(Study study) {
    return variants(study)
        .map(SourceVariant::shaking)
        .filter(Objects::nonNull)
        .map(Shaking::motion)
        .distinct();
  }

  private void writeMotions() throws IOException {
    json.array("motions");
    for (Use use : motions(study).map(this::use).distinct().toList()) {
      json.object(null)
          .text("entry", use.entry())
          .text("model", use.model())
          .text("magnitude", use.magnitude());
      json.text("distance", use.distance())
          .text("component", use.component())
          .text("truncation", use.truncation());
      json.text("keys", written("ground_motion", use.entry())).end();
    }
    json.end();
    json.flag("usesVs30", motions(study).anyMatch(Motion::needsVs30));
    json.flag("usesZ1400", motions(study).anyMatch(motion -> motion.model().usesZ1400()));
  }

  private Use use(Motion motion) {
    Truncation cut = motion.truncation();
    String truncation =
        Double.isInfinite(cut.highestZ())
            ? words.get("untruncated")
            : words.get(
                Double.isInfinite(cut.lowestZ()) ? "cutAbove" : "cutBoth",
                Numbers.format(cut.highestZ()));
    return new Use(
        motion.name(),
        motion.modelName(),
        motion.scale().label(),
        distances(motion.model()),
        words.term(motion.model().traits().component()),
        truncation);
  }

  /** A model that reads several names them by their symbols. */
  private String distances(GroundMotionModel model) {
    String several =
        listed(
            DISTANCES.stream()
                .filter(model.needs()::contains)
                .map(need -> "R" + need.name().substring(1).toLowerCase(Locale.ROOT)));
    return several.isEmpty() ? words.term(model.metric()) : several;
  }

  /** The least and greatest values of the ground that a site was computed on. */
  static void writeGround(Study study, Site site, Json json) throws IOException {
    List<Ground> grounds =
        study.grounds().stream().map(model -> model.at(site.place(), site)).toList();
    json.object("ground");
    writeRange("vs30", grounds.stream().mapToDouble(Ground::vs30), json);
    writeRange("z1400", grounds.stream().mapToDouble(Ground::z1400M), json);
    writeRange("amplification", grounds.stream().mapToDouble(Ground::amplification), json);
    json.end();
  }

  private static void writeRange(String key, DoubleStream values, Json json) throws IOException {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    String least = Numbers.format(range.getMin());
    json.text(
        key,
        range.getCount() == 0
            ? ""
            : range.getMin() == range.getMax()
                ? least
                : least + " – " + Numbers.format(range.getMax()));
  }
}
