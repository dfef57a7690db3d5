package dev.primacy.speech;

import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import java.util.Locale;

/**
 * A chunk cell to be traced: that of a word which would begin at a given item of the input. Until
 * the first word is put out, {@code start} is the cell's rank. After that the trace follows the
 * items down the ranks, and it is at rest once the first of them has been erased.
 *
 * @param word the word
 * @param form which of its chunks
 * @param start the number of items before its first
 */
public record Cell(Entry word, Form form, int start) {
  /** Checks the start. */
  public Cell {
    Require.count("the start of a cell", start, 0, Integer.MAX_VALUE);
  }

  /** The plain cell of a word. */
  public static Cell of(Entry word, int start) {
    return new Cell(word, Form.PLAIN, start);
  }

  /** Such as {@code market}, {@code say@6} or {@code market (longer)}. */
  @Override
  public String toString() {
    return word.word()
        + (start == 0 ? "" : "@" + start)
        + (form == Form.PLAIN ? "" : " (" + form.name().toLowerCase(Locale.ROOT) + ")");
  }
}
