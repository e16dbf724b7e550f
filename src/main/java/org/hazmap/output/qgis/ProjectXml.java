package org.hazmap.output.qgis;

import java.util.List;
import org.geotools.referencing.CRS;
import org.hazmap.output.style.Markup;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Envelope;

/** The XML of a QGIS project in longitude and latitude. Layers are added from the top down. */
final class ProjectXml {
  private static final String CRS =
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

  private final StringBuilder tree = new StringBuilder();
  private final StringBuilder layers = new StringBuilder();
  private int count;

  /** A group with no layers is left out. */
  void group(String name, List<ProjectLayer> members) {
    if (!members.isEmpty()) {
      boolean open = members.stream().anyMatch(ProjectLayer::visible);
      tree.append(
          "<layer-tree-group name=\""
              + Markup.escaped(name)
              + "\" checked=\"Qt::Checked\" expanded=\""
              + (open ? 1 : 0)
              + "\">\n");
      members.forEach(this::layer);
      tree.append("</layer-tree-group>\n");
    }
  }

  void layer(ProjectLayer layer) {
    // QGIS replaces an id of ten characters or fewer.
    String id = "hazmap_layer_" + ++count;
    String name = Markup.escaped(layer.name());
    String source = Markup.escaped("./" + layer.source());
    Shape shape = layer.shape();
    String provider = shape == null ? "gdal" : "ogr";
    tree.append(
        "<layer-tree-layer id=\""
            + id
            + "\" name=\""
            + name
            + "\" source=\""
            + source
            + "\" providerKey=\""
            + provider);
    tree.append(
        layer.visible()
            ? "\" checked=\"Qt::Checked\" expanded=\"1\"/>\n"
            : "\" checked=\"Qt::Unchecked\" expanded=\"0\"/>\n");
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
    layers.append(
        "<id>"
            + id
            + "</id>\n<datasource>"
            + source
            + "</datasource>\n<layername>"
            + name
            + "</layername>\n");
    layers.append(
        "<srs>" + CRS + "</srs>\n<provider encoding=\"UTF-8\">" + provider + "</provider>\n");
    layers.append(layer.style()).append("</maplayer>\n");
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
        PROPERTIES + "</qgis>\n");
  }
}
