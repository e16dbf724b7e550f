package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hazmap.geo.RuptureView;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.SiteBatch;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Need;
import org.hazmap.source.DistanceBand;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RuptureDistances;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.Ruptures;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.source.WholeRupture;
import org.hazmap.tree.Slots;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What both kernels work from: the sources in their slots, the measures and the reach. */
public final class HazardInputs {
  /** The distance and depth at which sigma is probed: it is least near a source. */
  private static final double PROBE_KM = 10;

  private static final Ground PROBE_GROUND = new Ground(760, Ground.DEFAULT_Z1400_M);

  /** With less scatter than this, curves have steps that neither tables nor Gauss rules follow. */
  private static final double SHARP_SIGMA = 0.2;

  private final int slots;
  private final List<Member> members;
  private final List<Measure> measures;
  private final double maxKm;
  private final boolean smooth;
  private final Map<MotionByMeasure.Key, MotionByMeasure> byMeasure = new ConcurrentHashMap<>();

  /** A variant that adds weight × its curve into a slot. */
  public record Member(
      int source, int slot, double weight, Shaking shaking, RuptureDistances.Needs needs) {
    public Occurrence occurrence() {
      return shaking.earthquakes().occurrence();
    }

    public Ruptures ruptures() {
      return shaking.earthquakes().ruptures();
    }

    /** Whether its rate is a plain sum over ruptures. */
    public boolean isLinear() {
      return occurrence() instanceof Occurrence.Poisson
          && (!(ruptures() instanceof RupturePatterns patterns) || patterns.areAlternatives());
    }

    /**
     * Whether it is of points whose coupled motion, on one ground, a table by distance can hold.
     * Tables share between depths at one rupture distance, which does not suit a model of Rjb
     * alone.
     */
    public boolean uncouples() {
      Set<Need> read = shaking.motion().model().needs();
      return needs.views()
          && !needs.sharp()
          && ruptures() instanceof ScatteredRuptures scattered
          && scattered.layout().planes() == null
          && (read.contains(Need.RRUP)
              || !read.contains(Need.RJB)
              || !scattered.layout().depths().varies());
    }

    /** The ruptures of its patterns, or else all its ruptures as one part. */
    public List<? extends Ruptures> parts() {
      return ruptures() instanceof RupturePatterns patterns
          ? patterns.ruptures()
          : List.of(ruptures());
    }

    /** How often a part happens in one occurrence, on average. */
    public double weightOfPart(int part) {
      return ruptures() instanceof RupturePatterns patterns ? patterns.weights()[part] : 1;
    }
  }

  /** Takes a rupture of a member; {@code part} counts the ruptures of its patterns. */
  @FunctionalInterface
  public interface Receiver {
    void receive(
        int part,
        MotionByMeasure byMeasure,
        RuptureDistances.Rupture rupture,
        RuptureDistances distances);
  }

  public HazardInputs(Slots<Shaking> slots, List<Measure> measures, double maxKm) {
    this.slots = slots.size();
    this.measures = measures;
    this.maxKm = maxKm;
    List<Slots.Member<Shaking>> active =
        slots.members().stream()
            .filter(member -> member.value().earthquakes().occurrence().annualRate() > 0)
            .toList();
    members =
        VariantMerging.merged(active).stream()
            .map(m -> new Member(m.source(), m.slot(), m.weight(), m.value(), needs(m.value())))
            .toList();
    smooth = members.stream().noneMatch(member -> member.needs().sharp());
  }

  private HazardInputs(HazardInputs whole, List<Member> members) {
    slots = whole.slots;
    measures = whole.measures;
    maxKm = whole.maxKm;
    smooth = whole.smooth;
    this.members = members;
  }

  /** The same for sites that all have these grounds, where {@link Member#uncouples} holds. */
  public HazardInputs on(List<Ground> grounds) {
    Map<List<?>, Motion> motions = new HashMap<>();
    List<Member> bound = new ArrayList<>();
    for (Member member : members) {
      Shaking shaking = member.shaking();
      if (member.uncouples()) {
        Ground ground = grounds.get(shaking.ground());
        Motion motion =
            motions.computeIfAbsent(
                List.of(shaking.motion(), ground), key -> shaking.motion().ofPointsOn(ground));
        bound.add(
            new Member(
                member.source(),
                member.slot(),
                member.weight(),
                new Shaking(shaking.earthquakes(), motion, shaking.ground()),
                new RuptureDistances.Needs(false, false, true, false)));
      } else {
        bound.add(member);
      }
    }
    return new HazardInputs(this, bound);
  }

  private RuptureDistances.Needs needs(Shaking shaking) {
    Motion motion = shaking.motion();
    Earthquakes quakes = shaking.earthquakes();
    List<Motion> everywhere = new ArrayList<>(List.of(motion));
    for (Geometry area : motion.regionAreas()) {
      everywhere.add(motion.at(Shapes.places(area.getInteriorPoint()).get(0)));
    }
    boolean sharp = false;
    for (Motion local : everywhere) {
      MotionByMeasure all =
          byMeasure(local, quakes, quakes.ruptures().magnitudes(), RuptureDistances.Extent.PLANE);
      for (int measure = 0; measure < measures.size(); measure++) {
        for (int i = 0; i < all.of(measure).size(); i++) {
          MotionByMagnitude one = all.of(measure);
          double sigmaLn =
              local.isCoupled()
                  ? one.predictor()
                      .at(one.mag(i), PROBE_GROUND)
                      .of(RuptureView.ofPoint(PROBE_KM, PROBE_KM, quakes.rakeDeg()))
                      .sigmaLn()
                  : one.attenuation(i).sigmaLn(PROBE_KM, PROBE_KM);
          sharp |= sigmaLn < SHARP_SIGMA;
        }
      }
    }
    return new RuptureDistances.Needs(
        motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL,
        sharp,
        motion.usesDepth(),
        motion.isCoupled());
  }

  private MotionByMeasure byMeasure(
      Motion motion, Earthquakes quakes, Magnitudes magnitudes, RuptureDistances.Extent extent) {
    MotionByMeasure.Key key =
        new MotionByMeasure.Key(motion, quakes.type(), quakes.rakeDeg(), magnitudes, extent);
    MotionByMeasure known = byMeasure.get(key);
    return known != null
        ? known
        : byMeasure.computeIfAbsent(key, k -> new MotionByMeasure(k, measures));
  }

  /** Whether every source has scatter, so that no curve has steps. */
  public boolean isSmooth() {
    return smooth;
  }

  public LevelAxis axis(int measure) {
    return LevelAxis.of(measures.get(measure));
  }

  public double maxKm() {
    return maxKm;
  }

  public int slots() {
    return slots;
  }

  public List<Member> members() {
    return members;
  }

  public List<Measure> measures() {
    return measures;
  }

  /** Hands over each of a member's ruptures that reaches a site of the batch. */
  public void findDistances(Member member, SiteBatch sites, Receiver receiver) {
    findDistances(member, sites, DistanceBand.whole(), maxKm, receiver);
  }

  /** The same for those in a band, and within some reach. */
  public void findDistances(
      Member member, SiteBatch sites, DistanceBand band, double reachKm, Receiver receiver) {
    List<? extends Ruptures> parts = member.parts();
    Relay relay = new Relay(member.shaking(), receiver);
    RuptureDistances distances = null;
    for (int part = 0; part < parts.size(); part++) {
      if (!(parts.get(part) instanceof WholeRupture whole)
          || (whole.mayReach(sites, reachKm) && band.takes(whole::isFar))) {
        if (distances == null) {
          distances = new RuptureDistances(sites, band, reachKm, member.needs(), relay);
        }
        relay.part = part;
        parts.get(part).findDistances(distances);
      }
    }
  }

  /** Finds each rupture's forecasts, which are mostly those of the one before. */
  private final class Relay implements RuptureDistances.Receiver {
    private final Shaking shaking;
    private int part;
    private final Receiver receiver;
    private @Nullable MotionByMeasure last;
    private @Nullable Magnitudes lastMagnitudes;

    Relay(Shaking shaking, Receiver receiver) {
      this.shaking = shaking;

      this.receiver = receiver;
    }

    @Override
    public void receive(RuptureDistances.Rupture rupture, RuptureDistances distances) {
      Motion motion = shaking.motion().at(rupture.centre());
      Earthquakes quakes = shaking.earthquakes();
      double rakeDeg = Double.isNaN(rupture.rakeDeg()) ? quakes.rakeDeg() : rupture.rakeDeg();
      MotionByMeasure found = last;
      if (found == null
          || !found.key().motion().equals(motion)
          || found.key().extent() != rupture.extent()
          || found.key().rakeDeg() != rakeDeg
          || !rupture.magnitudes().equals(lastMagnitudes)) {
        lastMagnitudes = rupture.magnitudes();
        found =
            byMeasure(
                motion,
                new Earthquakes(quakes.type(), rakeDeg, quakes.occurrence(), quakes.ruptures()),
                rupture.magnitudes(),
                rupture.extent());
        last = found;
      }
      receiver.receive(part, found, rupture, distances);
    }
  }
}
