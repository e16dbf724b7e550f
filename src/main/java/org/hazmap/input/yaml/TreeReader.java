package org.hazmap.input.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.text.Names;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Weights;

/** Reads a {@code logic_tree}: the model's shared sets, or a source entry's own. */
public final class TreeReader {
  private static final double SUM_TOLERANCE = 0.002;
  private static final int LONGEST_CHAIN = 12;

  private final Node.Mapping written;
  private final boolean shared;
  private final BranchWalk plain;
  private final Map<String, BranchSet> sets;
  private final Set<String> beingRead = new HashSet<>();

  private TreeReader(Value tree, Map<String, BranchSet> outer, boolean shared) {
    this.written = tree.mapping();
    this.shared = shared;
    this.plain = BranchWalk.none(tree.inputs());
    this.sets = new LinkedHashMap<>(outer);
  }

  /** The outer sets and then those of this tree, each after the sets that it depends on. */
  public static Map<String, BranchSet> read(
      Value tree, Map<String, BranchSet> outer, boolean shared) {
    TreeReader reader = new TreeReader(tree, outer, shared);
    reader
        .written
        .entries()
        .forEach(
            (name, node) ->
                tree.diagnostics()
                    .check(
                        () -> {
                          if (outer.containsKey(name)) {
                            throw new InputException(
                                node.where(), ModelMessage.SET_ALREADY_SHARED.of(name));
                          }
                          reader.set(name, node.where());
                        }));
    return reader.sets;
  }

  private BranchSet set(String name, String where) {
    BranchSet known = sets.get(name);
    if (known != null) {
      return known;
    }
    Node node = written.entries().get(name);
    if (node == null) {
      Set<String> names = new LinkedHashSet<>(sets.keySet());
      names.addAll(written.entries().keySet());
      throw new InputException(
          where, ModelMessage.NO_SUCH_SET.of(name, Names.suggest(name, names)));
    }
    if (!beingRead.add(name)) {
      throw new InputException(where, ModelMessage.SET_CIRCULAR.of(name));
    }
    try {
      Set<String> branches = new LinkedHashSet<>();
      collectBranches(name, node, branches);
      List<String> names = List.copyOf(branches);
      // Even weights stand in for bad ones, so that each use of the set is not an error too.
      double[] even = new double[names.size()];
      Arrays.fill(even, 1.0 / even.length);
      Weights weights =
          plain
              .inputs()
              .diagnostics()
              .attempt(() -> shallowWeights(name, node, names))
              .orElse(new Weights.Fixed(even));
      BranchSet set = new BranchSet(name, names, weights, shared);
      sets.put(name, set);
      return set;
    } finally {
      beingRead.remove(name);
    }
  }

  private static Node.Mapping mapping(String name, Node node) {
    if (node instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
      return mapping;
    }
    throw new InputException(node.where(), ModelMessage.SET_WITHOUT_BRANCHES.of(name));
  }

  private static void collectBranches(String name, Node node, Set<String> branches) {
    Map<String, Node> entries = mapping(name, node).entries();
    if (!entries.containsKey("by")) {
      branches.addAll(entries.keySet());
      return;
    }
    entries.forEach(
        (key, child) -> {
          if (!key.equals("by")) {
            collectBranches(name, child, branches);
          }
        });
  }

  private Weights shallowWeights(String name, Node node, List<String> branches) {
    if (beingRead.size() <= LONGEST_CHAIN) {
      Weights weights = weights(name, node, branches);
      if (chain(weights) <= LONGEST_CHAIN) {
        return weights;
      }
    }
    throw new InputException(node.where(), ModelMessage.SET_CHAIN_TOO_LONG.of(name, LONGEST_CHAIN));
  }

  /** The most sets in a row, this one included, that each depend on the next. */
  private static int chain(Weights weights) {
    if (!(weights instanceof Weights.Conditional conditional)) {
      return 1;
    }
    return conditional.byParentBranch().stream()
        .mapToInt(TreeReader::chain)
        .reduce(1 + chain(conditional.parent().weights()), Math::max);
  }

  private Weights weights(String name, Node node, List<String> branches) {
    Node.Mapping mapping = mapping(name, node);
    Node by = mapping.entries().get("by");
    if (by == null) {
      return fixed(name, mapping, branches);
    }
    BranchSet parent = set(Value.of("by", by, plain).text(), by.where());
    Value.checkBranchNames(mapping, parent);
    List<Weights> children = new ArrayList<>();
    for (String branch : parent.branches()) {
      Node child = mapping.entries().get(branch);
      if (child == null) {
        throw new InputException(
            mapping.where(), ModelMessage.WEIGHTS_MISSING.of(name, branch, parent.name()));
      }
      children.add(weights(name, child, branches));
    }
    return new Weights.Conditional(parent, children);
  }

  private Weights fixed(String name, Node.Mapping mapping, List<String> branches) {
    double[] weights = new double[branches.size()];
    mapping
        .entries()
        .forEach(
            (branch, weight) -> {
              Message label = ModelMessage.THE_WEIGHT_OF.of(name, branch);
              if (weight instanceof Node.Mapping) {
                throw new InputException(weight.where(), ModelMessage.WEIGHT_BY_BRANCH.of(label));
              }
              weights[branches.indexOf(branch)] =
                  Value.of(label.toString(), weight, plain).number(Range.SHARE);
            });
    return new Weights.Fixed(
        summingToOne(
            weights, ModelMessage.THE_SET.of(name), mapping.where(), plain.inputs().diagnostics()));
  }

  /** The weights of something, scaled with a warning if their sum is only nearly 1. */
  public static double[] summingToOne(
      double[] weights, Message of, String where, Diagnostics diagnostics) {
    double sum = Arrays.stream(weights).sum();
    Message finding = ModelMessage.THE_WEIGHTS_SUM_TO.of(of, sum);
    if (Math.abs(sum - 1) > SUM_TOLERANCE + 1e-12) {
      throw new InputException(where, ModelMessage.WEIGHTS_SUM.of(finding));
    }
    if (Math.abs(sum - 1) > 1e-9) {
      diagnostics.warn(ModelMessage.WEIGHTS_SCALED.of(finding).at(where));
    }
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
