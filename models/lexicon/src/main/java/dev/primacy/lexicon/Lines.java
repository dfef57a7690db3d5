package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * The lines of a word list as fields, which a mark separates if most lines have one, or else
 * blanks.
 */
final class Lines {
  /** The fields of a line, without its comment. A line that begins with # may yet be an entry. */
  record Line(int number, String text, List<String> fields) {
    String field(int index) {
      return index >= 0 && index < fields.size() ? fields.get(index) : "";
    }

    List<String> afterWord() {
      return fields.subList(1, fields.size());
    }

    boolean mayBeComment() {
      return text.stripLeading().startsWith("#");
    }
  }

  private static final int MAX_LINE = 2000;
  private static final int LINES_THAT_VOTE = 200;
  private static final char BLANK = ' ';
  // Spreadsheets put commas, semicolons and quotes around fields. Old CMUdict words begin with
  // them.
  private static final Pattern FIELD =
      Pattern.compile("\"([^\"]*)\"(?![^\\h,;])|((?:^[,;](?=\\p{L}))?[^\\h,;]+)");
  private static final Pattern COMMENT = Pattern.compile("(?<=[\\h,;])#");
  private static final Pattern SPACED_COMMENT = Pattern.compile(" # ");
  private static final Pattern HEADWORD =
      Pattern.compile("(\\S+(?: \\S+)+?)(?: {2,}(?=\\S)| (?=/\\S.*/$))(.*)");

  /** The first lines that are surely not comments. They decide how all are read. */
  final List<Line> sample;

  private final String text;
  private final String source;
  private final Pattern comment;
  private final char mark;
  private final boolean wideGaps;

  /** Where # may be a phoneme or part of a name, only one between blanks begins a comment. */
  Lines(String text, String source, boolean keepsHashes) {
    this.text = text;
    this.source = source;
    this.comment = keepsHashes ? SPACED_COMMENT : COMMENT;
    List<String> first =
        text.lines()
            .filter(
                line ->
                    line.length() <= MAX_LINE
                        && !line.isBlank()
                        && !line.stripLeading().startsWith("#")
                        && !line.stripLeading().startsWith(";;;"))
            .limit(LINES_THAT_VOTE)
            .map(line -> comment.split(line, 2)[0].strip())
            .toList();
    this.mark = markOf(first);
    this.wideGaps =
        2 * first.stream().filter(line -> line.contains("  ") || line.contains(" /")).count()
            >= first.size();
    List<Line> lines = new ArrayList<>();
    visit(line -> line.mayBeComment() || (lines.add(line) && lines.size() < LINES_THAT_VOTE));
    this.sample = lines;
  }

  private static char markOf(List<String> lines) {
    for (char mark : new char[] {'\t', ';', ',', '|'}) {
      // A mark that comes after the phonemes, as in "cat k a t, 12", does not end the word.
      long marked =
          lines.stream()
              .filter(line -> line.indexOf(mark) > 0 && !endsPhonemes(line, mark))
              .count();
      if (2 * marked > lines.size()) {
        return mark;
      }
    }
    return BLANK;
  }

  private static boolean endsPhonemes(String line, char mark) {
    List<String> before = Alphabet.split(line.substring(0, line.indexOf(mark)));
    return before.size() > 1
        && (before.get(1).startsWith("/")
            || line.substring(line.indexOf(mark) + 1).matches("[\\h\\d.,;]*"));
  }

  boolean isMarked() {
    return mark != BLANK;
  }

  /** Visits each line that holds anything, and gives any error its number. */
  void forEach(Consumer<Line> action) {
    visit(
        line -> {
          action.accept(line);
          return true;
        });
  }

  /** The share of the sample that passes a test. */
  double share(Predicate<Line> test) {
    return sample.stream().filter(test).count() / Math.max(1.0, sample.size());
  }

  PrimacyException error(String predicate) {
    return new PrimacyException(source + " " + predicate);
  }

  /** The fields of a header, in which # begins no comment. */
  List<String> names(Line line) {
    return fields(line.text());
  }

  /** The fields of a line as if only blanks separated them. */
  static List<String> tokens(String line) {
    List<String> fields = new ArrayList<>();
    for (Matcher field = FIELD.matcher(line); field.find(); ) {
      String found = field.group(1) == null ? field.group() : field.group(1).strip();
      if (!found.isEmpty()) {
        fields.add(found);
      }
    }
    return fields;
  }

  private void visit(Predicate<Line> wantsMore) {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      try {
        if (line.length() > MAX_LINE) {
          throw new PrimacyException("longer than the limit of " + MAX_LINE + " characters");
        }
        String bare = line.stripLeading();
        boolean skipped =
            bare.startsWith(";;;") || bare.startsWith("# ") || bare.matches("(?i)\"?sep=.\"?");
        List<String> fields =
            skipped ? List.of() : fields(line.indexOf('#') <= 0 ? line : comment.split(line, 2)[0]);
        if (!fields.isEmpty() && !wantsMore.test(new Line(number, line, fields))) {
          return;
        }
      } catch (PrimacyException e) {
        throw new PrimacyException(source + ", line " + number + ": " + e.getMessage(), e);
      }
    }
  }

  private List<String> fields(String line) {
    if (isMarked() && line.indexOf(mark) >= 0) {
      List<String> cells =
          new ArrayList<>(
              cells(line).stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList());
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return cells;
    }
    // Where two blanks or a slash end the word, it may hold single ones; unless those part
    // phonemes.
    Matcher headword = HEADWORD.matcher(wideGaps ? line.strip() : "");
    if (headword.matches()
        && Alphabet.split(headword.group(1)).stream()
            .skip(1)
            .allMatch(
                part ->
                    part.length() > 1 && Arpabet.plain(part) == null && !part.startsWith("/"))) {
      return Stream.concat(Stream.of(headword.group(1)), tokens(headword.group(2)).stream())
          .toList();
    }
    return tokens(line);
  }

  private List<String> cells(String line) {
    if (line.contains("\"")) {
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(mark)
              .setIgnoreSurroundingSpaces(mark != '\t')
              .get();
      try (CSVParser parser = CSVParser.parse(line, format)) {
        return parser.getRecords().get(0).toList();
      } catch (IOException | UncheckedIOException unpaired) {
        // The quote is part of a word, or SAMPA's mark of stress.
      }
    }
    return List.of(line.split("\\" + mark, -1));
  }
}
