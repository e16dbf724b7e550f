package org.hazmap.tree;

import static org.hazmap.ByHand.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.jspecify.annotations.Nullable;

/** A seeded model with a small logic tree, and every end branch of it listed by brute force. */
final class RandomTree {
  private static final List<String> ENTRIES = List.of("E", "F");

  /** The distances of an entry's faults. The first is in one file and the others in another. */
  private static final List<Integer> FAULTS_KM = List.of(8, 15, 30);

  private final Random random;
  private final List<Fork> shared = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final By<Integer> vs30;
  private final By<Double> factor;

  /** A branch set, with a row of weights for each branch of its parent. */
  private record Fork(String name, @Nullable Fork parent, List<double[]> weights) {
    int size() {
      return weights.get(0).length;
    }

    double weight(Map<String, Integer> path, int branch) {
      return weights.get(parent == null ? 0 : parent.taken(path))[branch];
    }

    int taken(Map<String, Integer> path) {
      return Objects.requireNonNull(path.get(name));
    }

    String yaml() {
      List<String> rows =
          weights.stream()
              .map(
                  row ->
                      IntStream.range(0, row.length)
                          .filter(i -> row[i] > 0)
                          .mapToObj(i -> "b" + i + ": " + row[i])
                          .collect(Collectors.joining(", ", "{", "}")))
              .toList();
      return name + ": " + (parent == null ? rows.get(0) : new By<>(parent, rows));
    }
  }

  private record By<T>(Fork fork, List<T> values) {
    T on(Map<String, Integer> path) {
      return values.get(fork.taken(path));
    }

    @Override
    public String toString() {
      return IntStream.range(0, values.size())
          .mapToObj(i -> "b" + i + ": " + values.get(i))
          .collect(Collectors.joining(", ", "{by: " + fork.name() + ", ", "}"));
    }
  }

  private record Entry(
      String name,
      Fork own,
      By<Integer> file,
      By<Boolean> present,
      By<Double> mag,
      By<By<Double>> rate) {}

  /** One fault on one end branch. */
  record Term(String group, String source, double rate, double lnMedian) {
    double exceeding(double level) {
      return rate * ByHand.upperTail((Math.log(level) - lnMedian) / Math.hypot(0.604, 0.303));
    }
  }

  /** The path holds the shared sets by name, and each source's own set under the source's name. */
  record End(double weight, Map<String, Integer> path, List<Term> terms) {
    double exceeding(double level, Predicate<Term> counted) {
      return terms.stream().filter(counted).mapToDouble(term -> term.exceeding(level)).sum();
    }
  }

  RandomTree(long seed) {
    random = new Random(seed * 7919 + 1_000_003);
    for (int i = 0; i < 3; i++) {
      shared.add(fork("s" + i, 2 + random.nextInt(2)));
    }
    vs30 = by(pick(shared), () -> pick(List.of(400, 760)));
    factor = by(pick(shared), () -> 0.7 + random.nextDouble());
    for (String name : ENTRIES) {
      Fork own = fork("own", 2);
      List<Fork> all = Stream.concat(shared.stream(), Stream.of(own, own)).toList();
      Fork when = pick(all);
      int absent = random.nextInt(2 * when.size());
      entries.add(
          new Entry(
              name,
              own,
              by(pick(shared), () -> random.nextInt(2)),
              new By<>(when, IntStream.range(0, when.size()).mapToObj(i -> i != absent).toList()),
              by(pick(all), () -> 6 + 1.5 * random.nextDouble()),
              by(pick(all), () -> by(pick(all), () -> 1e-3 + 1e-2 * random.nextDouble()))));
    }
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private <T> By<T> by(Fork fork, Supplier<T> value) {
    return new By<>(fork, Stream.generate(value).limit(fork.size()).toList());
  }

  /** Under any branch of its parent but the first, a set may not offer one of its own. */
  private Fork fork(String name, int size) {
    Fork parent = shared.isEmpty() || random.nextBoolean() ? null : pick(shared);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < (parent == null ? 1 : parent.size()); i++) {
      double[] row = random.doubles(size, 0.1, 1).toArray();
      if (i > 0 && random.nextInt(3) == 0) {
        row[random.nextInt(size)] = 0;
      }
      double sum = Arrays.stream(row).sum();
      rows.add(Arrays.stream(row).map(weight -> weight / sum).toArray());
    }
    return new Fork(name, parent, rows);
  }

  /** Writes the layers, and returns the model without its sites, map and hazard. */
  String write(Models models) {
    StringBuilder yaml = new StringBuilder();
    yaml.append(
        "logic_tree: {%s}\n"
            .replace("%s", shared.stream().map(Fork::yaml).collect(Collectors.joining(", "))));
    yaml.append("ground: {vs30: ").append(vs30).append("}\n");
    yaml.append("ground_motion: {crustal: {model: zhao2006, factor: ")
        .append(factor)
        .append("}}\nsources:\n");
    for (Entry entry : entries) {
      for (int file = 0; file < 2; file++) {
        models.with(entry.name() + file + ".geojson", layer(entry, file));
      }
      By<String> files =
          new By<>(
              entry.file().fork(),
              entry.file().values().stream().map(i -> entry.name() + i + ".geojson").toList());
      List<Boolean> present = entry.present().values();
      yaml.append(
          """
            - {name: %s, kind: fault, type: crustal, mag_type: Mw, dip: 90, top_km: 0, bottom_km: 15,
               logic_tree: {%s}, file: %s, when: {%s: %s}, mag: %s, rate: %s}
          """
              .formatted(
                  entry.name(),
                  entry.own().yaml(),
                  files,
                  entry.present().fork().name(),
                  IntStream.range(0, present.size())
                      .filter(present::get)
                      .mapToObj(i -> "b" + i)
                      .toList(),
                  entry.mag(),
                  entry.rate()));
    }
    return yaml.toString();
  }

  private static List<Integer> faultsKm(int file) {
    return file == 0 ? FAULTS_KM.subList(0, 1) : FAULTS_KM.subList(1, 3);
  }

  private static String layer(Entry entry, int file) {
    return GeoJson.layer(
        faultsKm(file).stream()
            .map(
                km ->
                    GeoJson.feature("LineString", line(km, -10, km, 10), "name", entry.name() + km))
            .toList());
  }

  List<End> ends() {
    List<End> ends = List.of(new End(1, Map.of(), List.of()));
    for (Fork fork : shared) {
      ends = split(ends, fork, fork.name(), path -> List.of());
    }
    for (Entry entry : entries) {
      for (int km : FAULTS_KM) {
        ends = split(ends, entry.own(), entry.name() + km, path -> terms(entry, km, path));
      }
    }
    return ends;
  }

  private static List<End> split(
      List<End> ends, Fork fork, String key, Function<Map<String, Integer>, List<Term>> more) {
    List<End> longer = new ArrayList<>();
    for (End end : ends) {
      for (int branch = 0; branch < fork.size(); branch++) {
        Map<String, Integer> path = new HashMap<>(end.path());
        path.put(fork.name(), branch);
        path.put(key, branch);
        double weight = end.weight() * fork.weight(path, branch);
        if (weight > 0) {
          longer.add(
              new End(
                  weight,
                  path,
                  Stream.concat(end.terms().stream(), more.apply(path).stream()).toList()));
        }
      }
    }
    return longer;
  }

  /** Zhao et al. (2006): PGA of a shallow reverse fault on site class I or II. */
  private List<Term> terms(Entry entry, int km, Map<String, Integer> path) {
    if (!entry.present().on(path) || !faultsKm(entry.file().on(path)).contains(km)) {
      return List.of();
    }
    double mw = entry.mag().on(path);
    double rock = 1.101 * mw - 0.00564 * km - Math.log(km + 0.0055 * Math.exp(1.08 * mw)) + 0.251;
    double lnMedian = rock + (vs30.on(path) > 600 ? 1.111 : 1.344) + Math.log(factor.on(path));
    return List.of(
        new Term(entry.name(), entry.name() + km, entry.rate().on(path).on(path), lnMedian));
  }
}
