package dev.primacy.maskingfield;

import java.util.List;
import java.util.Optional;

/**
 * What a field chose for a list.
 *
 * @param input the list
 * @param winner the chosen cell; empty if none passed the threshold within the time limit
 * @param time the time of the choice from the onset of the first item, or else the time limit
 * @param resets how many cells were chosen and reset before; 0 except in supervised learning
 */
public record Recognition(List<String> input, Optional<Chunk> winner, double time, int resets) {
  /** Whether the winner codes the input, with the same symbols in the same order. */
  public boolean isCorrect() {
    return winner.isPresent() && winner.get().list().equals(input);
  }
}
