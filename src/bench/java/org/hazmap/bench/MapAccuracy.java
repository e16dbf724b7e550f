package org.hazmap.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoublePredicate;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.exact.ExactKernel;
import org.hazmap.input.ModelReader;
import org.hazmap.io.raster.OwnGeoTiff;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Study;
import org.hazmap.tree.Slots;

/**
 * Holds seeded cells of a finished map's means against the exact kernel: a third within 5 km of a
 * fault, a sixth at the edge of a fault's reach. The ground is read at their centres.
 *
 * <p>Usage: java -cp hazmap.jar MapAccuracy.java MODEL.yaml RESULTS [CELLS]
 */
public final class MapAccuracy {
  private static final double NEAR_KM = 5;
  private static final double EDGE_KM = 0.5;
  private static final double LEAST_RATE = 1e-6;

  private MapAccuracy() {}

  public static void main(String[] args) throws IOException {
    Study study = ModelReader.read(Path.of(args[0]));
    HazardPlan plan = study.hazard();
    Slots<Shaking> slots =
        Slots.byGroup(
            study.sources().stream()
                .map(
                    source ->
                        source
                            .tree()
                            .<Shaking>map(variant -> Optional.ofNullable(variant.shaking())))
                .toList());
    HazardInputs inputs = new HazardInputs(slots, plan.measures(), plan.maxDistanceKm());
    Map<JsonNode, OwnGeoTiff> maps = means(Path.of(args[1]));
    List<LonLat> cells =
        cells(
            inputs,
            maps.values().iterator().next(),
            args.length > 2 ? Integer.parseInt(args[2]) : 300);
    DoubleAccumulator ofRates = new DoubleAccumulator(Math::max, 0);
    DoubleAccumulator ofLevels = new DoubleAccumulator(Math::max, 0);
    cells.parallelStream()
        .forEach(
            cell -> {
              Sites site =
                  Sites.of(cell, study.grounds().stream().map(ground -> ground.at(cell)).toList());
              for (int m = 0; m < plan.scales().size(); m++) {
                HazardPlan.Scale scale = plan.scales().get(m);
                SiteHazard exact = new ExactKernel(inputs).at(site).hazard(0, m);
                maps.forEach(
                    (map, file) -> {
                      double value = file.at(cell);
                      if (map.get("measure").asText().equals(scale.measure().label())
                          && map.has("threshold")) {
                        double rate =
                            exact
                                .rates(
                                    List.of(slots.mean()),
                                    map.get("threshold").asDouble() * scale.perUnit())[0];
                        ofRates.accumulate(
                            rate < LEAST_RATE
                                ? 0
                                : Math.abs(value / study.window().probability(rate) - 1));
                      } else if (map.get("measure").asText().equals(scale.measure().label())) {
                        double level =
                            exact.level(
                                    slots.mean(),
                                    map.get("annual_rate").asDouble(),
                                    value * scale.perUnit())
                                / scale.perUnit();
                        ofLevels.accumulate(value == level ? 0 : Math.abs(value / level - 1));
                      }
                    });
              }
            });
    System.out.printf(
        Locale.ROOT,
        "%d cells of %d maps: chances within %.3f%%, levels within %.3f%%%n",
        cells.size(),
        maps.size(),
        100 * ofRates.get(),
        100 * ofLevels.get());
    System.exit(ofRates.get() <= 0.01 && ofLevels.get() <= 0.005 ? 0 : 1);
  }

  private static Map<JsonNode, OwnGeoTiff> means(Path results) throws IOException {
    Map<JsonNode, OwnGeoTiff> maps = new LinkedHashMap<>();
    for (JsonNode map :
        new ObjectMapper().readTree(results.resolve("run.json").toFile()).get("maps")) {
      if (map.get("statistic").asText().equals("mean")
          && map.get("group").asText().equals("all")
          && !map.has("branch")) {
        maps.put(
            map,
            OwnGeoTiff.open(
                    results.resolve(map.get("file").asText()), (grid, column, row, value) -> {})
                .orElseThrow());
      }
    }
    return maps;
  }

  private static List<LonLat> cells(HazardInputs inputs, OwnGeoTiff map, int count) {
    List<FaultSurface> faults =
        inputs.members().stream()
            .map(HazardInputs.Member::ruptures)
            .filter(WholeRupture.class::isInstance)
            .map(ruptures -> ((WholeRupture) ruptures).surface())
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    Grid grid = map.grid();
    List<LonLat> cells = new ArrayList<>();
    for (int tries = 0; cells.size() < count && tries < 10_000_000; tries++) {
      LonLat cell = grid.centre(random.nextInt(grid.columns()), random.nextInt(grid.rows()));
      DoublePredicate wanted =
          cells.size() < count / 3
              ? km -> km < NEAR_KM
              : km -> Math.abs(km - inputs.maxKm()) < EDGE_KM;
      if (Double.isFinite(map.at(cell))
          && (cells.size() >= count / 2
              || faults.stream()
                  .anyMatch(
                      fault ->
                          wanted.test(
                              Math.sqrt(fault.squaredKm(fault.frame().project(cell, 0))))))) {
        cells.add(cell);
      }
    }
    return cells;
  }
}
