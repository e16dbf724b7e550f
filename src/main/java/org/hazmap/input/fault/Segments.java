package org.hazmap.input.fault;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.source.ListedShapes;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.io.vector.Feature;
import org.hazmap.quake.Magnitude;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;

/** The named pieces of a fault, and the ruptures that a model makes of them. */
final class Segments {
  private final SourceValues fields;
  private final SourceTraits traits;
  private final Set<String> broken = new LinkedHashSet<>();
  private final Map<Spelt, WholeRupture> ruptures = new HashMap<>();

  /** The focal depth is NaN where it is that of the centre. */
  private record Spelt(List<String> segments, double mag, double focalDepthKm) {}

  Segments(SourceValues fields, SourceTraits traits) {
    this.fields = fields;
    this.traits = traits;
  }

  /** The features of the layer, or else the {@code parts}, by name. */
  static Map<String, SourceValues> drawn(SourceValues fields) {
    List<Feature> features = fields.source().features();
    List<SourceValues> parts =
        features.isEmpty()
            ? FaultShapeReader.parts(fields)
            : features.stream().map(fields::ofFeature).toList();
    Map<String, SourceValues> byName = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      SourceValues part = parts.get(i);
      String name =
          features.isEmpty()
              ? part.require(SourceKey.NAME).text()
              : features.get(i).name().orElse("");
      if (name.isEmpty() || byName.put(name, part) != null) {
        throw part.error(SourceMessage.SEGMENT_UNNAMED.of());
      }
    }
    return byName;
  }

  /** A rupture that is spelt alike twice is one object, and so is computed once. */
  WholeRupture rupture(Section section) {
    List<String> known =
        isListed() ? new ListedShapes(fields).names() : List.copyOf(drawn(fields).keySet());
    List<String> names =
        section.require("segments").list().stream()
            .map(name -> name.oneOf(known, text -> text))
            .distinct()
            .toList();
    if (names.isEmpty()) {
      throw section.error(SourceMessage.RUPTURE_EMPTY.of());
    }
    broken.addAll(names);
    Spelt spelt =
        new Spelt(
            names,
            section.require("mag").number(Range.MAGNITUDE),
            section
                .get("focal_depth_km")
                .map(value -> value.number(Range.DEPTH_KM))
                .orElseGet(() -> fields.number(SourceKey.FOCAL_DEPTH_KM, Double.NaN)));
    return ruptures.computeIfAbsent(
        spelt,
        key ->
            FaultReader.whole(
                fields,
                Magnitudes.of(new Magnitude(key.mag(), traits.scale())),
                Objects.requireNonNull(shape(names).surface()),
                key.focalDepthKm()));
  }

  private boolean isListed() {
    return fields.source().entry().has(SourceKey.SHAPES);
  }

  private SourceVariant.Fault shape(List<String> names) {
    if (isListed()) {
      ListedShapes shapes = FaultShapeReader.listed(fields);
      return shapes.fault(shapes.features(names));
    }
    Map<String, SourceValues> drawn = drawn(fields);
    return FaultShapeReader.read(
        fields, names.stream().map(name -> Objects.requireNonNull(drawn.get(name))).toList(), true);
  }

  /** The source whose occurrences each take one of some patterns of the ruptures read so far. */
  SourceVariant variant(
      List<RupturePatterns.Pattern> patterns, Occurrence whole, ModelContext context) {
    if (context.plans().displacement() != null) {
      fields.warn(SourceMessage.PATTERNS_NOT_DISPLACED.of());
    }
    Occurrence occurrence = whole.times(fields.number(SourceKey.SHARE, 1));
    RupturePatterns all = new RupturePatterns(patterns);
    Magnitudes mags = all.magnitudes();
    return new SourceVariant(
        traits.type(),
        traits.rakeDeg(),
        new Magnitude(mags.largest(), traits.scale()),
        mags,
        occurrence,
        shape(List.copyOf(isListed() ? broken : drawn(fields).keySet())),
        null,
        traits.shaking(occurrence, () -> all),
        null);
  }
}
