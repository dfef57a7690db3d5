package dev.primacy.explorer;

/** A request that gets an HTTP error, and a line of plain text. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
