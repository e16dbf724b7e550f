package org.hazmap.io.raster;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.text.XmlWalk;
import org.hazmap.io.tiff.TiffDirectory;
import org.hazmap.io.tiff.TiffTag;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/**
 * What GDAL notes of a GeoTIFF's first band, in its own tags or in an .aux.xml beside it. As in
 * GDAL, the file beside has the last word. On scale and offset its versions differ, so the two must
 * agree.
 */
final class BandNotes {
  double nodata = Double.NaN;
  double scale = 1;
  double offset = 0;
  Optional<String> crs = Optional.empty();

  /** GDAL's six numbers: x, its steps by column and row, then the same of y. */
  Optional<double[]> geoTransform = Optional.empty();

  private String where;

  BandNotes(TiffDirectory tags, Path file) {
    where = file.toString();
    if (!tags.text(TiffTag.GDAL_NODATA).isEmpty()) {
      nodata = number(tags.text(TiffTag.GDAL_NODATA));
    }
    String metadata = tags.text(TiffTag.GDAL_METADATA);
    if (metadata.matches("(?is).*role=.(scale|offset).*")) {
      XmlWalk.walk(new StringReader(metadata), where, tag -> {}, this::noteItem);
    }
  }

  private void noteItem(XmlWalk.Tag item) {
    if (item.attribute("sample").equals("0")) {
      noteOfBand(item.attribute("role"), item);
    }
  }

  void add(Path auxXml, Diagnostics diagnostics) {
    where = auxXml.toString();
    // Only names and numbers are wanted, whatever the encoding of the descriptions.
    String text =
        new String(InputFiles.bytes(auxXml, diagnostics), StandardCharsets.UTF_8)
            .replace("\uFEFF", "")
            .strip();
    double ownScale = scale;
    double ownOffset = offset;
    if (!text.isEmpty()) {
      XmlWalk.walk(new StringReader(text), where, tag -> {}, this::noteBeside);
    }
    if ((ownScale != 1 || ownOffset != 0) && (ownScale != scale || ownOffset != offset)) {
      throw new InputException(where, FileMessage.GEOTIFF_SCALES_DIFFER.of(ownScale, ownOffset));
    }
  }

  private void noteBeside(XmlWalk.Tag tag) {
    XmlWalk.Tag parent = tag.parent();
    boolean ofFile = parent.name().equals("PAMDataset");
    if (parent.name().equals("PAMRasterBand") && parent.attribute("band").equals("1")) {
      noteOfBand(tag.name(), tag);
    } else if (ofFile && tag.name().equals("GeoTransform")) {
      geoTransform = Optional.of(sixNumbers(tag.text(), where));
    } else if (ofFile && tag.name().equals("SRS") && !tag.text().isEmpty()) {
      crs = Optional.of(tag.text());
    } else if (tag.name().equals("WKT") && parent.parent().name().equals("GeodataXform")) {
      crs = crs.or(() -> Optional.of(tag.text()));
    } else if ((ofFile && tag.name().equals("GCPList")) || parent.name().equals("SourceGCPs")) {
      throw new InputException(where, FileMessage.GEOTIFF_CONTROL_POINTS.of());
    }
  }

  private void noteOfBand(String role, XmlWalk.Tag tag) {
    switch (role.toLowerCase(Locale.ROOT)) {
      case "nodatavalue" -> nodata = number(tag.text());
      case "scale" -> scale = number(tag.text());
      case "offset" -> offset = number(tag.text());
      default -> {}
    }
  }

  private double number(String text) {
    return text.matches("(?i)[-+]?(nan|inf(inity)?|1\\.#.*|1\\.79769\\d*e\\+?308)")
        ? Double.NaN
        : Numbers.parse(text.replace(',', '.'))
            .orElseThrow(
                () ->
                    new InputException(
                        where, FileMessage.GEOTIFF_NOTE_NOT_NUMBER.of(Names.quoted(text))));
  }

  /** The numbers of a GeoTransform, or of a world file, which may have decimal commas. */
  static double[] sixNumbers(String text, String where) {
    String plain = text.replace("\uFEFF", "").strip();
    String[] words =
        plain.contains(".")
            ? plain.split("[\\s,]+", -1)
            : plain.replaceAll(",(?=\\d)", ".").split("[\\s,]+", -1);
    double[] numbers =
        Arrays.stream(words)
            .limit(6)
            .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
            .toArray();
    if (numbers.length < 6 || Double.isNaN(Arrays.stream(numbers).sum())) {
      throw new InputException(where, FileMessage.GEOTRANSFORM_UNREADABLE.of());
    }
    return numbers;
  }
}
