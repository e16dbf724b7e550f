package org.hazmap.input.fault;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultSurface;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.TreeReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.vector.Feature;
import org.hazmap.quake.Magnitude;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;

/** Reads a fault whose named segments break in one of several patterns at each occurrence. */
public final class PatternReader {
  public static final List<String> KEYS = List.of("weight", "ruptures");
  public static final List<String> RUPTURE_KEYS = List.of("segments", "mag");

  private PatternReader() {}

  static SourceVariant read(
      SourceValues fields, SourceTraits traits, Optional<Occurrence> given, ModelContext context) {
    Occurrence occurrence =
        given
            .orElseThrow(() -> fields.error(SourceMessage.PATTERNS_WITHOUT_RATE.of()))
            .times(fields.number(SourceKey.SHARE, 1));
    Map<String, SourceValues> segments = segments(fields);
    Value list = fields.require(SourceKey.PATTERNS);
    List<Section> sections = list.list().stream().map(item -> item.section(KEYS)).toList();
    double[] weights =
        TreeReader.summingToOne(
            sections.stream()
                .mapToDouble(section -> section.require("weight").number(Range.SHARE))
                .toArray(),
            SourceMessage.THE_PATTERNS_OF.of(fields.source().name()),
            list.where(),
            fields.diagnostics());
    List<RupturePatterns.Pattern> patterns = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      List<WholeRupture> ruptures =
          sections.get(i).require("ruptures").list().stream()
              .map(item -> rupture(item.section(RUPTURE_KEYS), segments, fields, traits))
              .toList();
      if (ruptures.isEmpty()) {
        throw sections.get(i).error(SourceMessage.PATTERN_EMPTY.of());
      }
      patterns.add(new RupturePatterns.Pattern(weights[i], ruptures));
    }
    if (context.plans().displacement() != null) {
      fields.warn(SourceMessage.PATTERNS_NOT_DISPLACED.of());
    }
    RupturePatterns all = new RupturePatterns(patterns);
    Magnitudes mags = all.magnitudes();
    return new SourceVariant(
        traits.type(),
        traits.rakeDeg(),
        new Magnitude(mags.largest(), traits.scale()),
        mags,
        occurrence,
        FaultShapeReader.read(fields, List.copyOf(segments.values()), true),
        null,
        traits.shaking(occurrence, () -> all),
        null);
  }

  /** The features of the layer, or else the {@code parts}, by name. */
  static Map<String, SourceValues> segments(SourceValues fields) {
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

  private static WholeRupture rupture(
      Section section,
      Map<String, SourceValues> segments,
      SourceValues fields,
      SourceTraits traits) {
    List<String> names = List.copyOf(segments.keySet());
    List<SourceValues> parts =
        section.require("segments").list().stream()
            .map(name -> Objects.requireNonNull(segments.get(name.oneOf(names, known -> known))))
            .distinct()
            .toList();
    FaultSurface surface = FaultShapeReader.read(fields, parts, true).surface();
    if (surface == null) {
      throw section.error(SourceMessage.RUPTURE_EMPTY.of());
    }
    Magnitude mag = new Magnitude(section.require("mag").number(Range.MAGNITUDE), traits.scale());
    return new WholeRupture(Magnitudes.of(mag), surface);
  }
}
