package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Columns.Parts;
import dev.primacy.lexicon.Lines.Line;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the {@link Columns} of a list from its content, where no header names them. */
final class UnnamedColumns {
  private static final Pattern PROBABILITIES =
      Pattern.compile("^(?:\\d*[.,]\\d+(?:[eE]-?\\d+)?\\h+)+");

  private final Lines lines;
  private final List<Line> rows;
  private final int headerLine;
  private final @Nullable Phonemes phonemes;

  UnnamedColumns(Lines lines, int headerLine, @Nullable Phonemes phonemes) {
    this.lines = lines;
    this.rows = lines.sample.stream().filter(line -> line.number() > headerLine).toList();
    this.headerLine = headerLine;
    this.phonemes = phonemes;
  }

  Columns find() {
    if (2 * rows.stream().filter(line -> line.fields().size() == 1).count() > rows.size()) {
      return new Columns(headerLine, true, "one word per line", UnnamedColumns::bareWord);
    }
    return unnamedTable().orElseGet(this::wordThenPhonemes);
  }

  private static Parts bareWord(Line line) {
    if (line.fields().size() > 1) {
      throw new PrimacyException(
          "expected one word without blanks, as in the rest of this TISK list, but found "
              + Alphabet.quoted(line.text().strip()));
    }
    return new Parts(line.field(0), line.field(0), "");
  }

  /** A table without a header, in which more than numbers stand beside word and pronunciation. */
  private Optional<Columns> unnamedTable() {
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).fields().size();
    BiPredicate<Integer, Predicate<String>> mostly =
        (column, test) ->
            2 * rows.stream().map(line -> line.field(column)).filter(test).count() > rows.size();
    List<Integer> numbers =
        IntStream.range(0, width)
            .filter(c -> mostly.test(c, Frequencies::isNumber))
            .boxed()
            .toList();
    List<Integer> texts =
        IntStream.range(1, width).boxed().filter(c -> !numbers.contains(c)).toList();
    List<Integer> sounds =
        texts.stream()
            .filter(
                c ->
                    mostly.test(
                        c,
                        cell ->
                            cell.contains(" ")
                                || (Ipa.isMarked(cell) && Ipa.split(cell).size() > 2)))
            .toList();
    boolean regular =
        rows.stream().filter(line -> line.fields().size() == width).count()
            >= Columns.NEARLY_ALL * rows.size();
    if (texts.size() < 2 || (!regular && !(lines.isMarked() && sounds.size() == 1))) {
      return Optional.empty();
    } else if (sounds.size() == 1) {
      int word = numbers.contains(0) && texts.get(0) < sounds.get(0) ? texts.get(0) : 0;
      List<Integer> counts = numbers.stream().filter(c -> c > word).toList();
      if (counts.size() <= 1) {
        return Optional.of(
            Columns.fixed(
                headerLine,
                List.of(),
                word,
                sounds.get(0),
                false,
                counts.isEmpty() ? -1 : counts.get(0)));
      }
    } else if (sounds.isEmpty()
        && (phonemes == Phonemes.SEPARATED
            || (phonemes == null
                && ((!lines.isMarked() && numbers.isEmpty()) || holdsSymbols(texts))))) {
      return Optional.empty();
    }
    throw lines.error(
        "has "
            + width
            + " columns without known names; give those of the word, the pronunciation and any frequency, as in --columns 1,"
            + ((sounds.isEmpty() ? texts : sounds).get(0) + 1)
            + ", or --phonemes separated if each holds a phoneme");
  }

  /** Whether fields are single phonemes: short, or else from a set that the columns share. */
  private boolean holdsSymbols(List<Integer> columns) {
    List<String> all = rows.stream().flatMap(line -> columns.stream().map(line::field)).toList();
    Set<String> first =
        rows.stream().map(line -> line.field(columns.get(0))).collect(Collectors.toSet());
    return 2
                * all.stream()
                    .filter(cell -> cell.length() <= 2 || Arpabet.plain(cell) != null)
                    .count()
            > all.size()
        || rows.stream()
            .anyMatch(line -> columns.stream().skip(1).map(line::field).anyMatch(first::contains));
  }

  /** A word, any probabilities or a count, the phonemes, and perhaps a frequency. */
  private Columns wordThenPhonemes() {
    Predicate<Predicate<Line>> mostly =
        test -> 2 * rows.stream().filter(test).count() > rows.size();
    boolean numbered =
        mostly.test(line -> line.afterWord().stream().allMatch(Frequencies::isNumber));
    if (numbered && phonemes != Phonemes.SEPARATED && areCounts()) {
      throw lines.error(
          "has only numbers after its words; give --columns 1,1,2 --phonemes characters if they are frequencies and the words spell their sounds, or --phonemes separated if they are phonemes");
    }
    Predicate<String> isExtra =
        field -> Frequencies.isNumber(field) && !(numbered && field.matches("\\d+"));
    Predicate<Line> leads = line -> line.fields().size() > 2 && isExtra.test(line.field(1));
    Predicate<Line> ends =
        line -> line.fields().size() > 2 && isExtra.test(line.field(line.fields().size() - 1));
    // Single digits may be tones or SAMPA's vowels, unless a table or ARPAbet rules that out.
    boolean sure =
        mostly.test(
            line ->
                line.fields().stream().skip(1).anyMatch(f -> f.contains(" "))
                    || Arpabet.spells(line.afterWord().stream().filter(isExtra.negate()).toList()));
    boolean trailing =
        mostly.test(ends)
            && (sure
                || rows.stream()
                    .filter(ends)
                    .anyMatch(line -> line.field(line.fields().size() - 1).length() > 1));
    boolean leading =
        rows.stream().filter(leads).anyMatch(line -> line.field(1).length() > 1)
            || (sure && mostly.test(leads));
    boolean counted =
        leading
            && !trailing
            && mostly.test(leads)
            && rows.stream().noneMatch(line -> leads.test(line) && isExtra.test(line.field(2)))
            && rows.stream()
                .filter(leads)
                .anyMatch(line -> !line.field(1).matches("0?[.,].*|[01](?:[.,]0*)?|.*[eE]-.*"));
    String what =
        counted
            ? "a word, its frequency and its phonemes"
            : "a word"
                + (leading ? ", numbers that are left out," : "")
                + (trailing ? ", its phonemes and its frequency" : " and its phonemes");
    return new Columns(
        headerLine,
        false,
        "lines of " + what.replace(",,", ","),
        line -> {
          int until = line.fields().size() - (trailing && ends.test(line) ? 1 : 0);
          int from = 1;
          while (leading
              && from < until - 1
              && isExtra.test(line.field(from))
              && !(counted && from > 1)) {
            from++;
          }
          String sounds =
              PROBABILITIES
                  .matcher(String.join(" ", line.fields().subList(from, until)))
                  .replaceFirst("");
          return new Parts(
              line.field(0), sounds, counted && from > 1 ? line.field(1) : line.field(until));
        });
  }

  /** Numbers that stand for phonemes are small, and some words have several. */
  private boolean areCounts() {
    List<String> last =
        rows.stream()
            .map(line -> line.field(line.fields().size() - 1))
            .filter(Frequencies::isNumber)
            .toList();
    boolean single = rows.stream().allMatch(line -> line.fields().size() <= 2);
    return last.stream().anyMatch(number -> number.length() > (single ? 1 : 3));
  }
}
