package org.hazmap.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.text.Amount;
import org.hazmap.text.Compass;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/**
 * Reads the cells of one column as a key: in the key's unit, whatever the header or a cell gives.
 */
public final class ColumnReader {
  private static final Pattern LIST_MARKS = Pattern.compile("[\\[\\],;\\s]+");
  private static final Pattern ROUGHLY = Pattern.compile("^約 ?|程度$");

  private final String file;
  private final Heading heading;
  private final String key;
  private final Unit wanted;
  private final Unit given;

  public ColumnReader(Object file, Heading heading, String key, Unit wanted) {
    this.file = file.toString();
    this.heading = heading;
    this.key = key;
    this.wanted = wanted;
    Unit unit = heading.unit();
    // An azimuth may be headed "°N", for degrees from north.
    boolean fromNorth =
        unit != null
            && unit.kind() == Unit.Kind.COORDINATE
            && unit.size() > 0
            && key.matches("strike|dip_dir");
    given =
        unit == null || fromNorth || (heading.endsWithUnit() && !isUnit(unit, wanted))
            ? wanted
            : unit;
  }

  /**
   * Whether the end of a name is meant as a unit: it is in rate_mm_yr, and need not be in MAG_M.
   */
  private static boolean isUnit(Unit end, Unit wanted) {
    return end.convertsTo(wanted)
        || end.kind() == Unit.Kind.SLIP_RATE
        || (end.kind() == Unit.Kind.YEARS && wanted.kind() == Unit.Kind.CALENDAR_YEAR);
  }

  /** Whether the header's unit, if it has one, measures what the key does. */
  public boolean isSound() {
    return given.convertsTo(wanted);
  }

  /** The key, its unit and any conversion, in a few words. */
  public String describe() {
    if (!isSound()) {
      return InspectMessage.COLUMN_REFUSED.of(given.label(), key, wanted.label()).toString();
    }
    String noted =
        Stream.of(
                heading.crs(),
                heading.clock().toUpperCase(Locale.ROOT),
                heading.scale().replaceFirst("m", "M").replace("Ml", "ML").replace("Mb", "mb"))
            .filter(note -> !note.isEmpty())
            .map(note -> ", " + note)
            .collect(Collectors.joining());
    Object taken =
        wanted.equals(Unit.NONE) ? key : InspectMessage.COLUMN_IN_UNIT.of(key, wanted.label());
    return (given.size() == wanted.size()
            ? taken
            : InspectMessage.COLUMN_CONVERTED.of(taken, given.label()))
        + noted;
  }

  /** A number of the column in the key's unit. */
  public double converted(double number) {
    if (!isSound()) {
      throw new InputException(
          file,
          TableMessage.UNIT_OF_OTHER_QUANTITY.of(
              Names.quoted(heading.written()), given.label(), key, wanted.label()));
    }
    return given.in(wanted, number);
  }

  /** A cell with its numbers in the key's unit. Any other text is left for its reader to judge. */
  public String text(String cell) {
    boolean asWritten = isSound() && given.size() == wanted.size();
    if (cell.isEmpty()
        || (asWritten
            && (isDigit(cell.charAt(0)) || cell.charAt(0) == '-')
            && isDigit(cell.charAt(cell.length() - 1)))) {
      return cell;
    }
    OptionalDouble number = Numbers.parse(bare(cell));
    if (number.isPresent()) {
      return spelt(converted(number.getAsDouble()), cell);
    }
    Optional<Amount> amount = Amount.parse(cell).filter(own -> own.unit().convertsTo(wanted));
    if (amount.isPresent()) {
      return spelt(amount.get().unit().in(wanted, amount.get().number()), cell);
    }
    OptionalDouble worded = worded(cell);
    if (worded.isPresent()) {
      return Numbers.exact(worded.getAsDouble());
    }
    return asWritten || cell.chars().noneMatch(Character::isDigit) ? cell : list(cell);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static String spelt(double number, String cell) {
    return Double.isFinite(number) ? Numbers.exact(number) : cell + " ?";
  }

  private String bare(String cell) {
    String bare = ROUGHLY.matcher(Numbers.halfWidth(cell)).replaceAll("");
    return key.matches("mag|mmin|mmax") ? bare.replaceFirst("^[Mm] ?", "") : bare;
  }

  private OptionalDouble worded(String cell) {
    if (key.equals("strike")) {
      return Compass.strikeDeg(cell);
    }
    return key.equals("dip") && Names.folded(cell).matches("垂直|鉛直|vertical")
        ? OptionalDouble.of(90)
        : OptionalDouble.empty();
  }

  /** Each number of a list. What is no list keeps its unit, so that it cannot pass unconverted. */
  private String list(String cell) {
    List<OptionalDouble> numbers =
        LIST_MARKS.splitAsStream(cell).filter(item -> !item.isEmpty()).map(Numbers::parse).toList();
    return numbers.stream().allMatch(OptionalDouble::isPresent)
        ? numbers.stream()
            .map(item -> spelt(converted(item.getAsDouble()), cell))
            .collect(Collectors.joining("; "))
        : cell + " (" + given.label() + ")";
  }
}
