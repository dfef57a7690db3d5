package dev.primacy.cartword;

/**
 * A break between episodes, during which nothing is heard.
 *
 * @param start when the last of the earlier episodes ends
 * @param end when the next one begins
 */
public record Gap(double start, double end) {}
