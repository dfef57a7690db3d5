package dev.primacy.speech;

/** The chunks of one word. Only words of {@code elasticFrom} phonemes or more have all three. */
public enum Form {
  /** Covers one rank for each phoneme. */
  PLAIN,
  /** Covers one rank less, and so hears the word with an inner phoneme left out. */
  SHORTER,
  /** Covers one rank more, and so hears the word with a phoneme put in. */
  LONGER
}
