package dev.primacy.speech;

import dev.primacy.lexicon.Entry;
import java.util.List;
import java.util.Optional;

/**
 * A word that a listener has put out, or one sound that is in no word.
 *
 * @param word the word whose gate collapsed; empty for a sound that is in no word
 * @param form which of the word's chunks it was
 * @param percept what was heard at each of its places: a phoneme, {@code *} for noise that was not
 *     resolved, or {@code _} for a stored silence
 * @param start the number of items that were stored before its first
 * @param onset when the pulse of its first item began, from the start of the input
 * @param offset when the pulse of its last item ended
 * @param time when it was put out
 */
public record HeardWord(
    Optional<Entry> word,
    Form form,
    List<String> percept,
    long start,
    double onset,
    double offset,
    double time) {
  /** Copies the percept. */
  public HeardWord {
    percept = List.copyOf(percept);
  }

  /** Whether the percept is the word's own pronunciation, and not merely near it. */
  public boolean isExact() {
    return word.filter(entry -> entry.phonemes().equals(percept)).isPresent();
  }

  /** The word, or else the percept in brackets. */
  @Override
  public String toString() {
    return word.map(Entry::word).orElseGet(() -> "[" + String.join(" ", percept) + "]");
  }
}
