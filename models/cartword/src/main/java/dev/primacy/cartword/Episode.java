package dev.primacy.cartword;

/**
 * A stretch of time during which one item resonates, and so is heard.
 *
 * @param symbol the phoneme
 * @param item its cell, as in {@link Cartword#items()}
 * @param onset when the item rises above its threshold
 * @param offset when it falls below again, or else the end of the run
 */
public record Episode(String symbol, int item, double onset, double offset) {}
