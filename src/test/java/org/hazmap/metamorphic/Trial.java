package org.hazmap.metamorphic;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hazmap.Models;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.input.ModelReader;
import org.hazmap.results.Quantity;
import org.hazmap.run.SiteRates;
import org.hazmap.study.Study;

/** Reads one source with some keys, and gives its curve at one site. */
final class Trial {
  private static final Map<String, String> PLAIN =
      Map.of(
          "fault",
              "trace: [[140, 37.9], [140, 38.2]]; dip: 60; dip_dir: E; top_km: 3; bottom_km: 25;"
                  + " mag: 6.6; rate: 0.01",
          "zone",
              "polygon: [[140.1, 38], [140.3, 38], [140.3, 38.1], [140.1, 38.1]]; depth_km: 10;"
                  + " mmin: 6; mmax: 7; mag_step: 0.25; rate: 0.01",
          "grid", "file: grid.csv; depth_km: 10; mmin: 6; mmax: 7");
  private static final String HEAD =
      """
      format: 1
      sites: [{lon: 140.23, lat: 37.92}]
      ground: {vs30: 500}
      hazard: {measures: [%s], levels: [100, 200], max_distance_km: 80}
      """;

  private final Models models;
  private final Map<Map<String, String>, Outcome> outcomes = new HashMap<>();

  /**
   * What a model gave.
   *
   * @param rates of displacement if it was asked for, else of shaking; none if it was refused
   * @param told its errors or warnings
   */
  record Outcome(List<Double> rates, List<Message> told) {
    boolean isRefused() {
      return rates.isEmpty();
    }

    boolean hasRatesOf(Outcome other) {
      return rates.size() == other.rates.size()
          && IntStream.range(0, rates.size())
              .allMatch(i -> Math.abs(rates.get(i) - other.rates.get(i)) <= 1e-9 * rates.get(i));
    }
  }

  Trial(Path folder) {
    StringBuilder events = new StringBuilder("time,lon,lat,depth,mag\n");
    for (int i = 0; i < 70; i++) {
      events.append(
          (1950 + i)
              + "-06-01,"
              + (140.11 + i % 7 * 0.02)
              + ",38.05,"
              + List.of(5, 20, 50).get(i % 3)
              + ","
              + (50 + 17 / (1 + i % 20)) / 10.0
              + "\n");
    }
    models =
        new Models(folder)
            .with("events.csv", events.toString())
            .with("grid.csv", "lon,lat,rate\n140.1,38,0.004\n140.2,38.1,0.006\n")
            .with("plate.csv", "lon,lat,depth_km\n139,37,25\n141,37,5\n139,39,25\n141,39,5\n")
            .with(
                "medians.csv",
                "mag,distance_km,period_s,median,sigma_ln\n"
                    + "5,1,0,300,0.6\n"
                    + "5,100,0,5,0.6\n"
                    + "8,1,0,900,0.6\n"
                    + "8,100,0,90,0.6\n");
  }

  /** The plain source of a kind, with each lot of keys laid over it in turn. */
  Outcome of(String kind, List<Map<String, String>> lots) {
    Map<String, String> keys =
        Capability.keys(
            "name: S; type: crustal; mag_type: Mj; measure: PGA; motion.model: si1999; kind: "
                + kind
                + "; "
                + PLAIN.get(kind));
    lots.forEach(
        lot ->
            lot.forEach(
                (key, value) -> {
                  if (value.equals(Capability.DROPPED)) {
                    keys.remove(key);
                  }
                }));
    lots.forEach(
        lot ->
            lot.forEach(
                (key, value) -> {
                  if (!value.equals(Capability.DROPPED)) {
                    keys.put(key, value);
                  }
                }));
    return outcomes.computeIfAbsent(keys, this::run);
  }

  private Outcome run(Map<String, String> keys) {
    models.with("model.yaml", yaml(keys));
    try {
      Study study = ModelReader.read(models.folder());
      return new Outcome(rates(study), study.warnings());
    } catch (InputException e) {
      return new Outcome(List.of(), e.messages());
    }
  }

  private static String yaml(Map<String, String> keys) {
    StringBuilder top = new StringBuilder(HEAD.formatted(keys.get("measure")));
    StringJoiner motion = new StringJoiner(", ", "{", "}");
    StringJoiner source = new StringJoiner(", ", "{", "}");
    StringBuilder others = new StringBuilder();
    keys.forEach(
        (key, value) -> {
          String line = key.replaceFirst(".*\\.", "") + ": " + value;
          switch (key.replaceFirst("\\..*", ".")) {
            case "model." -> top.append(line + "\n");
            case "motion." -> motion.add(line);
            case "entry." -> others.append(", " + value.replace("crustal", keys.get("type")));
            case "measure" -> {}
            default -> source.add(line);
          }
        });
    if (keys.containsKey("catalog")) {
      top.append(ModelText.CATALOG);
    }
    return top
        + "ground_motion: {"
        + keys.get("type")
        + ": "
        + motion
        + "}\nsources: ["
        + source
        + others
        + "]\n";
  }

  private static List<Double> rates(Study study) {
    String quantity =
        study.displacement() == null
            ? study.hazard().rankBy().label()
            : Quantity.TOTAL_DISPLACEMENT;
    return SiteRates.of(study, true).entrySet().stream()
        .filter(row -> row.getKey().group().equals("S") && row.getKey().quantity().equals(quantity))
        .map(Map.Entry::getValue)
        .toList();
  }
}
