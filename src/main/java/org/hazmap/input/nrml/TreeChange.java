package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.RuptureSize;
import org.hazmap.text.Numbers;

/**
 * One item of {@code changes}: what a branch set of OpenQuake's source tree does to the sources
 * that it concerns.
 */
public final class TreeChange {
  public static final List<String> KEYS = List.of("change", "ids", "region", "to");

  /** Marks a geometry whose own spacing counts, as that of a source file does not. */
  static final String OWN_SPACING = "ownSpacing";

  private static final Map<String, BiFunction<SourceState, Element, SourceState>> KINDS =
      Map.ofEntries(
          law(
              "abGRAbsolute",
              2,
              (law, to) -> new Mfd.GutenbergRichter(to[0], to[1], law.mmin(), law.mmax())),
          law(
              "abMaxMagAbsolute",
              3,
              (law, to) -> new Mfd.GutenbergRichter(to[0], to[1], law.mmin(), to[2])),
          law(
              "bGRAbsolute",
              1,
              (law, to) -> new Mfd.GutenbergRichter(law.a(), to[0], law.mmin(), law.mmax())),
          law("maxMagGRAbsolute", 1, (law, to) -> ending(law, to[0])),
          law("maxMagGRRelativeNoMoBalance", 1, (law, to) -> ending(law, law.mmax() + to[0])),
          law("bGRRelative", 1, (law, to) -> law.balanced(law.b() + to[0], law.mmax())),
          law("maxMagGRRelative", 1, (law, to) -> law.balanced(law.b(), law.mmax() + to[0])),
          Map.entry("incrementalMFDAbsolute", TreeChange::listed),
          Map.entry("truncatedGRFromSlipAbsolute", TreeChange::slipping),
          Map.entry("recomputeMmax", TreeChange::scaled),
          Map.entry("setMSRAbsolute", (state, to) -> state.with(renamed(to, "magScaleRel"))),
          Map.entry(
              "setLowerSeismDepthAbsolute",
              (state, to) -> inGeometry(state, renamed(to, "lowerSeismoDepth"))),
          Map.entry(
              "setUpperSeismDepthAbsolute",
              (state, to) -> inGeometry(state, renamed(to, "upperSeismoDepth"))),
          Map.entry("simpleFaultDipAbsolute", (state, to) -> inGeometry(state, renamed(to, "dip"))),
          Map.entry("simpleFaultDipRelative", TreeChange::tilted),
          Map.entry(
              "areaSourceGeometryAbsolute",
              (state, to) -> inGeometry(state, to.child("areaGeometry", "Polygon"))),
          Map.entry(
              "simpleFaultGeometryAbsolute",
              (state, to) -> replacing(state, spaced(to.child("simpleFaultGeometry")))),
          Map.entry(
              "complexFaultGeometryAbsolute",
              (state, to) -> replacing(state, spaced(to.child("complexFaultGeometry")))),
          Map.entry("characteristicFaultGeometryAbsolute", TreeChange::resurfaced));

  private final String kind;
  private final Set<String> ids;
  private final String region;
  private final Node to;

  TreeChange(Value value) {
    Section section = value.section(KEYS);
    kind = section.require("change").oneOf(kinds(), name -> name);
    ids =
        section.read(
            "ids",
            list -> list.list().stream().map(Value::text).collect(Collectors.toSet()),
            Set.of());
    region = section.read("region", Value::text, "");
    to = section.written().getOrDefault("to", new Node.Scalar(value.where(), ""));
    value.inputs().unreadKeys().strike(to);
  }

  public static List<String> kinds() {
    return KINDS.keySet().stream().sorted().toList();
  }

  boolean names(Element source) {
    return ids.contains(source.attribute("id"));
  }

  boolean concerns(Element source, String ofRegion) {
    return (ids.isEmpty() || names(source)) && (region.isEmpty() || region.equals(ofRegion));
  }

  /** The value on a walk; empty where nothing changes. */
  Value on(BranchWalk walk) {
    return Value.of("to", to, walk);
  }

  SourceState apply(SourceState state, Value value) {
    if (value.isEmpty()) {
      return state;
    }
    Element given =
        value
            .inputs()
            .once(
                List.of(TreeChange.class, kind, value.node()),
                () -> {
                  boolean xml = value.text().startsWith("<");
                  List<Element> children =
                      xml ? List.of(XmlFile.parse(value.text(), value.where()).root()) : List.of();
                  return new Element(
                      kind, Map.of(), xml ? "" : value.text(), children, value.where());
                });
    return Objects.requireNonNull(KINDS.get(kind)).apply(state, given);
  }

  private static InputException misfit(SourceState state, Element to) {
    return new InputException(
        to.where(),
        OpenQuakeMessage.CHANGE_MISFITS.of(
            to.name(), state.source().attribute("id"), state.source().where()));
  }

  private static Map.Entry<String, BiFunction<SourceState, Element, SourceState>> law(
      String name,
      int count,
      BiFunction<Mfd.GutenbergRichter, double[], Mfd.GutenbergRichter> change) {
    return Map.entry(
        name,
        (state, to) -> {
          if (to.numbers().length != count) {
            throw to.error(OpenQuakeMessage.CHANGE_VALUE_COUNT.of(count));
          }
          return eachLaw(state, to, law -> change.apply(law, to.numbers()));
        });
  }

  private static SourceState eachLaw(
      SourceState state, Element to, UnaryOperator<Mfd.GutenbergRichter> change) {
    List<Mfd> changed = new ArrayList<>();
    for (Mfd mfd : state.mfds()) {
      if (!(mfd instanceof Mfd.GutenbergRichter before)) {
        throw misfit(state, to);
      }
      Mfd.GutenbergRichter law = change.apply(before);
      if (!(law.b() > 0 && law.mmax() > law.mmin() && MfdReader.MAGNITUDE.has(law.mmax()))) {
        throw to.error(ConvertMessage.MFD_GR_VALUES.of());
      }
      changed.add(law);
    }
    if (changed.isEmpty()) {
      throw misfit(state, to);
    }
    return new SourceState(state.source(), changed);
  }

  private static Mfd.GutenbergRichter ending(Mfd.GutenbergRichter law, double mmax) {
    return new Mfd.GutenbergRichter(law.a(), law.b(), law.mmin(), mmax);
  }

  private static SourceState listed(SourceState state, Element to) {
    if (state.mfds().size() != 1) {
      throw misfit(state, to);
    }
    return new SourceState(
        state.source(), List.of(MfdReader.single(to.child("incrementalMFD"), Double.NaN, () -> 0)));
  }

  private static SourceState slipping(SourceState state, Element to) {
    double areaKm2 = SourceState.faultAreaKm2(state.source());
    return eachLaw(
        state, to, law -> MfdReader.slipping(law, to.child("faultActivityData"), areaKm2));
  }

  /**
   * The magnitude of the whole fault and some sigmas, by Wells and Coppersmith (1994), table 2A.
   */
  private static SourceState scaled(SourceState state, Element to) {
    if (!AreaRelation.of(state.source()).name().equals("WC1994")) {
      throw misfit(state, to);
    }
    double logArea = Math.log10(SourceState.faultAreaKm2(state.source()));
    double rake = state.source().child("rake").number();
    double mmax =
        RuptureSize.isStrikeSlip(rake)
            ? 3.98 + 1.02 * logArea + 0.23 * to.number()
            : (rake > 0 ? 4.33 + 0.9 * logArea : 3.93 + 1.02 * logArea) + 0.25 * to.number();
    return eachLaw(state, to, law -> ending(law, mmax));
  }

  private static Element renamed(Element element, String name) {
    return new Element(
        name, element.attributes(), element.text(), element.children(), element.where());
  }

  /** With a part of its geometry replaced. */
  private static SourceState inGeometry(SourceState state, Element part) {
    return state.with(holder(state, part.name(), part).with(part));
  }

  private static Element holder(SourceState state, String part, Element to) {
    return state.source().children().stream()
        .filter(child -> child.name().endsWith("Geometry") && child.find(part).isPresent())
        .findFirst()
        .orElseThrow(() -> misfit(state, to));
  }

  private static SourceState tilted(SourceState state, Element to) {
    double dipDeg = holder(state, "dip", to).child("dip").number() + to.number();
    return inGeometry(
        state, new Element("dip", Map.of(), Numbers.exact(dipDeg), List.of(), to.where()));
  }

  private static Element spaced(Element geometry) {
    return geometry.with(OWN_SPACING, geometry.attribute("spacing"));
  }

  private static SourceState replacing(SourceState state, Element geometry) {
    if (state.source().find(geometry.name()).isEmpty()) {
      throw misfit(state, geometry);
    }
    return state.with(geometry);
  }

  private static SourceState resurfaced(SourceState state, Element to) {
    List<Element> parts = to.child("surface").children().stream().map(TreeChange::spaced).toList();
    return replacing(state, new Element("surface", Map.of(), "", parts, to.where()));
  }
}
