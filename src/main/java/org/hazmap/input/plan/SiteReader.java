package org.hazmap.input.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.Shapes;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.Coordinates;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.study.Site;
import org.hazmap.study.SiteParameter;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** Reads {@code sites}: a list, or a layer of points or polygons. */
public final class SiteReader {
  public static final List<String> KEYS =
      SiteParameters.keysAfter("name", "lon", "lat", "polygon", "vs30", "z1400_m", "amplification");

  /** The attributes that give a key, the most trusted first. AVS30 is Japan's name for Vs30. */
  private static final Map<String, List<String>> FIELDS =
      Map.of(
          "name",
          List.of("name", "site_name", "site"),
          "vs30",
          List.of("vs30", "avs30"),
          "amplification",
          List.of("amplification", "arv"),
          "z1400_m",
          List.of("z1400_m", "z1400", "d1400"));

  private SiteReader() {}

  public static List<Site> read(Value value) {
    List<Site> sites = new ArrayList<>();
    Diagnostics diagnostics = value.diagnostics();
    if (value.isList()) {
      for (Value item : value.list()) {
        diagnostics.check(() -> sites.add(inline(item.section(KEYS), sites.size() + 1)));
      }
    } else {
      Layer layer = LayerReader.read(value);
      warnOfUnreadGround(
          layer,
          "vs30",
          "(?i)a?vs(?![a-z]).*|.*vs.?30.*|.*S波速度.*",
          column -> ModelMessage.VS30_COLUMN_UNREAD.of(column),
          diagnostics);
      warnOfUnreadGround(
          layer,
          "z1400_m",
          "(?i).*1400.*|.*[zd]1[._p]4.*|.*基盤.*深.*",
          column -> ModelMessage.Z1400_COLUMN_UNREAD.of(column),
          diagnostics);
      for (SiteParameter parameter : SiteParameter.values()) {
        warnOfUnreadGround(
            layer,
            parameter.key(),
            SiteParameters.lookalikes(parameter),
            column -> ModelMessage.SITE_COLUMN_UNREAD.of(column, parameter.key()),
            diagnostics);
      }
      warnOfUnreadGround(
          layer,
          "amplification",
          "(?i)(?:.*[ _])?(?:arv|amp|amplif.*)(?![a-z]).*|.*増幅.*",
          column -> ModelMessage.SITE_COLUMN_UNREAD.of(column, "amplification"),
          diagnostics);
      for (Feature feature : layer.features()) {
        diagnostics.check(() -> sites.add(fromLayer(feature, value.walk())));
      }
    }
    Set<String> names = new HashSet<>();
    sites.stream()
        .filter(site -> !names.add(site.name()))
        .findFirst()
        .ifPresent(
            site ->
                diagnostics.warn(ModelMessage.SITES_SHARE_NAME.of(site.name()).at(value.where())));
    return List.copyOf(sites);
  }

  /** Such a column would otherwise give way to {@code ground} without a word. */
  private static void warnOfUnreadGround(
      Layer layer,
      String key,
      String likeIt,
      Function<String, Message> unread,
      Diagnostics diagnostics) {
    List<String> columns =
        spellings(key).stream().flatMap(name -> layer.field(name).stream()).toList();
    if (columns.isEmpty()) {
      layer.fields().stream()
          .filter(field -> Names.folded(field).replaceAll("\\s", " ").matches(likeIt))
          .findFirst()
          .ifPresent(field -> diagnostics.warn(unread.apply(Names.quoted(field)).at(layer.file())));
      return;
    }
    layer.features().stream()
        .filter(site -> columns.stream().allMatch(column -> site.written(column).isEmpty()))
        .forEach(
            site ->
                diagnostics.assume(
                    ModelMessage.SITE_CELL_EMPTY
                        .of(site.name().orElse("site " + site.number()))
                        .about(key)));
  }

  /** The attributes that give a key. */
  public static List<String> spellings(String key) {
    return Stream.of(SiteParameter.values())
        .filter(parameter -> parameter.key().equals(key))
        .findFirst()
        .map(SiteParameters::spellings)
        .orElseGet(() -> FIELDS.getOrDefault(key, List.of(key)));
  }

  private static Site inline(Section section, int number) {
    Geometry geometry =
        section
            .get("polygon")
            .<Geometry>map(ring -> Shapes.polygon(ring.places(3)))
            .orElseGet(
                () ->
                    Shapes.point(
                        Coordinates.checked(
                            section.require("lon").number(),
                            section.require("lat").number(),
                            section.where())));
    return site(section::get, SiteParameters.read(section::get), geometry, number, section.where());
  }

  private static Site fromLayer(Feature feature, BranchWalk walk) {
    Function<String, Optional<Value>> values =
        key ->
            spellings(key).stream()
                .flatMap(field -> LayerReader.attribute(feature, field, key, walk).stream())
                .findFirst();
    return site(
        values,
        SiteParameters.ofLayer(values),
        feature.geometry(),
        feature.number(),
        feature.where());
  }

  private static Site site(
      Function<String, Optional<Value>> values,
      Map<SiteParameter, Double> parameters,
      @Nullable Geometry geometry,
      int number,
      String where) {
    boolean point = geometry instanceof Puntal && geometry.getNumPoints() == 1;
    if (geometry == null || !(point || geometry instanceof Polygonal)) {
      throw new InputException(where, ModelMessage.BAD_SITE_GEOMETRY.of());
    }
    Geometry area = point ? null : LayerReader.validPolygons(geometry, where);
    boolean central = geometry.contains(geometry.getCentroid());
    return new Site(
        values.apply("name").map(Value::text).orElse("site " + number),
        Shapes.places(central ? geometry.getCentroid() : geometry.getInteriorPoint()).get(0),
        values.apply("vs30").map(value -> value.number(GroundReader.VS30)).orElse(Double.NaN),
        values.apply("z1400_m").map(value -> value.number(GroundReader.Z1400)).orElse(Double.NaN),
        values
            .apply("amplification")
            .map(value -> value.number(GroundReader.AMPLIFICATION))
            .orElse(Double.NaN),
        area,
        parameters);
  }
}
