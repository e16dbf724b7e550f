package org.hazmap.convert.nrml;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.tree.Branches;

/** Turns a model into an NRML 0.5 source model: the weighted mean of its logic tree, in Mw. */
public final class NrmlExport {
  private final Study study;
  private final ConversionNotes notes;
  private final Set<String> approximated = new HashSet<>();
  private final SourceGroups groups;

  public NrmlExport(Study study, ConversionNotes notes) {
    this.study = study;
    this.notes = notes;
    groups = new SourceGroups(study, notes);
  }

  public XmlFile document(Path target) {
    String where = study.inputs().get(0).toString();
    if (study.hazard() == null) {
      throw new InputException(where, ConvertMessage.EXPORT_WITHOUT_HAZARD.of());
    }
    WrittenModel written = new WrittenModel(study);
    study.sources().forEach(this::add);
    if (groups.isEmpty()) {
      throw new InputException(where, ConvertMessage.EXPORT_WITHOUT_SOURCE.of());
    }
    approximate(written.entriesWith("asperities"), ConvertMessage.EXPORT_ASPERITIES.of());
    approximate(written.entriesWith("float_km"), ConvertMessage.EXPORT_FLOAT_KM.of());
    approximate(written.entriesTiedToMotion(), ConvertMessage.EXPORT_TIED_BRANCHES.of());
    keepJointsTogether(written.entriesWith("joins"));
    notes.add(ConvertMessage.EXPORT_SETTINGS.of());
    boolean averaged =
        study.sources().stream()
            .filter(source -> !approximated.contains(source.entry()))
            .anyMatch(NrmlExport::isBranched);
    Remainder remainder = written.remainder(approximated, averaged, notes);
    Element model =
        groups.sourceModel(
            source -> approximated.contains(source.entry()) ? Remainder.KEPT_ID : "s",
            UnaryOperator.identity());
    String head =
        " Written by hazmap. Approximated or left out:\n" + Texts.bullets(notes.full(), "");
    return new XmlFile(
        List.of(head, remainder.comment(study, model, target)), Element.of("nrml", model));
  }

  private static boolean isBranched(Source source) {
    return source.tree().variants().stream().anyMatch(v -> !v.branches().sets().isEmpty());
  }

  private void approximate(List<String> entries, Message how) {
    entries.forEach(entry -> notes.add(entry, how));
    approximated.addAll(entries);
  }

  /** A joint rupture takes its rate from other faults, so they come back all or none. */
  private void keepJointsTogether(List<String> joints) {
    List<String> faults =
        study.sources().stream()
            .filter(s -> s.kind() == Source.Kind.FAULT)
            .map(Source::entry)
            .toList();
    if (!joints.isEmpty() && !Collections.disjoint(faults, approximated)) {
      approximated.addAll(faults);
    }
  }

  private void add(Source source) {
    Consumer<Message> rough = how -> approximate(List.of(source.entry()), how);
    if (isBranched(source)) {
      notes.add(ConvertMessage.EXPORT_MEAN.of());
    }
    if (!groups.add(source, source.tree().variants(), Branches::weight, rough)) {
      notes.add(source.name(), ConvertMessage.EXPORT_IDLE_SOURCES.of());
    }
  }
}
