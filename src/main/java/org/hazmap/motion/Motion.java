package org.hazmap.motion;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One {@code ground_motion} entry on one branch. Immutable, thread-safe, equal only to itself. */
public final class Motion {
  private final String name;
  private final AdjustedModel entry;
  private final GroundMotionModel model;
  private final List<MotionRegion> regions;
  private final List<Geometry> regionAreas;
  private final Truncation truncation;
  private final @Nullable Ground groundOfPoints;
  private final boolean coupled;
  private final Map<BitSet, Motion> byRegions = new ConcurrentHashMap<>();
  private final Map<Request, Predictor> byRequest = new ConcurrentHashMap<>();
  private final Map<Predictor, Predictor> distinct = new ConcurrentHashMap<>();

  private record Request(Measure basis, TectonicType type, double rakeDeg) {}

  /** Of the regions that hold a rupture, the first one counts. */
  public Motion(
      String name, AdjustedModel entry, List<MotionRegion> regions, Truncation truncation) {
    this(name, entry, regions, truncation, null);
  }

  private Motion(
      String name,
      AdjustedModel entry,
      List<MotionRegion> regions,
      Truncation truncation,
      @Nullable Ground groundOfPoints) {
    this.groundOfPoints = groundOfPoints;
    this.coupled = groundOfPoints == null && !entry.model().needs().isEmpty();
    this.name = name;
    this.entry = entry;
    this.model = entry.model();
    this.regions = List.copyOf(regions);
    this.regionAreas = regions.stream().flatMap(region -> region.area().stream()).toList();
    this.truncation = truncation;
  }

  public GroundMotionModel model() {
    return model;
  }

  /**
   * Whether its predictors need a ground and a whole rupture, as a {@link CoupledEquation} does.
   */
  public boolean isCoupled() {
    return coupled;
  }

  /** A coupled entry that serves points alone, on one ground, and so is coupled no more. */
  public Motion ofPointsOn(Ground ground) {
    return new Motion(name, entry, regions, truncation, ground);
  }

  /** The entry's name. */
  public String name() {
    return name;
  }

  public String modelName() {
    return model.traits().name();
  }

  public MagnitudeScale scale() {
    return model.traits().scale();
  }

  public DistanceMetric metric() {
    return model.metric();
  }

  public Truncation truncation() {
    return truncation;
  }

  public boolean needsVs30() {
    return model.traits().needsVs30();
  }

  /** Whether the ground at a place is known well enough for some measures. */
  public boolean accepts(Ground ground, List<Measure> measures) {
    return !needsVs30()
        || !Double.isNaN(ground.vs30())
        || (!Double.isNaN(ground.amplification())
            && measures.stream().allMatch(measure -> model.takesAmplification(basis(measure))));
  }

  /** Whether a median or a sigma can depend on the focal depth. */
  public boolean usesDepth() {
    return model.traits().usesDepth() || !model.needs().isEmpty() || hasHerpSigma();
  }

  public boolean hasHerpSigma() {
    return variants().anyMatch(variant -> variant.sigma() instanceof Sigma.Herp);
  }

  private Stream<AdjustedModel> variants() {
    return Stream.concat(Stream.of(entry), regions.stream().map(MotionRegion::variant));
  }

  /** Why the entry cannot give a measure, such as "zhao2006 has no PGV; it covers ...". */
  public Optional<Message> refusal(Measure measure, TectonicType type) {
    return variants()
        .flatMap(variant -> variant.refusal(basis(measure), type).stream())
        .findFirst();
  }

  /** The definition of the horizontal component. Equal words mean the same definition. */
  public Message component() {
    return model.traits().component().words();
  }

  /**
   * Whether the model was fitted to such an earthquake, with magnitude and distance of its kind.
   */
  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return model.inRange(entry.takenFor(type), mag, distanceKm, depthKm);
  }

  public Message rangeText(TectonicType type) {
    return model.rangeText(entry.takenFor(type));
  }

  /** What a coupled model reads for one type of earthquake. */
  public Set<Need> needs(TectonicType type) {
    return model.needs(entry.takenFor(type));
  }

  /** The areas across whose edges {@link #at} can change. */
  public List<Geometry> regionAreas() {
    return regionAreas;
  }

  /**
   * The entry with only the regions that hold a place; one instance for each such set of regions.
   */
  public Motion at(LonLat ruptureCentre) {
    if (regionAreas.isEmpty()) {
      return this;
    }
    BitSet holding = new BitSet();
    for (int i = 0; i < regions.size(); i++) {
      holding.set(i, regions.get(i).holds(ruptureCentre));
    }
    return byRegions.computeIfAbsent(holding, this::narrowed);
  }

  /** The same for a rupture that may be at any of some places: the regions that hold them all. */
  public Motion throughout(List<LonLat> places) {
    BitSet holding = new BitSet();
    for (int i = 0; i < regions.size(); i++) {
      holding.set(i, places.stream().allMatch(regions.get(i)::holds));
    }
    return byRegions.computeIfAbsent(holding, this::narrowed);
  }

  private Motion narrowed(BitSet holding) {
    return new Motion(
        name,
        entry,
        holding.stream().mapToObj(i -> regions.get(i).everywhere()).toList(),
        truncation,
        groundOfPoints);
  }

  /** The measure that is predicted in order to give this one. */
  public Measure basis(Measure measure) {
    return model.basis(measure);
  }

  /** The ln of the basis measure's predicted variable above which a measure exceeds a level. */
  public double lnThreshold(Measure measure, double level) {
    return measure.kind() == Measure.Kind.IJMA
        ? model.lnThresholdOfIntensity(level)
        : Math.log(level);
  }

  /**
   * The predictor of a measure that is not refused; the same instance for arguments that give the
   * same predictions. Regions with an area count only in the result of {@link #at}.
   */
  public Predictor predictor(Measure basis, TectonicType type, double rakeDeg) {
    return byRequest.computeIfAbsent(new Request(basis, type, rakeDeg), this::bind);
  }

  private Predictor bind(Request request) {
    List<BandedPredictor.Band> bands =
        regions.stream()
            .filter(region -> region.area().isEmpty())
            .map(region -> region.band(request.basis, request.type, request.rakeDeg))
            .toList();
    Predictor predictor =
        new BandedPredictor(entry.bind(request.basis, request.type, request.rakeDeg), bands);
    if (groundOfPoints != null) {
      predictor = new PointsOnGround(predictor, groundOfPoints, request.rakeDeg);
    }
    return distinct.computeIfAbsent(predictor, first -> first);
  }

  /** The depths at which the median or sigma jumps or has a kink, in increasing order. */
  public double[] depthBreaksKm() {
    return model.depthBreaksKm();
  }
}
