package dev.primacy.kernel.support;

import dev.primacy.kernel.PrimacyException;

/** One numeric setting of a model: its name in the API, its symbol in the paper, and its range. */
public final class Parameter {
  private final String name;
  private final String symbol;
  private final double defaultValue;
  private final Check check;

  private interface Check {
    void accept(String label, double value);
  }

  private Parameter(String name, String symbol, double defaultValue, Check check) {
    this.name = name;
    this.symbol = symbol;
    this.check = check;
    this.defaultValue = checked(defaultValue);
  }

  /** A parameter above 0. Repeat the name as the symbol when the paper has none. */
  public static Parameter positive(String name, String symbol, double defaultValue) {
    return new Parameter(name, symbol, defaultValue, Require::positive);
  }

  /** A parameter that is 0 or more. */
  public static Parameter nonNegative(String name, String symbol, double defaultValue) {
    return new Parameter(name, symbol, defaultValue, Require::nonNegative);
  }

  /** A parameter from {@code least} to {@code most}, both included. */
  public static Parameter within(
      String name, String symbol, double defaultValue, double least, double most) {
    return new Parameter(
        name, symbol, defaultValue, (label, value) -> Require.within(label, value, least, most));
  }

  /** A whole-number parameter from {@code least} to {@code most}, both included. */
  public static Parameter count(String name, String symbol, int defaultValue, int least, int most) {
    return new Parameter(
        name,
        symbol,
        defaultValue,
        (label, value) -> {
          if (Require.within(label, value, least, most) != Math.rint(value)) {
            throw new PrimacyException(
                label + " must be a whole number, but is " + Numbers.text(value));
          }
        });
  }

  /** The name in the API, such as {@code inputGain}. */
  public String name() {
    return name;
  }

  /** The symbol in the paper, such as {@code A}. */
  public String symbol() {
    return symbol;
  }

  double defaultValue() {
    return defaultValue;
  }

  double checked(double value) {
    check.accept(toString(), value);
    return value;
  }

  @Override
  public String toString() {
    return name.equals(symbol) ? name : name + " (" + symbol + ")";
  }
}
