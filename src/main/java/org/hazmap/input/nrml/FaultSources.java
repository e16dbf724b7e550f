package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.JoinedSurface;
import org.hazmap.geo.surface.MeshSurface;
import org.hazmap.geo.surface.PlanarSurface;
import org.hazmap.geo.surface.PointSurface;
import org.hazmap.geo.surface.Surface;
import org.hazmap.geo.surface.Windows;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Range;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.MeshRuptures;
import org.hazmap.source.Occurrence;
import org.hazmap.source.SurfaceRuptures;
import org.hazmap.text.Names;

/** The ruptures of NRML's faults, and of the sources that list theirs. */
final class FaultSources {
  private final Conventions conventions;
  private final ModelFiles files;
  private final DoubleUnaryOperator reachKm;
  private final Map<String, Element> sections;
  private final double years;

  /** The sections, by id, are those that a multi-fault source may name. */
  FaultSources(
      Conventions conventions,
      ModelFiles files,
      String region,
      Map<String, Element> sections,
      double years) {
    this.conventions = conventions;
    this.files = files;
    this.sections = sections;
    this.years = years;
    reachKm = conventions.reachKm(region);
  }

  /** With {@code apart}, each magnitude of a characteristic fault is on its own. */
  List<Breaking> of(SourceState state, boolean apart) {
    Element source = state.source();
    if (SourceState.listsRuptures(source)) {
      return listed(source);
    }
    List<MagnitudeBin> bins = MagnitudeBin.of(state.mfds().get(0), conventions, reachKm);
    double rakeDeg = source.child("rake").number(SourceState.RAKE);
    if (!source.name().equals("characteristicFaultSource")) {
      return floating(source, bins, rakeDeg);
    }
    Surface surface = surface(source.child("surface"), true);
    return (apart ? bins.stream().map(List::of) : Stream.of(bins))
        .filter(some -> !some.isEmpty())
        .map(some -> whole(surface, some, rakeDeg))
        .toList();
  }

  private Breaking whole(Surface surface, List<MagnitudeBin> bins, double rakeDeg) {
    List<SurfaceRuptures.One> ruptures = new ArrayList<>();
    bins.stream()
        .collect(Collectors.groupingBy(MagnitudeBin::reachKm, TreeMap::new, Collectors.toList()))
        .forEach(
            (km, some) -> {
              double[] rates = some.stream().mapToDouble(MagnitudeBin::rate).toArray();
              Magnitudes mags =
                  Magnitudes.mixture(some.stream().map(MagnitudeBin::magnitude).toList(), rates);
              ruptures.add(
                  new SurfaceRuptures.One(
                      surface, mags, rakeDeg, surface.middle(), Arrays.stream(rates).sum(), km));
            });
    return new Breaking(
        new SurfaceRuptures(ruptures, conventions.siteDepths()),
        new Occurrence.Poisson(bins.stream().mapToDouble(MagnitudeBin::rate).sum()),
        rakeDeg,
        Breaking.shape(surface),
        Double.NaN,
        surface instanceof PointSurface);
  }

  private List<Breaking> floating(Element source, List<MagnitudeBin> bins, double rakeDeg) {
    boolean kite = source.name().equals("kiteFaultSource");
    boolean complex = source.name().equals("complexFaultSource");
    Element geometry =
        source
            .find("kiteSurface")
            .filter(any -> kite)
            .orElseGet(
                () -> source.child(complex ? "complexFaultGeometry" : "simpleFaultGeometry"));
    double aspect = source.child("ruptAspectRatio").number(Range.POSITIVE);
    double stepKm = conventions.meshKm(geometry, complex);
    MeshSurface mesh =
        kite
            ? files.once(
                List.of(KiteMesh.class, geometry, aspect),
                () -> KiteMesh.of(geometry, stepKm, stepKm / aspect))
            : (MeshSurface) part(geometry, complex);
    AreaRelation relation = AreaRelation.of(source);
    List<MeshRuptures.Size> sizes = new ArrayList<>();
    for (MagnitudeBin bin : bins) {
      double km2 = relation.areaKm2(bin.mag(), rakeDeg);
      Windows windows =
          files.once(
              List.of(Windows.class, mesh, km2, aspect),
              () -> {
                if (conventions.converged()) {
                  return Floating.thinned(
                      complex
                          ? Floating.fitted(mesh, km2, aspect)
                          : Floating.fine(mesh, km2, aspect));
                }
                return complex
                    ? Floating.fitted(mesh, km2, aspect)
                    : kite
                        ? Floating.kite(
                            mesh, km2, aspect, stepKm, stepKm / aspect, conventions.floatingSteps())
                        : Floating.even(mesh, km2, aspect, stepKm, stepKm);
              });
      if (windows.size() > 0) {
        sizes.add(new MeshRuptures.Size(bin.magnitude(), bin.rate(), bin.reachKm(), windows));
      } else {
        files
            .diagnostics()
            .warn(
                OpenQuakeMessage.KITE_TOO_SMALL,
                OpenQuakeMessage.KITE_TOO_SMALL.of(bin.mag()).at(source.where()));
      }
    }
    if (sizes.isEmpty()) {
      return List.of();
    }
    return List.of(
        Breaking.poisson(
            new MeshRuptures(
                mesh,
                sizes,
                foci(source, mesh, kite && !conventions.converged()),
                conventions.siteDepths()),
            sizes.stream().mapToDouble(MeshRuptures.Size::rate).sum(),
            rakeDeg,
            Breaking.shape(mesh)));
  }

  private static List<MeshRuptures.Focus> foci(Element source, MeshSurface mesh, boolean atNode) {
    if (atNode) {
      return List.of(
          new MeshRuptures.Focus(
              at ->
                  mesh.node(
                      at, (int) Math.rint(at.rows() / 2.0), (int) Math.rint(at.columns() / 2.0)),
              1));
    }
    if (source.find("hypoList").isEmpty() || !source.name().equals("simpleFaultSource")) {
      return List.of(new MeshRuptures.Focus(mesh::middle, 1));
    }
    List<MeshRuptures.Focus> foci = new ArrayList<>();
    for (Element hypo : source.child("hypoList").chances("weight")) {
      double down = hypo.number("downDip", Range.SHARE);
      double along = hypo.number("alongStrike", Range.SHARE);
      foci.add(
          new MeshRuptures.Focus(
              at ->
                  mesh.node(
                      at,
                      (int) Math.rint(down * (at.rows() - 1)),
                      (int) Math.rint(along * (at.columns() - 1))),
              hypo.number("weight")));
    }
    return foci;
  }

  /**
   * All the geometries that an element holds, as one. A listed rupture has no spacing for complex
   * faults.
   */
  private Surface surface(Element holder, boolean complexSpacing) {
    List<Surface> parts =
        holder.children().stream()
            .filter(child -> child.name().endsWith("Geometry") || child.name().endsWith("Surface"))
            .map(
                child -> part(child, complexSpacing && child.name().equals("complexFaultGeometry")))
            .toList();
    if (parts.isEmpty()
        || (parts.size() > 1 && parts.stream().anyMatch(PointSurface.class::isInstance))) {
      throw holder.error(OpenQuakeMessage.SURFACE_NEEDED.of());
    }
    return parts.size() == 1 ? parts.get(0) : new JoinedSurface(parts);
  }

  private Surface part(Element geometry, boolean complexSpacing) {
    double stepKm = conventions.meshKm(geometry, complexSpacing);
    return files.<Surface>once(
        List.of(Surface.class, geometry, stepKm),
        () ->
            switch (geometry.name()) {
              case "simpleFaultGeometry" -> FaultMeshes.simple(geometry, stepKm);
              case "complexFaultGeometry" -> FaultMeshes.complex(geometry, stepKm);
              case "kiteSurface" -> KiteMesh.of(geometry, stepKm, stepKm);
              case "planarSurface" -> plane(geometry);
              case "griddedSurface" ->
                  new PointSurface(
                      Polylines.points(geometry.child("posList"), 3, 1), FaultMeshes.OUTLINE_KM);
              default -> throw geometry.error(OpenQuakeMessage.NRML_UNSUPPORTED.of());
            });
  }

  private static Surface plane(Element geometry) {
    List<Vec3> at =
        Stream.of("topLeft", "topRight", "bottomLeft", "bottomRight")
            .map(geometry::child)
            .map(Polylines::point)
            .toList();
    double downKm = Globe.depthKm(at.get(2)) - Globe.depthKm(at.get(0));
    if (Globe.groundKm(at.get(0), at.get(1)) < 1e-6 || downKm <= 0) {
      throw geometry.error(ConvertMessage.PLANE_CORNERS.of());
    }
    return new PlanarSurface(
        at.get(0),
        at.get(1),
        at.get(2),
        at.get(3),
        Math.toDegrees(Math.atan2(downKm, Globe.groundKm(at.get(0), at.get(2)))));
  }

  private List<Breaking> listed(Element source) {
    List<Element> ruptures =
        source.children().stream().filter(child -> child.name().endsWith("Rupture")).toList();
    double[] weights = source.numbers("rup_weights");
    if (ruptures.isEmpty()) {
      throw source.error(OpenQuakeMessage.RUPTURES_ELSEWHERE.of());
    }
    if (weights.length > 0) {
      requireShares(source, "rup_weights", weights, ruptures.size());
    }
    List<Breaking> all = new ArrayList<>();
    for (int i = 0; i < ruptures.size(); i++) {
      Element rupture = ruptures.get(i);
      double mag = rupture.child("magnitude").number(MfdReader.MAGNITUDE);
      MagnitudeBin bin = new MagnitudeBin(mag, 1, reachKm.applyAsDouble(mag));
      double rakeDeg = rupture.child("rake").number(SourceState.RAKE);
      Surface surface =
          rupture.find("sectionIndexes").map(this::joined).orElseGet(() -> surface(rupture, false));
      Vec3 focus = rupture.find("hypocenter").map(Polylines::point).orElseGet(surface::middle);
      Occurrence occurrence = occurrence(rupture, source.name().equals("multiFaultSource"));
      if (bin.reachKm() > 0 && occurrence.annualRate() > 0) {
        all.add(
            new Breaking(
                new SurfaceRuptures(
                    List.of(
                        new SurfaceRuptures.One(
                            surface, bin.magnitude(), rakeDeg, focus, 1, bin.reachKm())),
                    conventions.siteDepths()),
                occurrence,
                rakeDeg,
                Breaking.shape(surface),
                weights.length > 0 ? weights[i] : Double.NaN,
                surface instanceof PointSurface));
      }
    }
    return all;
  }

  /** So many numbers of 0 or more, whose sum is 1. */
  static void requireShares(Element at, String attribute, double[] shares, int count) {
    if (shares.length != count
        || Arrays.stream(shares).anyMatch(share -> share < 0)
        || Math.abs(Arrays.stream(shares).sum() - 1) > 1e-4) {
      throw at.error(OpenQuakeMessage.SHARES_NEEDED.of(attribute, Math.max(1, count)));
    }
  }

  private Occurrence occurrence(Element rupture, boolean mayInfer) {
    double[] chances = rupture.numbers("probs_occur");
    requireShares(rupture, "probs_occur", chances, chances.length);
    return mayInfer && conventions.flag("infer_occur_rates")
        ? Occurrence.Poisson.ofProbability(
            Math.min(Occurrence.Counted.MOST_CHANCE, 1 - chances[0]), years)
        : new Occurrence.Counted(Arrays.stream(chances).boxed().toList(), years);
  }

  private Surface joined(Element indexes) {
    List<Surface> parts = new ArrayList<>();
    for (String id : indexes.attribute("indexes").split("[\\s,]+", -1)) {
      Element section = sections.get(id);
      if (section == null) {
        throw indexes.error(OpenQuakeMessage.SECTION_UNKNOWN.of(Names.quoted(id)));
      }
      parts.add(surface(section, false));
    }
    if (parts.stream().anyMatch(PointSurface.class::isInstance)) {
      throw indexes.error(OpenQuakeMessage.SURFACE_NEEDED.of());
    }
    return new JoinedSurface(parts);
  }
}
