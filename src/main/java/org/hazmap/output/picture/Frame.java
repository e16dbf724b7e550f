package org.hazmap.output.picture;

import org.hazmap.geo.Sphere;
import org.locationtech.jts.geom.Envelope;

/** Where things lie in a picture, in pixels. Distances are true at the middle latitude. */
final class Frame {
  static final int LEFT = 92;
  static final int TITLE_HEIGHT = 78;
  static final int LEGEND_WIDTH = 260;
  static final int GAP = 48;

  private static final int MOST_WIDTH = 900;
  private static final int MOST_HEIGHT = 800;
  private static final int LEAST_WIDTH = 560;
  private static final int LEAST_HEIGHT = 600;
  private static final int FOOT = 84;

  private final Envelope view;
  private final int mapWidth;
  private final int mapHeight;
  private final double pixelsPerKm;

  Frame(Envelope view) {
    this.view = view;
    double widthKm =
        view.getWidth() * Sphere.KM_PER_DEG * Math.cos(Math.toRadians(view.centre().y));
    double heightKm = view.getHeight() * Sphere.KM_PER_DEG;
    pixelsPerKm = Math.min(MOST_WIDTH / widthKm, MOST_HEIGHT / heightKm);
    mapWidth = (int) Math.max(1, Math.round(widthKm * pixelsPerKm));
    mapHeight = (int) Math.max(1, Math.round(heightKm * pixelsPerKm));
  }

  Envelope view() {
    return view;
  }

  int mapWidth() {
    return mapWidth;
  }

  int mapHeight() {
    return mapHeight;
  }

  double pixelsPerKm() {
    return pixelsPerKm;
  }

  int bottom() {
    return TITLE_HEIGHT + mapHeight;
  }

  int legendLeft() {
    return LEFT + Math.max(LEAST_WIDTH, mapWidth) + GAP;
  }

  int width() {
    return legendLeft() + LEGEND_WIDTH;
  }

  int height() {
    return TITLE_HEIGHT + Math.max(LEAST_HEIGHT, mapHeight + FOOT);
  }

  double x(double lon) {
    return LEFT + (lon - view.getMinX()) / view.getWidth() * mapWidth;
  }

  double y(double lat) {
    return TITLE_HEIGHT + (view.getMaxY() - lat) / view.getHeight() * mapHeight;
  }
}
