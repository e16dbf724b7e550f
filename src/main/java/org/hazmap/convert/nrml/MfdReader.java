package org.hazmap.convert.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hazmap.convert.draft.Unsupported;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;

/** Reads the magnitude-frequency distributions of NRML. */
final class MfdReader {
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

  /** The distribution of a source, or of each point of a multi-point source. */
  static List<Mfd> read(Element source, Consumer<Message> note) {
    Element mfd =
        source.children().stream()
            .filter(child -> child.name().endsWith("MFD"))
            .findFirst()
            .orElseThrow(() -> source.error(ConvertMessage.MFD_MISSING.of()));
    List<Element> each = mfd.name().equals("multiMFD") ? split(mfd) : List.of(mfd);
    return each.stream().map(one -> single(one, note)).toList();
  }

  private static Mfd single(Element mfd, Consumer<Message> note) {
    return switch (mfd.name()) {
      case "truncGutenbergRichterMFD" -> gutenbergRichter(mfd, note);
      case "arbitraryMFD" -> listed(mfd, mfd.child("magnitudes").numbers());
      case "incrementalMFD" -> {
        // Here, unlike in the other kinds, minMag is the centre of the first bin.
        double[] mags = new double[mfd.child("occurRates").numbers().length];
        Arrays.setAll(mags, i -> mfd.number("minMag") + i * mfd.number("binWidth"));
        yield listed(mfd, mags);
      }
      case "YoungsCoppersmithMFD" -> youngsCoppersmith(mfd);
      default -> throw new Unsupported(ConvertMessage.MFD_UNSUPPORTED.of(mfd.name()));
    };
  }

  private static Mfd gutenbergRichter(Element mfd, Consumer<Message> note) {
    if (!mfd.attribute("slipRate").isEmpty()) {
      throw new Unsupported(ConvertMessage.MFD_BY_SLIP.of());
    }
    if (mfd.number("maxMag") <= mfd.number("minMag") || mfd.number("bValue") <= 0) {
      throw mfd.error(ConvertMessage.MFD_GR_VALUES.of());
    }
    note.accept(ConvertMessage.GR_BINS.of());
    return new Mfd.GutenbergRichter(
        mfd.number("aValue"), mfd.number("bValue"), mfd.number("minMag"), mfd.number("maxMag"));
  }

  private static Mfd listed(Element mfd, double[] mags) {
    double[] rates = mfd.child("occurRates").numbers();
    if (rates.length != mags.length || Arrays.stream(rates).anyMatch(rate -> rate < 0)) {
      throw mfd.error(ConvertMessage.MFD_RATES.of());
    }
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
    double[] mags =
        IntStream.range(0, (int) bins).mapToDouble(i -> (first + i + 0.5) * width).toArray();
    double perBin = Math.pow(10, b * width / 2) - Math.pow(10, -b * width / 2);
    return new Mfd.Listed(
        mags,
        Arrays.stream(mags)
            .map(
                mag ->
                    mag < corner - 1e-9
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
