package org.hazmap.input.yaml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.text.Names;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.jspecify.annotations.Nullable;

/**
 * One walk through the logic tree. A reader asks for values as if there were no tree; whenever a
 * value depends on a set, a branch is taken and the others are queued for later walks. So a source
 * gets a variant for each combination of the sets that it really uses, and no more.
 */
public final class BranchWalk {
  private static final int MAX_VARIANTS = 60_000;

  private final ModelFiles inputs;
  private final Map<String, BranchSet> sets;
  private final boolean branching;
  private final Deque<Branches> pending;
  private final List<String> asked = new ArrayList<>();
  private Branches taken;

  /** What a reader made of one combination of branches. */
  public record Outcome<T>(Branches branches, T value) {}

  /** Remembered results, sorted by the branches that each one asked for. */
  private static final class Memo {
    private @Nullable String set;
    private final Map<String, Memo> byBranch = new HashMap<>();
    private @Nullable Supplier<Object> result;
  }

  private BranchWalk(
      ModelFiles inputs,
      Map<String, BranchSet> sets,
      boolean branching,
      Branches taken,
      Deque<Branches> pending) {
    this.inputs = inputs;
    this.sets = sets;
    this.branching = branching;
    this.taken = taken;
    this.pending = pending;
  }

  /** For the parts of a model that cannot vary by branch. */
  public static BranchWalk none(ModelFiles inputs) {
    return new BranchWalk(inputs, Map.of(), false, Branches.NONE, new ArrayDeque<>());
  }

  /** Runs a reader on every combination that it meets. Bad input is noted and gives no outcome. */
  public static <T> List<Outcome<T>> explore(
      ModelFiles inputs,
      Map<String, BranchSet> sets,
      Branches start,
      String where,
      Function<BranchWalk, Optional<T>> reader) {
    List<Outcome<T>> outcomes = new ArrayList<>();
    Deque<Branches> pending = new ArrayDeque<>(List.of(start));
    for (int walks = 0; !pending.isEmpty(); walks++) {
      if (walks == MAX_VARIANTS) {
        throw new InputException(where, ModelMessage.TOO_MANY_VARIANTS.of());
      }
      BranchWalk walk = new BranchWalk(inputs, sets, true, pending.pop(), pending);
      inputs
          .diagnostics()
          .attempt(() -> reader.apply(walk))
          .flatMap(value -> value)
          .ifPresent(value -> outcomes.add(new Outcome<>(walk.taken, value)));
    }
    return outcomes;
  }

  public ModelFiles inputs() {
    return inputs;
  }

  public BranchSet set(String name, String where) {
    if (!branching) {
      throw new InputException(where, ModelMessage.CANNOT_BRANCH.of());
    }
    BranchSet set = sets.get(name);
    if (set == null) {
      throw new InputException(
          where, ModelMessage.NO_SUCH_SET.of(name, Names.suggest(name, sets.keySet())));
    }
    return set;
  }

  /** The name of the branch that this walk takes in a set. */
  public String branch(BranchSet set) {
    asked.add(set.name());
    return set.branches().get(take(set));
  }

  private int take(BranchSet set) {
    if (taken.in(set) < 0) {
      double[] weights = set.weightsGiven(this::take);
      int[] open = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
      for (int i = open.length - 1; i > 0; i--) {
        pending.push(taken.with(set, open[i]));
      }
      taken = taken.with(set, open[0]);
    }
    return taken.in(set);
  }

  /**
   * Runs a reader once for each combination of the branches that it asks for, across all walks and
   * sources. The key holds whatever else the result depends on.
   */
  @SuppressWarnings("unchecked")
  public <T> T memo(List<?> key, Supplier<T> reader) {
    Memo root = inputs.once(List.of(Memo.class, key), Memo::new);
    Memo memo = root;
    while (memo != null && memo.set != null && sets.containsKey(memo.set)) {
      memo = memo.byBranch.get(branch(set(memo.set, "")));
    }
    if (memo != null && memo.result != null) {
      return (T) memo.result.get();
    }
    int first = asked.size();
    T value = reader.get();
    memo = root;
    for (String name : new LinkedHashSet<>(asked.subList(first, asked.size()))) {
      memo.set = name;
      memo = memo.byBranch.computeIfAbsent(branch(set(name, "")), branch -> new Memo());
    }
    memo.result = () -> value;
    return value;
  }
}
