package org.hazmap.input.fault;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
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
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;

/**
 * Faults that sometimes break together. A joint rupture takes its share of the rate of its rarest
 * member, and every member gives up that rate, so each keeps its own chance of breaking.
 */
public final class JointRuptures {
  private final ModelContext context;
  private final Map<ListedSource, List<ListedSource>> membersByJoint = new LinkedHashMap<>();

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

  private static List<ListedSource> members(
      ListedSource joint, List<ListedSource> listed, BranchWalk plain) {
    List<ListedSource> faults =
        listed.stream()
            .filter(
                other ->
                    other.entry().kind() == Source.Kind.FAULT
                        && !other.entry().has(SourceKey.JOINS))
            .toList();
    Value names = joint.entry().on(plain).require("joins");
    Set<ListedSource> members = new LinkedHashSet<>();
    for (Value name : names.list()) {
      ListedSource member = name.oneOf(faults, ListedSource::name);
      if (faults.stream().filter(other -> other.name().equals(member.name())).count() > 1) {
        throw name.error(SourceMessage.MEMBER_AMBIGUOUS.of(member.name()));
      }
      if (!member.entry().ownSets().isEmpty() || !joint.entry().ownSets().isEmpty()) {
        throw name.error(SourceMessage.MEMBER_OWN_TREE.of());
      }
      members.add(member);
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
    for (Map.Entry<ListedSource, List<ListedSource>> joint : membersByJoint.entrySet()) {
      if (joint.getValue().contains(source)) {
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

  private Optional<SourceVariant> joint(ListedSource joint, BranchWalk walk) {
    SourceValues fields = joint.fields(walk);
    List<ListedSource> members = membersByJoint.getOrDefault(joint, List.of());
    List<SourceVariant> variants =
        members.stream().map(member -> alone(member, walk)).flatMap(Optional::stream).toList();
    if (variants.isEmpty() || variants.size() < members.size()) {
      return Optional.empty();
    }
    double rarest =
        variants.stream().mapToDouble(member -> member.occurrence().annualRate()).min().orElse(0);
    Occurrence occurrence = new Occurrence.Poisson(fields.number(SourceKey.SHARE) * rarest);
    SourceVariant.Fault shape =
        joined(fields, variants.stream().map(v -> (SourceVariant.Fault) v.shape()).toList());
    return reader(fields)
        .map(reader -> reader.variant(shape, reader.magnitudes(shape), occurrence));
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
    return new SourceVariant.Fault(
        geometry,
        fields.number(
            SourceKey.LENGTH_KM, members.stream().mapToDouble(SourceVariant.Fault::lengthKm).sum()),
        Double.NaN,
        Double.NaN,
        planes,
        surfaces.isEmpty()
            ? null
            : geometry instanceof Lineal ? FaultSurface.of(planes) : FaultSurface.joined(surfaces));
  }
}
