package org.hazmap.output.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Assumption;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.hazmap.text.Numbers;

/** Writes {@code run.json}: what was run, on what, and how it went. */
public final class RunRecord {
  public static final String FILE = "run.json";

  private final Results results;
  private final JsonGenerator json;

  private RunRecord(Results results, JsonGenerator json) {
    this.results = results;
    this.json = json;
  }

  public static void write(Results results, double totalSeconds, double hazardSeconds, Path folder)
      throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(Files.newOutputStream(folder.resolve(FILE)))) {
      json.useDefaultPrettyPrinter().writeStartObject();
      RunRecord record = new RunRecord(results, json);
      record.writeRun();
      json.writeObjectFieldStart("seconds");
      record.number("total", totalSeconds);
      record.number("hazard", hazardSeconds);
      json.writeEndObject();
      record.writeSelfCheck();
      record.writeTrees();
      record.writeRanges();
      record.writeMaps();
      record.writeAssumptions();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Double.isFinite(value) ? Numbers.format(value) : "null");
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void writeRun() throws IOException {
    json.writeNumberField("format", 1);
    json.writeStringField("version", results.version());
    json.writeStringField("title", results.study().title());
    json.writeStringField("kernel", results.exact() ? "exact" : "tables");
    number("years", results.study().window().years());
    texts("groups", results.study().groups());
    texts("components", components());
    json.writeArrayFieldStart("inputs");
    for (Results.InputFile input : results.inputs()) {
      json.writeStartObject();
      json.writeStringField("path", input.path());
      json.writeStringField("sha256", input.sha256());
      json.writeEndObject();
    }
    json.writeEndArray();
    texts("warnings", Message.texts(results.warnings()));
    texts("warnings_ja", results.warnings().stream().map(Message::japanese).toList());
    texts("warning_codes", results.warnings().stream().map(RunRecord::code).toList());
    boolean ofProbabilities = results.study().window().mean() == Window.Mean.PROBABILITIES;
    json.writeStringField("mean", ofProbabilities ? "probabilities" : "rates");
  }

  private List<String> components() {
    return results.study().sources().stream()
        .flatMap(source -> source.tree().variants().stream())
        .flatMap(variant -> Stream.ofNullable(variant.value().shaking()))
        .map(
            shaking ->
                shaking.motion().model().traits().component().name().toLowerCase(Locale.ROOT))
        .distinct()
        .sorted()
        .toList();
  }

  private static String code(Message message) {
    return message.code().name().toLowerCase(Locale.ROOT);
  }

  private void writeAssumptions() throws IOException {
    json.writeArrayFieldStart("assumptions");
    for (Assumption assumption : results.study().assumptions()) {
      Message message = assumption.message();
      json.writeStartObject();
      json.writeStringField("code", code(message));
      json.writeStringField("key", String.valueOf(message.subject()));
      Object value = message.values().isEmpty() ? null : message.values().get(0);
      if (value instanceof Number number) {
        number("value", number.doubleValue());
      } else {
        json.writeStringField("value", value == null ? null : value.toString());
      }
      json.writeStringField("text", message.toString());
      json.writeStringField("text_ja", message.japanese());
      texts("sources", assumption.sources());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeSelfCheck() throws IOException {
    Results.Maps maps = results.maps();
    Results.SelfCheck check = maps == null ? Results.SelfCheck.NONE : maps.selfCheck();
    json.writeObjectFieldStart("self_check");
    json.writeNumberField("cells", check.cells());
    number("worst_error", check.worstError());
    number("worst_rate_error", check.worstRateError());
    number("worst_value_error", check.worstValueError());
    json.writeArrayFieldStart("at");
    for (LonLat place : check.places()) {
      json.writeStartObject();
      number("lon", place.lon());
      number("lat", place.lat());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeTrees() throws IOException {
    json.writeArrayFieldStart("fractiles");
    for (Results.TreeSummary tree : results.trees()) {
      json.writeStartObject();
      json.writeStringField("hazard", tree.hazard());
      json.writeStringField("at", tree.place());
      number("end_branches", tree.endBranches());
      json.writeStringField("method", tree.sampled() ? "sampled" : "enumerated");
      json.writeNumberField("used", tree.used());
      number("sampling_error", tree.rankError());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeRanges() throws IOException {
    json.writeArrayFieldStart("out_of_range");
    for (Results.RangeShare range : results.outOfRange()) {
      json.writeStartObject();
      json.writeStringField("model", range.model());
      json.writeStringField("range", range.range().toString());
      number("share", range.share());
      json.writeStringField("measure", range.measure());
      json.writeStringField("at", range.place());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeMaps() throws IOException {
    Results.Maps maps = results.maps();
    json.writeArrayFieldStart("maps");
    for (MapLayer layer : maps == null ? List.<MapLayer>of() : maps.layers()) {
      json.writeStartObject();
      json.writeStringField("file", layer.file());
      json.writeStringField("measure", layer.quantity().fullLabel());
      json.writeStringField("statistic", layer.statistic());
      json.writeStringField("group", layer.group());
      if (layer.branch() != null) {
        json.writeStringField("branch", layer.branch());
      }
      Target target = layer.target();
      number(
          target == null ? "threshold" : "annual_rate",
          target == null ? layer.threshold() : target.annualRate());
      if (target != null) {
        number("return_period", target.returnPeriodYears());
      }
      if (target != null && !Double.isNaN(target.probability())) {
        number("probability", target.probability());
      }
      if (layer.quantity().isDisplacement()) {
        json.writeStringField("cell_m", results.displacementCell());
      }
      json.writeStringField("values", layer.kind().name().toLowerCase(Locale.ROOT));
      json.writeStringField("unit", layer.unit());
      Double error = maps == null ? null : maps.selfCheck().samplingErrors().get(layer);
      if (error != null) {
        number("sampling_error", error);
      }
      json.writeStringField("title", layer.title(results.study().window()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
