package dev.primacy.lexicon;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Reads jTRACE's XML (Strauss, Harris and Magnuson, 2007), and opens nothing that it names. */
final class JtraceReader extends DefaultHandler2 {
  private static final String LEXEME = "lexeme";
  private static final String PHONOLOGY = "phonology";
  private static final String FREQUENCY = "frequency";
  private static final String SILENCE = "-";
  private static final Pattern OPENING =
      Pattern.compile("\\s*<(?:[?!]|lexicon|lexeme|[\\w:]+(?:\\s+[\\w:]+=|>\\s*<))");
  // A declaration that can be read byte by byte is not in UTF-16 or UTF-32, whatever it says.
  private static final Pattern ENCODING =
      Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding=['\"](?!utf-?(?:16|32))([\\w.:-]+)");
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUE = 2000;

  private final Lexicon.Builder lexicon;
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, String> values = new HashMap<>();
  private final StringBuilder value = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private int line = 1;
  private double frequency;

  private JtraceReader(Lexicon.Builder lexicon) {
    this.lexicon = lexicon;
  }

  /** A word may begin with an angle bracket too, so one alone does not make the text XML. */
  static boolean recognizes(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  /** Recodes XML that declares a byte encoding as UTF-8, and leaves all else as it is. */
  static byte[] asDeclared(byte[] bytes, String source) {
    Matcher declared =
        ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), US_ASCII));
    if (!declared.lookingAt()) {
      return bytes;
    }
    try {
      CharsetDecoder decoder = Charset.forName(declared.group(1)).newDecoder();
      return decoder.decode(ByteBuffer.wrap(bytes)).toString().getBytes(UTF_8);
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw new PrimacyException(
          source
              + " is not "
              + declared.group(1)
              + " text, as it declares; save it as UTF-8 and declare that",
          e);
    }
  }

  static void read(String text, String source, Lexicon.Builder lexicon) {
    // XML allows nothing before its declaration, but people leave blank lines there.
    int start = text.indexOf('<');
    long skipped = text.chars().limit(start).filter(c -> c == '\n').count();
    JtraceReader reader = new JtraceReader(lexicon);
    try {
      reader.parser().parse(new InputSource(new StringReader(text.substring(start))), reader);
    } catch (PrimacyException e) {
      throw new PrimacyException(
          source + ", line " + (skipped + reader.line) + ": " + e.getMessage(), e);
    } catch (SAXException | IOException e) {
      // The parser's own message is left to the cause, since it changes with the locale.
      int line = e instanceof SAXParseException at ? at.getLineNumber() : 1;
      throw new PrimacyException(
          source
              + ", line "
              + (skipped + Math.max(line, reader.line))
              + ": the XML is not well-formed, or is cut off",
          e);
    }
  }

  private SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard setting", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    line = locator.getLineNumber();
    throw new PrimacyException(
        "a DOCTYPE is not allowed, since it can name other files; remove it");
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    line = locator.getLineNumber();
    Require.count("the depth of XML elements", open.size() + 1L, 1, MAX_DEPTH);
    boolean misplaced =
        inValue()
            || (name.equals(LEXEME) && open.contains(LEXEME))
            || (name.equals(PHONOLOGY) && !LEXEME.equals(open.peek()));
    if (misplaced) {
      throw new PrimacyException("<" + name + "> is out of place");
    }
    if (name.equals(LEXEME)) {
      values.clear();
      frequency = Double.NaN;
    }
    open.push(name);
    value.setLength(0);
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (inValue()) {
      Require.count("the length of a value", (long) value.length() + length, 0, MAX_VALUE);
      value.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (inValue()) {
      String text = String.join(" ", Alphabet.split(value.toString()));
      if (values.put(name, text) != null) {
        throw new PrimacyException("a <lexeme> has two <" + name + "> elements");
      }
      if (name.equals(FREQUENCY) && !text.isEmpty()) {
        frequency = frequencyIn(text);
      }
    } else if (name.equals(LEXEME)) {
      addLexeme();
    }
    open.pop();
  }

  private boolean inValue() {
    return (PHONOLOGY.equals(open.peek()) || FREQUENCY.equals(open.peek()))
        && open.contains(LEXEME);
  }

  private void addLexeme() {
    String phonology = values.getOrDefault(PHONOLOGY, "").replace(" ", "");
    if (phonology.isEmpty()) {
      throw new PrimacyException("a <lexeme> has no phonemes in a <phonology>");
    }
    String word = phonology.replace(SILENCE, "");
    if (!word.isEmpty()) {
      lexicon.add(word, Alphabet.characters(word), frequency);
    }
  }

  private static double frequencyIn(String text) {
    try {
      return Require.nonNegative("the frequency", new BigDecimal(text).doubleValue());
    } catch (NumberFormatException e) {
      throw new PrimacyException(
          "the frequency " + Alphabet.quoted(text) + " is not a number such as 12 or 0.5", e);
    }
  }
}
