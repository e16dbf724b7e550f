package org.hazmap.convert.nrml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** An XML element, named without its namespace, and its place in a file for messages. */
record Element(
    String name,
    Map<String, String> attributes,
    String text,
    List<Element> children,
    String where) {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  static Element of(String name, Element... children) {
    return of(name, List.of(children));
  }

  static Element of(String name, List<Element> children) {
    return new Element(name, Map.of(), "", children, "");
  }

  static Element of(String name, String text) {
    return new Element(name, Map.of(), text, List.of(), "");
  }

  static Element of(String name, double number) {
    return of(name, Numbers.format(number));
  }

  Element with(String attribute, String value) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(attribute, Texts.oneLine(value));
    return new Element(name, more, text, children, where);
  }

  Element with(String attribute, double value) {
    return with(attribute, Numbers.format(value));
  }

  InputException error(Message problem) {
    return new InputException(where, problem.about("<" + name + ">"));
  }

  Optional<Element> find(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  /** The element at the end of a path of names. */
  Element child(String... path) {
    Element at = this;
    for (String step : path) {
      Element parent = at;
      at =
          parent
              .find(step)
              .orElseThrow(() -> parent.error(ConvertMessage.ELEMENT_MISSING.of(step)));
    }
    return at;
  }

  /** Empty where the element has no such attribute. */
  String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  double number(String attribute) {
    return Numbers.parse(attribute(attribute))
        .orElseThrow(() -> error(ConvertMessage.ATTRIBUTE_NOT_NUMBER.of(attribute)));
  }

  double number() {
    return parse(text);
  }

  double[] numbers() {
    return SPACE.splitAsStream(text).mapToDouble(this::parse).toArray();
  }

  private double parse(String word) {
    return Numbers.parse(word)
        .orElseThrow(() -> error(ConvertMessage.ELEMENT_NOT_NUMBER.of(Names.quoted(word))));
  }
}
