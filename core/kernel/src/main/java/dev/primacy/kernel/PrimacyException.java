package dev.primacy.kernel;

/**
 * The root of every error that Primacy raises. The message is one line that names the cause. A call
 * refused for bad input leaves its object as it was.
 */
public class PrimacyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An error with a one-line message. */
  public PrimacyException(String message) {
    super(message);
  }

  /** An error with a one-line message and the failure behind it. */
  public PrimacyException(String message, Throwable cause) {
    super(message, cause);
  }
}
