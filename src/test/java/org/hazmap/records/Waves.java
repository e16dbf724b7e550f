package org.hazmap.records;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Synthetic accelerograms, and their spelling in each format. */
public final class Waves {
  public static final double STEP_S = 0.01;

  private Waves() {}

  static double[] sampled(double seconds, double stepS, DoubleUnaryOperator wave) {
    return IntStream.range(0, (int) Math.round(seconds / stepS))
        .mapToDouble(i -> wave.applyAsDouble(i * stepS))
        .toArray();
  }

  /** A sine that swells and fades over 60 s, slowly enough to pass for a steady one. */
  static double[] swell(double amplitude, double hz, double phase) {
    return sampled(
        60,
        0.005,
        t ->
            amplitude
                * Math.sin(2 * Math.PI * hz * t + phase)
                * Math.pow(Math.sin(Math.PI * Math.min(25, Math.min(t, 60 - t)) / 50), 2));
  }

  /**
   * Whole numbers of cm/s2: 4 s of white noise, which is the hardest input for peaks between
   * samples.
   */
  public static double[] noise(int seed) {
    Random random = new Random(seed);
    return sampled(
        4, STEP_S, t -> Math.rint(100 * random.nextGaussian() * Math.sin(Math.PI * t / 4)));
  }

  public static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  public static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  /** The pseudo-acceleration by Runge and Kutta, in steps too fine to miss a peak. */
  public static double[] integrated(double[] raw, double periodS) {
    int parts = periodS < 0.1 ? 100 : 20;
    double[] ground = Arrays.copyOf(centred(raw), raw.length + (int) (periodS / STEP_S) + 2);
    double omega = 2 * Math.PI / periodS;
    double h = STEP_S / parts;
    double[] response = new double[(ground.length - 1) * parts];
    double u = 0;
    double v = 0;
    for (int n = 0; n < response.length; n++) {
      double change = (ground[n / parts + 1] - ground[n / parts]) / parts;
      double start = ground[n / parts] + change * (n % parts);
      double a1 = -start - 0.1 * omega * v - omega * omega * u;
      double v2 = v + h / 2 * a1;
      double a2 = -start - change / 2 - 0.1 * omega * v2 - omega * omega * (u + h / 2 * v);
      double v3 = v + h / 2 * a2;
      double a3 = -start - change / 2 - 0.1 * omega * v3 - omega * omega * (u + h / 2 * v2);
      double v4 = v + h * a3;
      double a4 = -start - change - 0.1 * omega * v4 - omega * omega * (u + h * v3);
      u += h / 6 * (v + 2 * v2 + 2 * v3 + v4);
      v += h / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
      response[n] = omega * omega * u;
    }
    return response;
  }

  public static String table(double[] ns, double[] ew, double[] ud) {
    return IntStream.range(0, ns.length)
        .mapToObj(i -> i / 100.0 + "," + ns[i] + "," + ew[i] + "," + ud[i] + "\n")
        .collect(Collectors.joining("", "time_s,ns,ew,ud\n", ""));
  }

  /** With an offset, as the instruments have. */
  public static String knet(double[] values, String direction, double stationLon) {
    String header =
        """
        Origin Time       2001/02/03 04:05:00
        Lat.              36.200
        Long.             140.900
        Depth. (km)       45
        Mag.              6.4
        Station Code      SYN001
        Station Lat.      36.0000
        Station Long.     %s
        Station Height(m) 10
        Record Time       2001/02/03 04:05:21
        Sampling Freq(Hz) 100Hz
        Duration Time(s)  4
        Dir.              %s
        Scale Factor      2000(gal)/8000
        Max. Acc. (gal)   %s
        Last Correction   2001/02/03 04:05:06
        Memo.
        """
            .formatted(stationLon, direction, peak(centred(values)));
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    "%8d %s",
                    Math.round(4 * values[i]) - 1300,
                    i % 8 == 7 ? "\n" : ""))
        .collect(Collectors.joining("", header, ""));
  }

  public static String jma(double[] ns, double[] ew, double[] ud) {
    return String.join(
            "\r\n",
            "SITE CODE= 000架空の観測点   ,36.2000,140.9000, 45,6.4,36925.17,  2.0,  3.0",
            " LAT.=   36.0000",
            " LON.=  140.0000",
            " SAMPLING RATE= 100Hz ",
            " UNIT  = gal(cm/s/s) ",
            "INITIAL TIME = 2001 02 03 04 05 10",
            " NS,EW,UD",
            "")
        + IntStream.range(0, ns.length)
            .mapToObj(i -> ns[i] + "," + ew[i] + "," + ud[i] + "\r\n")
            .collect(Collectors.joining());
  }

  /** In the older layout, whose columns touch. */
  public static String peer(double[] values, String direction) {
    return IntStream.range(0, values.length)
        .mapToObj(
            i -> String.format(Locale.ROOT, "% .7E%s", values[i] / 980.665, i % 5 == 4 ? "\n" : ""))
        .collect(
            Collectors.joining(
                "",
                "SYNTHETIC\nNowhere, 2/3/2001, Station, "
                    + direction
                    + "\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=  "
                    + values.length
                    + ", DT=   .0100 SEC\n",
                ""));
  }
}
