package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Lines.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says where the word, the pronunciation and the frequency stand in the lines of a list. */
final class Columns {
  /** The parts of a line. The frequency is empty if there is none. */
  record Parts(String word, String pronunciation, String frequency) {}

  private static final int HEADER_LINES = 4;
  static final double NEARLY_ALL = 0.8;
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)#?(?:head)?words?|orth(?:o|ography)?|spelling|graphemes?|item|entry|lemma");
  private static final Pattern PRONUNCIATION =
      Pattern.compile(
          "(?i)pron(?:s|[ou]+nciations?)?|phon(?:o|es|emes|ology|etics?)?|(?:phon\\w*[ _])?transcription|sounds|ipa|arpabet|x?-?sampa|disc|klattese");
  private static final Pattern FREQUENCY = Pattern.compile("(?i).*fr[eé]q.*|counts?|subtlwf");

  /** The line of the header, or 0. */
  final int headerLine;

  /** Whether each line is one word, which spells its own phonemes. */
  final boolean bare;

  final String description;
  private final Function<Line, Parts> parts;

  Columns(int headerLine, boolean bare, String description, Function<Line, Parts> parts) {
    this.bare = bare;
    this.headerLine = headerLine;
    this.description = description;
    this.parts = parts;
  }

  Parts parts(Line line) {
    return parts.apply(line);
  }

  /** The columns given, or named by a header, or shown by the content. */
  static Columns of(Lines lines, @Nullable String given, @Nullable Phonemes phonemes) {
    if (given != null) {
      return given(lines, given);
    }
    Optional<Line> header =
        header(
            lines,
            names ->
                named(names, WORD).findAny().isPresent()
                    && named(names, PRONUNCIATION).findAny().isPresent());
    // Between blanks, a pronunciation may take any number of fields.
    if (header.isPresent()
        && (lines.isMarked()
            || lines.share(line -> line.fields().size() == header.get().fields().size()) == 1)) {
      return named(lines, header.get());
    }
    int headerLine =
        header
            .or(
                () ->
                    header(
                        lines,
                        names ->
                            names.size() > 1
                                && WORD.matcher(names.get(0)).matches()
                                && names.stream()
                                    .skip(1)
                                    .allMatch(
                                        name ->
                                            name.matches("(?i)ph?\\w*\\d+")
                                                || FREQUENCY.matcher(name).matches())))
            .filter(
                line ->
                    header.isPresent()
                        || lines.share(other -> other.afterWord().contains(line.field(1)))
                                * lines.sample.size()
                            < 2)
            .map(Line::number)
            .orElse(0);
    return new UnnamedColumns(lines, headerLine, phonemes).find();
  }

  private static Optional<Line> header(Lines lines, Predicate<List<String>> test) {
    return lines.sample.stream()
        .limit(HEADER_LINES)
        .takeWhile(line -> !Arpabet.spells(Alphabet.split(String.join(" ", line.afterWord()))))
        .filter(line -> test.test(lines.names(line)))
        .findFirst();
  }

  private static IntStream named(List<String> names, Pattern role) {
    return IntStream.range(0, names.size())
        .filter(i -> role.matcher(names.get(i).replaceFirst("^\\d+_", "")).matches());
  }

  private static Columns named(Lines lines, Line header) {
    List<String> names = lines.names(header);
    int word = named(names, WORD).findFirst().orElseThrow();
    int[] sounds = named(names, PRONUNCIATION).toArray();
    int[] frequencies = named(names, FREQUENCY).toArray();
    String start = "--columns " + names.get(word) + ",";
    if (sounds.length > 1) {
      throw lines.error(
          "has several columns of pronunciations; give "
              + start
              + names.get(sounds[0])
              + " or "
              + start
              + names.get(sounds[1]));
    } else if (frequencies.length > 1) {
      start += names.get(sounds[0]) + ",";
      throw lines.error(
          "has several columns of frequencies; give "
              + start
              + names.get(frequencies[0])
              + " or "
              + start
              + names.get(frequencies[1]));
    }
    return fixed(
        header.number(),
        names,
        word,
        sounds[0],
        sounds[0] == names.size() - 1,
        frequencies.length == 0 ? -1 : frequencies[0]);
  }

  private static Columns given(Lines lines, String list) {
    List<String> wanted = Stream.of(list.split(",", -1)).map(String::strip).toList();
    if (wanted.size() < 2 || wanted.size() > 3) {
      throw new PrimacyException(
          "--columns takes WORD,PRONUNCIATION[,FREQUENCY], but is " + Alphabet.quoted(list));
    }
    boolean open = wanted.get(1).endsWith("-");
    List<String> bare = wanted.stream().map(name -> name.replaceFirst("-$", "")).toList();
    List<String> byName = bare.stream().filter(name -> !name.matches("\\d{1,4}")).toList();
    Optional<Line> header =
        header(
            lines,
            names ->
                byName.isEmpty()
                    ? isHeader(lines, names, bare)
                    : byName.stream().anyMatch(name -> indexOf(names, name) >= 0)
                        && names.size() > 1);
    List<String> names = header.map(lines::names).orElse(List.of());
    int width = lines.sample.stream().mapToInt(line -> line.fields().size()).max().orElse(0);
    int[] columns =
        bare.stream()
            .mapToInt(
                name -> byName.contains(name) ? indexOf(names, name) : Integer.parseInt(name) - 1)
            .toArray();
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] < 0 || columns[i] >= Math.max(width, names.size())) {
        List<String> first =
            header.isPresent() || lines.sample.isEmpty() ? names : lines.sample.get(0).fields();
        throw lines.error(
            "has no column "
                + Alphabet.quoted(bare.get(i))
                + "; it has "
                + width
                + ", and begins "
                + Alphabet.quoted(String.join(", ", first)));
      }
    }
    if (!lines.isMarked()
        && !open
        && lines.share(line -> line.fields().size() == width) < NEARLY_ALL) {
      throw lines.error(
          "has blanks between its phonemes and no other separator; give the pronunciation as "
              + bare.get(1)
              + "-, or leave out --columns");
    }
    return fixed(
        header.map(Line::number).orElse(0),
        names,
        columns[0],
        columns[1],
        open,
        columns.length > 2 ? columns[2] : -1);
  }

  /** Where columns go by number, a header shows by its names, or by a word above numbers. */
  private static boolean isHeader(Lines lines, List<String> names, List<String> numbers) {
    int sounds = Integer.parseInt(numbers.get(1)) - 1;
    return (names.size() > 1 && named(names, PRONUNCIATION).anyMatch(i -> i == sounds && i > 0))
        || (names.size() > 1
            && named(names, WORD).findAny().isPresent()
            && named(names, PRONUNCIATION).findAny().isPresent())
        || (names.size() > sounds
            && IntStream.range(1, names.size())
                .anyMatch(
                    i ->
                        names.get(i).matches("\\p{L}{3,}.*")
                            && lines.share(line -> Frequencies.isNumber(line.field(i))) > 0.5)
            && names.stream().noneMatch(Frequencies::isNumber));
  }

  private static int indexOf(List<String> names, String name) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  static Columns fixed(
      int headerLine, List<String> names, int word, int sounds, boolean open, int frequency) {
    IntFunction<String> name = i -> i < names.size() ? names.get(i) : Integer.toString(i + 1);
    return new Columns(
        headerLine,
        false,
        "a table with words in column "
            + name.apply(word)
            + (frequency < 0 ? " and" : ",")
            + " pronunciations in column "
            + name.apply(sounds)
            + (frequency < 0 ? "" : " and frequencies in column " + name.apply(frequency)),
        line -> {
          if (!open && !names.isEmpty() && line.fields().size() > names.size()) {
            throw new PrimacyException(
                "the row has "
                    + line.fields().size()
                    + " cells, but the header has "
                    + names.size());
          }
          String pronunciation =
              open
                  ? String.join(
                      " ",
                      line.fields()
                          .subList(Math.min(sounds, line.fields().size()), line.fields().size()))
                  : line.field(sounds);
          return new Parts(line.field(word), pronunciation, line.field(frequency));
        });
  }
}
