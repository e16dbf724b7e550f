package org.hazmap.io.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.text.DecodedText;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;

/** Changes the shapes of placemarks in KML that has been read as a layer, a document at a time. */
final class KmlCopy {
  /** Comments and CDATA are matched so that tags within them are not. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<(/?)((?:[\\w.-]++:)?)(Placemark|MultiGeometry|Polygon|LineString|LinearRing|Point)(?![\\w:.-])[^>]*+>");

  private static final Pattern DRAPING =
      Pattern.compile("<((?:\\w++:)?(?:extrude|tessellate|altitudeMode))>[^<]*+</\\1>");

  private final ShapeEdits edits;
  private int count;

  KmlCopy(ShapeEdits edits) {
    this.edits = edits;
  }

  byte[] of(byte[] document) {
    DecodedText xml =
        DecodedText.ofXml(
            document,
            edits.original().origin().options().encoding(),
            edits.original().file().toString(),
            new Diagnostics());
    SplicedText copy = new SplicedText(xml);
    List<MatchResult> tags = new ArrayList<>();
    for (Matcher tag = TAG.matcher(xml.text()); tag.find(); ) {
      if (tag.group(3) == null) {
        continue;
      }
      boolean placemark = tag.group(3).equals("Placemark");
      if (placemark && tag.group(1).isEmpty()) {
        count++;
        tags.clear();
      }
      tags.add(tag.toMatchResult());
      if (placemark && !tag.group(1).isEmpty()) {
        edit(xml.text(), tags, copy);
      }
    }
    return copy.bytes();
  }

  /** {@code tags} are those of one placemark and its shapes. */
  private void edit(String text, List<MatchResult> tags, SplicedText copy) {
    Geometry shape = edits.changed().get(count);
    if (edits.removed().contains(count)) {
      copy.replace(tags.get(0).start(), tags.get(tags.size() - 1).end(), "");
    } else if (shape != null) {
      List<MatchResult> label = tags.stream().filter(tag -> tag.group(3).equals("Point")).toList();
      String pin =
          label.isEmpty()
              ? ""
              : text.substring(label.get(0).start(), label.get(label.size() - 1).end());
      int start = tags.get(1).start();
      int end = tags.get(tags.size() - 2).end();
      String draping =
          DRAPING
              .matcher(text.substring(start, end).replace(pin, ""))
              .results()
              .map(MatchResult::group)
              .distinct()
              .collect(Collectors.joining());
      copy.replace(start, end, kml(shape, tags.get(1).group(2), draping, pin));
    }
  }

  private static String kml(Geometry shape, String prefix, String draping, String pin) {
    BinaryOperator<String> element =
        (name, inside) -> "<" + prefix + name + ">" + inside + "</" + prefix + name + ">";
    boolean z = ShapeEdits.hasZ(shape);
    StringBuilder all = new StringBuilder(pin);
    for (List<LineString> part : ShapeEdits.parts(shape, false)) {
      StringBuilder inside = new StringBuilder(draping);
      for (int i = 0; i < part.size(); i++) {
        String vertices =
            element.apply("coordinates", ShapeEdits.spelt(part.get(i), z, false, ",", " "));
        inside.append(
            shape.getDimension() == 2
                ? element.apply(
                    i == 0 ? "outerBoundaryIs" : "innerBoundaryIs",
                    element.apply("LinearRing", vertices))
                : vertices);
      }
      all.append(
          element.apply(shape.getDimension() == 2 ? "Polygon" : "LineString", inside.toString()));
    }
    return shape instanceof GeometryCollection || !pin.isEmpty()
        ? element.apply("MultiGeometry", all.toString())
        : all.toString();
  }
}
