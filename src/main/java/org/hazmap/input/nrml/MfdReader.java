package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.yaml.Range;

/** Reads the magnitude-frequency distributions of NRML. */
public final class MfdReader {
  static final Range MAGNITUDE = Range.of(0, 11, "");
  private static final int MOST_BINS = 2000;
  private static final Map<String, String> ATTRIBUTE_OF_LIST =
      Map.of(
          "min_mag", "minMag",
          "max_mag", "maxMag",
          "a_val", "aValue",
          "b_val", "bValue",
          "bin_width", "binWidth",
          "char_mag", "characteristicMag",
          "char_rate", "characteristicRate",
          "total_moment_rate", "totalMomentRate");

  private MfdReader() {}

  /**
   * The distribution of a source, or of each point of a multi-point source.
   *
   * @param binWidth for the laws that should state their own and do not; may be NaN
   * @param areaKm2 the fault's, which is asked for only by a law that is given by its slip rate
   */
  public static List<Mfd> read(Element source, double binWidth, DoubleSupplier areaKm2) {
    Element mfd =
        source.children().stream()
            .filter(child -> child.name().endsWith("MFD"))
            .findFirst()
            .orElseThrow(() -> source.error(ConvertMessage.MFD_MISSING.of()));
    List<Element> each = mfd.name().equals("multiMFD") ? split(mfd) : List.of(mfd);
    return each.stream().map(one -> single(one, binWidth, areaKm2)).toList();
  }

  static Mfd single(Element given, double binWidth, DoubleSupplier areaKm2) {
    Element mfd =
        given.attribute("binWidth").isEmpty() && binWidth > 0
            ? given.with("binWidth", binWidth)
            : given;
    return switch (mfd.name()) {
      case "truncGutenbergRichterMFD" -> gutenbergRichter(mfd, areaKm2);
      case "taperedGutenbergRichterMFD" ->
          new Mfd.Tapered(gutenbergRichter(mfd, areaKm2), mfd.number("cornerMag", Range.MAGNITUDE));
      case "arbitraryMFD" -> listed(mfd, mfd.child("magnitudes").numbers());
      case "incrementalMFD" -> {
        // Here, unlike in the other kinds, minMag is the centre of the first bin.
        yield listed(
            mfd,
            Mfd.centres(
                mfd.number("minMag"),
                mfd.number("binWidth", Range.POSITIVE),
                mfd.child("occurRates").numbers().length));
      }
      case "YoungsCoppersmithMFD" -> youngsCoppersmith(mfd);
      default -> throw mfd.error(OpenQuakeMessage.NRML_UNSUPPORTED.of());
    };
  }

  private static Mfd.GutenbergRichter gutenbergRichter(Element mfd, DoubleSupplier areaKm2) {
    if (mfd.number("maxMag") <= mfd.number("minMag") || mfd.number("bValue") <= 0) {
      throw mfd.error(ConvertMessage.MFD_GR_VALUES.of());
    }
    boolean bySlip = !mfd.attribute("slipRate").isEmpty();
    Mfd.GutenbergRichter law =
        new Mfd.GutenbergRichter(
            bySlip ? 0 : mfd.number("aValue"),
            mfd.number("bValue"),
            mfd.number("minMag", Range.MAGNITUDE),
            mfd.number("maxMag", MAGNITUDE));
    return bySlip ? slipping(law, mfd, areaKm2.getAsDouble()) : law;
  }

  /** The law with the rate that an element's slip rate in mm a year and rigidity in GPa give. */
  static Mfd.GutenbergRichter slipping(Mfd.GutenbergRichter law, Element slip, double areaKm2) {
    slip.within(Range.above(0, 1.49, ""), "bValue", law.b());
    return law.releasing(
        1e12
            * slip.number("slipRate", Range.POSITIVE)
            * slip.number("rigidity", Range.POSITIVE)
            * areaKm2,
        slip.attribute("constant_term").isEmpty() ? 9.1 : slip.number("constant_term"));
  }

  private static Mfd listed(Element mfd, double[] mags) {
    double[] rates = mfd.child("occurRates").numbers();
    if (rates.length != mags.length || Arrays.stream(rates).anyMatch(rate -> rate < 0)) {
      throw mfd.error(ConvertMessage.MFD_RATES.of());
    }
    Arrays.stream(mags).forEach(mag -> mfd.within(MAGNITUDE, "a magnitude", mag));
    return new Mfd.Listed(mags, rates);
  }

  /** Youngs and Coppersmith (1985), in OpenQuake's bins: their edges are multiples of the width. */
  private static Mfd youngsCoppersmith(Element mfd) {
    double b = mfd.number("bValue");
    double width = mfd.number("binWidth");
    double corner = mfd.number("characteristicMag") - 0.25;
    long first = Math.round(mfd.number("minMag") / width);
    long bins = Math.round((corner + 0.5) / width) - first;
    if (!(b > 0 && width > 0) || bins < 1 || bins > MOST_BINS) {
      throw mfd.error(ConvertMessage.MFD_YOUNGS_VALUES.of());
    }
    double flatPerCornerRate = b * Math.log(10) * Math.pow(10, b);
    double cornerRate;
    if (mfd.attribute("characteristicRate").isEmpty()) {
      // Their equation 17, with log M0 = 1.5 Mw + 9.05 in N·m.
      double drop = Math.pow(10, -0.75);
      double moments = b * drop / (1.5 - b) + b * Math.pow(10, b) * (1 - drop) / 1.5;
      cornerRate =
          mfd.number("totalMomentRate") / moments / Math.pow(10, 1.5 * (corner + 0.5) + 9.05);
    } else {
      cornerRate = mfd.number("characteristicRate") / 0.5 / flatPerCornerRate;
    }
    double[] mags = Mfd.centres(first * width + width / 2, width, bins);
    double perBin = Math.pow(10, b * width / 2) - Math.pow(10, -b * width / 2);
    return new Mfd.Listed(
        mags,
        Arrays.stream(mags)
            .map(
                mag ->
                    mag < corner
                        ? cornerRate * perBin * Math.pow(10, b * (corner - mag))
                        : cornerRate * flatPerCornerRate * width)
            .toArray());
  }

  /** A multiMFD lists each parameter once for all its points, or once for each. */
  private static List<Element> split(Element multi) {
    Map<String, String[]> lists = new LinkedHashMap<>();
    multi.children().forEach(list -> lists.put(list.name(), list.text().split("\\s+", -1)));
    double size = multi.number("size");
    double[] lengths = multi.find("lengths").map(Element::numbers).orElse(new double[] {0});
    if (size < 1 || size > 1e7 || (lengths.length != 1 && lengths.length != size)) {
      throw multi.error(ConvertMessage.MFD_SIZE.of());
    }
    List<Element> each = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < size; i++) {
      int end =
          start + (int) Math.max(0, Math.min(MOST_BINS, lengths[lengths.length == 1 ? 0 : i]));
      Map<String, String> attributes = new HashMap<>();
      List<Element> children = new ArrayList<>();
      for (Map.Entry<String, String[]> list : lists.entrySet()) {
        String[] words = list.getValue();
        String attribute = ATTRIBUTE_OF_LIST.get(list.getKey());
        if (attribute != null && (words.length == 1 || words.length == size)) {
          attributes.put(attribute, words[words.length == 1 ? 0 : i]);
        } else if (!list.getKey().equals("lengths")) {
          if (attribute != null || words.length < end || (i == size - 1 && words.length > end)) {
            throw multi.error(ConvertMessage.MFD_VALUE_COUNT.of(list.getKey()));
          }
          String text = String.join(" ", Arrays.asList(words).subList(start, end));
          children.add(new Element(list.getKey(), Map.of(), text, List.of(), multi.where()));
        }
      }
      each.add(new Element(multi.attribute("kind"), attributes, "", children, multi.where()));
      start = end;
    }
    return each;
  }
}
