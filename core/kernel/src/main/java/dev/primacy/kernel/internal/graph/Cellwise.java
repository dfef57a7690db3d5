package dev.primacy.kernel.internal.graph;

/** The functions of one or two values that loops compute. Truth is 1, 0, or NaN for undefined. */
public enum Cellwise implements Operation {
  PLUS,
  MINUS,
  TIMES,
  OVER,
  ABS,
  /** {@code max(a, 0)}. */
  RECTIFY,
  EXP,
  TANH,
  /** {@code max(a, 0)^b}. */
  POWER,
  /** The truth of {@code a > b}. */
  ABOVE,
  AND,
  OR,
  /** 0 where a is 0, even if b is undefined there; else b. */
  UNLESS_ZERO;

  public boolean isUnary() {
    return this == ABS || this == RECTIFY || this == EXP || this == TANH;
  }
}
