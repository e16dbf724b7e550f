package org.hazmap.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;

/**
 * Two signs that events are missing: a rate that was lower in early years, and fewer small events
 * than the larger ones imply. Each takes how large a shortfall must be, and how unlikely by chance.
 *
 * @param share what is there is under this share of what is expected
 */
public record Shortfalls(double share, double chance) {
  /** For a proposal, where a false alarm only costs some years. */
  public static final Shortfalls LIKELY = new Shortfalls(0.8, 5e-4);

  static final Shortfalls CLEAR = new Shortfalls(0.6, 1e-5);

  public static final double CLASS_WIDTH = 0.5;

  /** A rise that has lasted less may be the aftermath of one great earthquake. */
  private static final int LEAST_LATER_YEARS = 10;

  /** The first year of a higher rate, and the events a year before it and from it on. */
  public record Rise(int year, double rateBefore, double rateAfter) {}

  /** The events of a class, and the fewest that the larger ones imply. */
  public record Lack(int events, double expected) {}

  /** The events of each year from one to another. */
  public static int[] yearly(Stream<Event> events, int fromYear, int toYear) {
    int[] counts = new int[Math.max(0, toYear - fromYear + 1)];
    events
        .mapToInt(Event::year)
        .filter(year -> year >= fromYear && year <= toYear)
        .forEach(year -> counts[year - fromYear]++);
    return counts;
  }

  /** The least likely step up in yearly counts, up to a latest year, under a steady rate. */
  public Optional<Rise> rise(int[] counts, int fromYear, int latestYear) {
    double dispersion = dispersion(counts);
    double total = Arrays.stream(counts).sum();
    double before = 0;
    double leastLn = Math.log(chance);
    Rise found = null;
    for (int years = 1;
        years <= Math.min(counts.length - LEAST_LATER_YEARS, latestYear - fromYear);
        years++) {
      before += counts[years - 1];
      double part = (double) years / counts.length;
      Rise rise =
          new Rise(fromYear + years, before / years, (total - before) / (counts.length - years));
      if (rise.rateBefore < share * calmRate(counts, years)) {
        double ln = lnChance(before / dispersion, (total - before) / dispersion, part);
        if (ln < leastLn) {
          leastLn = ln;
          found = rise;
        }
      }
    }
    return Optional.ofNullable(found);
  }

  /** The mean from a year on, in which no year counts for much more than the median one. */
  private static double calmRate(int[] counts, int from) {
    int[] sorted = Arrays.stream(counts, from, counts.length).sorted().toArray();
    int median = sorted[sorted.length / 2];
    return Arrays.stream(sorted)
        .mapToDouble(count -> Math.min(count, median + 2 * Math.sqrt(median) + 2))
        .average()
        .orElse(0);
  }

  /**
   * How much more the counts vary than Poisson's, from neighbouring years, so that a step adds
   * little.
   */
  private static double dispersion(int[] counts) {
    return Math.max(
        1,
        IntStream.range(1, counts.length)
            .filter(i -> counts[i] + counts[i - 1] > 0)
            .mapToDouble(i -> Math.pow(counts[i] - counts[i - 1], 2) / (counts[i] + counts[i - 1]))
            .average()
            .orElse(1));
  }

  /** The ln of the chance of so few of all the events, each falling there with a chance. */
  private static double lnChance(double few, double others, double each) {
    double tail = others <= 0 ? 1 : Beta.regularizedBeta(1 - each, others, few + 1);
    if (tail > 1e-250) {
      return Math.log(tail);
    }
    // Where that underflows, Chernoff's bound still ranks the years.
    double all = few + others;
    return (few == 0 ? 0 : few * Math.log(each * all / few))
        + others * Math.log((1 - each) * all / others);
  }

  /** Whether the class from a magnitude up has too few events for the b of those above it. */
  public Optional<Lack> lack(List<Event> events, double mag) {
    double[] above =
        events.stream()
            .filter(event -> event.reaches(mag + CLASS_WIDTH))
            .mapToDouble(Event::mag)
            .toArray();
    int inside = (int) events.stream().filter(event -> event.reaches(mag)).count() - above.length;
    if (above.length < 10) {
      return Optional.empty();
    }
    // Aki's (1965) b, less two standard errors, and no more than is usual.
    double excess =
        Arrays.stream(above).average().orElseThrow() - mag - CLASS_WIDTH + MagnitudeStep.USUAL / 2;
    double b = Math.min(0.9, Math.log10(Math.E) / excess * (1 - 2 / Math.sqrt(above.length)));
    double each = 1 - Math.pow(10, -b * CLASS_WIDTH);
    double expected = above.length * each / (1 - each);
    return inside < share * expected && lnChance(inside, above.length, each) < Math.log(chance)
        ? Optional.of(new Lack(inside, expected))
        : Optional.empty();
  }
}
