package dev.primacy.lexicon;

/** How a written pronunciation splits into phonemes. */
public enum Phonemes {
  /** Blanks stand between the phonemes, as in {@code K AE T}. */
  SEPARATED,
  /** Each character is a phoneme, as in TISK's {@code S^t}. */
  CHARACTERS,
  /**
   * A letter with its marks and ties is a phoneme. Stress, syllable marks and slashes are dropped.
   */
  IPA
}
