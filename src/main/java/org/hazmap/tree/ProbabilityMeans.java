package org.hazmap.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Exact means of the end branches' probabilities. Sources are independent once the shared sets that
 * link them are fixed, so those are fixed one by one until the sources fall apart (recursive
 * conditioning; Darwiche 2001, Artificial Intelligence 126, 5-41). No end branch is listed.
 */
final class ProbabilityMeans implements Means {
  private static final int MOST_CASES = 500_000;
  private static final double ROUNDING = 1e-12;

  private final List<Slots.Slot> slots;
  private final double years;
  private final List<Unit> units;
  private final Map<Case, Solved> solved = new HashMap<>();
  private int mostCases = MOST_CASES;

  /** The variants of a source that are still possible, and what is known to have been taken. */
  private record Unit(List<Integer> slots, Branches known) {}

  /** Units that are linked, with the branches taken in the shared sets that bear on them. */
  private record Case(List<Unit> units, Branches taken) {}

  /** A rate given what is known, and the weight of what is known. */
  private record Solved(Mixture rate, double weight) {}

  private ProbabilityMeans(List<Slots.Slot> slots, double years) {
    this.slots = slots;
    this.years = years;
    units =
        IntStream.range(0, slots.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    slot -> slots.get(slot).unit(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(own -> new Unit(own, Branches.NONE))
            .toList();
  }

  static Optional<Means> of(List<Slots.Slot> slots, double years) {
    ProbabilityMeans means = new ProbabilityMeans(slots, years);
    means.independent(means.units, Branches.NONE);
    // The other means are no harder than that of the whole.
    means.mostCases = Integer.MAX_VALUE;
    return means.solved.size() > MOST_CASES ? Optional.empty() : Optional.of(means);
  }

  @Override
  public Statistic mean() {
    return statistic(units.stream());
  }

  @Override
  public Statistic meanOfGroup(String group) {
    return statistic(units.stream().filter(unit -> first(unit).group().equals(group)));
  }

  @Override
  public Statistic meanGiven(BranchSet set, int branch) {
    return meanGiven(-1, set, branch);
  }

  @Override
  public Statistic meanGiven(int source, BranchSet set, int branch) {
    List<Integer> own =
        units.stream()
            .filter(unit -> first(unit).unit() == source)
            .flatMap(unit -> unit.slots().stream())
            .toList();
    return statistic(
        Stream.concat(
            units.stream().filter(unit -> first(unit).unit() != source),
            Stream.of(new Unit(own, Branches.NONE.with(set, branch)))));
  }

  private Slots.Slot first(Unit unit) {
    return slots.get(unit.slots().get(0));
  }

  private synchronized Statistic statistic(Stream<Unit> some) {
    return independent(some.toList(), Branches.NONE).rate().equivalentRate(years);
  }

  /** Splits units into those that no open set links, and adds their rates. */
  private Solved independent(List<Unit> some, Branches taken) {
    List<Set<BranchSet>> bearing = some.stream().map(this::sharedSets).toList();
    List<Mixture> rates = new ArrayList<>();
    double weight = 1;
    for (List<Integer> cluster : clusters(bearing, taken)) {
      Map<BranchSet, Integer> uses = new LinkedHashMap<>();
      cluster.forEach(i -> bearing.get(i).forEach(set -> uses.merge(set, 1, Integer::sum)));
      Case linked =
          new Case(cluster.stream().map(some::get).toList(), taken.only(uses::containsKey));
      Solved found = solved.get(linked);
      if (found == null) {
        if (solved.size() > mostCases) {
          return new Solved(Mixture.ZERO, 1);
        }
        // A parent is used at least as much as its children, and comes before them.
        found =
            uses.entrySet().stream()
                .filter(use -> taken.in(use.getKey()) < 0)
                .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
                .map(use -> overBranches(linked, use.getKey()))
                .orElseGet(() -> overVariants(linked.units().get(0), linked.taken()));
        solved.put(linked, found);
      }
      rates.add(found.rate());
      weight *= found.weight();
    }
    return new Solved(Mixture.sum(rates), weight);
  }

  /** The indices of the units, gathered by the sets that they have in common and that are open. */
  private static Collection<List<Integer>> clusters(List<Set<BranchSet>> bearing, Branches taken) {
    int[] leaders = IntStream.range(0, bearing.size()).toArray();
    Map<BranchSet, Integer> firstUser = new HashMap<>();
    for (int i = 0; i < leaders.length; i++) {
      for (BranchSet set : bearing.get(i)) {
        Integer other = taken.in(set) < 0 ? firstUser.putIfAbsent(set, i) : null;
        if (other != null) {
          leaders[leader(leaders, i)] = leader(leaders, other);
        }
      }
    }
    return IntStream.range(0, leaders.length)
        .boxed()
        .collect(
            Collectors.groupingBy(i -> leader(leaders, i), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static int leader(int[] leaders, int index) {
    int leader = index;
    while (leaders[leader] != leader) {
      leader = leaders[leader];
    }
    return leader;
  }

  /** The shared sets that a unit's variants or their weights depend on, parents first. */
  private Set<BranchSet> sharedSets(Unit unit) {
    Set<BranchSet> sets = new LinkedHashSet<>();
    unit.known().sets().forEach(set -> add(set, sets));
    unit.slots().forEach(slot -> slots.get(slot).branches().sets().forEach(set -> add(set, sets)));
    sets.removeIf(set -> !set.shared());
    return sets;
  }

  private static void add(BranchSet set, Set<BranchSet> sets) {
    if (!sets.contains(set)) {
      addParents(set.weights(), sets);
      sets.add(set);
    }
  }

  private static void addParents(Weights weights, Set<BranchSet> sets) {
    if (weights instanceof Weights.Conditional conditional) {
      add(conditional.parent(), sets);
      conditional.byParentBranch().forEach(inner -> addParents(inner, sets));
    }
  }

  private Solved overBranches(Case linked, BranchSet set) {
    double[] weights = set.weightsGiven(linked.taken()::in);
    List<Solved> alternatives = new ArrayList<>();
    for (int branch = 0; branch < weights.length; branch++) {
      if (weights[branch] > 0) {
        Branches one = Branches.NONE.with(set, branch);
        List<Unit> left =
            linked.units().stream()
                .map(
                    unit ->
                        new Unit(
                            unit.slots().stream()
                                .filter(slot -> one.agreesWith(slots.get(slot).branches()))
                                .toList(),
                            unit.known()))
                .toList();
        Solved found = independent(left, linked.taken().and(one));
        alternatives.add(new Solved(found.rate(), weights[branch] * found.weight()));
      }
    }
    return oneOf(alternatives);
  }

  /** One unit whose shared sets are all fixed. What its variants leave of the weight is absence. */
  private Solved overVariants(Unit unit, Branches taken) {
    if (!unit.known().agreesWith(taken)) {
      return new Solved(Mixture.ZERO, 0);
    }
    Branches given = taken.and(unit.known());
    double before = taken.weight();
    double all = given.weight() / before;
    double absent = all;
    List<Solved> alternatives = new ArrayList<>();
    for (int slot : unit.slots()) {
      Branches variant = slots.get(slot).branches();
      double weight = variant.agreesWith(given) ? given.and(variant).weight() / before : 0;
      alternatives.add(new Solved(Mixture.ofSlot(slot), weight));
      absent -= weight;
    }
    alternatives.add(new Solved(Mixture.ZERO, absent > ROUNDING * all ? absent : 0));
    return oneOf(alternatives);
  }

  private static Solved oneOf(List<Solved> alternatives) {
    List<Solved> possible = alternatives.stream().filter(one -> one.weight() > 0).toList();
    double[] weights = possible.stream().mapToDouble(Solved::weight).toArray();
    return new Solved(
        Mixture.oneOf(possible.stream().map(Solved::rate).toList(), weights),
        Arrays.stream(weights).sum());
  }
}
