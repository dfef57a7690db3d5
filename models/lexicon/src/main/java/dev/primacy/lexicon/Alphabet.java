package dev.primacy.lexicon;

import static java.util.stream.Collectors.joining;

import dev.primacy.kernel.PrimacyException;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The symbols of a lexicon, and how they are typed and named in errors. */
final class Alphabet {
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\v]");
  private static final Pattern SYMBOL = Pattern.compile("[^\\p{Cc}\\p{Cf}\\h\\v]+");
  private static final int MOST_SHOWN = 60;

  private final List<String> symbols;

  Alphabet(Set<String> symbols) {
    this.symbols = symbols.stream().sorted().toList();
  }

  static List<String> split(String text) {
    return BLANKS.splitAsStream(text).filter(symbol -> !symbol.isEmpty()).toList();
  }

  /** An accented letter as one character, however it was typed. */
  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** The phonemes of a format that gives each one character. */
  static List<String> characters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  static void requireUsable(String symbol) {
    if (symbol.equals("*") || symbol.equals("_")) {
      throw new PrimacyException(
          quoted(symbol) + " cannot be a phoneme: in an input, * is noise and _ is silence");
    }
    if (!SYMBOL.matcher(symbol).matches()) {
      throw new PrimacyException(
          quoted(symbol) + " cannot be a phoneme: it must be visible text without blanks");
    }
  }

  /** A user's text, made fit for a one-line message. */
  static String quoted(String text) {
    String shown = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    return "'" + UNPRINTABLE.matcher(shown).replaceAll("?") + "'";
  }

  List<String> symbols() {
    return symbols;
  }

  boolean contains(String symbol) {
    return Collections.binarySearch(symbols, symbol) >= 0;
  }

  int indexOf(String symbol) {
    int index = Collections.binarySearch(symbols, symbol);
    if (index < 0) {
      throw refusal(List.of(symbol), Optional.empty());
    }
    return index;
  }

  /** Case is forgiven in ARPAbet alone: to TISK, S and s are different phonemes. */
  String normalized(String typed) {
    String plain = Arpabet.plain(typed);
    return plain != null && !contains(typed) && contains(plain) && Arpabet.spells(symbols)
        ? plain
        : typed;
  }

  /** The error for unknown symbols, the first of which may be the spelling of a {@code word}. */
  PrimacyException refusal(List<String> unknown, Optional<Entry> word) {
    String known = symbols.stream().limit(MOST_SHOWN).collect(joining(" "));
    return new PrimacyException(
        (unknown.size() == 1 ? "unknown symbol " : "unknown symbols ")
            + unknown.stream().limit(10).map(Alphabet::quoted).collect(joining(", "))
            + word.map(entry -> "; write that word as \"" + entry.pronunciation() + "\"")
                .orElse(
                    "; the lexicon has " + known + (symbols.size() > MOST_SHOWN ? " ..." : "")));
  }
}
