package org.hazmap.input.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.TreeReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;

/** Reads a fault whose named segments break in one of several patterns at each occurrence. */
public final class PatternReader {
  public static final List<String> KEYS = List.of("weight", "ruptures");
  public static final List<String> RUPTURE_KEYS = List.of("segments", "mag", "focal_depth_km");

  private PatternReader() {}

  static SourceVariant read(
      SourceValues fields, SourceTraits traits, Optional<Occurrence> given, ModelContext context) {
    Occurrence occurrence =
        given.orElseThrow(() -> fields.error(SourceMessage.PATTERNS_WITHOUT_RATE.of()));
    Segments segments = new Segments(fields, traits);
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
              .map(item -> segments.rupture(item.section(RUPTURE_KEYS)))
              .toList();
      if (ruptures.isEmpty()) {
        throw sections.get(i).error(SourceMessage.PATTERN_EMPTY.of());
      }
      patterns.add(new RupturePatterns.Pattern(weights[i], ruptures));
    }
    return segments.variant(patterns, occurrence, context);
  }
}
