package org.hazmap.records.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.motion.Measure;
import org.hazmap.records.Channel;
import org.hazmap.text.Names;

/** PEER's AT2: four lines of header and one channel in g. Several files make one recording. */
final class PeerFiles {
  private static final int HEADER_LINES = 4;
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[Ee][-+]?\\d+)?");
  private static final Pattern DIRECTION = Pattern.compile(".*,\\s*([\\w-]+)[^,]*");

  private PeerFiles() {}

  static RecordFile read(List<Path> files, Diagnostics diagnostics) {
    List<Samples> parts = new ArrayList<>();
    Set<Channel> taken = EnumSet.noneOf(Channel.class);
    for (Path file : files) {
      List<String> lines = Samples.lines(file, diagnostics);
      if (!lines.get(2).matches("(?i).*ACCELERATION.*UNITS OF G\\b.*")) {
        throw new InputException(
            file + ":3", RecordMessage.NOT_ACCELERATION_IN_G.of(Names.quoted(lines.get(2))));
      }
      double[] sizes =
          NUMBER
              .matcher(lines.get(3))
              .results()
              .mapToDouble(found -> Double.parseDouble(found.group()))
              .toArray();
      if (sizes.length < 2) {
        throw new InputException(
            file + ":4", RecordMessage.HEADER_LINE_UNREADABLE.of(Names.quoted(lines.get(3))));
      }
      double[] values = Samples.numbers(lines, HEADER_LINES, file, Measure.G_CM_S2);
      int count = (int) sizes[0];
      // Some files fill their last line with zeros.
      if (values.length < count
          || Arrays.stream(values).skip(count).anyMatch(value -> value != 0)) {
        throw new InputException(
            file.toString(), RecordMessage.SAMPLES_MISCOUNTED.of(values.length, count));
      }
      Channel channel = channel(lines.get(1), taken);
      taken.add(channel);
      parts.add(new Samples(file, sizes[1], Map.of(channel, Arrays.copyOf(values, count))));
    }
    return new RecordFile(files, Samples.joined(parts, diagnostics), null, null);
  }

  /** The title ends in an azimuth or a channel's code. A horizontal goes by the nearer axis. */
  private static Channel channel(String title, Set<Channel> taken) {
    Matcher end = DIRECTION.matcher(title.toUpperCase(Locale.ROOT));
    String word = end.matches() ? end.group(1).replace("-", "") : "";
    if (word.matches("UP|UD[12]?|DWN|DOWN|V|VE?RT?|VERTICAL|(\\w\\w)?Z")) {
      return Channel.UD;
    }
    if (word.matches("\\d{1,3}")) {
      int azimuthDeg = Integer.parseInt(word) % 180;
      return azimuthDeg >= 45 && azimuthDeg < 135 ? Channel.EW : Channel.NS;
    }
    return word.matches("EW[12]?|EAST|WEST|W|(\\w\\w)?E") || taken.contains(Channel.NS)
        ? Channel.EW
        : Channel.NS;
  }
}
