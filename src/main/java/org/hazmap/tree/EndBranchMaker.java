package org.hazmap.tree;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Lists the end branches of a tree, or samples them by a seeded Latin hypercube. */
final class EndBranchMaker {
  private static final long SEED = 1923_09_01;
  private static final int MOST_SHARED_PATHS = 100_000;

  private final Map<BranchSet, Integer> sharedIndex = new LinkedHashMap<>();
  private final List<Unit> units = new ArrayList<>();

  /** A unit's variant: the shared branches that it needs, and its weight where they are taken. */
  private record Option(int variant, int[] sets, int[] branches, double weight) {
    boolean isOpen(int[] path) {
      for (int i = 0; i < sets.length; i++) {
        if (path[sets[i]] != branches[i]) {
          return false;
        }
      }
      return true;
    }
  }

  /** A unit's options, and the shared sets that they need. Paths alike in those open the same. */
  private record Unit(List<Option> options, int[] sets, Map<IntBuffer, List<Option>> opened) {
    Unit(List<Option> options) {
      this(
          options,
          options.stream()
              .flatMapToInt(option -> Arrays.stream(option.sets()))
              .distinct()
              .toArray(),
          new HashMap<>());
    }

    List<Option> on(int[] path) {
      int[] branches = new int[sets.length];
      for (int i = 0; i < sets.length; i++) {
        branches[i] = path[sets[i]];
      }
      return opened.computeIfAbsent(IntBuffer.wrap(branches), key -> open(options, path));
    }
  }

  /** A branch in every shared set. */
  private record SharedPath(int[] branches, double weight) {}

  EndBranchMaker(List<List<Branches>> variantsByUnit) {
    for (List<Branches> variants : variantsByUnit) {
      List<Option> options = new ArrayList<>();
      for (Branches branches : variants) {
        Branches shared = branches.shared();
        options.add(
            new Option(
                options.size(),
                shared.sets().stream().mapToInt(this::register).toArray(),
                shared.sets().stream().mapToInt(shared::in).toArray(),
                branches.weight() / shared.weight()));
      }
      units.add(new Unit(options));
    }
  }

  /** Numbers a set after all those that its weights depend on. */
  private int register(BranchSet set) {
    if (!sharedIndex.containsKey(set)) {
      registerParents(set.weights());
      sharedIndex.put(set, sharedIndex.size());
    }
    return index(set);
  }

  private void registerParents(Weights weights) {
    if (weights instanceof Weights.Conditional conditional) {
      register(conditional.parent());
      conditional.byParentBranch().forEach(this::registerParents);
    }
  }

  private int index(BranchSet set) {
    return Objects.requireNonNull(sharedIndex.get(set));
  }

  EndBranches make(int mostEnumerated, int samples) {
    List<SharedPath> paths = sharedPaths();
    double count = 0;
    for (SharedPath path : paths) {
      double combinations = 1;
      for (Unit unit : units) {
        combinations *= unit.on(path.branches()).size();
      }
      count += combinations;
    }
    boolean counted = paths.size() <= MOST_SHARED_PATHS;
    return counted && count <= mostEnumerated
        ? enumerate(paths, (int) count)
        : sample(samples, counted ? count : Double.NaN, new SplittableRandom(SEED));
  }

  List<EndBranches> otherSamples(int count, int samples) {
    SplittableRandom random = new SplittableRandom(SEED + 1);
    return IntStream.range(0, count).mapToObj(i -> sample(samples, Double.NaN, random)).toList();
  }

  /** All paths through the shared sets, or just over the limit of them. */
  private List<SharedPath> sharedPaths() {
    List<SharedPath> paths = List.of(new SharedPath(new int[sharedIndex.size()], 1));
    for (BranchSet set : sharedIndex.keySet()) {
      List<SharedPath> longer = new ArrayList<>();
      for (SharedPath path : paths) {
        double[] weights = set.weightsGiven(parent -> path.branches()[index(parent)]);
        for (int branch = 0; branch < weights.length; branch++) {
          if (weights[branch] > 0 && longer.size() <= MOST_SHARED_PATHS) {
            int[] branches = path.branches().clone();
            branches[index(set)] = branch;
            longer.add(new SharedPath(branches, path.weight() * weights[branch]));
          }
        }
      }
      paths = longer;
    }
    return paths;
  }

  /** A unit's options on a path. Absence is the option that follows its last variant. */
  private static List<Option> open(List<Option> unit, int[] path) {
    List<Option> open = new ArrayList<>();
    double absent = 1;
    for (Option option : unit) {
      if (option.isOpen(path)) {
        open.add(option);
        absent -= option.weight();
      }
    }
    if (absent > 1e-12) {
      open.add(new Option(unit.size(), new int[0], new int[0], absent));
    }
    return open;
  }

  private EndBranches enumerate(List<SharedPath> paths, int count) {
    char[][] taken = new char[units.size()][count];
    double[] weights = new double[count];
    int first = 0;
    for (SharedPath path : paths) {
      List<List<Option>> open = units.stream().map(unit -> unit.on(path.branches())).toList();
      int combinations = open.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
      for (int i = 0; i < combinations; i++) {
        weights[first + i] = path.weight();
        int digits = i;
        for (int unit = 0; unit < taken.length; unit++) {
          Option option = open.get(unit).get(digits % open.get(unit).size());
          digits /= open.get(unit).size();
          taken[unit][first + i] = (char) option.variant();
          weights[first + i] *= option.weight();
        }
      }
      first += combinations;
    }
    return new EndBranches(variantCounts(), taken, weights, count, false);
  }

  private EndBranches sample(int samples, double count, SplittableRandom random) {
    int[][] paths = new int[samples][sharedIndex.size()];
    for (BranchSet set : sharedIndex.keySet()) {
      double[] draws = stratified(samples, random);
      for (int i = 0; i < samples; i++) {
        int[] path = paths[i];
        path[index(set)] = pick(set.weightsGiven(parent -> path[index(parent)]), draws[i]);
      }
    }
    char[][] taken = new char[units.size()][samples];
    for (int unit = 0; unit < taken.length; unit++) {
      Unit one = units.get(unit);
      double[] draws = stratified(samples, random);
      for (int i = 0; i < samples; i++) {
        taken[unit][i] = (char) pick(one.on(paths[i]), one.options().size(), draws[i]);
      }
    }
    double[] weights = new double[samples];
    Arrays.fill(weights, 1.0 / samples);
    return new EndBranches(variantCounts(), taken, weights, count, true);
  }

  private int[] variantCounts() {
    return units.stream().mapToInt(unit -> unit.options().size()).toArray();
  }

  /** The middles of equal strata of (0, 1), shuffled. */
  private static double[] stratified(int count, SplittableRandom random) {
    double[] draws = new double[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      draws[i] = draws[other];
      draws[other] = (i + 0.5) / count;
    }
    return draws;
  }

  private static int pick(List<Option> open, int absent, double draw) {
    double left = draw;
    for (Option option : open) {
      left -= option.weight();
      if (left < 0) {
        return option.variant();
      }
    }
    return absent;
  }

  private static int pick(double[] weights, double draw) {
    int picked = 0;
    for (double left = draw - weights[0]; left >= 0; left -= weights[picked]) {
      picked++;
    }
    return picked;
  }
}
