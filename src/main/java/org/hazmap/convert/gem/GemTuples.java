package org.hazmap.convert.gem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/**
 * Reads the values of a GEM active-fault layer. They are tuples of (preferred, least, most), or in
 * early releases (least, most, preferred). The layer's own tuples tell which.
 */
final class GemTuples {
  private static final int SHAPEFILE_NAME_LENGTH = 10;

  private final Layer layer;
  private final boolean preferredLast;

  /** Some fields of tuples decide the order. */
  GemTuples(Layer layer, List<String> fields) {
    this.layer = layer;
    int votes = 0;
    for (Feature feature : layer.features()) {
      for (String field : fields) {
        votes += text(feature, field).map(text -> vote(slots(text, feature, field))).orElse(0);
      }
    }
    preferredLast = votes > 0;
  }

  boolean preferredLast() {
    return preferredLast;
  }

  /** The field with this name, or with as much of it as a shapefile keeps. */
  Optional<String> field(String name) {
    String cut = name.substring(0, Math.min(SHAPEFILE_NAME_LENGTH, name.length()));
    return layer.field(name).or(() -> layer.field(cut));
  }

  Optional<String> text(Feature feature, String name) {
    return field(name).flatMap(feature::text).filter(text -> !text.equalsIgnoreCase("None"));
  }

  /** The preferred value, or else the middle of the range; NaN if there is neither. */
  double value(Feature feature, String name, Consumer<Message> note) {
    double[] slots = slots(text(feature, name).orElse("(,,)"), feature, name);
    double preferred = slots[preferredLast ? 2 : 0];
    OptionalDouble middle = Arrays.stream(slots).filter(slot -> !Double.isNaN(slot)).average();
    if (Double.isNaN(preferred) && middle.isPresent()) {
      note.accept(ConvertMessage.GEM_MEAN_OF_BOUNDS.of(name));
      return middle.getAsDouble();
    }
    return preferred;
  }

  /** 1 for a tuple that fits only the early order, and −1 for one that fits only the later. */
  private static int vote(double[] slots) {
    if (Double.isNaN(slots[1])) {
      return Boolean.compare(Double.isNaN(slots[0]), Double.isNaN(slots[2]));
    }
    return Boolean.compare(
        slots[0] <= slots[2] && slots[2] <= slots[1], slots[1] <= slots[0] && slots[0] <= slots[2]);
  }

  private static double[] slots(String text, Feature feature, String name) {
    String[] words = text.replaceAll("[()\\[\\]\\s]|None", "").split(",", -1);
    double[] slots = new double[3];
    for (int i = 0; i < slots.length; i++) {
      String word = words[Math.min(i, words.length - 1)];
      OptionalDouble number = word.isEmpty() ? OptionalDouble.of(Double.NaN) : Numbers.parse(word);
      if (number.isEmpty() || (words.length != 1 && words.length != 3)) {
        throw new InputException(
            feature.where(), ConvertMessage.GEM_BAD_TUPLE.of(name, Names.quoted(text)));
      }
      slots[i] = number.getAsDouble();
    }
    return slots;
  }
}
