package org.hazmap.input.source;

import static org.hazmap.input.source.SourceKey.ACTIVITY;
import static org.hazmap.input.source.SourceKey.ALPHA;
import static org.hazmap.input.source.SourceKey.BALANCE;
import static org.hazmap.input.source.SourceKey.CATALOG;
import static org.hazmap.input.source.SourceKey.ELAPSED;
import static org.hazmap.input.source.SourceKey.INTERVAL;
import static org.hazmap.input.source.SourceKey.LAST;
import static org.hazmap.input.source.SourceKey.ONCE;
import static org.hazmap.input.source.SourceKey.PROB;
import static org.hazmap.input.source.SourceKey.PROB_YEARS;
import static org.hazmap.input.source.SourceKey.RATE;
import static org.hazmap.input.source.SourceKey.RATES;
import static org.hazmap.input.source.SourceKey.RENEWAL;
import static org.hazmap.input.source.SourceKey.SLIP_M;
import static org.hazmap.input.source.SourceKey.SLIP_RATE;
import static org.hazmap.input.source.SourceKey.SLIP_TABLE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.MomentBalance;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Renewal;
import org.hazmap.source.Scaling;
import org.hazmap.source.SlipTable;
import org.hazmap.study.Source;
import org.hazmap.study.Window;

/** Reads how often a source's events come. */
public final class OccurrenceReader {
  /** A class of activity as tables give it: B, b, Ｂ級 or （Ｃ）. */
  private static final Pattern ACTIVITY_CLASS = Pattern.compile("\\(?([abc])\\s*級?\\)?級?");

  private static final int MOST_RENEWALS = 2000;

  /** How a slip rate becomes a rate: by the slip of one event, or by seismic moment. */
  public enum Balance {
    EVENT,
    MOMENT
  }

  /** Whether a renewal process is kept, or turned into the Poisson rate with the same chance. */
  public enum Memory {
    EXACT,
    POISSON
  }

  private OccurrenceReader() {}

  /** Which of the ways to give a rate the source takes. */
  public static SourceKey way(SourceValues fields) {
    return fields.source().entry().kind() == Source.Kind.FAULT
        ? fields.requireOne(RATE, INTERVAL, PROB, ONCE, SLIP_RATE, ACTIVITY, RATES)
        : fields.requireOne(RATE, CATALOG, INTERVAL, PROB, ONCE, RATES);
  }

  /** The occurrence, where it is given without regard to magnitudes, slip or a catalogue. */
  public static Optional<Occurrence> direct(SourceValues fields, Window window) {
    return switch (way(fields)) {
      case RATE -> Optional.of(new Occurrence.Poisson(fields.number(RATE)));
      case PROB ->
          Optional.of(
              Occurrence.Poisson.ofProbability(fields.number(PROB), fields.number(PROB_YEARS)));
      case ONCE ->
          Optional.of(
              new Occurrence.AtMostOnce(
                  chanceInWindow(fields, fields.numbers(ONCE), window), window.years()));
      case INTERVAL -> Optional.of(recurring(fields, window));
      default -> Optional.empty();
    };
  }

  /** Of chances that are given for each of {@code once_years}, that for the run's window. */
  public static double chanceInWindow(SourceValues fields, double[] chances, Window window) {
    List<Double> years = Arrays.stream(fields.numbers(SourceKey.ONCE_YEARS)).boxed().toList();
    if (years.size() != chances.length) {
      throw fields.error(SourceMessage.ONCE_COUNT.of(chances.length, years.size()));
    }
    if (!years.contains(window.years())) {
      throw new InputException(
          fields.source().entry().where(),
          SourceMessage.ONCE_OTHER_WINDOW.of(years, window.years()));
    }
    return chances[years.indexOf(window.years())];
  }

  /** The occurrence that follows from a table of rates or from slip. */
  public static Occurrence derived(
      SourceValues fields,
      SourceTraits traits,
      MagnitudeReader.Result mags,
      DoubleSupplier areaKm2) {
    SourceKey way = way(fields);
    if (way == RATES) {
      if (Double.isNaN(mags.tableRate())) {
        throw fields.error(SourceMessage.RATES_WITHOUT_MAGS.of());
      }
      return new Occurrence.Poisson(mags.tableRate());
    }
    if (fields.get(ELAPSED).isPresent() || fields.get(LAST).isPresent()) {
      fields.warn(SourceMessage.SLIP_RATE_IS_POISSON.of());
    }
    double slipMm = way == SLIP_RATE ? fields.number(SLIP_RATE) : classSlipMm(fields);
    Magnitudes all = mags.magnitudes();
    boolean byEvent = !mags.spread() || fields.get(SLIP_M).isPresent();
    if (fields.option(BALANCE, byEvent ? Balance.EVENT : Balance.MOMENT) == Balance.MOMENT) {
      double moment =
          MomentBalance.meanMoment(all, traits.type()) + mags.momentBelow().getAsDouble();
      return new Occurrence.Poisson(
          MomentBalance.momentRate(areaKm2.getAsDouble(), slipMm) / moment);
    }
    if (fields.get(SLIP_M).isEmpty()) {
      fields.assume(SLIP_M, "matsuda1975");
    }
    double slipM =
        fields.number(SLIP_M, all.mean(mag -> Scaling.slipPerEventM(mag, traits.type())));
    return new Occurrence.Poisson(slipMm / 1000 / slipM);
  }

  private static double classSlipMm(SourceValues fields) {
    Value value = fields.require(ACTIVITY);
    Matcher matcher = ACTIVITY_CLASS.matcher(Value.fold(value.text()));
    if (!matcher.matches()) {
      throw value.error(SourceMessage.BAD_ACTIVITY.of(value.text()));
    }
    return fields
        .option(SLIP_TABLE, SlipTable.OKUMURA1998)
        .mmPerYear(SlipTable.Activity.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)));
  }

  private static Occurrence recurring(SourceValues fields, Window window) {
    double meanYears = fields.number(INTERVAL);
    Optional<SourceKey> clock = fields.choose(ELAPSED, LAST);
    if (clock.isEmpty()) {
      fields.assume(RENEWAL, "poisson");
      return new Occurrence.Poisson(1 / meanYears);
    }
    double elapsedYears =
        clock.get() == ELAPSED ? fields.number(ELAPSED) : window.startYear() - fields.number(LAST);
    if (!(elapsedYears >= 0)) {
      throw fields.error(SourceMessage.LAST_WITHOUT_START.of());
    }
    double alpha = fields.number(ALPHA, 0.24);
    if (window.years() > MOST_RENEWALS * meanYears) {
      throw fields.error(SourceMessage.TOO_MANY_RENEWALS.of(clock.get().key()));
    }
    Renewal renewal =
        fields
            .walk()
            .inputs()
            .once(
                List.of(Renewal.class, meanYears, alpha, elapsedYears),
                () -> new Renewal(meanYears, alpha, elapsedYears, window.years()));
    return fields.option(RENEWAL, Memory.EXACT) == Memory.EXACT
        ? renewal
        : new Occurrence.Poisson(renewal.annualRate());
  }
}
