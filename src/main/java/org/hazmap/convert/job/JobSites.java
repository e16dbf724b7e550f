package org.hazmap.convert.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.PointGrid;
import org.hazmap.input.nrml.SourceGroup;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.Coordinates;
import org.hazmap.io.InputFiles;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Need;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/**
 * A job's sites in OpenQuake's order, each with the ground of the nearest row of the site model.
 */
final class JobSites {
  /** A site model's columns, the settings that stand in for them, and the keys of a model. */
  private enum Parameter {
    VS30("vs30", "reference_vs30_value", "vs30", Need.VS30),
    Z1("z1pt0", "reference_depth_to_1pt0km_per_sec", "z1_m", Need.Z1P0),
    /** No setting stands in for this one. */
    Z1P4("z1pt4", "", "z1400_m", Need.Z1P4),
    Z2P5("z2pt5", "reference_depth_to_2pt5km_per_sec", "z2p5_km", Need.Z2P5),
    MEASURED("vs30measured", "reference_vs30_type", "vs30_measured", Need.VS30_MEASURED),
    BACKARC("backarc", "reference_backarc", "backarc", Need.BACKARC);

    private final String column;
    private final String setting;
    private final String key;
    private final Need need;

    Parameter(String column, String setting, String key, Need need) {
      this.column = column;
      this.setting = setting;
      this.key = key;
      this.need = need;
    }
  }

  /** Asks for the depth that the ground-motion model expects of the Vs30. */
  private static final double FROM_VS30 = -999;

  private static final Comparator<Row> BY_PLACE =
      Comparator.<Row>comparingDouble(row -> row.place().lon())
          .thenComparingDouble(row -> row.place().lat());

  private final JobFile job;
  private final Map<Parameter, Value> reference = new EnumMap<>(Parameter.class);
  private final List<Row> sites;

  /** A site, or a row of a site model. The id is empty if it has none. */
  private record Row(
      LonLat place, double depthKm, String id, Map<Parameter, Value> ground, String where) {}

  JobSites(JobFile job) {
    this.job = job;
    for (Parameter parameter : Parameter.values()) {
      job.get(parameter.setting).ifPresent(value -> reference.put(parameter, value));
    }
    List<Row> listed = rows("sites_csv");
    List<Row> model = rows("site_model_file");
    List<Row> grounds = model.isEmpty() ? listed : model;
    Optional<Value> region = job.get("region");
    Optional<Value> spacing = job.get("region_grid_spacing");
    List<Row> places =
        job.get("sites")
            .map(
                value ->
                    job.split(value, ",").stream()
                        .map(site -> bare(job.split(site, "\\s+"), site))
                        .sorted(BY_PLACE)
                        .toList())
            .or(() -> spacing.map(km -> grid(region, km, grounds)))
            .orElse(model.isEmpty() ? List.of() : listed);
    if (region.isPresent() && spacing.isEmpty()) {
      job.require("region_grid_spacing");
    }
    sites = places.isEmpty() ? grounds : on(places, grounds);
    if (sites.isEmpty()) {
      throw new InputException(job.where(), OpenQuakeMessage.JOB_WITHOUT_SITES.of());
    }
  }

  private static List<Row> on(List<Row> places, List<Row> model) {
    if (model.isEmpty()) {
      return places;
    }
    SiteBatch rows = new SiteBatch(model.stream().map(Row::place).toList());
    double[] km2 = new double[model.size()];
    List<Row> sites = new ArrayList<>();
    for (Row site : places) {
      rows.squaredKm(Vec3.of(site.place()), 0, km2);
      int nearest = 0;
      for (int i = 1; i < km2.length; i++) {
        nearest = km2[i] < km2[nearest] ? i : nearest;
      }
      sites.add(
          new Row(
              site.place(), site.depthKm(), site.id(), model.get(nearest).ground(), site.where()));
    }
    return sites;
  }

  /** OpenQuake keeps five decimals. */
  private static LonLat place(double lon, double lat, String where) {
    return Coordinates.checked(Math.rint(lon * 1e5) / 1e5, Math.rint(lat * 1e5) / 1e5, where);
  }

  private static Row bare(List<Value> numbers, Value whole) {
    if (numbers.size() < 2 || numbers.size() > 3) {
      throw whole.error(OpenQuakeMessage.NOT_COORDINATES.of(Names.quoted(whole.text())));
    }
    return new Row(
        place(numbers.get(0).number(), numbers.get(1).number(), whole.where()),
        numbers.size() == 3 ? numbers.get(2).number() : 0,
        "",
        Map.of(),
        whole.where());
  }

  /** Over the region, or else the hull of the site model, grown by one step. */
  private List<Row> grid(Optional<Value> region, Value spacing, List<Row> model) {
    boolean hull = region.isEmpty() && !model.isEmpty();
    List<Row> corners =
        hull
            ? model
            : job.split(job.require("region"), ",").stream()
                .map(at -> bare(job.split(at, "\\s+"), at))
                .toList();
    if (!hull && corners.size() < 3) {
      throw job.require("region").error(ModelMessage.TOO_FEW_POINTS.of(3));
    }
    double km = spacing.number(Range.above(0, 2000, "km"));
    return PointGrid.within(
            corners.stream().map(row -> Globe.at(row.place(), 0)).toList(),
            hull,
            km,
            km,
            spacing.where())
        .stream()
        .map(
            at ->
                new Row(
                    place(at.lon(), at.lat(), spacing.where()), 0, "", Map.of(), spacing.where()))
        .sorted(BY_PLACE)
        .toList();
  }

  private List<Row> rows(String key) {
    List<Row> rows = new ArrayList<>();
    for (Value name : job.get(key).map(value -> job.split(value, "\\s+")).orElse(List.of())) {
      Path file = name.file();
      if (InputFiles.extension(file).endsWith("xml")) {
        SourceGroup.root(file, job.files())
            .child("siteModel")
            .children()
            .forEach(site -> rows.add(ofXml(site)));
      } else {
        rows.addAll(ofTable(Tables.read(file, job.diagnostics())));
      }
    }
    return rows;
  }

  private Value cell(String column, String text, String where) {
    return job.value(column, new Node.Scalar(where, text));
  }

  private Row ofXml(Element site) {
    Map<Parameter, Value> ground = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      String name = parameter == Parameter.MEASURED ? "vs30Type" : parameter.column;
      if (!site.attribute(name).isEmpty()) {
        ground.put(parameter, cell(name, site.attribute(name), site.where()));
      }
    }
    return new Row(
        place(site.number("lon"), site.number("lat"), site.where()), 0, "", ground, site.where());
  }

  private List<Row> ofTable(Table table) {
    int lon = table.hasHeader() ? table.require("lon") : 0;
    int lat = table.hasHeader() ? table.require("lat") : 1;
    OptionalInt depth =
        table.hasHeader() || table.columns().size() < 3 ? table.column("depth") : OptionalInt.of(2);
    OptionalInt id = table.column("custom_site_id");
    List<Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Map<Parameter, Value> ground = new EnumMap<>(Parameter.class);
      for (Parameter parameter : Parameter.values()) {
        table
            .column(parameter.column)
            .ifPresent(
                at -> ground.put(parameter, cell(parameter.column, row.text(at), row.where())));
      }
      rows.add(
          new Row(
              place(row.number(lon), row.number(lat), row.where()),
              depth.isPresent() ? row.optionalNumber(depth.getAsInt()).orElse(0) : 0,
              id.isPresent() ? row.text(id.getAsInt()) : "",
              ground,
              row.where()));
    }
    return table.hasHeader() ? rows : rows.stream().sorted(BY_PLACE).toList();
  }

  /** NaN where it is not given, or is left to the ground-motion model. */
  private double number(Parameter parameter, Map<Parameter, Value> own) {
    Value value = own.getOrDefault(parameter, reference.get(parameter));
    if (value == null || value.is("nan")) {
      return Double.NaN;
    }
    if (parameter == Parameter.MEASURED && (value.is("measured") || value.is("inferred"))) {
      return value.is("measured") ? 1 : 0;
    }
    if (value.is("true") || value.is("false")) {
      return value.flag() ? 1 : 0;
    }
    return value.number() == FROM_VS30 ? Double.NaN : value.number();
  }

  /** The distinct grounds, as far as the choice of an equivalent model depends on them. */
  List<Ground> grounds() {
    return sites.stream()
        .map(
            site ->
                new Ground(
                    number(Parameter.VS30, site.ground()),
                    Double.NaN,
                    Double.NaN,
                    number(Parameter.Z1, site.ground()),
                    number(Parameter.Z2P5, site.ground()),
                    false,
                    false))
        .distinct()
        .toList();
  }

  /**
   * Adds the sites with what the models read of their ground, and what only OpenQuake's files need.
   */
  void addTo(Nodes model, Nodes openquake, Set<Need> needs) {
    boolean own = sites.stream().anyMatch(site -> !site.ground().isEmpty());
    List<Node> list = new ArrayList<>();
    for (Row site : sites) {
      Nodes keys =
          new Nodes(site.where())
              .put("name", site.id().isEmpty() ? "site " + (list.size() + 1) : site.id())
              .put("lon", Texts.degrees(site.place().lon()))
              .put("lat", Texts.degrees(site.place().lat()));
      list.add((own ? withGround(keys, site.ground(), needs) : keys).node());
    }
    model.put("sites", list);
    Node.Mapping everywhere =
        withGround(new Nodes(job.where()), Map.of(), own ? Set.of() : needs).node();
    if (!everywhere.entries().isEmpty()) {
      model.put("ground", everywhere);
    }
    if (sites.stream().anyMatch(site -> !site.id().isEmpty())) {
      openquake.put("custom_site_id", "true");
    }
    if (sites.stream().anyMatch(site -> site.depthKm() != 0)) {
      openquake.putTexts(
          "site_depths_km", sites.stream().map(site -> Numbers.exact(site.depthKm())).toList());
    }
  }

  private Nodes withGround(Nodes keys, Map<Parameter, Value> own, Set<Need> needs) {
    for (Parameter parameter : Parameter.values()) {
      double number = needs.contains(parameter.need) ? number(parameter, own) : Double.NaN;
      if (!Double.isNaN(number)) {
        String where =
            Objects.requireNonNull(own.getOrDefault(parameter, reference.get(parameter))).where();
        boolean flag = parameter.compareTo(Parameter.MEASURED) >= 0 && (number == 0 || number == 1);
        keys.put(
            parameter.key,
            new Node.Scalar(where, flag ? Boolean.toString(number == 1) : Numbers.exact(number)));
      }
    }
    return keys;
  }
}
