package org.hazmap.run;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.SiteResult;
import org.hazmap.study.Source;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns a site's details into bytes and back, without loss. What sites share, such as sources and
 * names, stays in memory and is packed as a number. Thread-safe.
 */
final class SitePacking {
  private final List<@Nullable Object> shared = new ArrayList<>();
  private final Map<Object, Integer> byValue = new HashMap<>();
  private final IdentityHashMap<@Nullable Object, Integer> byIdentity = new IdentityHashMap<>();

  byte[] pack(SiteResult.Details details) {
    Packer packer = new Packer();
    packer.each(details.quantities(), packer::quantity);
    packer.each(
        details.swings(),
        swing -> packer.shared(swing.set()).shared(swing.source()).numbers(swing.valueByBranch()));
    packer.shares(details.shares());
    return Arrays.copyOf(packer.bytes.array(), packer.bytes.position());
  }

  SiteResult.Details unpack(ByteBuffer bytes) {
    Unpacker in = new Unpacker(bytes);
    return new SiteResult.Details(
        in.list(in::quantity),
        in.list(
            () ->
                new SiteResult.Swing(
                    in.shared(BranchSet.class), (Source) thing(bytes.getInt()), in.numbers())),
        in.sourceShares());
  }

  /** Texts and uses are made anew for each site; the rest are the study's own, and slow to hash. */
  private synchronized int number(@Nullable Object thing) {
    Function<@Nullable Object, Integer> next =
        key -> {
          shared.add(key);
          return shared.size() - 1;
        };
    return thing instanceof String || thing instanceof Disaggregation.Use
        ? byValue.computeIfAbsent(thing, next)
        : byIdentity.computeIfAbsent(thing, next);
  }

  private synchronized @Nullable Object thing(int number) {
    return shared.get(number);
  }

  private final class Packer {
    private ByteBuffer bytes = ByteBuffer.allocate(1024);

    void quantity(QuantityResult result) {
      shared(result.quantity());
      each(
          result.curves(),
          curve ->
              shared(curve.group())
                  .shared(curve.statistic())
                  .numbers(curve.annualRates())
                  .numbers(curve.targetLevels()));
      each(result.breakdowns(), this::breakdown);
      each(
          result.designRates(),
          rate ->
              shared(rate.spectrum())
                  .shared(rate.group())
                  .shared(rate.statistic())
                  .real(rate.level())
                  .real(rate.annualRate()));
      each(result.realizations(), this::numbers);
    }

    private void breakdown(QuantityResult.Breakdown breakdown) {
      real(breakdown.level()).real(breakdown.annualRate());
      shares(breakdown.shares());
      Disaggregation split = breakdown.disaggregation();
      whole(split == null ? 0 : 1);
      if (split != null) {
        whole(split.shares().size());
        split
            .shares()
            .forEach(
                (bin, share) ->
                    whole(bin.source())
                        .whole(bin.mag())
                        .whole(bin.distance())
                        .whole(bin.epsilon())
                        .real(share));
        real(split.meanMag()).real(split.meanDistanceKm()).real(split.meanEpsilon());
        each(split.outOfRange().entrySet(), use -> shared(use.getKey()).real(use.getValue()));
      }
    }

    void shares(List<QuantityResult.Share> shares) {
      each(shares, share -> shared(share.source()).real(share.share()));
    }

    <T> void each(Collection<T> items, Consumer<T> packer) {
      whole(items.size());
      items.forEach(packer);
    }

    Packer shared(@Nullable Object thing) {
      return whole(number(thing));
    }

    Packer numbers(double[] values) {
      whole(values.length);
      for (double value : values) {
        real(value);
      }
      return this;
    }

    private Packer whole(int value) {
      room().putInt(value);
      return this;
    }

    private Packer real(double value) {
      room().putDouble(value);
      return this;
    }

    private ByteBuffer room() {
      if (bytes.remaining() < Double.BYTES) {
        bytes = ByteBuffer.allocate(2 * bytes.capacity()).put(bytes.flip());
      }
      return bytes;
    }
  }

  private final class Unpacker {
    private final ByteBuffer bytes;

    Unpacker(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    QuantityResult quantity() {
      return new QuantityResult(
          shared(Quantity.class),
          list(() -> new QuantityResult.Curve(text(), text(), numbers(), numbers())),
          list(this::breakdown),
          list(
              () ->
                  new QuantityResult.DesignRate(
                      text(), text(), text(), bytes.getDouble(), bytes.getDouble())),
          list(this::numbers));
    }

    private QuantityResult.Breakdown breakdown() {
      return new QuantityResult.Breakdown(
          bytes.getDouble(),
          bytes.getDouble(),
          sourceShares(),
          bytes.getInt() == 0 ? null : split());
    }

    List<QuantityResult.Share> sourceShares() {
      return list(() -> new QuantityResult.Share(shared(Source.class), bytes.getDouble()));
    }

    private Disaggregation split() {
      return new Disaggregation(
          shares(
              () ->
                  new Disaggregation.Bin(
                      bytes.getInt(), bytes.getInt(), bytes.getInt(), bytes.getInt())),
          bytes.getDouble(),
          bytes.getDouble(),
          bytes.getDouble(),
          shares(() -> shared(Disaggregation.Use.class)));
    }

    private <T> Map<T, Double> shares(Supplier<T> key) {
      Map<T, Double> shares = new LinkedHashMap<>();
      for (int left = bytes.getInt(); left > 0; left--) {
        shares.put(key.get(), bytes.getDouble());
      }
      return shares;
    }

    <T> List<T> list(Supplier<T> item) {
      List<T> items = new ArrayList<>();
      for (int left = bytes.getInt(); left > 0; left--) {
        items.add(item.get());
      }
      return items;
    }

    <T> T shared(Class<T> type) {
      return type.cast(Objects.requireNonNull(thing(bytes.getInt())));
    }

    private String text() {
      return shared(String.class);
    }

    double[] numbers() {
      double[] values = new double[bytes.getInt()];
      Arrays.setAll(values, i -> bytes.getDouble());
      return values;
    }
  }
}
