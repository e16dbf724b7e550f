package org.hazmap.convert.jshis;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.io.Coordinates;
import org.hazmap.io.Limits;
import org.hazmap.io.text.Encodings;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one of J-SHIS's files, in order. They are not quoted, and a name may hold commas.
 */
final class ParameterFile {
  private final String where;
  private final Iterator<String> lines;
  private final List<String> comments = new ArrayList<>();
  private int number;
  private @Nullable Line ahead;

  /**
   * A line's trimmed fields, counted from 0.
   *
   * @param width their count with the empty ones at the end, which are not kept
   */
  record Line(String file, int number, List<String> fields, int width) {
    String where() {
      return file + ":" + number;
    }

    String text(int field) {
      if (field >= fields.size()) {
        throw error(ConvertMessage.JSHIS_FIELD_MISSING.of(fields.size(), field + 1));
      }
      return fields.get(field);
    }

    /** All from one field on. */
    String rest(int field) {
      return String.join(", ", fields.subList(Math.min(field, fields.size()), fields.size()));
    }

    double number(int field) {
      return Numbers.parse(text(field))
          .orElseThrow(
              () ->
                  error(ConvertMessage.JSHIS_NOT_NUMBER.of(field + 1, Names.quoted(text(field)))));
    }

    double number(int field, double least, double most) {
      double value = number(field);
      if (value < least || value > most) {
        throw error(ConvertMessage.JSHIS_OUT_OF_RANGE.of(field + 1, value, least, most));
      }
      return value;
    }

    int whole(int field) {
      double value = number(field, 0, Limits.FEATURES);
      if (value != Math.rint(value)) {
        throw error(ConvertMessage.JSHIS_NOT_NUMBER.of(field + 1, Names.quoted(text(field))));
      }
      return (int) value;
    }

    /** Every position is given on the Tokyo datum first; this is the one that follows it. */
    LonLat place() {
      return Coordinates.checked(number(3), number(4), where());
    }

    /** The line itself, which must have just so many fields, as another layout would be misread. */
    Line of(int count) {
      if (fields.size() != count) {
        throw error(ConvertMessage.JSHIS_FIELD_MISSING.of(fields.size(), count));
      }
      return this;
    }

    InputException error(Message problem) {
      return new InputException(where(), problem);
    }
  }

  private ParameterFile(String where, Iterator<String> lines) {
    this.where = where;
    this.lines = lines;
  }

  /** A file that is held whole. Most have no count by which a lost end would show. */
  static ParameterFile whole(Download.Member member, Diagnostics diagnostics) {
    String text = text(member);
    ParameterFile file = new ParameterFile(member.where(), text.lines().iterator());
    if (!file.hasNext()) {
      throw new InputException(member.where(), ConvertMessage.JSHIS_NO_ROWS.of());
    }
    if (!text.endsWith("\n") && !text.endsWith("\r")) {
      diagnostics.warn(ConvertMessage.JSHIS_ENDS_IN_LINE.of().at(member.where()));
    }
    return file;
  }

  static String text(Download.Member member) {
    byte[] bytes = member.read(in -> in.readNBytes((int) Limits.FILE_BYTES + 1));
    Limits.require(
        member.where(), bytes.length, Limits.FILE_BYTES, FileMessage.TOO_MANY_UNPACKED_BYTES);
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Encodings.cp932());
  }

  /** Reads a file of codes and numbers line by line, as one of all Japan can exceed a gigabyte. */
  static <T> T streamed(Download.Member member, Function<ParameterFile, T> reader) {
    return Limits.withinMemory(
        member.file(),
        () ->
            member.read(
                in ->
                    reader.apply(
                        new ParameterFile(
                            member.where(),
                            new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
                                .lines()
                                .iterator()))));
  }

  /** The names in the last comment before the next line. */
  List<String> header() {
    boolean any = hasNext() && !comments.isEmpty();
    return any
        ? Stream.of(comments.get(comments.size() - 1).split(",")).map(String::strip).toList()
        : List.of();
  }

  String where() {
    return where;
  }

  /** Those met so far, without their mark. */
  List<String> comments() {
    return comments;
  }

  boolean hasNext() {
    while (ahead == null && lines.hasNext()) {
      number++;
      String line = Names.trimmed(lines.next().replace("\uFEFF", ""));
      if (line.startsWith("#")) {
        comments.add(line.substring(1));
        continue;
      }
      String[] fields = StringUtils.splitPreserveAllTokens(line, ',');
      Arrays.setAll(fields, i -> fields[i].strip());
      int count = fields.length;
      while (count > 0 && fields[count - 1].isEmpty()) {
        count--;
      }
      ahead =
          count == 0
              ? null
              : new Line(where, number, Arrays.asList(fields).subList(0, count), fields.length);
    }
    return ahead != null;
  }

  Line next() {
    if (!hasNext()) {
      throw new InputException(where, ConvertMessage.JSHIS_CUT_SHORT.of());
    }
    Line line = Objects.requireNonNull(ahead);
    ahead = null;
    return line;
  }

  List<Line> next(int count) {
    return Stream.generate(this::next).limit(count).toList();
  }

  List<Line> rest() {
    List<Line> rest = new ArrayList<>();
    while (hasNext()) {
      rest.add(next());
    }
    return rest;
  }

  void requireEnd() {
    if (hasNext()) {
      throw next().error(ConvertMessage.JSHIS_BEYOND_COUNT.of());
    }
  }
}
