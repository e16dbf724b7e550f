package org.hazmap.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;

/** Computes tiles on Apache Spark. No other class names Spark, so a local run never loads it. */
final class Cluster {
  private static final int TILES_PER_TASK = 4;
  private static final int TASKS_PER_CORE = 8;
  private static final long MOST_BYTES_IN_FLIGHT = 32 << 20;

  private Cluster() {}

  /** Tiles go out in waves, and each wave is stored as it returns, so that a run can be resumed. */
  static void compute(String url, ShippedModel shipment, int[] tiles, int channels, TileSink sink)
      throws IOException {
    try (JavaSparkContext spark = connect(url)) {
      Broadcast<ShippedModel> inputs = spark.broadcast(shipment);
      int mostTiles = (int) Math.max(1, MOST_BYTES_IN_FLIGHT / (4L * Tiling.CELLS * channels));
      for (int first = 0; first < tiles.length; ) {
        int wave =
            Math.min(mostTiles, spark.defaultParallelism() * TASKS_PER_CORE * TILES_PER_TASK);
        List<Integer> numbers =
            Arrays.stream(tiles, first, Math.min(tiles.length, first + wave)).boxed().toList();
        List<float[]> values = wave(spark, inputs, numbers, url);
        for (int i = 0; i < numbers.size(); i++) {
          sink.put(numbers.get(i), values.get(i));
        }
        first += numbers.size();
      }
    }
  }

  private static List<float[]> wave(
      JavaSparkContext spark, Broadcast<ShippedModel> inputs, List<Integer> tiles, String url) {
    try {
      return spark
          .parallelize(new ArrayList<>(tiles), (tiles.size() + TILES_PER_TASK - 1) / TILES_PER_TASK)
          .map(
              tile ->
                  inputs
                      .value()
                      .computer(Path.of(SparkFiles.getRootDirectory()).toAbsolutePath())
                      .compute(tile))
          .collect();
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw failed(url, e);
    }
  }

  /** Settings from spark-submit or system properties are kept. */
  private static JavaSparkContext connect(String url) {
    SparkConf conf = new SparkConf().setMaster(url).setIfMissing("spark.app.name", "hazmap");
    conf.setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false");
    conf.setIfMissing("spark.log.level", "WARN");
    Optional.of(Provenance.ownCode())
        .filter(Files::isRegularFile)
        .ifPresent(jar -> conf.setIfMissing("spark.jars", jar.toUri().toString()));
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      throw failed(url, e);
    }
  }

  private static InputException failed(String url, Exception cause) {
    String reason =
        String.valueOf(cause.getMessage()).lines().findFirst().orElse("no reason given");
    return new InputException("--cluster " + url, RunMessage.SPARK_FAILED.of(reason));
  }
}
