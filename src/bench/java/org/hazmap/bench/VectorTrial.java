package org.hazmap.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kinds of inner loop that the kernel has, in plain Java and by the Vector API, on a batch's
 * worth of sites.
 *
 * <p>Usage: java --add-modules jdk.incubator.vector VectorTrial.java
 */
public final class VectorTrial {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int SITES = 256;
  private static final int CALLS = 100_000;
  private static final double[] X = new SplittableRandom(1).doubles(SITES, 1, 1000).toArray();
  private static final double[] OUT = new double[SITES];
  private static final int[] NODES = new int[SITES];
  private static final float[] ROW = new float[SITES];
  private static final float[] SUM = new float[SITES];
  private static final double[] TABLE = new SplittableRandom(2).doubles(1024).toArray();

  private VectorTrial() {}

  public static void main(String[] args) {
    Arrays.fill(ROW, 1);
    report("distance", VectorTrial::distances, VectorTrial::vectorDistances);
    report("logarithm", VectorTrial::logs, VectorTrial::vectorLogs);
    report("table (median, normal tail)", VectorTrial::lookUps, VectorTrial::vectorLookUps);
    report("sum of rows", VectorTrial::sums, VectorTrial::vectorSums);
    logs();
    double[] plain = OUT.clone();
    vectorLogs();
    System.out.println("the logarithms have the same bits: " + Arrays.equals(plain, OUT));
  }

  private static void report(String name, Runnable plain, Runnable vector) {
    System.out.printf(
        Locale.ROOT, "%-28s plain %.2f ns, vector %.2f ns%n", name, nanos(plain), nanos(vector));
  }

  private static double nanos(Runnable loop) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 6; round++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        loop.run();
      }
      least = Math.min(least, System.nanoTime() - start);
    }
    return (double) least / CALLS / SITES;
  }

  private static void distances() {
    for (int i = 0; i < SITES; i++) {
      double beyond = X[i] - 50 + Math.abs(X[i] - 50);
      OUT[i] = 0.25 * beyond * beyond + 100;
    }
  }

  private static void vectorDistances() {
    for (int i = 0; i < SITES; i += DOUBLES.length()) {
      DoubleVector offset = DoubleVector.fromArray(DOUBLES, X, i).sub(50);
      DoubleVector beyond = offset.add(offset.abs());
      beyond.mul(0.25).mul(beyond).add(100).intoArray(OUT, i);
    }
  }

  private static void logs() {
    for (int i = 0; i < SITES; i++) {
      OUT[i] = Math.log(X[i]);
    }
  }

  private static void vectorLogs() {
    for (int i = 0; i < SITES; i += DOUBLES.length()) {
      DoubleVector.fromArray(DOUBLES, X, i).lanewise(VectorOperators.LOG).intoArray(OUT, i);
    }
  }

  private static void lookUps() {
    for (int i = 0; i < SITES; i++) {
      int node = (int) X[i];
      OUT[i] = TABLE[node] + (X[i] - node) * (TABLE[node + 1] - TABLE[node]);
    }
  }

  /** Java 17 has no vector instruction for turning doubles into indices. */
  private static void vectorLookUps() {
    for (int i = 0; i < SITES; i++) {
      NODES[i] = (int) X[i];
      OUT[i] = X[i] - NODES[i];
    }
    for (int i = 0; i < SITES; i += DOUBLES.length()) {
      DoubleVector from = DoubleVector.fromArray(DOUBLES, TABLE, 0, NODES, i);
      DoubleVector to = DoubleVector.fromArray(DOUBLES, TABLE, 1, NODES, i);
      to.sub(from).mul(DoubleVector.fromArray(DOUBLES, OUT, i)).add(from).intoArray(OUT, i);
    }
  }

  private static void sums() {
    for (int i = 0; i < SITES; i++) {
      SUM[i] += 0.5f * ROW[i];
    }
  }

  private static void vectorSums() {
    for (int i = 0; i < SITES; i += FLOATS.length()) {
      FloatVector.fromArray(FLOATS, ROW, i)
          .mul(0.5f)
          .add(FloatVector.fromArray(FLOATS, SUM, i))
          .intoArray(SUM, i);
    }
  }
}
