package dev.primacy.kernel.support;

import java.util.Random;

/**
 * Independent random streams from one seed. Give each trial the stream of its index, and results no
 * longer depend on which thread ran it.
 */
public final class Seeds {
  private Seeds() {}

  /** The seed of stream {@code index}, scrambled as in SplitMix64 (Steele, Lea and Flood, 2014). */
  public static long derive(long seed, long index) {
    return scramble(scramble(seed) + (index + 1) * 0x9e3779b97f4a7c15L);
  }

  /** Stream {@code index}. Java fixes the algorithms of {@link Random}, so every JDK agrees. */
  public static Random random(long seed, long index) {
    return new Random(derive(seed, index));
  }

  private static long scramble(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
