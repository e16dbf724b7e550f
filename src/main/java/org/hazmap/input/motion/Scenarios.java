package org.hazmap.input.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.RuptureView;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.TectonicType;
import org.hazmap.text.Names;

/** Evaluates a ground-motion model for single earthquakes, given as options or rows of a table. */
public final class Scenarios {
  static final List<String> COLUMNS =
      Stream.concat(
              Stream.of("type", "mag", "rake_deg", "xvf_km", "xtr_km", "correction", "measure"),
              ScenarioInputs.COLUMNS.stream())
          .toList();

  private static final List<String> EXPECTED_COLUMNS = List.of("median", "unit", "sigma_ln");
  private static final String MODEL_PLACE = "MODEL";

  /** Never looked at: a scenario gives its distance to the trench or the volcanic front. */
  private static final LonLat NO_PLACE = new LonLat(0, 0);

  private final Diagnostics diagnostics;
  private final BranchWalk walk;
  private final Node.Mapping entry;
  private final Motion plain;

  /** The median in cm/s2, cm/s or intensity, and the sigma of the ln of the predicted amplitude. */
  public record Result(Measure measure, double median, double sigmaLn) {}

  /** An input as typed (empty if it is not given), with its name and place for messages. */
  public record Input(String name, String where, String text) {}

  /** The model is a name, or a whole entry in braces. A sigma, if not empty, replaces its own. */
  public Scenarios(String model, String sigma, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    walk = BranchWalk.none(new ModelFiles(Path.of(""), path -> path, diagnostics));
    Map<String, Node> keys = new LinkedHashMap<>();
    if (model.strip().startsWith("{")) {
      keys.putAll(
          Value.of("the entry", YamlFile.parse(model, MODEL_PLACE), walk).mapping().entries());
    } else {
      keys.put("model", new Node.Scalar(MODEL_PLACE, model));
    }
    if (!sigma.isEmpty()) {
      keys.put("sigma", new Node.Scalar("--sigma", sigma));
    }
    entry = new Node.Mapping(MODEL_PLACE, keys, Map.of());
    plain = motion(entry, OptionalDouble.empty());
    if (!plain.regionAreas().isEmpty()
        || entry.entries().keySet().stream().map(Value::fold).anyMatch("anomalous"::equals)) {
      throw new InputException(MODEL_PLACE, MotionMessage.SCENARIO_HAS_NO_PLACE.of());
    }
  }

  private Motion motion(Node.Mapping mapping, OptionalDouble arcDistanceKm) {
    Optional<Motion> motion =
        diagnostics.attempt(
            () -> MotionReader.read("gmm", Value.of("the entry", mapping, walk), arcDistanceKm));
    diagnostics.failOnErrors();
    return motion.orElseThrow();
  }

  /** A result for each row, in order. */
  public List<Result> evaluate(Path cases) {
    Table table = Tables.read(cases, diagnostics);
    List.of("mag", "measure").forEach(table::require);
    for (String column : table.columns()) {
      if (!COLUMNS.contains(Value.fold(column)) && !EXPECTED_COLUMNS.contains(Value.fold(column))) {
        diagnostics.warn(
            MotionMessage.SCENARIO_COLUMN_UNKNOWN
                .of(Names.quoted(column), Names.suggest(column, COLUMNS))
                .at(cases));
      }
    }
    List<Result> results = new ArrayList<>();
    MotionCsv.forEachRow(table, row -> results.add(evaluate(name -> cell(table, row, name))));
    return results;
  }

  private static Input cell(Table table, Table.Row row, String name) {
    OptionalInt column = table.column(name);
    return new Input(name, row.where(), column.isPresent() ? row.plainText(column.getAsInt()) : "");
  }

  /** The result for the inputs that a function gives for the names of the columns. */
  public Result evaluate(Function<String, Input> inputs) {
    Function<String, Value> values =
        inputs.andThen(in -> Value.of(in.name(), new Node.Scalar(in.where(), in.text()), walk));
    Motion motion = corrected(values);
    Value name = ScenarioInputs.required(values.apply("measure"));
    Measure measure =
        Measure.parse(name.text())
            .orElseThrow(
                () -> name.error(MotionMessage.BAD_SCENARIO_MEASURE.of(Names.quoted(name.text()))));
    double mag = ScenarioInputs.required(values.apply("mag")).number(Range.MAGNITUDE);
    ScenarioInputs scenario = new ScenarioInputs(values, motion);
    double rakeDeg = scenario.number("rake_deg", Range.of(-180, 360, "degrees"), false, 90);
    Ground ground = scenario.ground();
    Value typeValue = values.apply("type");
    Set<Result> results = new HashSet<>();
    for (TectonicType type : types(typeValue, motion)) {
      Optional<Message> refusal = motion.refusal(measure, type);
      if (refusal.isPresent()) {
        throw new InputException(name.where(), refusal.get());
      }
      RuptureView rupture = scenario.rupture(type);
      double depthKm = rupture.focalDepthKm();
      if (!motion.inRange(type, mag, ScenarioInputs.distanceKm(rupture), depthKm)) {
        diagnostics.warn(
            MotionMessage.SCENARIO_OUT_OF_RANGE.of(motion.modelName(), motion.rangeText(type)));
      }
      Predictor predictor = motion.predictor(motion.basis(measure), type, rakeDeg);
      Lognormal shaking = predictor.at(mag, ground).of(rupture);
      double lnMedian =
          shaking.lnMedian() + predictor.anomalySlope(NO_PLACE) * predictor.anomalyDepthKm(depthKm);
      results.add(new Result(measure, level(motion, measure, lnMedian), shaking.sigmaLn()));
    }
    if (results.size() > 1) {
      throw typeValue.error(MotionMessage.SCENARIO_TYPE_MATTERS.of());
    }
    return results.iterator().next();
  }

  /** A coupled model that takes crustal earthquakes has one equation, and so needs no type. */
  private static List<TectonicType> types(Value type, Motion motion) {
    if (type.isEmpty()
        && motion.isCoupled()
        && motion.refusal(Measure.PGA, TectonicType.CRUSTAL).isEmpty()) {
      return List.of(TectonicType.CRUSTAL);
    }
    return ScenarioInputs.required(type).is("any")
        ? List.of(TectonicType.values())
        : List.of(type.oneOf(TectonicType.class));
  }

  /** The level whose threshold is a given value; for intensity, found by bisection. */
  private static double level(Motion motion, Measure measure, double lnValue) {
    if (!measure.equals(Measure.IJMA)) {
      return Math.exp(lnValue);
    }
    double intensity = 0;
    for (double step = 1024; step > 1e-12; step /= 2) {
      intensity += motion.lnThreshold(measure, intensity) < lnValue ? step : -step;
    }
    return intensity;
  }

  /** The model with the terms of a correction such as {@code inland} or {@code SW+PH}. */
  private Motion corrected(Function<String, Value> values) {
    Value correction = values.apply("correction");
    if (correction.isEmpty()) {
      return plain;
    }
    String where = correction.where();
    Map<String, Node> entries = new LinkedHashMap<>(entry.entries());
    List<Node> terms = new ArrayList<>();
    double arcKm = 0;
    for (String part : correction.text().split("\\+", -1)) {
      String word =
          Value.of(correction.key(), new Node.Scalar(where, part), walk)
              .oneOf(List.of("NE", "SW", "PH", "inland", "directivity"), w -> w);
      if (word.equals("inland") || word.equals("directivity")) {
        entries.put(word, new Node.Scalar(where, "true"));
        continue;
      }
      terms.add(new Node.Scalar(where, word));
      entries.put("anomalous", new Node.Sequence(where, terms));
      if (word.equals("NE") && plain.modelName().equals("si1999")) {
        arcKm = ScenarioInputs.required(values.apply("xtr_km")).number(Range.of(0, 5000, "km"));
      } else if (!word.equals("PH")) {
        arcKm = ScenarioInputs.required(values.apply("xvf_km")).number(Range.of(-5000, 5000, "km"));
      }
    }
    return motion(new Node.Mapping(where, entries, Map.of()), OptionalDouble.of(arcKm));
  }
}
