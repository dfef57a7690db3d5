package dev.primacy.cartword;

import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The words and inputs on which a preset has been measured to work.
 *
 * @param pause the most slots of silence that may come between the phonemes of a word or of a part
 *     of one; 0 if silence may only replace a phoneme
 */
record VerifiedRange(int shortest, int longest, int words, boolean noiseAtEdges, int pause) {
  VerifiedRange(int shortest, int longest, int words, boolean noiseAtEdges) {
    this(shortest, longest, words, noiseAtEdges, 0);
  }

  List<String> warningsFor(Lexicon lexicon, String preset) {
    List<String> warnings = new ArrayList<>();
    if (lexicon.size() > words) {
      warnings.add(
          verified(preset, "up to " + words + " words; the lexicon has " + lexicon.size()));
    }
    long outside = lexicon.entries().stream().map(Entry::length).filter(n -> !covers(n)).count();
    if (outside > 0) {
      warnings.add(
          verified(
              preset,
              "words of " + lengths() + "; the lexicon has " + outside + " of other lengths"));
    }
    return warnings;
  }

  List<String> warningsFor(Utterance input, String preset) {
    List<String> warnings = new ArrayList<>();
    List<Utterance.Slot> slots = input.slots();
    long sounds = slots.stream().filter(Utterance.Slot::isClear).count();
    long silences = slots.stream().filter(Utterance.Slot::isSilent).count();
    if (pause > 0 && sounds + silences == slots.size() && sounds > 1 && sounds <= longest) {
      if (Collections.indexOfSubList(
              slots.stream().map(Utterance.Slot::isSilent).toList(),
              Collections.nCopies(pause + 1, true))
          >= 0) {
        warnings.add(verified(preset, "silences of up to " + pause + " slots"));
      }
      return warnings;
    }
    if (!covers(slots.size())) {
      warnings.add(verified(preset, "inputs of " + lengths() + "; this one has " + slots.size()));
    }
    if (slots.stream().filter(slot -> !slot.isClear()).count() > 1) {
      warnings.add(verified(preset, "one replaced phoneme in an input"));
    }
    if (!noiseAtEdges && !(slots.get(0).isClear() && slots.get(slots.size() - 1).isClear())) {
      warnings.add(verified(preset, "inputs whose first and last phonemes are intact"));
    }
    return warnings;
  }

  private boolean covers(int length) {
    return length >= shortest && length <= longest;
  }

  private String lengths() {
    return (shortest == longest ? "" : shortest + " to ") + longest + " phonemes";
  }

  private static String verified(String preset, String what) {
    return "the " + preset + " preset is verified only for " + what;
  }
}
