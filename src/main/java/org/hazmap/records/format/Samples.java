package org.hazmap.records.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.io.InputFiles;
import org.hazmap.motion.Measure;
import org.hazmap.records.Accelerogram;
import org.hazmap.records.Channel;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** Channels in cm/s2 as a file gives them, on their way to an accelerogram. */
record Samples(Path file, double stepS, Map<Channel, double[]> channels) {
  private static final double FINEST_STEP_S = 1e-4;
  private static final double COARSEST_STEP_S = 0.2;
  private static final double LONGEST_S = 2000;

  /** Ten g: the strongest record is just over four. */
  private static final double MOST_CM_S2 = 10 * Measure.G_CM_S2;

  /** The lines of a format that is ASCII, but for names that are not read. */
  static List<String> lines(Path file, Diagnostics diagnostics) {
    return new String(InputFiles.bytes(file, diagnostics), StandardCharsets.ISO_8859_1)
        .replaceFirst("^\357\273\277", "")
        .replace("\032", "")
        .lines()
        .toList();
  }

  static double number(String text, Path file, int lineIndex) {
    return Numbers.parse(text.strip())
        .orElseThrow(
            () ->
                new InputException(
                    file + ":" + (lineIndex + 1),
                    RecordMessage.SAMPLE_NOT_A_NUMBER.of(Names.quoted(text))));
  }

  /** The numbers from a line on. Fixed columns leave no blank before a minus sign. */
  static double[] numbers(List<String> lines, int from, Path file, double scale) {
    Pattern gap = Pattern.compile("\\s+|(?<=\\d)(?=-)");
    return IntStream.range(from, lines.size())
        .boxed()
        .flatMapToDouble(
            i ->
                gap.splitAsStream(lines.get(i))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(word -> scale * number(word, file, i)))
        .toArray();
  }

  /** One record from the files of its channels. A channel that never moves is left out. */
  static Accelerogram joined(List<Samples> parts, Diagnostics diagnostics) {
    Map<Channel, double[]> all = new EnumMap<>(Channel.class);
    Samples first = parts.get(0);
    for (Samples part : parts) {
      part.requireSound(first);
      part.channels.forEach(
          (channel, values) -> {
            if (Arrays.stream(values).allMatch(value -> value == values[0])) {
              diagnostics.warn(
                  RecordMessage.CHANNEL_DEAD,
                  RecordMessage.CHANNEL_DEAD.of(channel.label()).at(part.file));
            } else if (all.put(channel, values) != null) {
              throw part.error(RecordMessage.CHANNEL_TWICE.of(channel.label()));
            }
          });
    }
    if (all.isEmpty()) {
      throw first.error(RecordMessage.NO_MOTION.of());
    }
    return new Accelerogram(first.stepS, all);
  }

  private void requireSound(Samples first) {
    for (double[] values : channels.values()) {
      if (values.length < 2) {
        throw error(RecordMessage.NO_MOTION.of());
      }
      if (!(stepS >= FINEST_STEP_S
          && stepS <= COARSEST_STEP_S
          && values.length * stepS <= LONGEST_S)) {
        throw error(
            RecordMessage.BAD_SAMPLING.of(
                stepS, values.length * stepS, FINEST_STEP_S, COARSEST_STEP_S, LONGEST_S));
      }
      if (Arrays.stream(values).anyMatch(value -> !(Math.abs(value) <= MOST_CM_S2))) {
        throw error(RecordMessage.TOO_STRONG.of());
      }
    }
    if (Math.abs(stepS / first.stepS - 1) > 1e-6) {
      throw error(RecordMessage.STEPS_DIFFER.of(stepS, first.file, first.stepS));
    }
  }

  private InputException error(Message problem) {
    return new InputException(file.toString(), problem);
  }
}
