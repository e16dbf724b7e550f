package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.input.area.AreaReader;
import org.hazmap.input.catalog.CatalogReader;
import org.hazmap.input.catalog.ExclusionReader;
import org.hazmap.input.fault.FaultReader;
import org.hazmap.input.fault.FaultShapeReader;
import org.hazmap.input.fault.PairReader;
import org.hazmap.input.fault.PatternReader;
import org.hazmap.input.motion.MotionReader;
import org.hazmap.input.motion.NodaReader;
import org.hazmap.input.motion.SigmaReader;
import org.hazmap.input.nrml.Conventions;
import org.hazmap.input.nrml.NrmlEntry;
import org.hazmap.input.plan.DisplacementReader;
import org.hazmap.input.plan.GroundReader;
import org.hazmap.input.plan.HazardReader;
import org.hazmap.input.plan.MapReader;
import org.hazmap.input.plan.PlanReader;
import org.hazmap.input.plan.SiteReader;
import org.hazmap.input.source.MagnitudeReader;
import org.hazmap.input.source.OccurrenceReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.RuptureSize;
import org.hazmap.source.Scaling;
import org.hazmap.source.SlipTable;
import org.hazmap.study.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** Holds the JSON Schema to the readers. */
class SchemaTest {
  private static final Path RESOURCES = Path.of("src/main/resources/org/hazmap/cli");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode schema;

  SchemaTest() throws IOException {
    schema = JSON.readTree(RESOURCES.resolve("hazmap.schema.json").toFile());
  }

  @Test
  void everySectionHasItsReadersKeys() {
    Map<String, List<String>> readers =
        Map.ofEntries(
            Map.entry("range", PlanReader.LEVEL_KEYS),
            Map.entry("layer", LayerReader.KEYS),
            Map.entry("site", SiteReader.KEYS),
            Map.entry("map", MapReader.KEYS),
            Map.entry("ground", GroundReader.KEYS),
            Map.entry("hazard", HazardReader.KEYS),
            Map.entry("openquake", Conventions.KEYS),
            Map.entry("change", org.hazmap.input.nrml.TreeChange.KEYS),
            Map.entry("nrml", NrmlEntry.KEYS),
            Map.entry("rank", HazardReader.RANK_KEYS),
            Map.entry("displacement", DisplacementReader.KEYS),
            Map.entry("motion", MotionReader.KEYS),
            Map.entry("sigma", SigmaReader.KEYS),
            Map.entry("region", MotionReader.REGION_KEYS),
            Map.entry("amplification", NodaReader.AMPLIFICATION_KEYS),
            Map.entry("catalog", CatalogReader.KEYS),
            Map.entry("period", CatalogReader.PERIOD_KEYS),
            Map.entry("exclusion", ExclusionReader.KEYS),
            Map.entry("source", SourceKey.keys(key -> true)),
            Map.entry("defaults", SourceKey.keys(key -> !SourceKey.STRUCTURAL.contains(key))),
            Map.entry("part", FaultShapeReader.PART_KEYS),
            Map.entry("pattern", PatternReader.KEYS),
            Map.entry("rupture", PatternReader.RUPTURE_KEYS),
            Map.entry("paired", PairReader.KEYS),
            Map.entry("assumption", StatedAssumptions.KEYS),
            Map.entry("asperity", FaultReader.ASPERITY_KEYS));
    assertKeys(ModelReader.KEYS, schema, "the model");
    readers.forEach((name, keys) -> assertKeys(keys, schema.path("definitions").path(name), name));
  }

  private static void assertKeys(List<String> keys, JsonNode section, String name) {
    Set<String> found = new TreeSet<>();
    for (Map.Entry<String, JsonNode> key : section.path("properties").properties()) {
      found.add(key.getKey());
      assertTrue(key.getValue().has("description") || key.getValue().has("$ref"), key.getKey());
    }
    assertEquals(new TreeSet<>(keys), found, name);
  }

  @Test
  void theChoicesOfASourceAreTheReadersOwn() {
    Map.ofEntries(
            Map.entry("type", TectonicType.values()),
            Map.entry("kind", Source.Kind.values()),
            Map.entry("scaling", Scaling.values()),
            Map.entry("mfd", MagnitudeReader.Shape.values()),
            Map.entry("mag_at", MagnitudeReader.Placing.values()),
            Map.entry("plane_shape", AreaReader.PlaneShape.values()),
            Map.entry("area", RuptureSize.Area.values()),
            Map.entry("slip_table", SlipTable.values()),
            Map.entry("balance", OccurrenceReader.Balance.values()),
            Map.entry("renewal", OccurrenceReader.Memory.values()),
            Map.entry("rupture", FaultReader.Extent.values()),
            Map.entry("trace_at", FaultShapeReader.TraceAt.values()))
        .forEach(
            (key, options) ->
                assertEquals(
                    Stream.of(options).map(option -> Value.fold(option.name())).sorted().toList(),
                    schema
                        .at("/definitions/source/properties/" + key)
                        .findValue("enum")
                        .valueStream()
                        .map(JsonNode::asText)
                        .sorted()
                        .toList()));
  }

  @Test
  void everyPackagedModelIsValid() throws IOException {
    try (Stream<Path> examples = Files.walk(Path.of("examples"));
        Stream<Path> others = Files.walk(RESOURCES)) {
      List<Path> models =
          Stream.concat(examples, others)
              .filter(file -> file.toString().endsWith(".yaml"))
              .toList();
      assertTrue(models.size() > 2);
      for (Path model : models) {
        assertTrue(isValid(Files.readString(model)), model.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dip: $DIP, true",
    "share: 1/3, true",
    "'scaling: {by: s, a: matsuda1975, b: wells1994}', true",
    "'shapes: [a.csv, {file: b.shp, crs: EPSG:6677}]', true",
    "'together: {segments: a, mag: 8, once: [0.1, 0.2]}', true",
    "'together: {segments: a, mag: 8}', false",
    "dipp: 45, false",
    "dip: steep, false",
    "scaling: matsuda, false",
    "'defaults: {file: x}', false"
  })
  void itTellsGoodKeysFromBad(String key, boolean good) {
    assertEquals(good, isValid("{format: 1, sources: [{kind: fault, " + key + "}]}"));
  }

  private boolean isValid(String yaml) {
    // Otherwise SnakeYAML loses the keys of a merge within a merge.
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    return meets(JSON.valueToTree(new Yaml(options).<Object>load(yaml)), schema);
  }

  /** The few keywords of draft 7 that the schema uses; any other fails the test. */
  private boolean meets(JsonNode value, JsonNode rules) {
    assertFalse(rules instanceof MissingNode, "a $ref leads nowhere");
    return rules.isBoolean()
        ? rules.asBoolean()
        : rules
            .propertyStream()
            .allMatch(rule -> meets(value, rule.getKey(), rule.getValue(), rules));
  }

  private boolean meets(JsonNode value, String keyword, JsonNode rule, JsonNode rules) {
    return switch (keyword) {
      case "$schema", "title", "description", "definitions" -> true;
      case "$ref" -> meets(value, schema.at(rule.asText().substring(1)));
      case "anyOf" -> rule.valueStream().anyMatch(one -> meets(value, one));
      case "allOf" -> rule.valueStream().allMatch(one -> meets(value, one));
      case "enum" -> rule.valueStream().anyMatch(value::equals);
      case "type" -> rule.toString().contains(value.getNodeType().name().toLowerCase(Locale.ROOT));
      case "pattern" -> Pattern.compile(rule.asText()).matcher(value.asText()).find();
      case "required" -> rule.valueStream().allMatch(key -> value.has(key.asText()));
      case "items" -> value.valueStream().allMatch(item -> meets(item, rule));
      case "properties" ->
          value
              .propertyStream()
              .allMatch(p -> !rule.has(p.getKey()) || meets(p.getValue(), rule.get(p.getKey())));
      case "additionalProperties" ->
          value
              .propertyStream()
              .allMatch(p -> rules.path("properties").has(p.getKey()) || meets(p.getValue(), rule));
      default -> throw new AssertionError("the test does not know the keyword " + keyword);
    };
  }
}
