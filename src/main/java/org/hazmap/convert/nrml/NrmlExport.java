package org.hazmap.convert.nrml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.hazard.Shaking;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.Variant;

/** Turns a model into an NRML 0.5 source model: the weighted mean of its logic tree, in Mw. */
public final class NrmlExport {
  private final Study study;
  private final ConversionNotes notes;
  private final Set<String> approximated = new HashSet<>();
  private final Map<Group, List<Written>> groups = new LinkedHashMap<>();

  private record Group(String name, String region) {}

  private record Written(Source source, Element element) {}

  /** Variants that differ in nothing but magnitudes and rates, and so can be added. */
  private record Alike(String region, double rakeDeg, SourceExport form) {}

  public NrmlExport(Study study, ConversionNotes notes) {
    this.study = study;
    this.notes = notes;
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
    Element model = sourceModel();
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
    Map<Alike, Map<Double, Double>> ratesByMag = new LinkedHashMap<>();
    for (Variant<SourceVariant> branch : source.tree().variants()) {
      SourceVariant variant = branch.value();
      Shaking shaking = Objects.requireNonNull(variant.shaking());
      if (!(variant.occurrence() instanceof Occurrence.Poisson)) {
        rough.accept(ConvertMessage.EXPORT_RENEWAL.of());
      }
      if (variant.mag().scale() == MagnitudeScale.MJ) {
        notes.add(ConvertMessage.EXPORT_MJ.of());
      }
      String region = TectonicRegions.name(variant.type(), shaking.motion().name());
      double rate = branch.branches().weight() * variant.occurrence().annualRate();
      for (SourceExport.Share share :
          SourceExport.of(variant, shaking.earthquakes().ruptures(), study, rough)) {
        Magnitudes mags = share.magnitudes();
        for (int i = 0; rate * share.share() > 0 && i < mags.size(); i++) {
          ratesByMag
              .computeIfAbsent(
                  new Alike(region, variant.rakeDeg(), share.form()), k -> new TreeMap<>())
              .merge(
                  Math.rint(mags.get(i).on(MagnitudeScale.MW, variant.type()) * 1e6) / 1e6,
                  rate * share.share() * mags.share(i),
                  Double::sum);
        }
      }
    }
    if (ratesByMag.isEmpty()) {
      notes.add(source.name(), ConvertMessage.EXPORT_IDLE_SOURCES.of());
    }
    ratesByMag.forEach(
        (alike, rates) -> {
          List<Written> group =
              groups.computeIfAbsent(
                  new Group(source.tree().group(), alike.region()), key -> new ArrayList<>());
          Mfd.Listed mfd =
              new Mfd.Listed(
                  rates.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                  rates.values().stream().mapToDouble(Double::doubleValue).toArray());
          alike
              .form()
              .sources(mfd, alike.rakeDeg(), rough)
              .forEach(e -> group.add(new Written(source, e)));
        });
  }

  private Element sourceModel() {
    List<Element> elements = new ArrayList<>();
    int count = 0;
    for (Map.Entry<Group, List<Written>> group : groups.entrySet()) {
      String region = group.getKey().region();
      List<Element> sources = new ArrayList<>();
      for (Written one : group.getValue()) {
        String prefix = approximated.contains(one.source().entry()) ? Remainder.KEPT_ID : "s";
        count++;
        sources.add(
            one.element()
                .with("id", prefix + count)
                .with("name", one.source().name())
                .with("tectonicRegion", region));
      }
      elements.add(
          Element.of("sourceGroup", sources)
              .with("name", group.getKey().name())
              .with("tectonicRegion", region));
    }
    return Element.of("sourceModel", elements).with("name", study.title());
  }
}
