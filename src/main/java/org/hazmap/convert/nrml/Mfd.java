package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.text.Numbers;

/** A magnitude-frequency distribution of NRML, as the keys of a source. */
sealed interface Mfd {
  double annualRate();

  double leastMag();

  /** Adds the keys for the magnitudes, and for a share of the rate. */
  void addTo(ObjectNode entry, double share);

  /** Adds the keys for the magnitudes alone, as a grid takes them. */
  void addShapeTo(ObjectNode entry);

  /** The a-value is that of the untruncated cumulative law, so the rate is a difference. */
  record GutenbergRichter(double a, double b, double leastMag, double mmax) implements Mfd {
    @Override
    public double annualRate() {
      return Math.pow(10, a - b * leastMag) - Math.pow(10, a - b * mmax);
    }

    @Override
    public void addTo(ObjectNode entry, double share) {
      addShapeTo(entry);
      entry.put("rate", Numbers.format(share * annualRate()));
    }

    @Override
    public void addShapeTo(ObjectNode entry) {
      entry.put("b", Numbers.format(b));
      entry.put("mmin", Numbers.format(leastMag)).put("mmax", Numbers.format(mmax));
    }
  }

  /** Annual rates at listed magnitudes. */
  record Listed(double[] mags, double[] rates) implements Mfd {
    @Override
    public double annualRate() {
      return Arrays.stream(rates).sum();
    }

    @Override
    public double leastMag() {
      return Arrays.stream(mags).min().orElseThrow();
    }

    @Override
    public void addTo(ObjectNode entry, double share) {
      entry.set("mags", Yaml.numbers(mags));
      entry.set("rates", Yaml.numbers(Arrays.stream(rates).map(rate -> share * rate).toArray()));
    }

    /** Four digits let points whose rates were rounded in the file share one distribution. */
    @Override
    public void addShapeTo(ObjectNode entry) {
      double total = annualRate();
      MathContext digits = new MathContext(4);
      entry.set("mags", Yaml.numbers(mags));
      entry.set(
          "rates",
          Yaml.numbers(
              Arrays.stream(rates)
                  .map(rate -> new BigDecimal(rate / total, digits).doubleValue())
                  .toArray()));
    }
  }
}
