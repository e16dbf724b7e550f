package org.hazmap.run;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A fixed number of threads for jobs whose results do not depend on which thread did them. */
final class Workers {
  private final int threads;

  /** One numbered job. */
  @FunctionalInterface
  interface Job {
    void run(int index) throws IOException;
  }

  Workers(int threads) {
    this.threads = threads;
  }

  int threads() {
    return threads;
  }

  /** Does every job, the calling thread among the others. The first failure stops the rest. */
  void forEach(int count, Job job) throws IOException {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < count && failure.get() == null;
                i = next.getAndIncrement()) {
              job.run(i);
            }
          } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> others =
        IntStream.range(1, Math.min(threads, count))
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        loop, task -> new Thread(task, "hazmap-" + i).start()))
            .toList();
    loop.run();
    others.forEach(CompletableFuture::join);
    Throwable thrown = failure.get();
    if (thrown instanceof IOException io) {
      throw io;
    } else if (thrown instanceof RuntimeException runtime) {
      throw runtime;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  /**
   * The same, where neighbouring jobs share work. Each thread goes through a stretch of its own,
   * and then takes the far half of the longest that is left.
   */
  void forEachInStretches(int count, Job job) throws IOException {
    int[] next = IntStream.range(0, threads).map(t -> (int) ((long) count * t / threads)).toArray();
    int[] ends =
        IntStream.range(0, threads).map(t -> (int) ((long) count * (t + 1) / threads)).toArray();
    AtomicInteger started = new AtomicInteger();
    ThreadLocal<Integer> own = ThreadLocal.withInitial(started::getAndIncrement);
    forEach(count, any -> job.run(take(own.get(), next, ends)));
  }

  private static int take(int own, int[] next, int[] ends) {
    synchronized (next) {
      if (next[own] == ends[own]) {
        int longest =
            IntStream.range(0, next.length)
                .boxed()
                .max(Comparator.comparingInt(t -> ends[t] - next[t]))
                .orElseThrow();
        ends[own] = ends[longest];
        next[own] = (next[longest] + ends[longest]) / 2;
        ends[longest] = next[own];
      }
      return next[own]++;
    }
  }

  <T> List<T> map(int count, IntFunction<T> function) throws IOException {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, i -> results.set(i, function.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
