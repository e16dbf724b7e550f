package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.SiteBatch;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Field;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.Ruptures;
import org.hazmap.source.Survey;
import org.hazmap.source.WholeRupture;
import org.hazmap.tree.Slots;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What both kernels work from: the sources in their slots, the measures and the reach. */
public final class Job {
  /** With less scatter than this, curves have steps that neither tables nor Gauss rules follow. */
  private static final double SHARP_SIGMA = 0.2;

  private final int slots;
  private final List<Member> members;
  private final List<Measure> measures;
  private final double maxKm;
  private final boolean smooth;
  private final Map<Forecasts.Key, Forecasts> forecasts = new ConcurrentHashMap<>();

  /** A variant that adds weight × its curve into a slot. */
  record Member(int source, int slot, double weight, Shaking shaking, Survey.Needs needs) {
    Occurrence occurrence() {
      return shaking.earthquakes().occurrence();
    }

    Ruptures ruptures() {
      return shaking.earthquakes().ruptures();
    }

    /** Whether its rate is a plain sum over ruptures. */
    boolean isLinear() {
      return occurrence() instanceof Occurrence.Poisson && !(ruptures() instanceof RupturePatterns);
    }
  }

  /** Takes a rupture of a member; {@code part} counts the ruptures of its patterns. */
  @FunctionalInterface
  interface Receiver {
    void receive(int part, Forecasts forecasts, Survey.Rupture rupture, Survey survey);
  }

  public Job(Slots<Shaking> slots, List<Measure> measures, double maxKm) {
    this.slots = slots.size();
    this.measures = measures;
    this.maxKm = maxKm;
    List<Slots.Member<Shaking>> active =
        slots.members().stream()
            .filter(member -> member.value().earthquakes().occurrence().annualRate() > 0)
            .toList();
    members =
        Merging.merged(active).stream()
            .map(m -> new Member(m.source(), m.slot(), m.weight(), m.value(), needs(m.value())))
            .toList();
    smooth = members.stream().noneMatch(member -> member.needs().sharp());
  }

  private Survey.Needs needs(Shaking shaking) {
    Motion motion = shaking.motion();
    Earthquakes quakes = shaking.earthquakes();
    List<Motion> everywhere = new ArrayList<>(List.of(motion));
    for (Geometry area : motion.regionAreas()) {
      everywhere.add(motion.at(Shapes.places(area.getInteriorPoint()).get(0)));
    }
    boolean sharp = false;
    for (Motion local : everywhere) {
      Forecasts all = forecasts(local, quakes, quakes.ruptures().magnitudes(), Survey.Extent.PLANE);
      for (int measure = 0; measure < measures.size(); measure++) {
        for (int i = 0; i < all.of(measure).size(); i++) {
          sharp |= all.of(measure).attenuation(i).sigmaLn(10, 10) < SHARP_SIGMA;
        }
      }
    }
    return new Survey.Needs(
        motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL, sharp, motion.usesDepth());
  }

  private Forecasts forecasts(
      Motion motion, Earthquakes quakes, Magnitudes magnitudes, Survey.Extent extent) {
    Forecasts.Key key =
        new Forecasts.Key(motion, quakes.type(), quakes.rakeDeg(), magnitudes, extent);
    Forecasts known = forecasts.get(key);
    return known != null ? known : forecasts.computeIfAbsent(key, k -> new Forecasts(k, measures));
  }

  /** Whether every source has scatter, so that no curve has steps. */
  boolean isSmooth() {
    return smooth;
  }

  Axis axis(int measure) {
    return Axis.of(measures.get(measure));
  }

  double maxKm() {
    return maxKm;
  }

  int slots() {
    return slots;
  }

  List<Member> members() {
    return members;
  }

  List<Measure> measures() {
    return measures;
  }

  /** Hands over each of a member's ruptures that reaches a site of the batch. */
  void survey(Member member, SiteBatch sites, Receiver receiver) {
    survey(member, sites, Field.whole(sites), receiver);
  }

  void survey(Member member, SiteBatch sites, Field field, Receiver receiver) {
    if (member.ruptures() instanceof WholeRupture whole && !whole.mayReach(sites, maxKm)) {
      return;
    }
    List<? extends Ruptures> parts =
        member.ruptures() instanceof RupturePatterns patterns
            ? patterns.ruptures()
            : List.of(member.ruptures());
    for (int part = 0; part < parts.size(); part++) {
      Relay relay = new Relay(member.shaking(), part, receiver);
      parts.get(part).survey(new Survey(sites, field, maxKm, member.needs(), relay));
    }
  }

  /** Finds each rupture's forecasts, which are mostly those of the one before. */
  private final class Relay implements Survey.Receiver {
    private final Shaking shaking;
    private final int part;
    private final Receiver receiver;
    private @Nullable Forecasts last;

    Relay(Shaking shaking, int part, Receiver receiver) {
      this.shaking = shaking;
      this.part = part;
      this.receiver = receiver;
    }

    @Override
    public void receive(Survey.Rupture rupture, Survey survey) {
      Motion motion = shaking.motion().at(rupture.centre());
      Forecasts found = last;
      if (found == null
          || !found.key().motion().equals(motion)
          || found.key().extent() != rupture.extent()
          || !found.key().magnitudes().equals(rupture.magnitudes())) {
        found = forecasts(motion, shaking.earthquakes(), rupture.magnitudes(), rupture.extent());
        last = found;
      }
      receiver.receive(part, found, rupture, survey);
    }
  }
}
