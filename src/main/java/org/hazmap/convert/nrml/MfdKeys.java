package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.input.nrml.Mfd;
import org.hazmap.text.Numbers;

/** A magnitude-frequency distribution of NRML, as the keys of a source. */
record MfdKeys(Mfd mfd) {
  private Mfd.Listed bins() {
    return mfd.binned(Double.NaN);
  }

  double annualRate() {
    return mfd instanceof Mfd.GutenbergRichter law ? law.annualRate() : bins().annualRate();
  }

  double leastMag() {
    return mfd instanceof Mfd.GutenbergRichter law
        ? law.mmin()
        : Arrays.stream(bins().mags()).min().orElseThrow();
  }

  /** Adds the keys for the magnitudes, and for a share of the rate. */
  void addTo(ObjectNode entry, double share) {
    addShapeTo(entry);
    if (mfd instanceof Mfd.GutenbergRichter) {
      entry.put("rate", Numbers.format(share * annualRate()));
    } else {
      entry.set(
          "rates", Yaml.numbers(Arrays.stream(bins().rates()).map(rate -> share * rate).toArray()));
    }
  }

  /**
   * Adds the keys for the magnitudes alone, as a grid takes them. Four digits let points whose
   * rates were rounded in the file share one distribution.
   */
  void addShapeTo(ObjectNode entry) {
    if (mfd instanceof Mfd.GutenbergRichter law) {
      entry
          .put("b", Numbers.format(law.b()))
          .put("mmin", Numbers.format(law.mmin()))
          .put("mmax", Numbers.format(law.mmax()));
      return;
    }
    double total = annualRate();
    MathContext digits = new MathContext(4);
    entry.set("mags", Yaml.numbers(bins().mags()));
    entry.set(
        "rates",
        Yaml.numbers(
            Arrays.stream(bins().rates())
                .map(rate -> new BigDecimal(rate / total, digits).doubleValue())
                .toArray()));
  }
}
