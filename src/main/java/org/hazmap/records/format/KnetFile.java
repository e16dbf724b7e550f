package org.hazmap.records.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.records.Channel;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** One channel in the ASCII format of K-NET and KiK-net: 17 lines of header, and then counts. */
final class KnetFile {
  private static final int HEADER_LINES = 17;
  private static final Pattern EXTENSION = Pattern.compile("(?i)(.*\\.)(NS|EW|UD)([12]?)");
  private static final Pattern SCALE = Pattern.compile("(.*)\\(gal\\)\\s*/(.*)");

  private final Path file;
  private final List<String> lines;

  private KnetFile(Path file, Diagnostics diagnostics) {
    this.file = file;
    lines = Samples.lines(file, diagnostics);
  }

  /** The files of a recording that are there: the one named, and the same sensor's others. */
  static List<Path> withSiblings(Path file) {
    Matcher name = EXTENSION.matcher(String.valueOf(file.getFileName()));
    List<Path> files = new ArrayList<>(List.of(file));
    if (name.matches()) {
      Stream.of(Channel.values())
          .filter(channel -> !channel.name().equalsIgnoreCase(name.group(2)))
          .flatMap(
              channel ->
                  Stream.of(channel.name(), channel.label())
                      .map(spelt -> file.resolveSibling(name.group(1) + spelt + name.group(3)))
                      .filter(Files::isRegularFile)
                      .limit(1))
          .forEach(files::add);
    }
    return files;
  }

  static boolean hasExtension(Path file) {
    return EXTENSION.matcher(String.valueOf(file.getFileName())).matches();
  }

  static RecordFile read(List<Path> files, Diagnostics diagnostics) {
    List<KnetFile> parts = files.stream().map(file -> new KnetFile(file, diagnostics)).toList();
    KnetFile first = parts.get(0);
    for (KnetFile part : parts) {
      for (String key : List.of("Origin Time", "Station Code", "Record Time")) {
        if (!part.text(key).equals(first.text(key))) {
          throw new InputException(
              part.where(key), RecordMessage.OTHER_RECORDING.of(key, first.file));
        }
      }
    }
    return new RecordFile(
        files,
        Samples.joined(parts.stream().map(part -> part.samples(diagnostics)).toList(), diagnostics),
        null,
        first.heading());
  }

  static RecordFile.Heading heading(Path file, Diagnostics diagnostics) {
    return new KnetFile(file, diagnostics).heading();
  }

  private RecordFile.Heading heading() {
    return new RecordFile.Heading(
        optional("Mag."),
        optional("Lon"),
        optional("Lat."),
        optional("Depth"),
        RecordFiles.station(optional("Station Lon"), optional("Station Lat.")),
        text("Dir.").matches("[123]") || file.toString().matches("(?i).*\\.(NS|EW|UD)1"));
  }

  private Samples samples(Diagnostics diagnostics) {
    Matcher scale = SCALE.matcher(text("Scale Factor"));
    if (!scale.matches()) {
      throw unreadable("Scale Factor");
    }
    double gal =
        positive(scale.group(1), "Scale Factor") / positive(scale.group(2), "Scale Factor");
    double hz = positive(text("Sampling Freq").replaceFirst("(?i)Hz", ""), "Sampling Freq");
    double[] values = Samples.numbers(lines, HEADER_LINES, file, gal);
    double statedS = optional("Duration Time");
    if (values.length / hz < statedS - 1) {
      throw new InputException(
          file.toString(),
          RecordMessage.SAMPLES_MISCOUNTED.of(values.length, Math.round(statedS * hz)));
    }
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double peak = Math.max(all.getMax() - all.getAverage(), all.getAverage() - all.getMin());
    double stated = optional("Max. Acc.");
    if (Math.abs(peak - stated) > 0.05 * stated + 0.002) {
      diagnostics.warn(
          RecordMessage.PEAK_DIFFERS,
          RecordMessage.PEAK_DIFFERS.of(stated, peak).at(where("Max. Acc.")));
    }
    return new Samples(file, 1 / hz, Map.of(channel(), values));
  }

  /** KiK-net numbers its channels, the borehole's first. */
  private Channel channel() {
    return switch (text("Dir.").replace("-", "").toUpperCase(Locale.ROOT)) {
      case "NS", "1", "4" -> Channel.NS;
      case "EW", "2", "5" -> Channel.EW;
      case "UD", "3", "6" -> Channel.UD;
      default -> throw unreadable("Dir.");
    };
  }

  private int line(String key) {
    return IntStream.range(0, Math.min(HEADER_LINES, lines.size()))
        .filter(i -> lines.get(i).startsWith(key))
        .findFirst()
        .orElseThrow(
            () -> new InputException(file.toString(), RecordMessage.HEADER_LINE_MISSING.of(key)));
  }

  /** What follows a key, the rest of its last word and its unit. */
  private String text(String key) {
    return lines
        .get(line(key))
        .substring(key.length())
        .replaceFirst("^[a-z.]*\\s*(\\(\\w+\\))?", "")
        .strip();
  }

  private double optional(String key) {
    return Numbers.parse(text(key)).orElse(Double.NaN);
  }

  private double positive(String text, String key) {
    return Numbers.parse(text.strip()).stream()
        .filter(value -> value > 0)
        .findFirst()
        .orElseThrow(() -> unreadable(key));
  }

  private String where(String key) {
    return file + ":" + (line(key) + 1);
  }

  private InputException unreadable(String key) {
    return new InputException(
        where(key), RecordMessage.HEADER_LINE_UNREADABLE.of(Names.quoted(lines.get(line(key)))));
  }
}
