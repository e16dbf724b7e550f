package org.hazmap.input.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.displacement.FaultStyle;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.Occurrence;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Branches;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;

/**
 * Faults that sometimes break together. A joint rupture takes its share of the rate of its rarest
 * member, on that member's clock, and every member gives up that rate, so each keeps its own chance
 * of breaking. It happens only on the branches that have all its members.
 */
public final class JointRuptures {
  /**
   * Clocks are alike if they expect the same number of events for a given chance, to within this.
   */
  private static final double ALIKE = 1.05;

  private final ModelContext context;

  /** For each joint and each name that it gives, the faults of that name on any branch. */
  private final Map<ListedSource, List<List<ListedSource>>> membersByJoint = new LinkedHashMap<>();

  /** A member on one walk, before it gives up any rate. */
  private record Member(SourceValues fields, FaultReader reader, SourceVariant variant) {
    double annualRate() {
      return variant.occurrence().annualRate();
    }

    /** Its expected events over those of a Poisson process with the same chance of any. */
    double repetition() {
      return variant.occurrence().exceedanceRate(1e-6) / 1e-6 / annualRate();
    }

    SourceVariant.Fault shape() {
      return (SourceVariant.Fault) variant.shape();
    }
  }

  public JointRuptures(List<ListedSource> listed, ModelContext context, BranchWalk plain) {
    this.context = context;
    for (ListedSource joint : listed) {
      if (joint.entry().has(SourceKey.JOINS)) {
        plain
            .inputs()
            .diagnostics()
            .check(() -> membersByJoint.put(joint, members(joint, listed, plain)));
      }
    }
  }

  private static List<List<ListedSource>> members(
      ListedSource joint, List<ListedSource> listed, BranchWalk plain) {
    List<ListedSource> faults =
        listed.stream()
            .filter(
                other ->
                    other.entry().kind() == Source.Kind.FAULT
                        && !other.entry().has(SourceKey.JOINS))
            .toList();
    Value names = joint.entry().on(plain).require("joins");
    Set<List<ListedSource>> members = new LinkedHashSet<>();
    for (Value name : names.list()) {
      String known =
          name.oneOf(faults.stream().map(ListedSource::name).distinct().toList(), text -> text);
      List<ListedSource> namesakes =
          faults.stream().filter(other -> other.name().equals(known)).toList();
      if (!joint.entry().ownSets().isEmpty()
          || namesakes.stream().anyMatch(member -> !member.entry().ownSets().isEmpty())) {
        throw name.error(SourceMessage.MEMBER_OWN_TREE.of());
      }
      members.add(namesakes);
    }
    if (members.size() < 2) {
      throw names.error(SourceMessage.TOO_FEW_MEMBERS.of());
    }
    return List.copyOf(members);
  }

  /** A fault or joint rupture, with the rate that is left to it. */
  public Optional<SourceVariant> read(ListedSource source, BranchWalk walk) {
    if (source.entry().has(SourceKey.JOINS)) {
      return joint(source, walk);
    }
    Optional<SourceVariant> alone = alone(source, walk);
    double given = 0;
    for (Map.Entry<ListedSource, List<List<ListedSource>>> joint : membersByJoint.entrySet()) {
      if (joint.getValue().stream().anyMatch(namesakes -> namesakes.contains(source))) {
        given +=
            joint(joint.getKey(), walk).map(found -> found.occurrence().annualRate()).orElse(0.0);
      }
    }
    if (given == 0 || alone.isEmpty()) {
      return alone;
    }
    double left = 1 - given / alone.get().occurrence().annualRate();
    if (left < -1e-9) {
      throw source.fields(walk).error(SourceMessage.JOINT_SHARES_EXCEED.of());
    }
    return Optional.of(alone.get().times(Math.max(0, left)));
  }

  private Optional<FaultReader> reader(SourceValues fields) {
    return fields.isPresent()
        ? SourceTraits.read(fields, context).map(traits -> new FaultReader(fields, traits, context))
        : Optional.empty();
  }

  private Optional<SourceVariant> alone(ListedSource source, BranchWalk walk) {
    return reader(source.fields(walk)).flatMap(FaultReader::read);
  }

  /** The one fault of a name that is there on a walk's branches. */
  private Optional<Member> member(SourceValues joint, List<ListedSource> namesakes) {
    BranchWalk walk = joint.walk();
    List<SourceValues> present =
        namesakes.stream()
            .filter(source -> isListedOn(source.start(), walk))
            .map(source -> source.fields(walk))
            .filter(SourceValues::isPresent)
            .toList();
    if (present.size() > 1) {
      throw joint.error(SourceMessage.MEMBER_AMBIGUOUS.of(namesakes.get(0).name()));
    }
    return present.stream()
        .findFirst()
        .flatMap(
            fields ->
                reader(fields)
                    .flatMap(
                        reader ->
                            reader.read().map(variant -> new Member(fields, reader, variant))));
  }

  /** Whether a walk takes the branches that picked a source's layer. */
  private static boolean isListedOn(Branches start, BranchWalk walk) {
    return start.sets().stream()
        .allMatch(set -> walk.branch(set).equals(set.branches().get(start.in(set))));
  }

  private Optional<SourceVariant> joint(ListedSource joint, BranchWalk walk) {
    SourceValues fields = joint.fields(walk);
    List<List<ListedSource>> named = membersByJoint.getOrDefault(joint, List.of());
    if (named.isEmpty() || !fields.isPresent()) {
      return Optional.empty();
    }
    List<Member> members =
        named.stream().flatMap(namesakes -> member(fields, namesakes).stream()).toList();
    if (members.size() < named.size()) {
      if (members.size() > 1) {
        fields.warn(SourceMessage.JOINT_LACKS_MEMBER.of());
      }
      return Optional.empty();
    }
    Member rarest =
        Collections.min(
            members,
            Comparator.comparingDouble(Member::annualRate).thenComparingDouble(Member::repetition));
    Occurrence occurrence = rarest.variant().occurrence().times(fields.number(SourceKey.SHARE));
    members.forEach(member -> compare(fields, member, rarest));
    SourceVariant.Fault shape = joined(fields, members.stream().map(Member::shape).toList());
    List<SourceValues> parts =
        members.stream().flatMap(member -> member.reader().parts().stream()).toList();
    return reader(fields)
        .map(reader -> reader.variant(shape, parts, reader.magnitudes(shape), occurrence));
  }

  /** Warns where a joint rupture cannot be what its member suggests. */
  private static void compare(SourceValues joint, Member member, Member rarest) {
    double ratio = member.repetition() / rarest.repetition();
    if (ratio > ALIKE || ratio < 1 / ALIKE) {
      joint.warn(SourceMessage.JOINT_CLOCKS_DIFFER.of(rarest.fields().source().name()));
    }
    if (member.fields().option(SourceKey.RUPTURE, FaultReader.Extent.WHOLE)
        == FaultReader.Extent.FLOATING) {
      joint.warn(SourceMessage.JOINT_MEMBER_FLOATS.of());
    }
    if (joint.get(SourceKey.RAKE).isEmpty()
        && !FaultStyle.REVERSE.has(member.variant().rakeDeg())) {
      joint.warn(SourceMessage.JOINT_RAKE_UNSTATED.of());
    }
  }

  private SourceVariant.Fault joined(SourceValues fields, List<SourceVariant.Fault> members) {
    List<FaultSurface> surfaces =
        members.stream().map(SourceVariant.Fault::surface).filter(Objects::nonNull).toList();
    if (members.stream().anyMatch(member -> !Double.isNaN(member.xeqKm()))) {
      throw fields.error(SourceMessage.MEMBER_BY_XEQ.of());
    }
    List<Geometry> drawn = new ArrayList<>();
    members.forEach(member -> drawn.addAll(Shapes.lines(member.geometry())));
    members.forEach(member -> drawn.addAll(Shapes.polygons(member.geometry())));
    List<FaultPlane> planes = members.stream().flatMap(member -> member.planes().stream()).toList();
    Geometry geometry = Shapes.FACTORY.buildGeometry(drawn);
    List<List<LonLat>> outcrops =
        members.stream().flatMap(member -> member.outcrops().stream()).toList();
    return new SourceVariant.Fault(
        geometry,
        outcrops,
        FaultShapeReader.lengthKm(
            fields,
            outcrops.size() < planes.size() ? List.of() : outcrops,
            members.stream().mapToDouble(SourceVariant.Fault::lengthKm).sum()),
        Double.NaN,
        Double.NaN,
        planes,
        surfaces.isEmpty()
            ? null
            : geometry instanceof Lineal && outcrops.size() == planes.size()
                ? FaultSurface.of(planes)
                : FaultSurface.joined(surfaces));
  }
}
