package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.WrittenNumbers;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads the frequencies of a word list. */
final class Frequencies {
  private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d+)?");
  private static final Pattern MISSING = Pattern.compile("(?i)|na|nan|#?n/a|null|[-.]");

  private final WrittenNumbers numbers = WrittenNumbers.withGroups();

  /** Looks at all of them, since a list in order of frequency has its small ones at the end. */
  Frequencies(Lines lines, Function<Lines.Line, String> cell) {
    if (lines.share(line -> !cell.apply(line).isEmpty()) > 0) {
      lines.forEach(line -> numbers.see(cell.apply(line)));
    }
    if (numbers.isAmbiguous()) {
      throw lines.error(
          "has frequencies whose commas or points could mark decimals or thousands; save them as plain whole numbers, or with four decimals");
    }
  }

  static boolean isNumber(String text) {
    return !text.isEmpty() && text.charAt(0) <= '9' && NUMBER.matcher(text).matches();
  }

  /** The frequency in a cell, or NaN if there is none. */
  double of(String cell) {
    if (MISSING.matcher(cell).matches()) {
      return Double.NaN;
    }
    double value = numbers.parse(cell);
    if (Double.isNaN(value) || value < 0) {
      throw new PrimacyException(
          "the frequency " + Alphabet.quoted(cell) + " is not a number from 0 up");
    }
    return value;
  }
}
