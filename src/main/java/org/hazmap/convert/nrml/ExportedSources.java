package org.hazmap.convert.nrml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.Code;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Variant;

/**
 * The source tree of a job. Sources that share branch sets make one family, which becomes one of
 * OpenQuake's sets with a file for each combination of branches; the families are independent.
 */
final class ExportedSources {
  /** Beyond this many combinations in a family, no attempt is made to find equal ones. */
  private static final int MOST_TRIED = 20_000;

  /** What would change the model, and not only its mesh. */
  private static final Set<Code> REFUSED =
      Set.of(
          ConvertMessage.EXPORT_RENEWAL,
          ConvertMessage.EXPORT_PATTERNS,
          ConvertMessage.EXPORT_XEQ,
          ConvertMessage.EXPORT_IRIKURA,
          ConvertMessage.EXPORT_AREA_SCATTER,
          ConvertMessage.EXPORT_FLOATING_PARTS,
          ConvertMessage.EXPORT_FOCUS);

  private final Study study;
  private final Set<BranchSet> motionSets;
  private final Branches oneMotion;
  private final ConversionNotes notes;
  private final ConversionNotes refusals;
  private final List<Family> families = new ArrayList<>();

  private record Family(Set<BranchSet> sets, List<Source> sources) {}

  /** A combination of a family's branches, with the weight of all that give the same sources. */
  private record Choice(Branches branches, double weight) {}

  ExportedSources(
      Study study, Set<BranchSet> motionSets, ConversionNotes notes, ConversionNotes refusals) {
    this.study = study;
    this.motionSets = motionSets;
    this.notes = notes;
    this.refusals = refusals;
    oneMotion = ExportedTree.combinations(motionSets, 1).get(0);
    study.sources().forEach(this::join);
    families.sort(Comparator.comparing(family -> !family.sets().isEmpty()));
  }

  private void join(Source source) {
    Set<BranchSet> sets =
        ExportedTree.withParents(
            source.tree().variants().stream()
                .flatMap(variant -> variant.branches().sets().stream())
                .filter(set -> !motionSets.contains(set))
                .distinct());
    if (!Collections.disjoint(sets, motionSets)) {
      refusals.add(source.entry(), ConvertMessage.JOB_TIED_BRANCHES.of());
    }
    Family joined = new Family(new LinkedHashSet<>(), new ArrayList<>());
    for (Iterator<Family> others = families.iterator(); others.hasNext(); ) {
      Family other = others.next();
      if (other.sets().equals(sets) || !Collections.disjoint(other.sets(), sets)) {
        joined.sets().addAll(other.sets());
        joined.sources().addAll(other.sources());
        others.remove();
      }
    }
    joined.sets().addAll(sets);
    joined.sources().add(source);
    families.add(joined);
  }

  /** The number of end branches; infinite if a family has more than a set can hold. */
  double count() {
    return families.stream()
        .mapToDouble(
            family ->
                choices(family).map(all -> (double) all.size()).orElse(Double.POSITIVE_INFINITY))
        .reduce(1, (a, b) -> a * b);
  }

  private Optional<List<Choice>> choices(Family family) {
    List<Branches> combinations = ExportedTree.combinations(family.sets(), MOST_TRIED);
    Map<List<Branches>, Choice> distinct = new LinkedHashMap<>();
    for (Branches branches : combinations) {
      distinct.merge(
          family.sources().stream()
              .flatMap(
                  source ->
                      Stream.concat(
                          variants(source, branches).stream().map(Variant::branches),
                          Stream.of(Branches.NONE)))
              .toList(),
          new Choice(branches, branches.weight()),
          (first, next) -> new Choice(first.branches(), first.weight() + next.weight()));
      if (combinations.size() == MOST_TRIED || distinct.size() > ExportedTree.MOST_BRANCHES) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(distinct.values()));
  }

  private List<Variant<SourceVariant>> variants(Source source, Branches branches) {
    return source.tree().variants().stream()
        .filter(
            variant ->
                variant.branches().agreesWith(branches) && variant.branches().agreesWith(oneMotion))
        .toList();
  }

  /** The whole tree. Each file of sources is handed over with the end of its name, and named. */
  ExportedTree tree(BiFunction<String, XmlFile, String> write) {
    ExportedTree tree = new ExportedTree();
    for (Family family : families) {
      Map<String, Double> weights = new LinkedHashMap<>();
      for (Choice choice : choices(family).orElseThrow()) {
        String id =
            family.sets().isEmpty() ? "" : "_" + (tree.size() + 1) + "_" + (weights.size() + 1);
        weights.put(
            write.apply(id, document(family.sources(), choice.branches(), id)), choice.weight());
      }
      tree.add(tree.size() == 0 ? "sourceModel" : "extendModel", "", weights);
    }
    return tree;
  }

  /** A tree of one branch, with each variant's rates times its weight. */
  ExportedTree mean(BiFunction<String, XmlFile, String> write) {
    ExportedTree tree = new ExportedTree();
    tree.add(
        "sourceModel",
        "",
        Map.of(write.apply("", document(study.sources(), Branches.NONE, "")), 1.0));
    return tree;
  }

  /** Some sources on some branches, and as their mean in any other sets. */
  private XmlFile document(List<Source> sources, Branches branches, String id) {
    SourceGroups groups = new SourceGroups(study, notes);
    ToDoubleFunction<Branches> weight =
        own ->
            ExportedTree.part(own, set -> !motionSets.contains(set) && branches.in(set) < 0)
                .weight();
    for (Source source : sources) {
      Consumer<Message> rough =
          how -> {
            if (REFUSED.contains(how.code())) {
              refusals.add(source.name(), ConvertMessage.JOB_WOULD_DIFFER.of(how));
            } else {
              notes.add(source.name(), how);
            }
          };
      List<Variant<SourceVariant>> steady = new ArrayList<>();
      for (Variant<SourceVariant> variant : variants(source, branches)) {
        if (weight.applyAsDouble(variant.branches()) < 1
            || !groups.addWithMemory(source, variant.value(), rough)) {
          steady.add(variant);
        }
      }
      groups.add(source, steady, weight, rough);
    }
    Element model =
        groups
            .sourceModel(source -> "s" + id + "_", ExportedMotions::inAscii)
            .with("investigation_time", study.window().years());
    return new XmlFile(
        branches.sets().isEmpty()
            ? List.of()
            : List.of(" " + Texts.oneLine(branches.label()) + " "),
        Element.of("nrml", model));
  }
}
