package org.hazmap.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The curves that a kernel keeps apart. Each variant adds into one slot, and the fewer statistics
 * are wanted, the more variants can share one. Its own means are those of rates.
 */
public final class Slots<T> implements Means {
  private final List<Member<T>> members = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<List<Branches>> units = new ArrayList<>();

  /** A variant of the source with this index, which adds weight × its curve into a slot. */
  public record Member<T>(int source, int slot, double weight, T value) {}

  record Slot(int unit, String group, Branches branches) {}

  private Slots() {}

  /** A slot for every variant of every source. */
  public static <T> Slots<T> bySource(List<Branched<T>> sources) {
    return branched(sources, false);
  }

  /** As {@link #bySource}, but sources of a group that always branch alike share their slots. */
  public static <T> Slots<T> byBranch(List<Branched<T>> sources) {
    return branched(sources, true);
  }

  /** A slot for the mean of each group. */
  public static <T> Slots<T> byGroup(List<Branched<T>> sources) {
    Slots<T> result = new Slots<>();
    Map<String, Integer> slotOfGroup = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      int slot =
          slotOfGroup.computeIfAbsent(
              sources.get(i).group(), group -> result.addUnit(group, List.of(Branches.NONE)));
      for (Variant<T> variant : sources.get(i).variants()) {
        result.members.add(new Member<>(i, slot, variant.branches().weight(), variant.value()));
      }
    }
    return result;
  }

  private static <T> Slots<T> branched(List<Branched<T>> sources, boolean share) {
    Slots<T> result = new Slots<>();
    Map<List<?>, Integer> firstSlots = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      Branched<T> source = sources.get(i);
      List<Branches> branches =
          source.variants().stream().map(Variant::branches).distinct().toList();
      boolean alike = share && branches.stream().allMatch(some -> some.equals(some.shared()));
      int first =
          firstSlots.computeIfAbsent(
              alike ? List.of(source.group(), branches) : List.of(i),
              key -> result.addUnit(source.group(), branches));
      Map<Branches, Integer> offsets = new HashMap<>();
      branches.forEach(taken -> offsets.put(taken, offsets.size()));
      for (Variant<T> variant : source.variants()) {
        result.members.add(
            new Member<>(
                i, first + offsets.getOrDefault(variant.branches(), 0), 1, variant.value()));
      }
    }
    return result;
  }

  private int addUnit(String group, List<Branches> variants) {
    int first = slots.size();
    variants.forEach(branches -> slots.add(new Slot(units.size(), group, branches)));
    units.add(variants);
    return first;
  }

  public int size() {
    return slots.size();
  }

  public List<Member<T>> members() {
    return Collections.unmodifiableList(members);
  }

  /** A slot's weight in the mean. */
  public double weight(int slot) {
    return slots.get(slot).branches().weight();
  }

  @Override
  public Statistic mean() {
    return weighted(slot -> slot.branches().weight());
  }

  @Override
  public Statistic meanOfGroup(String group) {
    return weighted(slot -> slot.group().equals(group) ? slot.branches().weight() : 0);
  }

  @Override
  public Statistic meanGiven(BranchSet set, int branch) {
    return weighted(slot -> slot.branches().weightGiven(set, branch));
  }

  @Override
  public Statistic meanGiven(int source, BranchSet set, int branch) {
    // Knowing the branch also tells something of the shared sets that its weight depends on.
    return weighted(
        slot ->
            slot.unit() == source
                ? slot.branches().weightGiven(set, branch)
                : slot.branches().shared().weightGiven(set, branch)
                    * slot.branches().weight()
                    / slot.branches().shared().weight());
  }

  /** The mean of rates where a branch is taken in every shared set. */
  public Statistic meanGiven(Branches path) {
    return weighted(
        slot ->
            slot.branches().agreesWith(path)
                ? slot.branches().weight() / slot.branches().shared().weight()
                : 0);
  }

  private Statistic weighted(ToDoubleFunction<Slot> weight) {
    return Statistic.weighted(slots.stream().mapToDouble(weight).toArray());
  }

  /**
   * The rates whose probabilities in some years are the means of the end branches' probabilities.
   * Empty if the shared sets are too entangled to sum over. The slots must not be {@link #byGroup},
   * unless nothing branches.
   */
  public Optional<Means> meansOfProbabilities(double years) {
    return slots.stream().allMatch(slot -> slot.branches().sets().isEmpty())
        ? Optional.of(this)
        : ProbabilityMeans.of(slots, years);
  }

  /** Every end branch if there are at most so many, and otherwise a sample. */
  public EndBranches endBranches(int mostEnumerated, int samples) {
    return new EndBranchMaker(units).make(mostEnumerated, samples);
  }

  /** Samples that are independent of each other and of that of {@link #endBranches}. */
  public List<EndBranches> otherSamples(int count, int samples) {
    return new EndBranchMaker(units).otherSamples(count, samples);
  }
}
