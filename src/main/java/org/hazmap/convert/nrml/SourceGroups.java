package org.hazmap.convert.nrml;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.Mfd;
import org.hazmap.input.nrml.TectonicRegions;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Renewal;
import org.hazmap.source.Ruptures;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Variant;

/** The sources of one NRML source model, gathered by group and tectonic region. */
final class SourceGroups {
  private final Study study;
  private final ConversionNotes notes;
  private final Map<Group, List<Written>> groups = new LinkedHashMap<>();

  private record Group(String name, String region) {}

  private record Written(Source source, Element element) {}

  /** Variants that differ in nothing but magnitudes and rates, and so can be added. */
  private record Alike(String region, double rakeDeg, SourceExport form) {}

  SourceGroups(Study study, ConversionNotes notes) {
    this.study = study;
    this.notes = notes;
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  static String region(SourceVariant variant) {
    return TectonicRegions.name(
        variant.type(), Objects.requireNonNull(variant.shaking()).motion().name());
  }

  /**
   * Adds some variants of a source as Poisson sources, each with its rates times a weight. False if
   * they have no rate or no place.
   */
  boolean add(
      Source source,
      List<Variant<SourceVariant>> variants,
      ToDoubleFunction<Branches> weight,
      Consumer<Message> rough) {
    Map<Alike, Map<Double, Double>> ratesByMag = new LinkedHashMap<>();
    for (Variant<SourceVariant> branch : variants) {
      SourceVariant variant = branch.value();
      if (!(variant.occurrence() instanceof Occurrence.Poisson)) {
        rough.accept(ConvertMessage.EXPORT_RENEWAL.of());
      }
      double rate = weight.applyAsDouble(branch.branches()) * variant.occurrence().annualRate();
      for (SourceExport.Share share : SourceExport.of(variant, ruptures(variant), study, rough)) {
        Magnitudes mags = share.magnitudes();
        for (int i = 0; rate * share.share() > 0 && i < mags.size(); i++) {
          ratesByMag
              .computeIfAbsent(
                  new Alike(region(variant), variant.rakeDeg(), share.form()), k -> new TreeMap<>())
              .merge(mw(mags.get(i), variant), rate * share.share() * mags.share(i), Double::sum);
        }
      }
    }
    ratesByMag.forEach(
        (alike, rates) -> {
          Mfd.Listed mfd =
              new Mfd.Listed(
                  rates.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                  rates.values().stream().mapToDouble(Double::doubleValue).toArray());
          alike
              .form()
              .sources(mfd, alike.rakeDeg(), rough)
              .forEach(e -> put(source, alike.region(), e));
        });
    return !ratesByMag.isEmpty();
  }

  /**
   * Adds a fault with memory as a non-parametric source. False if it is not one rupture of one
   * magnitude with known chances of each number of events.
   */
  boolean addWithMemory(Source source, SourceVariant variant, Consumer<Message> rough) {
    double[] chances = chancesOfCounts(variant.occurrence());
    if (chances.length == 0
        || !(ruptures(variant) instanceof WholeRupture whole)
        || whole.magnitudes().size() != 1) {
      return false;
    }
    FaultExport form = (FaultExport) SourceExport.of(variant, whole, study, rough).get(0).form();
    Element rupture =
        form.rupture(mw(whole.magnitudes().get(0), variant), variant.rakeDeg(), whole.surface())
            .with("probs_occur", summingToOne(chances));
    put(source, region(variant), Element.of("nonParametricSeismicSource", rupture));
    return true;
  }

  /** Empty for a Poisson source, and for a part of another's rate. */
  private static double[] chancesOfCounts(Occurrence occurrence) {
    if (occurrence instanceof Occurrence.Scaled scaled && scaled.factor() == 1) {
      return chancesOfCounts(scaled.whole());
    }
    if (occurrence instanceof Occurrence.AtMostOnce once) {
      return new double[] {1 - once.chance(), once.chance()};
    }
    return occurrence instanceof Renewal renewal ? renewal.chancesOfCounts() : new double[0];
  }

  /** The chance of no event is what the others leave, as written. */
  private static String summingToOne(double[] chances) {
    List<BigDecimal> some =
        Arrays.stream(chances)
            .skip(1)
            .mapToObj(chance -> BigDecimal.valueOf(chance).setScale(15, RoundingMode.DOWN))
            .toList();
    return Stream.concat(
            Stream.of(some.stream().reduce(BigDecimal.ONE, BigDecimal::subtract)), some.stream())
        .map(chance -> chance.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  private static Ruptures ruptures(SourceVariant variant) {
    return Objects.requireNonNull(variant.shaking()).earthquakes().ruptures();
  }

  private double mw(Magnitude mag, SourceVariant variant) {
    if (variant.mag().scale() == MagnitudeScale.MJ) {
      notes.add(ConvertMessage.EXPORT_MJ.of());
    }
    return Math.rint(mag.on(MagnitudeScale.MW, variant.type()) * 1e6) / 1e6;
  }

  private void put(Source source, String region, Element element) {
    groups
        .computeIfAbsent(new Group(source.tree().group(), region), key -> new ArrayList<>())
        .add(new Written(source, element));
  }

  /** The model, in which each NRML source has its number after a prefix as its id. */
  Element sourceModel(Function<Source, String> idPrefix, UnaryOperator<String> regionName) {
    List<Element> elements = new ArrayList<>();
    int count = 0;
    for (Map.Entry<Group, List<Written>> group : groups.entrySet()) {
      String region = regionName.apply(group.getKey().region());
      List<Element> sources = new ArrayList<>();
      for (Written one : group.getValue()) {
        count++;
        sources.add(
            one.element()
                .with("id", idPrefix.apply(one.source()) + count)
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
