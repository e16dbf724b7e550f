package org.hazmap.output.qgis;

import java.io.IOException;
import java.util.List;
import org.geotools.referencing.CRS;
import org.hazmap.output.style.GsiTiles;
import org.hazmap.output.style.Markup;
import org.hazmap.output.style.Words;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Envelope;

/** The XML of a QGIS project in longitude and latitude. Layers are added from the top down. */
final class ProjectXml {
  static final String CRS =
      """
      <spatialrefsys><proj4>+proj=longlat +datum=WGS84 +no_defs</proj4><srsid>3452</srsid>\
      <srid>4326</srid><authid>EPSG:4326</authid><description>WGS 84</description>\
      <projectionacronym>longlat</projectionacronym><ellipsoidacronym>EPSG:7030</ellipsoidacronym>\
      <geographicflag>true</geographicflag></spatialrefsys>\
      """;

  private static final String PROPERTIES =
      """
      <properties>
      <Paths><Absolute type="bool">false</Absolute></Paths>
      <SpatialRefSys><ProjectionsEnabled type="int">1</ProjectionsEnabled></SpatialRefSys>
      <Measure><Ellipsoid type="QString">EPSG:7030</Ellipsoid></Measure>
      </properties>
      """;

  private static final String NAMES =
      """
      <id>%s</id>
      <layername>%s</layername>
      <datasource>%s</datasource>
      <provider encoding="UTF-8">%s</provider>
      """;

  /** Blend mode 6 multiplies. */
  private static final String TILES =
      """
      <srs><spatialrefsys><authid>EPSG:3857</authid></spatialrefsys></srs>
      <attribution href="%s">%s</attribution>
      <resourceMetadata><rights>%s</rights></resourceMetadata>
      <pipe><rasterrenderer type="singlebandcolordata" band="1" opacity="1" alphaBand="-1"/></pipe>
      <blendMode>6</blendMode>
      </maplayer>
      """;

  private static final String NO_TITLE = option("legend/title-style", "hidden");

  private final StringBuilder tree = new StringBuilder();
  private final StringBuilder layers = new StringBuilder();
  private String layout = "";
  private int count;

  /** A group with no layers is left out. */
  void group(String name, List<ProjectLayer> members) {
    if (!members.isEmpty()) {
      boolean open = members.stream().anyMatch(ProjectLayer::visible);
      tree.append(
          "<layer-tree-group name=\""
              + QgisText.legend(name)
              + "\" checked=\"Qt::Checked\" expanded=\""
              + (open ? 1 : 0)
              + "\">\n");
      tree.append(properties(NO_TITLE));
      members.forEach(this::layer);
      tree.append("</layer-tree-group>\n");
    }
  }

  /** GSI's tiles, switched off. They darken the maps below them, so that both are seen. */
  void gsiTiles(Words words) {
    String source =
        "type=xyz&url="
            + GsiTiles.URL.replace("{", "%7B").replace("}", "%7D")
            + "&zmin="
            + GsiTiles.LEAST_ZOOM
            + "&zmax="
            + GsiTiles.MOST_ZOOM;
    String credit = Markup.escaped(words.get("gsiCredit"));
    layers.append("<maplayer type=\"raster\">\n");
    enter(
        words.get("gsiTiles"),
        source,
        "wms",
        false,
        NO_TITLE + option("legend/node-order", "empty"));
    layers.append(TILES.formatted(GsiTiles.CREDIT_URL, credit, credit));
  }

  /** Adds a layer to the tree, and names it in its open element. */
  private void enter(String name, String source, String provider, boolean visible, String options) {
    // QGIS replaces an id of ten characters or fewer.
    String id = "hazmap_layer_" + ++count;
    Object[] parts = {id, QgisText.legend(name), Markup.escaped(source), provider};
    tree.append(
        "<layer-tree-layer id=\"%s\" name=\"%s\" source=\"%s\" providerKey=\"%s\" "
            .formatted(parts));
    tree.append(
        visible
            ? "checked=\"Qt::Checked\" expanded=\"1\">"
            : "checked=\"Qt::Unchecked\" expanded=\"0\">");
    tree.append(properties(options)).append("</layer-tree-layer>\n");
    layers.append(NAMES.formatted(parts));
  }

  private static String properties(String options) {
    return options.isEmpty()
        ? ""
        : "<customproperties><Option type=\"Map\">" + options + "</Option></customproperties>\n";
  }

  private static String option(String name, String value) {
    return "<Option type=\"QString\" name=\""
        + name
        + "\" value=\""
        + QgisText.legend(value)
        + "\"/>";
  }

  void layer(ProjectLayer layer) {
    Shape shape = layer.shape();
    if (shape == null) {
      layers.append("<maplayer type=\"raster\">\n");
    } else {
      layers.append(
          "<maplayer type=\"vector\" geometry=\""
              + shape.qgisName()
              + "\" labelsEnabled=\""
              + Template.labelsEnabled(layer.style())
              + "\">\n");
    }
    ProjectLayer.Legend legend = layer.legend();
    String options =
        legend == null
            ? ""
            : option("legend/title-label", legend.heading())
                + option("legend/node-order", legend.order());
    enter(
        layer.name(),
        "./" + layer.source(),
        shape == null ? "gdal" : "ogr",
        layer.visible(),
        options);
    layers.append("<srs>" + CRS + "</srs>\n").append(layer.style()).append("</maplayer>\n");
  }

  /** Adds the print layout. The credit is that of the basemap, and may be empty. */
  void layout(String title, Envelope view, String credit, Words words) throws IOException {
    layout = new PrintLayout(view).xml(title, credit, words);
  }

  String document(String title, Envelope view) {
    String name = Markup.escaped(title);
    String west = Numbers.exact(view.getMinX());
    String south = Numbers.exact(view.getMinY());
    String east = Numbers.exact(view.getMaxX());
    String north = Numbers.exact(view.getMaxY());
    return String.join(
        "\n",
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
        "<qgis version=\"3.22.0\" projectname=\"" + name + "\">",
        "<title>" + name + "</title>",
        "<projectCrs>" + CRS + "</projectCrs>",
        "<layer-tree-group>\n" + tree + "</layer-tree-group>",
        "<mapcanvas name=\"theMapCanvas\"><units>degrees</units>",
        "<extent><xmin>"
            + west
            + "</xmin><ymin>"
            + south
            + "</ymin><xmax>"
            + east
            + "</xmax><ymax>"
            + north
            + "</ymax></extent>",
        "<destinationsrs>" + CRS + "</destinationsrs></mapcanvas>",
        "<projectlayers>\n" + layers + "</projectlayers>",
        "<ProjectViewSettings><DefaultViewExtent xmin=\""
            + west
            + "\" ymin=\""
            + south
            + "\" xmax=\""
            + east
            + "\" ymax=\""
            + north
            + "\">",
        CRS + "</DefaultViewExtent></ProjectViewSettings>",
        layout + PROPERTIES + "</qgis>\n");
  }
}
