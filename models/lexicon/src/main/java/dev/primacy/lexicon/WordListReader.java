package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Columns.Parts;
import dev.primacy.lexicon.Lines.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes entries of the lines of a word list, once its columns and its notation are known. */
final class WordListReader {
  private static final int MAX_TITLE_LINES = 3;
  private static final Pattern VARIANT = Pattern.compile("(?<=.)\\(\\d+\\)$");

  private final Lines lines;
  private final Lexicon.Builder lexicon;
  private final Columns columns;
  private final Notation notation;
  private final Frequencies frequencies;
  private final boolean bare;
  private final List<String> notes = new ArrayList<>();
  private int titleLinesLeft;
  private int hashWords;
  private int hashComments;

  private WordListReader(
      Lines lines,
      Columns columns,
      boolean told,
      @Nullable Phonemes phonemes,
      Lexicon.Builder lexicon) {
    this.lines = lines;
    this.lexicon = lexicon;
    this.columns = columns;
    this.bare = columns.bare;
    List<Parts> sample =
        lines.sample.stream()
            .filter(line -> line.number() > columns.headerLine)
            .flatMap(line -> sound(line).stream())
            .toList();
    if (!told && 2 * sample.stream().filter(WordListReader::isReversed).count() > sample.size()) {
      throw lines.error(
          "seems to have its pronunciations before its words; give --columns 2,1, or --columns 1,2 if not");
    }
    titleLinesLeft = columns.headerLine > 0 ? 0 : MAX_TITLE_LINES;
    notation =
        new Notation(lines, sample.stream().map(Parts::pronunciation).toList(), bare, phonemes);
    frequencies = new Frequencies(lines, line -> sound(line).map(Parts::frequency).orElse(""));
  }

  /** Adds the words to a lexicon, and returns notes on how they were read. */
  static List<String> read(
      Lines lines, @Nullable String columns, @Nullable Phonemes phonemes, Lexicon.Builder lexicon) {
    var reader =
        new WordListReader(
            lines, Columns.of(lines, columns, phonemes), columns != null, phonemes, lexicon);
    reader.notes.add(
        "read as " + reader.columns.description + ", with " + reader.notation.description());
    lines.forEach(reader::accept);
    if (reader.hashWords > 0) {
      reader.notes.add(
          "lines that begin with # but hold an entry, read as words: " + reader.hashWords);
    }
    if (reader.hashComments > 0) {
      reader.notes.add(
          "lines that begin with # and hold no entry, left out: " + reader.hashComments);
    }
    return reader.notes;
  }

  /** The parts of a line, unless it is faulty, which is reported when its turn comes. */
  private Optional<Parts> sound(Line line) {
    try {
      return Optional.of(columns.parts(line));
    } catch (PrimacyException faulty) {
      return Optional.empty();
    }
  }

  private void accept(Line line) {
    if (line.number() == columns.headerLine) {
      return;
    } else if (line.mayBeComment()) {
      if (bare
          || line.number() < columns.headerLine
          || sound(line)
              .filter(parts -> notation.isPronunciation(parts.pronunciation()))
              .isEmpty()) {
        hashComments++;
        return;
      }
      hashWords++;
    } else if (line.number() < columns.headerLine || (titleLinesLeft > 0 && isTitle(line))) {
      titleLinesLeft--;
      notes.add("line " + line.number() + " taken as a title or a header, and left out");
      return;
    }
    titleLinesLeft = 0;
    Parts parts = columns.parts(line);
    String word = bare ? parts.word() : VARIANT.matcher(parts.word()).replaceFirst("");
    for (List<String> phonemes : notation.split(parts.pronunciation())) {
      lexicon.add(word, phonemes, frequencies.of(parts.frequency()));
    }
  }

  /** A title is several words that could not be taken for an entry. */
  private boolean isTitle(Line line) {
    List<String> words = Lines.tokens(String.join(" ", line.fields()));
    if (bare) {
      return words.size() > 1
          && words.stream().skip(1).map(Arpabet::plain).allMatch(Objects::isNull);
    } else if (lines.isMarked() && line.fields().size() == 1) {
      return words.size() > 1;
    }
    return sound(line)
        .filter(parts -> notation.isProse(parts.pronunciation()) || isNamed(parts.frequency()))
        .isPresent();
  }

  private static boolean isReversed(Parts parts) {
    List<String> symbols = Alphabet.split(parts.word());
    boolean spaced =
        symbols.size() > 1
            && symbols.stream()
                .allMatch(symbol -> symbol.length() <= 2 || Arpabet.plain(symbol) != null);
    return (spaced || Ipa.isEnclosed(parts.word()))
        && parts.pronunciation().matches("[\\p{L}']{2,}(?: [\\p{L}']{3,})*");
  }

  private static boolean isNamed(String frequency) {
    return frequency.matches("\\p{L}{5,}");
  }
}
