package dev.primacy.kernel;

/** The time of the present stage. */
final class Clock extends Term {
  static final Clock TIME = new Clock();

  private Clock() {
    super(1, null, true);
  }

  @Override
  public String toString() {
    return "t";
  }
}
