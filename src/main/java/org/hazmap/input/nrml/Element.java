package org.hazmap.input.nrml;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** An XML element, named without its namespace, and its place in a file for messages. */
public record Element(
    String name,
    Map<String, String> attributes,
    String text,
    List<Element> children,
    String where) {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  public static Element of(String name, Element... children) {
    return of(name, List.of(children));
  }

  public static Element of(String name, List<Element> children) {
    return new Element(name, Map.of(), "", children, "");
  }

  public static Element of(String name, String text) {
    return new Element(name, Map.of(), text, List.of(), "");
  }

  public static Element of(String name, double number) {
    return of(name, Numbers.format(number));
  }

  public Element with(String attribute, String value) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(attribute, Names.oneLine(value));
    return new Element(name, more, text, children, where);
  }

  public Element with(String attribute, double value) {
    return with(attribute, Numbers.format(value));
  }

  public InputException error(Message problem) {
    return new InputException(where, problem.about("<" + name + ">"));
  }

  public Optional<Element> find(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  /** The element at the end of a path of names. */
  public Element child(String... path) {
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
  public String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  public double number(String attribute) {
    return Numbers.parse(attribute(attribute))
        .orElseThrow(() -> error(ConvertMessage.ATTRIBUTE_NOT_NUMBER.of(attribute)));
  }

  public double number() {
    return parse(text);
  }

  public double[] numbers() {
    return SPACE.splitAsStream(text).mapToDouble(this::parse).toArray();
  }

  private double parse(String word) {
    return Numbers.parse(word)
        .orElseThrow(() -> error(ConvertMessage.ELEMENT_NOT_NUMBER.of(Names.quoted(word))));
  }

  public List<Element> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** An attribute's list of numbers. */
  public double[] numbers(String attribute) {
    return SPACE
        .splitAsStream(attribute(attribute))
        .filter(word -> !word.isEmpty())
        .mapToDouble(this::parse)
        .toArray();
  }

  /** The same with a child in place of the one of its name. */
  public Element with(Element child) {
    List<Element> others = children.stream().filter(one -> !one.name.equals(child.name)).toList();
    return new Element(
        name, attributes, text, Stream.concat(others.stream(), Stream.of(child)).toList(), where);
  }

  /** A value of this element or of one of its attributes, which must lie in a range. */
  public double within(Range range, String what, double value) {
    if (!range.has(value)) {
      throw error(OpenQuakeMessage.NRML_VALUE_RANGE.of(what, value, range.describe()));
    }
    return value;
  }

  public double number(Range range) {
    return within(range, "its value", number());
  }

  public double number(String attribute, Range range) {
    return within(range, attribute, number(attribute));
  }

  /** The element as XML on one line, without namespaces. */
  public String xml() {
    StringBuilder xml = new StringBuilder("<" + name);
    attributes.forEach((key, value) -> xml.append(" %s='%s'".formatted(key, escaped(value))));
    xml.append('>').append(escaped(text));
    children.forEach(child -> xml.append(child.xml()));
    return xml.append("</").append(name).append('>').toString();
  }

  private static String escaped(String text) {
    return SPACE
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("'", "&apos;");
  }

  /** The children of a distribution that have a chance, which an attribute gives. */
  public List<Element> chances(String attribute) {
    DoubleSummaryStatistics chances =
        children.stream().mapToDouble(child -> child.number(attribute)).summaryStatistics();
    if (Math.abs(chances.getSum() - 1) > 1e-4 || chances.getMin() < 0) {
      throw error(ConvertMessage.PROBABILITIES_SUM.of(chances.getSum()));
    }
    return children.stream().filter(child -> child.number(attribute) > 0).toList();
  }

  /** This element and all within it. */
  public Stream<Element> tree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Element::tree));
  }
}
