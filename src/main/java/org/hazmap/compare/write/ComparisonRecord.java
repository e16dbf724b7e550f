package org.hazmap.compare.write;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.side.RunFacts;
import org.hazmap.compare.side.Side;
import org.hazmap.diagnostics.Message;
import org.hazmap.results.MapLayer;
import org.hazmap.run.Provenance;
import org.hazmap.study.Target;
import org.hazmap.text.Numbers;

/** Writes {@code compare.json}: what was compared, and the maps that it gave. */
final class ComparisonRecord {
  static final String FILE = "compare.json";

  private ComparisonRecord() {}

  static void write(
      Comparison comparison, List<ChangeMap> maps, List<Message> warnings, Path folder)
      throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode record =
        mapper.createObjectNode().put("format", 1).put("version", Provenance.version());
    side(comparison.sides().a(), record.putObject("a"));
    side(comparison.sides().b(), record.putObject("b"));
    record.put("group", comparison.sides().group());
    Message.texts(warnings).forEach(record.putArray("warnings")::add);
    ArrayNode codes = record.putArray("warning_codes");
    warnings.forEach(warning -> codes.add(warning.code().name().toLowerCase(Locale.ROOT)));
    ArrayNode list = record.putArray("maps");
    maps.forEach(map -> map(map, list.addObject()));
    Files.writeString(folder.resolve(FILE), record.toPrettyString() + "\n");
  }

  private static void side(Side side, ObjectNode json) {
    RunFacts facts = side.facts();
    json.put("path", side.path().toString()).put("kind", side.isPublished() ? "jshis" : "run");
    json.put("title", facts.title()).put("version", facts.version());
    number(json, "years", facts.years());
  }

  private static void map(ChangeMap map, ObjectNode json) {
    MapLayer layer = map.pair().a().layer();
    json.put("file", map.file()).put("title", map.bandName());
    json.put("values", map.reading().word());
    json.put("measure", layer.quantity().fullLabel()).put("statistic", layer.statistic());
    json.put("group", layer.group()).put("branch", layer.branch());
    Target target = layer.target();
    number(
        json,
        target == null ? "threshold" : "annual_rate",
        target == null ? layer.threshold() : target.annualRate());
    json.put("new_cells", map.pair().newCells());
    if (map.reading() != ChangeMap.Reading.NEW) {
      json.put("cells", map.tally().cells());
      number(json, "least", map.tally().least());
      number(json, "greatest", map.tally().greatest());
    }
  }

  private static void number(ObjectNode json, String key, double value) {
    json.put(key, Double.isFinite(value) ? new BigDecimal(Numbers.format(value)) : null);
  }
}
