package dev.primacy.experiments.internal.formats;

/** The most that a file of recall data may hold. */
public final class Limits {
  /** Bytes, once unpacked. */
  public static final int BYTES = 64 << 20;

  /** Lists. */
  public static final int LISTS = 1_000_000;

  /** Items in a list. */
  public static final int LENGTH = 1000;

  static final int OUTPUTS = 10 * LENGTH;
  static final int LINE = 100_000;

  /** Cells that take memory but no room in the file, such as skipped output positions. */
  static final int IMPLIED_CELLS = 5_000_000;

  private Limits() {}
}
