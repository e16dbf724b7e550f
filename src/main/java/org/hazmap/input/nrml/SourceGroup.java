package org.hazmap.input.nrml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.Shapes;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Range;
import org.hazmap.io.text.TextFiles;
import org.hazmap.source.Occurrence;
import org.hazmap.source.Recurring;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.Ruptures;
import org.hazmap.study.SourceVariant;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Sources of one region in a file of NRML, with the way in which they depend on each other. */
public record SourceGroup(Element element, String region, List<Element> sources) {
  private static final int MOST_CHOICES = 10_000;
  private static final Set<String> FAULTS =
      Set.of(
          "simpleFaultSource",
          "complexFaultSource",
          "characteristicFaultSource",
          "kiteFaultSource");

  /** The root of a file, which is parsed once. */
  public static Element root(Path file, ModelFiles files) {
    return files.once(
        List.of(XmlFile.class, file),
        () -> XmlFile.parse(TextFiles.read(file, files.diagnostics()), file.toString()).root());
  }

  /** Those of version 0.5, and one for each region of the sources that stand alone, as in 0.4. */
  public static List<SourceGroup> of(Element sourceModel) {
    List<SourceGroup> groups = new ArrayList<>();
    Map<String, List<Element>> loose = new LinkedHashMap<>();
    for (Element child : sourceModel.children()) {
      boolean grouped = child.name().equals("sourceGroup");
      Element first =
          grouped && child.attribute("tectonicRegion").isEmpty() && !child.children().isEmpty()
              ? child.children().get(0)
              : child;
      String region = first.attribute("tectonicRegion");
      if (region.isEmpty()) {
        throw first.error(ConvertMessage.REGION_MISSING.of());
      }
      if (grouped) {
        groups.add(new SourceGroup(child, region, child.children()));
      } else {
        loose.computeIfAbsent(region, key -> new ArrayList<>()).add(child);
      }
    }
    loose.forEach(
        (region, sources) ->
            groups.add(new SourceGroup(Element.of("sourceGroup"), region, sources)));
    return groups;
  }

  public static String name(Element source) {
    return source.attribute("name").isEmpty()
        ? "source " + source.attribute("id")
        : source.attribute("name");
  }

  /** Its own name, or else that of its region. */
  public String label() {
    String name = element.attribute("name");
    return name.isEmpty() || name.equals("all") ? region : name;
  }

  boolean isCluster() {
    return element.attribute("cluster").equalsIgnoreCase("true");
  }

  private boolean excludes(String attribute) {
    if (!Set.of("", "indep", "mutex").contains(element.attribute(attribute))) {
      throw element.error(
          OpenQuakeMessage.GROUP_UNSUPPORTED.of(attribute + "=" + element.attribute(attribute)));
    }
    return element.attribute(attribute).equals("mutex");
  }

  /** Whether its sources are one process. */
  public boolean isWhole() {
    return isCluster() || excludes("src_interdep") || excludes("rup_interdep");
  }

  public double probability() {
    return element.attribute("grp_probability").isEmpty()
        ? 1
        : element.number("grp_probability", Range.SHARE);
  }

  /** Refuses what cannot be computed as it is written. */
  void check(Element source) {
    if (!FAULTS.contains(source.name())
        && !PointSources.KINDS.contains(source.name())
        && !SourceState.listsRuptures(source)) {
      throw source.error(OpenQuakeMessage.NRML_UNSUPPORTED.of());
    }
    if (!Set.of("", region).contains(source.attribute("tectonicRegion"))) {
      throw source.error(OpenQuakeMessage.REGION_DIFFERS.of(region));
    }
    boolean exclusive = excludes("src_interdep") || excludes("rup_interdep");
    String lacking = "";
    if (!Set.of("", "PoissonTOM", "ClusterPoissonTOM").contains(element.attribute("tom"))) {
      lacking = "tom=" + element.attribute("tom");
    } else if (!exclusive && probability() != 1) {
      lacking = "grp_probability, indep";
    } else if (excludes("src_interdep") && excludes("rup_interdep") && sources.size() > 1) {
      lacking = "src_interdep=mutex, rup_interdep=mutex";
    } else if (excludes("rup_interdep") && source.attribute("rup_weights").isEmpty()) {
      lacking = "rup_interdep=mutex, " + source.name();
    } else if (isCluster()
        && !SourceState.listsRuptures(source)
        && !source.name().startsWith("characteristic")) {
      lacking = "cluster, " + source.name();
    }
    if (!lacking.isEmpty()) {
      throw element.error(OpenQuakeMessage.GROUP_UNSUPPORTED.of(lacking));
    }
  }

  /** What a whole group adds, from what each of its sources would alone. */
  List<Breaking> joined(List<List<Breaking>> bySource, double years) {
    List<Breaking> all = bySource.stream().flatMap(List::stream).toList();
    if (excludes("rup_interdep")) {
      // The sources are independent, unless they all hang on the group's own occurrence.
      return isCluster() || probability() != 1
          ? process(choices(bySource, years), all, years).toList()
          : bySource.stream()
              .flatMap(some -> process(choices(List.of(some), years), some, years))
              .toList();
    }
    if (!excludes("src_interdep")) {
      return process(List.of(pattern(1, all, years)), all, years).toList();
    }
    double[] weights = element.numbers("srcs_weights");
    FaultSources.requireShares(element, "srcs_weights", weights, sources.size());
    return process(
            IntStream.range(0, weights.length)
                .mapToObj(i -> pattern(weights[i], bySource.get(i), years))
                .toList(),
            all,
            years)
        .toList();
  }

  /**
   * Every way to take one rupture of each source, or none where some of its ruptures do not count.
   */
  private List<RupturePatterns.Pattern> choices(List<List<Breaking>> bySource, double years) {
    List<RupturePatterns.Pattern> all =
        List.of(new RupturePatterns.Pattern(probability(), List.of()));
    for (List<Breaking> source : bySource) {
      List<RupturePatterns.Pattern> options = new ArrayList<>();
      source.forEach(
          one ->
              options.add(
                  new RupturePatterns.Pattern(
                      one.weight(),
                      List.of(new Recurring(one.ruptures(), one.occurrence(), years)))));
      double rest = 1 - source.stream().mapToDouble(Breaking::weight).sum();
      if (rest > 1e-9) {
        options.add(new RupturePatterns.Pattern(rest, List.of()));
      }
      if (all.size() > 1 && (long) all.size() * options.size() > MOST_CHOICES) {
        throw element.error(OpenQuakeMessage.TOO_MANY_CHOICES.of(MOST_CHOICES));
      }
      all =
          all.stream()
              .flatMap(
                  before ->
                      options.stream()
                          .map(
                              option ->
                                  new RupturePatterns.Pattern(
                                      before.weight() * option.weight(),
                                      Stream.<Ruptures>concat(
                                              before.ruptures().stream(),
                                              option.ruptures().stream())
                                          .toList())))
              .toList();
    }
    return all;
  }

  /** Each time that a cluster comes, its ruptures break once, whatever their own rates. */
  private RupturePatterns.Pattern pattern(double weight, List<Breaking> members, double years) {
    boolean once = isCluster();
    return new RupturePatterns.Pattern(
        weight * probability(),
        members.stream()
            .map(
                one ->
                    once ? one.ruptures() : new Recurring(one.ruptures(), one.occurrence(), years))
            .toList());
  }

  private Stream<Breaking> process(
      List<RupturePatterns.Pattern> patterns, List<Breaking> members, double years) {
    if (patterns.stream().allMatch(one -> one.weight() == 0 || one.ruptures().isEmpty())) {
      return Stream.empty();
    }
    // The occurrence has the chance that anything breaks, and the patterns what then does.
    RupturePatterns raw = new RupturePatterns(patterns);
    double any = raw.chance(DoubleStream.generate(() -> 1).limit(raw.ruptures().size()).toArray());
    Occurrence occurrence =
        isCluster()
            ? new Occurrence.Poisson(any * element.number("occurrence_rate", Range.NOT_NEGATIVE))
            : new Occurrence.AtMostOnce(Math.min(Occurrence.Counted.MOST_CHANCE, any), years);
    List<SourceVariant.Shape> shapes = members.stream().map(Breaking::shape).toList();
    List<Geometry> drawn = shapes.stream().map(SourceVariant.Shape::geometry).distinct().toList();
    List<LineString> lines = drawn.stream().flatMap(one -> Shapes.lines(one).stream()).toList();
    boolean lineal = drawn.stream().allMatch(one -> one.getDimension() == 1);
    return Stream.of(
        new Breaking(
            new RupturePatterns(
                patterns.stream()
                    .map(one -> new RupturePatterns.Pattern(one.weight() / any, one.ruptures()))
                    .toList()),
            occurrence,
            members.get(0).rakeDeg(),
            new SourceVariant.Fault(
                lineal
                    ? Shapes.FACTORY.buildGeometry(lines)
                    : Shapes.FACTORY.buildGeometry(drawn).convexHull(),
                lines.stream().map(Shapes::places).toList(),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                List.of(),
                null),
            Double.NaN,
            members.stream().anyMatch(Breaking::pointsOnly)));
  }
}
