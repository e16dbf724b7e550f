package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.MapSquare;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.Sites;
import org.hazmap.motion.Ground;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.source.WholeRupture;

/**
 * The default path. Sources with many ruptures are added into histograms and multiplied by tables
 * that all sites share. Whole faults are few, and truncation puts kinks in their curves, so they
 * are summed one by one. On a map, whatever is far from a square is summed on its lattice alone.
 */
public final class TableKernel implements Kernel {
  /**
   * Alternative planes are tabulated from this many on, when no one of them leaves much of a kink.
   */
  public static final int MANY_PLANES = 16;

  /** A curve of their own pays for whole faults only if this many add into it. */
  private static final int LEAST_POOLED_FAULTS = 4;

  /**
   * Fewer cells than this take their square's ruptures themselves, as its lattice would cost more.
   */
  private static final int LEAST_CELLS = 50;

  /** So many sites on one ground are worth tables of their own, and so many grounds keep theirs. */
  private static final int LEAST_ON_ONE_GROUND = 8;

  private static final int MOST_GROUNDS = 4;

  private final Map<List<Ground>, TableKernel> byGround =
      new LinkedHashMap<>(MOST_GROUNDS, 0.75f, true);
  private final boolean uncouples;
  private final HazardInputs inputs;
  private final Pyramid pyramid;
  private final TableBatch.Shared shared;

  public TableKernel(HazardInputs inputs) {
    this(inputs, new TableCache(inputs.measures().size()));
  }

  private TableKernel(HazardInputs inputs, TableCache tables) {
    uncouples = inputs.members().stream().anyMatch(HazardInputs.Member::uncouples);
    this.inputs = inputs;
    List<Pool.Entry> entries = pooled();
    List<HazardInputs.Member> faults = new ArrayList<>();
    List<HazardInputs.Member> others = new ArrayList<>();
    Set<HazardInputs.Member> pooled = Collections.newSetFromMap(new IdentityHashMap<>());
    entries.forEach(entry -> pooled.add(entry.member()));
    inputs.members().stream()
        .filter(member -> !pooled.contains(member))
        .forEach(member -> (FaultSum.takes(member) ? faults : others).add(member));
    Field.Sources sources = new Field.Sources(inputs, tables, entries);
    pyramid = new Pyramid(sources);
    shared = new TableBatch.Shared(sources, faults, others, new ConcurrentLinkedDeque<>());
  }

  /** The members that join a pool. */
  private List<Pool.Entry> pooled() {
    Map<List<?>, SiteResponse> responses = new HashMap<>();
    Map<List<?>, Pool> pools = new HashMap<>();
    Map<Pool, List<Pool.Entry>> byPool = new LinkedHashMap<>();
    for (HazardInputs.Member member : inputs.members()) {
      boolean many =
          member.ruptures() instanceof ScatteredRuptures
              || member.ruptures() instanceof FloatingRuptures
              || (member.ruptures() instanceof RupturePatterns patterns
                  && patterns.areAlternatives()
                  && patterns.ruptures().size() >= MANY_PLANES
                  && isSmooth(member));
      if (!member.needs().sharp() && !member.needs().views() && (many || isSmooth(member))) {
        Shaking shaking = member.shaking();
        List<?> kind =
            List.of(
                shaking.motion(), shaking.earthquakes().type(), shaking.earthquakes().rakeDeg());
        if (!responses.containsKey(kind)) {
          SiteResponse own = new SiteResponse(shaking, inputs.measures());
          responses.put(kind, responses.computeIfAbsent(own.signature(), key -> own));
        }
        Pool own =
            new Pool(
                member.slot(),
                shaking.ground(),
                Objects.requireNonNull(responses.get(kind)),
                many && !member.isLinear() ? member : null,
                !many);
        Pool pool =
            own.renewal() != null
                ? own
                : pools.computeIfAbsent(
                    List.of(own.slot(), own.ground(), own.response(), many), key -> own);
        byPool.computeIfAbsent(pool, key -> new ArrayList<>()).add(new Pool.Entry(member, pool));
      }
    }
    return byPool.values().stream()
        .filter(some -> !some.get(0).pool().faults() || some.size() >= LEAST_POOLED_FAULTS)
        .flatMap(List::stream)
        .toList();
  }

  /** Whether it is of whole surfaces. The distance to one that is given as points has ripples. */
  private static boolean isSmooth(HazardInputs.Member member) {
    return member.parts().stream()
        .allMatch(part -> part instanceof WholeRupture whole && !whole.surface().hasPoints());
  }

  /** The kernel that has the ground of some sites built into its coupled models, if that pays. */
  private TableKernel onGroundOf(Sites sites) {
    if (!uncouples
        || sites.batch().size() < LEAST_ON_ONE_GROUND
        || !Arrays.stream(sites.grounds())
            .allMatch(all -> Arrays.stream(all).allMatch(all[0]::equals))) {
      return this;
    }
    synchronized (byGround) {
      TableKernel kernel =
          byGround.computeIfAbsent(
              Arrays.stream(sites.grounds()).map(all -> all[0]).toList(),
              grounds -> new TableKernel(inputs.on(grounds), shared.sources().tables()));
      if (byGround.size() > MOST_GROUNDS) {
        byGround.remove(byGround.keySet().iterator().next());
      }
      return kernel;
    }
  }

  @Override
  public Batch at(Sites sites) {
    return new TableBatch(onGroundOf(sites).shared, sites, detour -> null);
  }

  @Override
  public Batch at(Sites sites, MapSquare square) {
    TableKernel kernel = onGroundOf(sites);
    return new TableBatch(
        kernel.shared,
        sites,
        detour ->
            sites.batch().size() >= LEAST_CELLS
                ? kernel.pyramid.make(square, detour)
                : kernel.pyramid.above(square, detour));
  }
}
