package dev.primacy.explorer;

import dev.primacy.kernel.PrimacyException;

/** A refusal that belongs beside one control. */
final class BadValue extends PrimacyException {
  private static final long serialVersionUID = 1L;

  final String control;

  BadValue(String control, PrimacyException refusal) {
    super(String.valueOf(refusal.getMessage()), refusal);
    this.control = control;
  }
}
