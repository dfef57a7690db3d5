package dev.primacy.cli.views;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;

/** Reads what was typed into a view. */
final class Typed {
  private static final int MOST_WORDS = 60;

  private Typed() {}

  static List<String> words(String text) {
    return Arrays.stream(text.split("[\\h\\v]+", -1)).filter(word -> !word.isBlank()).toList();
  }

  /** The words of a list that is neither empty nor too long to follow on the page. */
  static List<String> list(String text) {
    List<String> words = words(text);
    if (words.isEmpty()) {
      throw new PrimacyException("type at least one item, with blanks between items");
    }
    Require.count("on this page, the number of items", words.size(), 1, MOST_WORDS);
    return words;
  }
}
