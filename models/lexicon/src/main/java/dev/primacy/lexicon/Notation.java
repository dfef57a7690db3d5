package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the pronunciations of one file are written. Most decide, so that a bad one stands out. */
final class Notation {
  private static final Pattern ALTERNATIVES =
      Pattern.compile("(?<=[/\\]])[\\h,;]+(?=[/\\[])|,\\h+");
  private static final Pattern SPELLED =
      Pattern.compile("(?!sil$)(?=.*[aeiouy])[a-z]{3,}", Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}?\\d+");
  private static final double NEARLY_ALL = 0.8;

  private final Phonemes phonemes;
  private final boolean told;
  private final boolean arpabet;
  private final boolean numbers;
  private final boolean shortSymbols;
  private final boolean enclosed;

  /** The symbols that the sample has after the first of a pronunciation. */
  private final Set<String> inner;

  /** A word that is its own pronunciation is {@code bare}. */
  Notation(Lines lines, List<String> sample, boolean bare, @Nullable Phonemes given) {
    List<List<String>> rows =
        sample.stream().map(Notation::separated).filter(row -> !row.isEmpty()).toList();
    List<String> symbols = rows.stream().flatMap(List::stream).toList();
    boolean spellsArpabet = 2 * rows.stream().filter(Arpabet::spells).count() >= rows.size();
    told = given != null;
    phonemes =
        given != null
            ? given
            : bare
                ? ofBareWords(sample)
                : spellsArpabet ? Phonemes.SEPARATED : guess(lines, sample, rows);
    arpabet = phonemes == Phonemes.SEPARATED && spellsArpabet;
    numbers = 2 * symbols.stream().filter(Frequencies::isNumber).count() > symbols.size();
    List<String> later = rows.stream().flatMap(row -> row.stream().skip(1)).toList();
    shortSymbols =
        later.stream().filter(symbol -> Ipa.split(symbol).size() == 1).count()
            >= Math.max(1, NEARLY_ALL * later.size());
    inner = Set.copyOf(later);
    enclosed = 2 * sample.stream().filter(Ipa::isEnclosed).count() > sample.size();
  }

  private static Phonemes ofBareWords(List<String> sample) {
    return sample.stream().anyMatch(word -> word.matches("/.+/|.*[ˈˌːʰ\\u0361].*"))
        ? Phonemes.IPA
        : Phonemes.CHARACTERS;
  }

  private static Phonemes guess(Lines lines, List<String> sample, List<List<String>> rows) {
    long unseparated =
        sample.stream()
            .map(text -> ALTERNATIVES.split(text, 2)[0])
            .map(Notation::separated)
            .filter(row -> row.size() == 1 && Ipa.split(row.get(0)).size() > 1)
            .count();
    long phrases =
        rows.stream()
            .filter(
                row ->
                    row.size() > 1
                        && row.stream().anyMatch(s -> Ipa.isMarked(s) && Ipa.split(s).size() > 3))
            .count();
    long separated = rows.stream().filter(row -> row.size() > 1).count() - phrases;
    if (unseparated + phrases <= separated
        || sample.stream().allMatch(NUMBERED.asMatchPredicate())) {
      return Phonemes.SEPARATED;
    } else if (sample.stream().anyMatch(Ipa::isMarked)
        && 2 * sample.stream().filter(text -> text.matches(".*[A-Z@\\d].*")).count()
            < Math.max(2, sample.size() / 2)) {
      return Phonemes.IPA;
    }
    throw lines.error(
        "has pronunciations without blanks, such as "
            + Alphabet.quoted(sample.get(sample.size() - 1))
            + "; give --phonemes characters if each character is a phoneme, --phonemes ipa, or --phonemes separated");
  }

  String description() {
    return switch (phonemes) {
      case SEPARATED -> arpabet ? "ARPAbet phonemes" : "blanks between the phonemes";
      case CHARACTERS -> "a character for each phoneme";
      case IPA -> "phonemes in IPA";
    };
  }

  /** The phonemes of each pronunciation in a text, which only in IPA may hold several. */
  List<List<String>> split(String text) {
    return switch (phonemes) {
      case SEPARATED -> List.of(checked(separated(text)));
      case CHARACTERS -> List.of(Alphabet.characters(String.join("", separated(text))));
      case IPA ->
          Stream.of(ALTERNATIVES.split(text, -1)).map(Ipa::split).map(this::checked).toList();
    };
  }

  /** Whether a text could not be taken for a pronunciation here, even a mistyped one. */
  boolean isProse(String text) {
    List<String> symbols = separated(text);
    if (arpabet) {
      return !symbols.isEmpty() && symbols.stream().map(Arpabet::plain).allMatch(Objects::isNull);
    } else if (phonemes == Phonemes.SEPARATED) {
      long spelled = symbols.stream().filter(SPELLED.asMatchPredicate()).count();
      return shortSymbols && 2 * spelled > symbols.size();
    }
    return !symbols.isEmpty()
        && (enclosed ? !Ipa.isEnclosed(text) : symbols.size() > 1 && !Ipa.isMarked(text));
  }

  /** Whether a text is beyond doubt a pronunciation here. */
  boolean isPronunciation(String text) {
    List<String> symbols = separated(text);
    if (symbols.isEmpty() || isProse(text)) {
      return false;
    } else if (arpabet) {
      return Arpabet.spells(symbols);
    } else if (phonemes == Phonemes.SEPARATED) {
      return symbols.stream()
          .allMatch(s -> inner.contains(s) || Ipa.split(s).size() == 1 || Ipa.isMarked(s));
    }
    return phonemes == Phonemes.CHARACTERS || Ipa.isMarked(text);
  }

  private List<String> checked(List<String> symbols) {
    List<String> result = new ArrayList<>(symbols.size());
    for (String symbol : symbols) {
      String plain = arpabet ? Arpabet.plain(symbol) : symbol;
      if (plain == null) {
        throw new PrimacyException(
            Alphabet.quoted(symbol) + " is not an ARPAbet phoneme, as the file's others are");
      } else if (Frequencies.isNumber(symbol)
          && !(numbers
              ? symbol.matches("\\d+")
              : told && phonemes == Phonemes.SEPARATED && symbol.length() == 1)) {
        throw new PrimacyException(
            Alphabet.quoted(symbol)
                + " is a number among phonemes; give --columns to tell them apart, or --phonemes separated or characters if a digit is a phoneme");
      } else if (result.isEmpty()
          && symbols.size() > 1
          && phonemes == Phonemes.SEPARATED
          && !told
          && !arpabet
          && shortSymbols
          && !inner.contains(symbol)
          && SPELLED.matcher(symbol).matches()) {
        throw new PrimacyException(
            Alphabet.quoted(symbol)
                + " looks like part of the word; put a tab after a word with blanks, or give --phonemes separated");
      }
      result.add(plain);
    }
    return result;
  }

  private static List<String> separated(String text) {
    if (!Ipa.isEnclosed(text)) {
      return Alphabet.split(text);
    }
    // As Python prints a list: ['K', 'AE', 'T'].
    String inside = text.substring(1, text.length() - 1);
    return Alphabet.split(
        inside.matches("'.*'") ? inside.replaceAll("^'|',\\h*'|'$", " ") : inside);
  }
}
