package org.hazmap.input.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.catalog.Outlines;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.geo.LonLat;
import org.hazmap.input.motion.MotionReader;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.io.Coordinates;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Need;
import org.hazmap.quake.TectonicType;
import org.hazmap.records.Observed;
import org.hazmap.records.Recording;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a site's records, and compares them with a model. */
public final class RecordsReader {
  /** No site or source is known to move a whole spectrum this far; a unit does. */
  private static final double IMPLAUSIBLE_RATIO = 30;

  private final Request request;
  private final Diagnostics diagnostics;
  private final BranchWalk walk;

  /** Which of a KiK-net station's two instruments. */
  public enum Sensor {
    SURFACE,
    BOREHOLE
  }

  /** The site's ground, in the units of the keys of {@code ground}. */
  public record GroundOptions(String vs30, String z1400, String z1, String z2p5, boolean backarc) {}

  /** The command's options. Text is as it was typed, and empty if it was not. */
  public record Request(
      Path events,
      String model,
      String site,
      GroundOptions ground,
      @Nullable TectonicType type,
      @Nullable Sensor sensor,
      @Nullable Path regions,
      List<String> magSplits,
      List<String> periods) {}

  private RecordsReader(Request request, Diagnostics diagnostics) {
    this.request = request;
    this.diagnostics = diagnostics;
    walk = BranchWalk.none(new ModelFiles(Path.of(""), path -> path, diagnostics));
  }

  public static SiteCorrection read(Request request, Diagnostics diagnostics) {
    return new RecordsReader(request, diagnostics).read();
  }

  private SiteCorrection read() {
    Motion motion = motion();
    Ground ground = ground(motion);
    List<Double> splits = numbers("--mag-split", request.magSplits(), Range.above(0, 9.9, ""));
    List<Double> askedS =
        numbers(
            "--periods",
            request.periods(),
            Range.of(Observed.SHORTEST_PERIOD_S, Observed.LONGEST_PERIOD_S, "s"));
    List<SiteCorrection.Area> areas = areas();
    LonLat givenSite = givenSite();
    List<Double> measuredS = askedS.isEmpty() ? Observed.USUAL_PERIODS_S : askedS;
    List<RecordReader> readers = new ArrayList<>();
    listed(givenSite)
        .forEach(
            listed ->
                diagnostics.check(
                    () -> readers.add(new RecordReader(listed, motion, measuredS, walk))));
    diagnostics.failOnErrors();
    Residuals.Setting setting =
        new Residuals.Setting(motion, givenSite != null ? givenSite : station(readers), ground);
    // Spectra that share their periods are compared at those, and so need no interpolation.
    List<List<Double>> periods =
        readers.stream().map(reader -> reader.ownPeriodsS().orElse(measuredS)).distinct().toList();
    List<Measure> measures =
        setting.measures(askedS.isEmpty() && periods.size() == 1 ? periods.get(0) : measuredS);
    SiteCorrection correction =
        new SiteCorrection(setting, compared(readers, setting, measures), measures, areas, splits);
    RecordDoubts.check(correction, request.events().toString(), diagnostics);
    return correction;
  }

  private List<Residuals> compared(
      List<RecordReader> readers, Residuals.Setting setting, List<Measure> measures) {
    Map<Path, String> rowByFile = new HashMap<>();
    Map<String, Long> uses =
        readers.stream()
            .collect(Collectors.groupingBy(RecordsReader::fileName, Collectors.counting()));
    List<Residuals> records = new ArrayList<>();
    for (RecordReader reader : readers) {
      diagnostics.check(
          () -> {
            for (Path file : reader.files()) {
              String earlier =
                  rowByFile.putIfAbsent(file.toAbsolutePath().normalize(), reader.where());
              if (earlier != null) {
                throw new InputException(reader.where(), RecordMessage.RECORD_TWICE.of(earlier));
              }
            }
            String name =
                uses.getOrDefault(fileName(reader), 0L) > 1
                    ? reader.files().get(0).toString()
                    : fileName(reader);
            records.add(
                compared(
                    reader,
                    reader.recording(name, setting.site(), request.type()),
                    setting,
                    measures));
          });
    }
    diagnostics.failOnErrors();
    if (records.stream().allMatch(record -> record.byMeasure().isEmpty())) {
      throw new InputException(
          request.events().toString(),
          RecordMessage.NO_RATIO.of(setting.motion().modelName(), setting.motion().component()));
    }
    long untyped = readers.stream().filter(reader -> !reader.hasType()).count();
    if (untyped > 0 && request.type() == null) {
      diagnostics.warn(
          RecordMessage.TYPE_FROM_DEPTH.of(Wording.count(untyped, "record")).at(request.events()));
    }
    if (readers.stream().map(reader -> reader.heading().borehole()).distinct().count() > 1) {
      diagnostics.warn(RecordMessage.SENSORS_MIXED.of().at(request.events()));
    }
    return records;
  }

  private static Residuals compared(
      RecordReader reader, Recording recording, Residuals.Setting setting, List<Measure> measures) {
    Motion motion = setting.motion();
    if (measures.stream()
        .allMatch(measure -> motion.refusal(measure, recording.type()).isPresent())) {
      throw new InputException(
          reader.where(),
          RecordMessage.MODEL_REFUSES_RECORD.of(
              motion.refusal(measures.get(0), recording.type()).orElseThrow()));
    }
    Residuals residuals = Residuals.of(recording, setting, measures);
    double ratio = residuals.meanRatio(measures);
    if (Double.isNaN(ratio)) {
      reader.warn(RecordMessage.NO_RATIO.of(motion.modelName(), motion.component()));
    } else if (ratio > IMPLAUSIBLE_RATIO || ratio < 1 / IMPLAUSIBLE_RATIO) {
      reader.warn(RecordMessage.RATIO_IMPLAUSIBLE.of(ratio));
    }
    return residuals;
  }

  private static String fileName(RecordReader reader) {
    return String.valueOf(reader.files().get(0).getFileName());
  }

  private List<ListedRecord> listed(@Nullable LonLat site) {
    if (Files.isDirectory(request.events())) {
      return ListedRecord.ofFolder(request.events(), site, request.sensor(), diagnostics);
    }
    if (request.sensor() != null) {
      throw new InputException("--sensor", RecordMessage.SENSOR_WITH_TABLE.of());
    }
    return ListedRecord.ofTable(request.events(), diagnostics);
  }

  private Motion motion() {
    Node node =
        request.model().strip().startsWith("{")
            ? YamlFile.parse(request.model(), "--model")
            : new Node.Mapping(
                "--model", Map.of("model", new Node.Scalar("--model", request.model())), Map.of());
    Value entry = Value.of("the entry", node, walk);
    for (String key : entry.mapping().entries().keySet()) {
      if (List.of("factor", "regions").contains(Value.fold(key))) {
        throw entry.error(RecordMessage.MODEL_ALREADY_CORRECTED.of(key));
      }
    }
    Optional<Motion> motion = diagnostics.attempt(() -> MotionReader.read("records", entry));
    diagnostics.failOnErrors();
    return motion.orElseThrow();
  }

  private Ground ground(Motion motion) {
    GroundOptions given = request.ground();
    if (motion.needsVs30() && given.vs30().isEmpty()) {
      throw option("--vs30", "").error(MotionMessage.SCENARIO_INPUT_MISSING.of());
    }
    Set<Need> needs = motion.model().needs();
    if (given.backarc() && !needs.contains(Need.BACKARC)) {
      diagnostics.warn(RecordMessage.GROUND_IN_FACTOR.of(motion.modelName()).at("--backarc"));
    }
    return new Ground(
        term(option("--vs30", given.vs30()), Range.of(50, 5000, "m/s"), motion, motion.needsVs30())
            .orElse(Double.NaN),
        term(
                option("--z1400", given.z1400()),
                Range.of(0, 20_000, "m"),
                motion,
                motion.model().usesZ1400())
            .orElse(Ground.DEFAULT_Z1400_M),
        Double.NaN,
        term(
                option("--z1", given.z1()),
                Range.of(0, 10_000, "m"),
                motion,
                needs.contains(Need.Z1P0))
            .orElse(Double.NaN),
        term(
                option("--z2p5", given.z2p5()),
                Range.of(0, 20, "km"),
                motion,
                needs.contains(Need.Z2P5))
            .orElse(Double.NaN),
        false,
        given.backarc());
  }

  private OptionalDouble term(Value option, Range range, Motion motion, boolean used) {
    if (option.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (!used) {
      diagnostics.warn(RecordMessage.GROUND_IN_FACTOR.of(motion.modelName()).at(option.key()));
    }
    return OptionalDouble.of(option.number(range));
  }

  private @Nullable LonLat givenSite() {
    if (request.site().isEmpty()) {
      return null;
    }
    List<OptionalDouble> parts =
        Stream.of(request.site().split(",", -1)).map(part -> Numbers.parse(part.strip())).toList();
    if (parts.size() != 2 || parts.contains(OptionalDouble.empty())) {
      throw new InputException(
          "--site", RecordMessage.BAD_SITE_OPTION.of(Names.quoted(request.site())));
    }
    return Coordinates.checked(parts.get(0).getAsDouble(), parts.get(1).getAsDouble(), "--site");
  }

  private LonLat station(List<RecordReader> readers) {
    double spreadKm = ListedRecord.spreadKm(readers.stream().map(RecordReader::heading));
    if (spreadKm > ListedRecord.SAME_SITE_KM) {
      throw new InputException(
          request.events().toString(), RecordMessage.STATIONS_DIFFER.of(spreadKm));
    }
    return ListedRecord.stations(readers.stream().map(RecordReader::heading)).stream()
        .findFirst()
        .orElseThrow(() -> new InputException("--site", RecordMessage.SITE_NEEDED.of()));
  }

  /** The features of one name make a region. */
  private List<SiteCorrection.Area> areas() {
    Path file = request.regions();
    if (file == null) {
      return List.of();
    }
    Map<String, Geometry> outlines = new LinkedHashMap<>();
    for (Feature feature : Layers.read(file, LayerOptions.NONE, diagnostics).features()) {
      outlines.merge(
          feature.name().orElse("region " + feature.number()),
          Outlines.zone(feature),
          Geometry::union);
    }
    if (outlines.isEmpty()) {
      throw new InputException(file.toString(), MotionMessage.REGION_LAYER_EMPTY.of());
    }
    return outlines.entrySet().stream()
        .map(each -> new SiteCorrection.Area(each.getKey(), each.getValue()))
        .toList();
  }

  private List<Double> numbers(String name, List<String> texts, Range range) {
    return texts.stream()
        .map(text -> option(name, text).number(range))
        .distinct()
        .sorted()
        .toList();
  }

  private Value option(String name, String text) {
    return Value.of(name, new Node.Scalar("records", text), walk);
  }

  /** The columns that a table of events may have. */
  public static List<String> eventColumns() {
    return ListedRecord.COLUMNS;
  }
}
