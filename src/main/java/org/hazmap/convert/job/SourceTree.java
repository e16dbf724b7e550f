package org.hazmap.convert.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.SourceGroup;
import org.hazmap.input.nrml.TreeChange;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Value;
import org.hazmap.text.Names;

/**
 * A job's source-model logic tree, as shared branch sets, entries of NRML and changes to their
 * sources.
 */
final class SourceTree {
  /** The one branch of a set on the paths that it does not apply to. */
  static final String ELSEWHERE = "none";

  private static final Set<String> ATTRIBUTES =
      Set.of(
          "branchSetID",
          "uncertaintyType",
          "applyToBranches",
          "applyToSources",
          "applyToTectonicRegionType");

  private final JobFile job;
  private final List<JobBranchSet> sets;
  private final Map<Path, Use> files = new LinkedHashMap<>();
  private final Set<Path> sections = new LinkedHashSet<>();

  /** Where a source file is first named, and the branches that name it, by set. */
  private record Use(String where, Map<JobBranchSet, List<String>> branches) {}

  SourceTree(JobFile job, Set<String> setNames) {
    this.job = job;
    if (job.get("source_model_logic_tree_file").isEmpty()
        && job.get("source_model_file").isPresent()) {
      sets = List.of();
      job.words("source_model_file")
          .forEach(name -> files.put(name.file(), new Use(name.where(), Map.of())));
      return;
    }
    Path tree = job.require("source_model_logic_tree_file").file();
    Element root = SourceGroup.root(tree, job.files());
    List<JobBranchSet> written = JobBranchSet.read(root, setNames);
    // OpenQuake numbers its realizations in the order of their paths: the ids, joined by tildes.
    sets =
        IntStream.range(0, written.size())
            .mapToObj(i -> written.get(i).sorted(i < written.size() - 1 ? "~" : ""))
            .toList();
    if (sets.isEmpty() || !sets.get(0).type().equals("sourceModel")) {
      throw root.error(OpenQuakeMessage.TREE_WITHOUT_MODELS.of());
    }
    sets.forEach(set -> job.diagnostics().check(() -> read(set, tree)));
  }

  private static boolean namesFiles(JobBranchSet set) {
    return set.type().equals("sourceModel") || set.type().equals("extendModel");
  }

  private void read(JobBranchSet set, Path tree) {
    for (String attribute : set.element().attributes().keySet()) {
      if (!ATTRIBUTES.contains(attribute)) {
        throw set.element()
            .error(OpenQuakeMessage.TREE_UNSUPPORTED.of(attribute, new TreeSet<>(ATTRIBUTES)));
      }
    }
    if (!namesFiles(set)
        && !TreeChange.kinds().contains(set.type())
        && !set.type().equals("dummy")) {
      throw set.element()
          .error(OpenQuakeMessage.TREE_UNSUPPORTED.of(set.type(), TreeChange.kinds()));
    }
    for (JobBranchSet.Branch branch :
        namesFiles(set) ? set.branches() : List.<JobBranchSet.Branch>of()) {
      Element model = branch.model();
      for (Value name :
          job.split(job.value(set.type(), new Node.Scalar(model.where(), model.text())), "\\s+")) {
        String beside = tree.toAbsolutePath().getParent() + "/" + name.text();
        Path file =
            job.value(
                    set.type(),
                    new Node.Scalar(
                        model.where(), name.text().startsWith("/") ? name.text() : beside))
                .file();
        if (SourceGroup.root(file, job.files()).find("geometryModel").isPresent()) {
          sections.add(file);
        } else {
          Map<JobBranchSet, List<String>> by =
              files
                  .computeIfAbsent(file, key -> new Use(model.where(), new LinkedHashMap<>()))
                  .branches();
          by.computeIfAbsent(set, key -> new ArrayList<>()).add(branch.name());
        }
      }
    }
  }

  List<SourceGroup> groups() {
    return files.keySet().stream()
        .flatMap(
            file ->
                SourceGroup.of(SourceGroup.root(file, job.files()).child("sourceModel")).stream())
        .toList();
  }

  /** A set with one branch that applies everywhere is no choice. */
  private static boolean branches(JobBranchSet set) {
    return set.branches().size() > 1 || !set.words("applyToBranches").isEmpty();
  }

  void addSets(Nodes tree) {
    for (JobBranchSet set : sets) {
      List<String> parents = set.words("applyToBranches");
      List<JobBranchSet> earlier = sets.subList(0, sets.indexOf(set));
      for (String parent : parents) {
        if (earlier.stream()
            .noneMatch(
                one ->
                    one.branches().stream().anyMatch(branch -> isNamed(branch, List.of(parent))))) {
          throw set.element().error(OpenQuakeMessage.BRANCH_UNKNOWN.of(Names.quoted(parent)));
        }
      }
      if (branches(set)) {
        tree.put(set.name(), parents.isEmpty() ? set.weights() : weights(set, parents, earlier));
      }
    }
  }

  private static boolean isNamed(JobBranchSet.Branch branch, List<String> ids) {
    return ids.contains(branch.element().attribute("branchID"));
  }

  /**
   * A set's own weights where any of some branches is taken in the earlier sets, and else no
   * choice.
   */
  private static Node weights(JobBranchSet set, List<String> parents, List<JobBranchSet> earlier) {
    Node weights = new Nodes(set.element().where()).put(ELSEWHERE, "1").node();
    for (JobBranchSet parent : earlier) {
      if (parent.branches().stream().anyMatch(branch -> isNamed(branch, parents))) {
        Node otherwise = weights;
        weights =
            branches(parent)
                ? by(
                    parent,
                    branch -> isNamed(branch, parents) ? set.weights() : otherwise,
                    otherwise,
                    earlier)
                : set.weights();
      }
    }
    return weights;
  }

  /**
   * A value for each branch of a set, and for the paths that it does not apply to if there are any.
   */
  private static Node by(
      JobBranchSet set,
      Function<JobBranchSet.Branch, Node> value,
      Node elsewhere,
      List<JobBranchSet> all) {
    Nodes by = set.by(value);
    List<String> parents = set.words("applyToBranches");
    boolean partial =
        !parents.isEmpty()
            && holdsElsewhere(weights(set, parents, all.subList(0, all.indexOf(set))));
    return (partial ? by.put(ELSEWHERE, elsewhere) : by).node();
  }

  private static boolean holdsElsewhere(Node weights) {
    return weights instanceof Node.Mapping mapping
        && (mapping.entries().containsKey(ELSEWHERE)
            || mapping.entries().values().stream().anyMatch(SourceTree::holdsElsewhere));
  }

  /** The function gives the name by which the model refers to a file. */
  List<Node> entries(Function<Path, String> naming) {
    List<Node> entries = new ArrayList<>();
    files.forEach(
        (file, use) -> {
          Nodes entry =
              new Nodes(use.where())
                  .put("name", file.getFileName().toString())
                  .put("kind", "nrml")
                  .put("file", naming.apply(file));
          entry.putTexts("sections", sections.stream().map(naming).toList());
          List<Node> when = new ArrayList<>();
          use.branches()
              .forEach(
                  (set, names) ->
                      when.add(new Nodes(use.where()).putTexts(set.name(), names).node()));
          boolean always =
              use.branches().entrySet().stream()
                  .anyMatch(
                      on ->
                          on.getKey().words("applyToBranches").isEmpty()
                              && on.getValue().size() == on.getKey().branches().size());
          entries.add((always ? entry : entry.put("when", when)).node());
        });
    return entries;
  }

  List<Node> changes() {
    Set<String> known =
        groups().stream()
            .flatMap(group -> group.sources().stream())
            .map(one -> one.attribute("id"))
            .collect(Collectors.toSet());
    List<Node> changes = new ArrayList<>();
    for (JobBranchSet set : sets) {
      if (!TreeChange.kinds().contains(set.type())) {
        continue;
      }
      String where = set.element().where();
      List<String> unknown =
          set.words("applyToSources").stream().filter(id -> !known.contains(id)).toList();
      if (!unknown.isEmpty()) {
        throw set.element().error(OpenQuakeMessage.SOURCE_IDS_UNKNOWN.of(unknown));
      }
      Nodes change =
          new Nodes(where).put("change", set.type()).putTexts("ids", set.words("applyToSources"));
      if (!set.element().attribute("applyToTectonicRegionType").isEmpty()) {
        change.put("region", set.element().attribute("applyToTectonicRegionType"));
      }
      changes.add(
          change
              .put(
                  "to",
                  branches(set)
                      ? by(set, SourceTree::value, new Node.Scalar(where, ""), sets)
                      : value(set.branches().get(0)))
              .node());
    }
    return changes;
  }

  private static Node value(JobBranchSet.Branch branch) {
    Element model = branch.model();
    if (model.children().isEmpty() && model.text().isEmpty()) {
      model.number();
    }
    return new Node.Scalar(
        model.where(), model.children().isEmpty() ? model.text() : model.children().get(0).xml());
  }
}
