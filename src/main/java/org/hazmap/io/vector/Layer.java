package org.hazmap.io.vector;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.text.ColumnReader;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** The features of a vector file or a table. {@link Layers} reads one. */
public final class Layer {
  private final AttributeNames fields;
  private final List<Feature> features;
  private final BitSet textual;
  private final Origin origin;

  /**
   * How a layer was read.
   *
   * @param members its table in a GeoPackage, its shapefile's stem in a zip, or its files in a KMZ
   * @param system nothing for longitude and latitude on WGS 84
   */
  public record Origin(LayerOptions options, List<String> members, Optional<Reprojection> system) {}

  /** {@code textual} marks the fields that the file declares as text, whatever they hold. */
  Layer(AttributeNames fields, List<Feature> features, BitSet textual, Origin origin) {
    this.origin = origin;
    this.fields = fields;
    this.features = List.copyOf(features);
    this.textual = textual;
  }

  public Path file() {
    return fields.file();
  }

  public Origin origin() {
    return origin;
  }

  public List<String> fields() {
    return fields.names();
  }

  /** The layer's own spelling of a field that is given in any letter case. */
  public Optional<String> field(String name) {
    int index = fields.index(name);
    return index < 0 ? Optional.empty() : Optional.of(fields().get(index));
  }

  /** The fields' names and notes. */
  public List<Heading> headings() {
    return fields.headings();
  }

  /** What a field that the layer has comes to as a key: its unit, and any conversion. */
  public String describe(String field, String key) {
    return fields.reader(field, key).map(ColumnReader::describe).orElse(key);
  }

  /** The name and notes of a field that the layer has. */
  public Heading heading(String field) {
    return headings().get(fields.index(field));
  }

  public List<Feature> features() {
    return features;
  }

  /** The features that pass an ECQL filter. An unknown field, or keeping none, is an error. */
  public Layer where(String ecql, String placeForErrors) {
    List<Feature> kept = new EcqlFilter(this, ecql, placeForErrors).kept();
    if (kept.isEmpty()) {
      throw new InputException(
          placeForErrors,
          FileMessage.FILTER_KEEPS_NOTHING.of(Names.shortened(ecql), features.size(), file()));
    }
    return with(kept);
  }

  /** The same layer with other features, which have its fields. */
  public Layer with(List<Feature> others) {
    return new Layer(fields, others, textual, origin);
  }

  int index(String field) {
    return fields.index(field);
  }

  /** The fields that hold only numbers, and are not declared as text. */
  BitSet numericFields() {
    BitSet numeric = new BitSet();
    IntStream.range(0, fields().size()).filter(this::isNumeric).forEach(numeric::set);
    return numeric;
  }

  private boolean isNumeric(int index) {
    return !textual.get(index)
        && features.stream()
            .allMatch(
                feature ->
                    feature.text(index).map(text -> Numbers.parse(text).isPresent()).orElse(true));
  }
}
