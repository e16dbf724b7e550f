package org.hazmap.output.style;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Classes of value with their colours. A value on a break is in the class above it. */
public final class ColourScale {
  /** Darkens steadily, so that it reads in grey and with any kind of colour blindness. */
  private static final int[] RAMP = {
    0xffffe0, 0xfeeda0, 0xfdc96f, 0xfa9a54, 0xef6a50, 0xd04a6c, 0xa13887, 0x6a3399
  };

  /** After Brewer's red and blue, which colour blindness leaves apart. */
  private static final int[] DIVERGING = {
    0x2166ac, 0x4393c3, 0x74b2d6, 0xa3cde3, 0xd1e5f0, 0xececec, 0xfddbc7, 0xf7b799, 0xeb8d70,
    0xd6604d, 0xb2182b
  };

  /** Okabe and Ito's colours, then some of Tol's. A picture's palette has room for no more. */
  private static final int[] CATEGORIES = {
    0xe69f00, 0x56b4e9, 0x009e73, 0xd55e00, 0x0072b2, 0xcc79a7, 0xf0e442,
    0x999933, 0x882255, 0x44bb99, 0x332288, 0xffaabb, 0x117733, 0x888888
  };

  private static final int NO_CATEGORY = 0xeeeeee;

  /** The classes and colours of the Japan Meteorological Agency. */
  private static final double[] JMA_BREAKS = {1.5, 2.5, 3.5, 4.5, 5, 5.5, 6, 6.5};

  private static final int[] JMA_COLOURS = {
    0xf2f2ff, 0x00aaff, 0x0041ff, 0xfae696, 0xffe600, 0xff9900, 0xff2800, 0xa50021, 0xb40068
  };

  private final double[] breaks;
  private final int[] colours;
  private final List<String> labels;

  private ColourScale(double[] breaks, int[] colours, List<String> labels) {
    this.breaks = breaks;
    this.colours = colours;
    this.labels = List.copyOf(labels);
  }

  /** Round classes over a range of positive values, with an open class at each end. */
  public static ColourScale ramp(double low, double high, DoubleFunction<String> spelling) {
    return ramp(Breaks.between(low, high), spelling);
  }

  /** The same between given breaks, which rise. */
  public static ColourScale ramp(double[] breaks, DoubleFunction<String> spelling) {
    return along(RAMP, breaks, " – ", spelling);
  }

  /** Blue below the middle class, which is grey, and red above it. */
  public static ColourScale diverging(double[] breaks, DoubleFunction<String> spelling) {
    return along(DIVERGING, breaks, breaks[0] < 0 ? " … " : " – ", spelling);
  }

  private static ColourScale along(
      int[] ramp, double[] breaks, String dash, DoubleFunction<String> spelling) {
    int[] colours = new int[breaks.length + 1];
    List<String> labels = new ArrayList<>(List.of("< " + spelling.apply(breaks[0])));
    for (int i = 0; i < breaks.length; i++) {
      String from = spelling.apply(breaks[i]);
      labels.add(i + 1 < breaks.length ? from + dash + spelling.apply(breaks[i + 1]) : "≥ " + from);
    }
    for (int i = 0; i < colours.length; i++) {
      colours[i] = alongRamp(ramp, (double) i / breaks.length);
    }
    return new ColourScale(breaks, colours, labels);
  }

  static ColourScale intensity(Words words) {
    return new ColourScale(
        JMA_BREAKS, JMA_COLOURS, List.of(words.get("intensityClasses").split(";", -1)));
  }

  /** A class for 0, then one for each whole number from 1. */
  public static ColourScale categories(String none, List<String> names) {
    double[] breaks = new double[names.size()];
    int[] colours = new int[names.size() + 1];
    colours[0] = NO_CATEGORY;
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] = i + 0.5;
      colours[i + 1] = category(i);
    }
    List<String> labels = new ArrayList<>(List.of(none));
    labels.addAll(names);
    return new ColourScale(breaks, colours, labels);
  }

  /** The colour of a group, counted from 0. */
  public static int category(int index) {
    return CATEGORIES[index % CATEGORIES.length];
  }

  private static int alongRamp(int[] ramp, double fraction) {
    double position = fraction * (ramp.length - 1);
    int below = Math.min(ramp.length - 2, (int) position);
    return mixed(ramp[below], ramp[below + 1], position - below);
  }

  /** The colour that is some part of the way from one to another. */
  public static int mixed(int first, int second, double part) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (first >> shift) & 0xff;
      int to = (second >> shift) & 0xff;
      colour |= (int) Math.round(from + part * (to - from)) << shift;
    }
    return colour;
  }

  public int classes() {
    return colours.length;
  }

  public int classOf(double value) {
    int index = 0;
    while (index < breaks.length && value >= breaks[index]) {
      index++;
    }
    return index;
  }

  /** Where a class ends; infinite for the last. */
  public double upper(int index) {
    return index < breaks.length ? breaks[index] : Double.POSITIVE_INFINITY;
  }

  public int rgb(int index) {
    return colours[index];
  }

  public String label(int index) {
    return labels.get(index);
  }

  /** Such as {@code #ffe600}. */
  public static String hex(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
