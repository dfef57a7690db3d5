package dev.primacy.plot;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A figure's SVG as an XML parser sees it. */
record Svg(Document document) {
  static final String BLUE = "#0072b2";
  private static final Pattern POINT = Pattern.compile("[ML](-?[\\d.]+) (-?[\\d.]+)");

  record Point(double x, double y) {}

  static Svg of(Figure figure) {
    try {
      var source = new InputSource(new StringReader(figure.svg()));
      return new Svg(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("not well-formed", e);
    }
  }

  List<Element> elements(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  /** Where the first label with this text is centred. */
  Point label(String text) {
    Element label = elements("text").get(texts().indexOf(text));
    return new Point(
        Double.parseDouble(label.getAttribute("x")), Double.parseDouble(label.getAttribute("y")));
  }

  /** The outline of all paths whose "stroke" or "fill" is this colour. */
  String outline(String attribute, String color) {
    return String.join(
        "",
        elements("path").stream()
            .filter(path -> path.getAttribute(attribute).equals(color))
            .map(path -> path.getAttribute("d"))
            .toList());
  }

  List<Point> points(String attribute, String color) {
    return POINT
        .matcher(outline(attribute, color))
        .results()
        .map(at -> new Point(Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
        .toList();
  }
}
