package org.hazmap.io.vector;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.ZipMembers;
import org.hazmap.io.text.DecodedText;
import org.hazmap.io.text.XmlWalk;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the placemarks of KML (OGC 07-147), or of a KMZ. No link is followed out of the file. */
final class KmlReader {
  private static final List<String> SHAPE_NAMES = List.of("point", "line", "polygon");

  private final LayerBuilder layer;
  private final Deque<String> openFolders = new ArrayDeque<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> links = new ArrayList<>();
  private @Nullable Placemark open;
  private int count;
  private long vertices;

  private record Row(
      int number,
      List<String> folders,
      Map<String, String> attributes,
      Geometry shape,
      boolean hidden,
      @Nullable InputException fault) {}

  private KmlReader(LayerBuilder layer) {
    this.layer = layer;
  }

  static void read(LayerBuilder layer) {
    KmlReader reader = new KmlReader(layer);
    layer.diagnostics.found(InspectMessage.SYSTEM_FOUND.of("WGS 84"));
    if (LayerFormat.of(layer.file) == LayerFormat.KMZ) {
      reader.readZipped();
    } else {
      reader.read(InputFiles.bytes(layer.file, layer.diagnostics), layer.file.toString());
    }
    for (String link : reader.links) {
      Message unread = FileMessage.KML_LINK_UNREAD.of(Names.quoted(link));
      if (reader.rows.isEmpty()) {
        throw new InputException(layer.file.toString(), unread);
      }
      layer.diagnostics.warn(List.of(layer.file, unread.code()), unread.at(layer.file));
    }
    reader.addAll(reader.chosen());
  }

  /** The main document, and then those in the zip that it links to, as GDAL writes its layers. */
  private void readZipped() {
    try (ZipMembers zip = ZipMembers.open(layer.file)) {
      List<String> inside =
          zip.names().stream().filter(name -> InputFiles.extension(name).equals("kml")).toList();
      if (inside.isEmpty()) {
        throw new InputException(layer.file.toString(), FileMessage.KMZ_WITHOUT_KML.of());
      }
      List<String> wanted =
          new ArrayList<>(List.of(inside.contains("doc.kml") ? "doc.kml" : inside.get(0)));
      Set<String> unread = new LinkedHashSet<>(inside);
      unread.remove(wanted.get(0));
      for (int i = 0; i < wanted.size(); i++) {
        String member = wanted.get(i);
        int known = links.size();
        layer.member(member);
        Limits.require(
            layer.file, zip.ratio(member), Limits.KMZ_RATIO, FileMessage.TOO_TIGHTLY_PACKED);
        read(zip.bytes(member), layer.file + "/" + Names.shortened(member));
        List<String> found = List.copyOf(links.subList(known, links.size()));
        links.subList(known, links.size()).clear();
        for (String link : found) {
          String target =
              member.substring(0, member.lastIndexOf('/') + 1)
                  + link.replace('\\', '/').replaceFirst("^\\./", "");
          if (unread.remove(target)) {
            wanted.add(target);
          } else if (!wanted.contains(target)) {
            links.add(link);
          }
        }
      }
      if (!unread.isEmpty()) {
        layer.diagnostics.warn(
            FileMessage.KMZ_MEMBERS_UNREAD.of(Names.listed(List.copyOf(unread))).at(layer.file));
      }
    }
  }

  private void read(byte[] bytes, String where) {
    DecodedText xml = DecodedText.ofXml(bytes, layer.options.encoding(), where, layer.diagnostics);
    XmlWalk.walk(
        new StringReader(xml.text().substring(xml.start()).stripLeading()),
        where,
        tag -> started(tag, where),
        this::ended);
  }

  private void started(XmlWalk.Tag tag, String file) {
    if (isFolder(tag)) {
      openFolders.addLast("");
    } else if (tag.name().equals("Placemark")) {
      Limits.require(layer.file, ++count, Limits.PLACEMARKS, FileMessage.TOO_MANY_FEATURES);
      open =
          new Placemark(
              count,
              file + ":" + tag.line() + ", feature " + count,
              openFolders.stream().filter(name -> !name.isEmpty()).toList());
    }
  }

  private static boolean isFolder(XmlWalk.Tag tag) {
    return tag.name().equals("Folder") || tag.name().equals("Document");
  }

  private void ended(XmlWalk.Tag tag) {
    Placemark placemark = open;
    if (isFolder(tag)) {
      openFolders.removeLast();
    } else if (placemark != null && tag.name().equals("Placemark")) {
      Geometry shape = placemark.geometry();
      vertices += shape.getNumPoints();
      Limits.require(layer.file, vertices, Limits.VERTICES, FileMessage.TOO_MANY_VERTICES);
      rows.add(
          new Row(
              placemark.number,
              placemark.folders,
              placemark.attributes(),
              shape,
              placemark.hidden,
              placemark.fault));
      open = null;
    } else if (placemark != null) {
      placemark.ended(tag);
    } else if (tag.name().equals("name") && isFolder(tag.parent())) {
      openFolders.removeLast();
      openFolders.addLast(Names.trimmed(tag.text()));
    } else if (tag.name().equals("href") && tag.parent().parent().name().equals("NetworkLink")) {
      links.add(tag.text());
      Limits.require(layer.file, links.size(), Limits.ZIP_MEMBERS, FileMessage.TOO_MANY_LINKS);
    }
  }

  /** The placemarks in the folders that {@code layer} names, at any depth; or all. */
  private List<Row> chosen() {
    String wanted = layer.options.layer();
    if (wanted == null) {
      return rows;
    }
    List<Row> chosen =
        rows.stream()
            .filter(
                row ->
                    row.folders().stream()
                        .map(Names::folded)
                        .anyMatch(Names.folded(wanted)::equals))
            .toList();
    if (chosen.isEmpty()) {
      List<String> folders =
          rows.stream().flatMap(row -> row.folders().stream()).distinct().toList();
      throw new InputException(
          layer.file.toString(),
          folders.isEmpty()
              ? FileMessage.SINGLE_LAYER.of()
              : FileMessage.NO_SUCH_LAYER.of(Names.quoted(wanted), Names.suggest(wanted, folders)));
    }
    return chosen;
  }

  /**
   * One file often holds pins, lines and areas in several folders, which a filter can then part.
   */
  private void addAll(List<Row> chosen) {
    Diagnostics faults = new Diagnostics();
    chosen.stream().map(Row::fault).filter(Objects::nonNull).forEach(faults::error);
    faults.failOnErrors();
    boolean folders = chosen.stream().map(Row::folders).distinct().limit(2).count() > 1;
    boolean shapes =
        chosen.stream().map(row -> row.shape().getDimension()).distinct().limit(2).count() > 1;
    Map<String, Integer> fields = new HashMap<>();
    for (Row row : chosen) {
      if (folders && !row.folders().isEmpty()) {
        row.attributes().putIfAbsent("folder", row.folders().get(row.folders().size() - 1));
      }
      if (shapes && !row.shape().isEmpty()) {
        row.attributes().putIfAbsent("geometry", SHAPE_NAMES.get(row.shape().getDimension()));
      }
      List<String> values = new ArrayList<>();
      row.attributes()
          .forEach(
              (name, value) -> {
                int index = fields.computeIfAbsent(Names.folded(name), key -> layer.field(name));
                values.addAll(Collections.nCopies(Math.max(0, index + 1 - values.size()), ""));
                values.set(index, value);
              });
      layer.add(row.number(), 0, values.toArray(String[]::new), row.shape());
    }
    long hidden = chosen.stream().filter(Row::hidden).count();
    if (hidden > 0 && hidden < chosen.size()) {
      layer.diagnostics.warn(FileMessage.KML_HIDDEN_READ.of(hidden).at(layer.file));
    }
  }
}
