package org.hazmap.diagnostics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An error, warning or assumption as data. It reads "where: subject wording (note)".
 *
 * @param where such as {@code faults.csv:12} or {@code faults.shp, feature 3 (Atera)}; may be empty
 * @param subject the key or source that the wording goes on from
 * @param values text, numbers, lists, or other messages
 */
public record Message(
    Code code,
    String where,
    @Nullable Object subject,
    List<@Nullable Object> values,
    @Nullable Message note) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(?::([,.\\d]*[dfg]))?}");

  public Message at(Object place) {
    return new Message(code, place.toString(), subject, values, note);
  }

  public Message about(Object keyOrSource) {
    return new Message(code, where, keyOrSource, values, note);
  }

  public Message noting(Message remark) {
    return new Message(code, where, subject, values, remark);
  }

  /** The message in English. */
  @Override
  public String toString() {
    return worded(Code::english);
  }

  /** The message in Japanese, as far as its codes have that wording. */
  public String japanese() {
    return worded(Japanese::wording);
  }

  private String worded(Function<Code, String> wording) {
    return (where.isEmpty() ? "" : where + ": ")
        + (subject == null ? "" : spelt(subject, wording) + " ")
        + PLACEHOLDER
            .matcher(wording.apply(code))
            .replaceAll(placeholder -> value(placeholder, wording))
        + (note == null ? "" : " (" + note.worded(wording) + ")");
  }

  private String value(MatchResult placeholder, Function<Code, String> wording) {
    Object value = values.get(Integer.parseInt(placeholder.group(1)));
    String format = placeholder.group(2);
    return Matcher.quoteReplacement(
        format == null ? spelt(value, wording) : String.format(Locale.ROOT, "%" + format, value));
  }

  private static String spelt(@Nullable Object value, Function<Code, String> wording) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(item -> spelt(item, wording)).collect(Collectors.joining(", "));
    }
    if (value instanceof Message message) {
      return message.worded(wording);
    }
    return value instanceof Double || value instanceof Float
        ? Numbers.format(((Number) value).doubleValue())
        : String.valueOf(value);
  }

  public static List<String> texts(Collection<Message> messages) {
    return messages.stream().map(Message::toString).toList();
  }
}
