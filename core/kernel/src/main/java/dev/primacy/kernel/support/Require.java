package dev.primacy.kernel.support;

import dev.primacy.kernel.PrimacyException;

/** Argument checks. Each returns its value, or raises a {@link PrimacyException} that names it. */
public final class Require {
  private Require() {}

  /** Refuses NaN and the infinities. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, "a finite number", value);
    }
    return value;
  }

  /** Returns a copy of the values, refusing NaN and the infinities. */
  public static double[] allFinite(String name, double[] values) {
    double[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!Double.isFinite(copy[i])) {
        throw refusal(name + "[" + i + "]", "a finite number", copy[i]);
      }
    }
    return copy;
  }

  /** Accepts a finite number above 0. */
  public static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw refusal(name, "above 0", value);
    }
    return value;
  }

  /** Accepts a finite number that is 0 or more. */
  public static double nonNegative(String name, double value) {
    if (finite(name, value) < 0) {
      throw refusal(name, "0 or more", value);
    }
    return value;
  }

  /** Accepts a number from {@code least} to {@code most}, both included. */
  public static double within(String name, double value, double least, double most) {
    if (finite(name, value) < least || value > most) {
      throw refusal(name, "from " + Numbers.text(least) + " to " + Numbers.text(most), value);
    }
    return value;
  }

  /** Accepts a whole number from {@code least} to {@code most}, both included. */
  public static int count(String name, long value, int least, int most) {
    if (value < least || value > most) {
      String range =
          most == Integer.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
      throw new PrimacyException(name + " must be " + range + ", but is " + value);
    }
    return (int) value;
  }

  /** Accepts two equal sizes; the error gives both. */
  public static int sameSize(String name, int size, String otherName, int otherSize) {
    if (size != otherSize) {
      throw new PrimacyException(
          name + " has size " + size + ", but " + otherName + " has size " + otherSize);
    }
    return size;
  }

  private static PrimacyException refusal(String name, String expected, double value) {
    return new PrimacyException(name + " must be " + expected + ", but is " + Numbers.text(value));
  }
}
