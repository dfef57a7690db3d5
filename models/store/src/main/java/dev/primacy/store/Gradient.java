package dev.primacy.store;

/** The shape of a stored pattern along its list. */
public enum Gradient {
  /** No item is more active than the one before it, so recall is in order. */
  PRIMACY,
  /** Activity both falls and rises. */
  BOWED,
  /** Activity rises and never falls, so recall is backwards. */
  RECENCY;

  /** The shape of the activities, which are in the order of presentation. */
  public static Gradient of(double... activity) {
    boolean rises = false;
    boolean falls = false;
    for (int i = 1; i < activity.length; i++) {
      rises |= activity[i] > activity[i - 1];
      falls |= activity[i] < activity[i - 1];
    }
    return !rises ? PRIMACY : falls ? BOWED : RECENCY;
  }
}
