package org.hazmap.text;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell that gives its own unit, as "3 km", "45°" and "約3,000年" do. */
public record Amount(double number, Unit unit) {
  private static final int LONGEST = 64;

  /** Japanese never writes a decimal comma, so before a Japanese unit a comma groups thousands. */
  private static final Pattern SPELLING =
      Pattern.compile(
          "約? ?([-+]?(?:\\d{1,3}(?:,\\d{3})+(?=.*\\p{IsHan})|\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)"
              + " ?(\\D.*?)(?:程度)?");

  public static Optional<Amount> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher parts =
        SPELLING.matcher(
            Numbers.halfWidth(text.replace('²', '2').replace('º', '°').replace('˚', '°')));
    if (!parts.matches()) {
      return Optional.empty();
    }
    OptionalDouble number = Numbers.parse(parts.group(1).replace(",", ""));
    return Unit.parse(parts.group(2))
        .filter(unit -> number.isPresent())
        .map(unit -> new Amount(number.getAsDouble(), unit));
  }
}
