package dev.primacy.speech;

import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The state of the working memory, as one network hands it to the next. */
final class Memory {
  /**
   * One stored sound. Feedback cannot create a phoneme, so only those that it reached have cells.
   */
  static final class Bank {
    final Sound sound;
    final double onset;
    final double offset;
    final double[] items;
    double order;
    boolean filling = true;

    Bank(Sound sound, double onset, double offset) {
      this.sound = sound;
      this.onset = onset;
      this.offset = offset;
      items = new double[sound.symbols.length];
    }

    /** The symbol with more than half of the activity, or else noise. */
    String percept(Lexicon lexicon) {
      // The margin keeps rounding from deciding between two equal halves.
      double half = (0.5 + 1e-9) * Arrays.stream(items).sum();
      for (int k = 0; k < items.length; k++) {
        if (items[k] > half) {
          return Sound.name(sound.symbols[k], lexicon);
        }
      }
      return Sound.NOISE;
    }
  }

  /** The banks in use, oldest first. */
  final List<Bank> banks = new ArrayList<>();

  double capacity = 1;
  double quiet;

  /** How many items have been put out. */
  long erased;

  int size() {
    return banks.size();
  }

  /** Frees the banks whose order cell has been erased, and returns them. */
  List<Bank> release() {
    List<Bank> released = banks.stream().filter(bank -> bank.order == 0).toList();
    banks.removeAll(released);
    erased += released.size();
    if (banks.isEmpty()) {
      capacity = 1;
    }
    return released;
  }
}
