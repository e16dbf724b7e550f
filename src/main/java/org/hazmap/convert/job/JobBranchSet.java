package org.hazmap.convert.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.yaml.Node;

/** A branch set of one of a job's logic trees, with the name that it has in the model. */
record JobBranchSet(String name, Element element, List<Branch> branches) {
  /** A branch, by its name in the model. */
  record Branch(String name, Element element) {
    Element model() {
      return element.child("uncertaintyModel");
    }

    Node weight() {
      List<Element> weights = element.all("uncertaintyWeight");
      if (weights.size() > 1) {
        throw weights.get(1).error(OpenQuakeMessage.WEIGHTS_BY_MEASURE.of());
      }
      Element weight = element.child("uncertaintyWeight");
      return new Node.Scalar(weight.where(), weight.text());
    }
  }

  /** The sets of a file that are wanted, in order. Their names join those that are taken. */
  static List<JobBranchSet> read(Element root, Set<String> taken) {
    List<JobBranchSet> sets = new ArrayList<>();
    for (Element level : root.child("logicTree").children()) {
      for (Element set :
          level.name().equals("logicTreeBranchingLevel") ? level.children() : List.of(level)) {
        Set<String> names = new HashSet<>(Set.of("by", SourceTree.ELSEWHERE));
        set.child("logicTreeBranch");
        sets.add(
            new JobBranchSet(
                unique(set.attribute("branchSetID"), taken),
                set,
                set.all("logicTreeBranch").stream()
                    .map(one -> new Branch(unique(one.attribute("branchID"), names), one))
                    .toList()));
      }
    }
    return sets;
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int i = 2; name.isEmpty() || !taken.add(name); i++) {
      name = wanted + "_" + i;
    }
    return name;
  }

  /** With its branches in the order of their names and an ending. */
  JobBranchSet sorted(String ending) {
    return new JobBranchSet(
        name,
        element,
        branches.stream().sorted(Comparator.comparing(branch -> branch.name() + ending)).toList());
  }

  String type() {
    return element.attribute("uncertaintyType");
  }

  List<String> words(String attribute) {
    return Pattern.compile("\\s+")
        .splitAsStream(element.attribute(attribute))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  Node weights() {
    Nodes weights = new Nodes(element.where());
    branches.forEach(branch -> weights.put(branch.name(), branch.weight()));
    return weights.node();
  }

  /** A value for each branch. */
  Nodes by(Function<Branch, Node> value) {
    Nodes by = new Nodes(element.where()).put("by", name);
    branches.forEach(branch -> by.put(branch.name(), value.apply(branch)));
    return by;
  }
}
