package org.hazmap.io.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hazmap.Reference;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Refusal;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceSystemsTest {
  private static final String ZONE_2 =
      "PROJCS[\"%s\",GEOGCS[\"GCS\",DATUM[\"%s\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",0.0],PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",131.0],PARAMETER[\"Scale_Factor\",0.9999],PARAMETER[\"Latitude_Of_Origin\",33.0],UNIT[\"Meter\",1.0]%s]";

  @TempDir Path folder;

  private LonLat place(String crs, double east, double north) throws IOException {
    Path file =
        Files.writeString(folder.resolve("p.csv"), "easting,northing\n" + east + "," + north);
    return places(Layers.read(file, new LayerOptions(crs, null, null), new Diagnostics())).get(0);
  }

  private static List<LonLat> places(Layer layer) {
    return layer.features().stream()
        .map(feature -> Shapes.places(feature.geometry()).get(0))
        .toList();
  }

  /** The expected place is the Geospatial Information Authority's own, from its correction grid. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:4301",
        "urn:ogc:def:crs:EPSG::4301",
        "GEOGCS[\"GCS_Tokyo\",DATUM[\"D_Tokyo\",SPHEROID[\"Bessel_1841\",6377397.155,299.1528128]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.017453292519943295]]"
      })
  void theTokyoDatumIsShifted(String crs) throws IOException {
    assertEquals(
        0,
        Sphere.distanceKm(new LonLat(140.022854, 38.549703), place(crs, 140.026224, 38.546789)),
        0.002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JGD2011_Japan_Zone_2|D_JGD_2011|''",
        "JGD_2011_Japan_Zone_2|D_JGD2011|''",
        "JGD2024_Japan_Zone_2|D_JGD_2024|''",
        "JGD2024 / CS II|Japanese_Geodetic_Datum_2024|,AXIS[\"X\",NORTH],AXIS[\"Y\",EAST]"
      })
  void aZoneIsKnownByItsParametersAndXIsEast(String name, String datum, String axes)
      throws IOException {
    String wkt = ZONE_2.formatted(name, datum, axes);
    assertEquals(0, Sphere.distanceKm(new LonLat(131, 33), place(wkt, 0, 0)), 1e-6);
    assertEquals(131.0107, place(wkt, 1000, 0).lon(), 1e-4);
  }

  @Test
  void allNineteenZonesHaveTheirOriginsAndXIsEast() throws IOException {
    int[] latitudes = {33, 33, 36, 33, 36, 36, 36, 36, 36, 40, 44, 44, 44, 26, 26, 26, 26, 20, 26};
    int[] minutesEast = {
      7770, 7860, 7930, 8010, 8060, 8160, 8230, 8310, 8390, 8450, 8415, 8535, 8655, 8520, 7650,
      7440, 7860, 8160, 9240
    };
    for (int zone = 0; zone < 19; zone++) {
      LonLat origin = new LonLat(minutesEast[zone] / 60.0, latitudes[zone]);
      for (int first : new int[] {2443, 6669}) {
        LonLat north = place("EPSG:" + (first + zone), 0, 1000);
        assertEquals(origin.lon(), north.lon(), 1e-8);
        assertEquals(origin.lat() + 0.009, north.lat(), 1e-4);
      }
    }
    assertEquals(
        0,
        Sphere.distanceKm(place("EPSG:4301", 139 + 50 / 60.0, 36), place("EPSG:30169", 0, 0)),
        1e-5);
    assertEquals(36.009, place("EPSG:30169", 0, 1000).lat(), 0.004);
  }

  @Test
  void whatWouldBeAGuessIsRefused() throws IOException {
    Refusal.of(() -> place(ZONE_2.formatted("Local", "D_Unknown", ""), 0, 0), "no known shift");
    Refusal.of(() -> place("EPSG:999999", 0, 0), "EPSG:999999 is unknown");
    Refusal.of(() -> place("EPSG:6677", 139.7, 35.7), "looks like degrees");
    Refusal.of(() -> place("EPSG:4326", 16594, -6845), "give `crs`");
    Path file = Files.writeString(folder.resolve("xy.csv"), "X,Y\n1000,2000\n");
    Refusal.of(
        () -> Layers.read(file, new LayerOptions("6677", null, null), new Diagnostics()),
        "easting and northing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"utf8_tokyo", "sjis_jgd2011", "sjis_ldid_plane6", "sjis_bare"})
  void theSabaeLayersAgree(String form) {
    Function<String, Layer> read =
        name ->
            Layers.read(
                Reference.path("data/formats/shp/sabae_" + name + ".shp"),
                LayerOptions.NONE,
                new Diagnostics());
    Layer expected = read.apply("utf8_jgd2000");
    Layer actual = read.apply(form);
    assertEquals(31, actual.features().size());
    assertEquals(expected.fields(), actual.fields());
    for (int i = 0; i < 31; i++) {
      assertEquals(0, Sphere.distanceKm(places(expected).get(i), places(actual).get(i)), 0.002);
      assertTrue(expected.features().get(i).hasAttributesOf(actual.features().get(i)));
    }
  }

  @Test
  void aPrjBesideATableCountsUnlessItIsAShapefiles() throws IOException {
    Path file = Files.writeString(folder.resolve("p.csv"), "X,Y\n0,0\n");
    Path prj = Files.writeString(folder.resolve("p.prj"), ZONE_2.formatted("II", "D_JGD_2011", ""));
    Diagnostics diagnostics = new Diagnostics();
    assertEquals(
        0,
        Sphere.distanceKm(
            new LonLat(131, 33), places(Layers.read(file, LayerOptions.NONE, diagnostics)).get(0)),
        1e-6);
    assertEquals(List.of(file, prj), diagnostics.inputs());
    Files.createFile(folder.resolve("p.shp"));
    assertEquals(
        List.of(new LonLat(0, 0)), places(Layers.read(file, LayerOptions.NONE, diagnostics)));
  }
}
