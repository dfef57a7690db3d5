package dev.primacy.kernel.support;

import dev.primacy.kernel.PrimacyException;

/** Long work was stopped by its {@link Progress} or by an interrupt. */
public final class CancelledException extends PrimacyException {
  private static final long serialVersionUID = 1L;

  CancelledException(long done, long total) {
    super("cancelled after " + done + " of " + total);
  }
}
