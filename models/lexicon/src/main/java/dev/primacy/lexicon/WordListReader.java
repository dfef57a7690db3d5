package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the formats with a word on each line. Most of the opening lines decide between them, so
 * that one bad line is reported as such and does not change how the others are read.
 */
final class WordListReader {
  private static final int MAX_LINE = 2000;
  private static final int LINES_THAT_VOTE = 200;
  private static final int MAX_TITLE_LINES = 3;
  // Spreadsheets put commas, semicolons and quotes around fields. Old CMUdict words begin with
  // them.
  private static final Pattern FIELD =
      Pattern.compile("\"([^\"]*)\"(?![^\\h,;])|((?:^[,;](?=\\p{L}))?[^\\h,;]+)");
  private static final Pattern VARIANT = Pattern.compile("(?<=.)\\(\\d+\\)$");

  private enum Format {
    TISK,
    CMUDICT,
    OWN_SYMBOLS
  }

  private final Lexicon.Builder lexicon;
  private final Format format;
  private int titleLinesLeft = MAX_TITLE_LINES;

  private WordListReader(Lexicon.Builder lexicon, Format format) {
    this.lexicon = lexicon;
    this.format = format;
  }

  static void read(String text, String source, Lexicon.Builder lexicon) {
    WordListReader reader = new WordListReader(lexicon, formatOf(text));
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      try {
        reader.accept(lines.next());
      } catch (PrimacyException e) {
        throw new PrimacyException(source + ", line " + number + ": " + e.getMessage(), e);
      }
    }
  }

  private static Format formatOf(String text) {
    List<List<String>> rows =
        text.lines()
            .filter(line -> line.length() <= MAX_LINE)
            .map(WordListReader::fields)
            .filter(row -> !row.isEmpty())
            .limit(LINES_THAT_VOTE)
            .toList();
    long bare = rows.stream().filter(row -> row.size() == 1).count();
    long arpabet = rows.stream().filter(row -> Arpabet.spells(afterWord(row))).count();
    if (2 * bare > rows.size()) {
      return Format.TISK;
    }
    return 2 * arpabet >= rows.size() - bare ? Format.CMUDICT : Format.OWN_SYMBOLS;
  }

  /** The word and the symbols of a line, without its comment. */
  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    if (line.stripLeading().startsWith(";;;")) {
      return fields;
    }
    Matcher field = FIELD.matcher(line);
    while (field.find() && !field.group().startsWith("#")) {
      if (field.group(1) == null) {
        fields.add(field.group());
      } else if (!fields.isEmpty()) {
        fields.addAll(Alphabet.split(field.group(1)));
      } else if (!field.group(1).isBlank()) {
        fields.add(field.group(1).strip());
      }
    }
    return fields;
  }

  private static List<String> afterWord(List<String> row) {
    return row.subList(1, row.size());
  }

  private void accept(String line) {
    if (line.length() > MAX_LINE) {
      throw new PrimacyException("longer than the limit of " + MAX_LINE + " characters");
    }
    List<String> row = fields(line);
    if (row.isEmpty()) {
      return;
    }
    String word = row.get(0);
    List<String> symbols = afterWord(row);
    if (titleLinesLeft > 0 && isTitle(symbols)) {
      titleLinesLeft--;
      return;
    }
    titleLinesLeft = 0;
    if (format != Format.TISK) {
      lexicon.add(
          VARIANT.matcher(word).replaceFirst(""),
          format == Format.CMUDICT ? withoutStress(symbols) : symbols);
    } else if (symbols.isEmpty()) {
      lexicon.add(word, Alphabet.characters(word));
    } else {
      throw new PrimacyException(
          "expected one word without blanks, as in the rest of this TISK list, but found "
              + Alphabet.quoted(line.strip()));
    }
  }

  /** A title is several words that could not be taken for an entry, even a mistyped one. */
  private boolean isTitle(List<String> symbols) {
    return format != Format.OWN_SYMBOLS
        && !symbols.isEmpty()
        && symbols.stream().map(Arpabet::plain).allMatch(Objects::isNull);
  }

  private static List<String> withoutStress(List<String> symbols) {
    List<String> phonemes = new ArrayList<>(symbols.size());
    for (String symbol : symbols) {
      String plain = Arpabet.plain(symbol);
      if (plain == null) {
        throw new PrimacyException(
            Alphabet.quoted(symbol) + " is not an ARPAbet phoneme, as the file's others are");
      }
      phonemes.add(plain);
    }
    return phonemes;
  }
}
