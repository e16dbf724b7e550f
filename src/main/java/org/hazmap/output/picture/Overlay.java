package org.hazmap.output.picture;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.MapSet;
import org.hazmap.output.style.Scenery;
import org.hazmap.study.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws what all the pictures of a run have in common: graticule, sources, sites and their key. */
final class Overlay {
  /** The height of a line of the legend. */
  static final int LINE_PX = 26;

  private static final int MOST_NAMED_SITES = 40;
  private static final int MOST_NAME_PX = 220;
  private static final int MOST_CITIES = 16;
  private static final int CITY_PX = 14;
  private static final int CREDIT_PX = 12;

  private final MapSet maps;
  private final Frame frame;
  private final Sheet sheet;
  private final Rectangle map;

  /** The boxes that marks and names cover. */
  private final List<Rectangle> taken = new ArrayList<>();

  private int keyTop;

  Overlay(MapSet maps, Frame frame) {
    this.maps = maps;
    this.frame = frame;
    sheet = new Sheet(frame.width(), frame.height());
    map = new Rectangle(Frame.LEFT, Frame.TITLE_HEIGHT, frame.mapWidth(), frame.mapHeight());
    keyTop = frame.height() - 24;
    Graticule.draw(sheet, frame);
    for (Scenery.Role role : Scenery.Role.values()) {
      drawRole(role);
    }
    drawSites();
    drawCities();
    String credit = maps.scenery().credit(maps.words());
    sheet.text(sheet.fitted(maps.title(), frame.width() - Frame.LEFT - 10), Frame.LEFT, 26);
    sheet.textSize(CREDIT_PX);
    sheet.text(credit, frame.legendLeft() - Frame.GAP - sheet.width(credit), frame.bottom() + 61);
  }

  /** Where the key to the symbols begins; a map's own legend goes above. */
  int keyTop() {
    return keyTop;
  }

  byte[] tones() {
    byte[] tones = new byte[frame.width() * frame.height()];
    sheet.copyTo(tones, frame.width(), 0, 0);
    return tones;
  }

  private void drawRole(Scenery.Role role) {
    Path2D path = new Path2D.Float();
    for (Scenery.Item item : maps.scenery().of(role)) {
      trace(item.geometry(), path);
    }
    if (path.getCurrentPoint() == null) {
      return;
    }
    sheet.clip(map);
    stroke(role, path);
    sheet.clip(null);
    if (role != Scenery.Role.BASEMAP || maps.scenery().isBuiltIn()) {
      int y = keyLine(role == Scenery.Role.BASEMAP ? "coast" : role.key());
      Path2D sample = new Path2D.Float();
      if (role == Scenery.Role.POINTS) {
        cross(sample, frame.legendLeft() + 15, y);
      } else {
        sample.moveTo(frame.legendLeft(), y);
        sample.lineTo(frame.legendLeft() + 30, y);
      }
      stroke(role, sample);
    }
  }

  private void stroke(Scenery.Role role, Path2D path) {
    switch (role) {
      case PREFECTURES -> sheet.line(path, Sheet.GREY + 2, 0.8f);
      case BASEMAP -> sheet.line(path, Sheet.GREY - 1, 1.2f);
      case ZONES -> sheet.line(path, Sheet.GREY + 3, 1.1f, 9, 5);
      case PROJECTIONS -> sheet.line(path, Sheet.GREY, 1, 2, 3);
      case DIFFERING -> {
        sheet.line(path, Sheet.WHITE, 8);
        sheet.line(path, Sheet.BLACK, 4.5f, 12, 4);
      }
      case FAULTS, POINTS -> sheet.line(path, Sheet.BLACK, frame.pixelsPerKm() < 1 ? 1.5f : 2.4f);
    }
  }

  /** Adds the pieces of a geometry's lines that reach into the view. */
  private void trace(Geometry geometry, Path2D path) {
    Envelope view = frame.view();
    for (List<Coordinate> vertices :
        Scenery.paths(geometry, view.getHeight() / frame.mapHeight())) {
      Coordinate from = vertices.get(0);
      if (vertices.size() == 1 && view.contains(from)) {
        cross(path, frame.x(from.x), frame.y(from.y));
      }
      boolean drawing = false;
      for (Coordinate to : vertices.subList(1, vertices.size())) {
        boolean seen =
            map.intersectsLine(frame.x(from.x), frame.y(from.y), frame.x(to.x), frame.y(to.y));
        if (seen) {
          if (!drawing) {
            path.moveTo(frame.x(from.x), frame.y(from.y));
          }
          path.lineTo(frame.x(to.x), frame.y(to.y));
        }
        drawing = seen;
        from = to;
      }
    }
  }

  private static void cross(Path2D path, double x, double y) {
    path.moveTo(x - 5, y);
    path.lineTo(x + 5, y);
    path.moveTo(x, y - 5);
    path.lineTo(x, y + 5);
  }

  /** Writes a line of the key above the last, and returns the height of its middle. */
  private int keyLine(String phrase) {
    keyTop -= LINE_PX;
    sheet.text(maps.words().get(phrase), frame.legendLeft() + 40, keyTop + 19);
    return keyTop + LINE_PX / 2;
  }

  private void drawSites() {
    List<Site> sites = new ArrayList<>(maps.scenery().sites());
    sites.removeIf(site -> !frame.view().contains(site.place().lon(), site.place().lat()));
    if (sites.isEmpty()) {
      return;
    }
    boolean few = sites.size() <= MOST_NAMED_SITES;
    Path2D outlines = new Path2D.Float();
    Path2D marks = new Path2D.Float();
    for (Site site : sites) {
      if (site.area() != null) {
        trace(site.area(), outlines);
      }
      taken.add(
          triangle(marks, frame.x(site.place().lon()), frame.y(site.place().lat()), few ? 8 : 4));
    }
    sheet.clip(map);
    sheet.line(outlines, Sheet.WHITE, 4);
    sheet.line(outlines, Sheet.BLACK, 1.5f);
    sheet.clip(null);
    triangle(marks, frame.legendLeft() + 15, keyLine("sites"), 8);
    sheet.fill(marks, Sheet.WHITE);
    sheet.line(marks, Sheet.BLACK, few ? 1.8f : 1);
    for (int i = 0; few && i < sites.size(); i++) {
      name(sheet.fitted(sites.get(i).name(), MOST_NAME_PX), taken.get(i), Sheet.TEXT_PX);
    }
  }

  /** A city gives way to the sites and to greater cities. */
  private void drawCities() {
    sheet.textSize(CITY_PX);
    int drawn = 0;
    for (Scenery.Item city : maps.scenery().cities()) {
      Coordinate at = city.geometry().getCoordinate();
      Rectangle mark = new Rectangle((int) frame.x(at.x) - 3, (int) frame.y(at.y) - 3, 6, 6);
      if (drawn < MOST_CITIES && isFree(mark) && name(city.name(), mark, CITY_PX)) {
        drawn++;
        taken.add(mark);
        sheet.box(mark.x - 1, mark.y - 1, mark.width + 2, mark.height + 2, Sheet.WHITE);
        sheet.box(mark.x, mark.y, mark.width, mark.height, Sheet.BLACK);
      }
    }
  }

  private boolean isFree(Rectangle box) {
    return map.contains(box) && taken.stream().noneMatch(box::intersects);
  }

  private static Rectangle triangle(Path2D path, double x, double y, int size) {
    path.moveTo(x, y - 1.15 * size);
    path.lineTo(x + size, y + 0.6 * size);
    path.lineTo(x - size, y + 0.6 * size);
    path.closePath();
    return new Rectangle((int) x - size, (int) y - size - 2, 2 * size, 2 * size);
  }

  /** On the first side of its mark that is free; a name that fits nowhere is left out. */
  private boolean name(String name, Rectangle mark, int textPx) {
    int width = sheet.width(name) + 6;
    int height = textPx + 4;
    int level = mark.y + (mark.height - height) / 2;
    int middle = mark.x + (mark.width - width) / 2;
    int[][] corners = {
      {mark.x + mark.width + 3, level}, {mark.x - width - 3, level},
      {middle, mark.y - height - 2}, {middle, mark.y + mark.height + 3}
    };
    for (int[] corner : corners) {
      Rectangle box = new Rectangle(corner[0], corner[1], width, height);
      if (isFree(box)) {
        taken.add(box);
        sheet.haloedText(name, box.x + 3, box.y + textPx - 1);
        return true;
      }
    }
    return false;
  }
}
