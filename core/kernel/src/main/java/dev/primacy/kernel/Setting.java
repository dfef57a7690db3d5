package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;

/** A term of parameters and constants that stands for a number, and the range it must keep. */
record Setting(String name, Term term, Check check) {
  /** One of the checks of {@link Require}. */
  interface Check {
    double accept(String name, double value);
  }

  static Term finite(String name, Term term) {
    return require(name, term, Require::finite);
  }

  static Term positive(String name, Term term) {
    return require(name, term, Require::positive);
  }

  static Term nonNegative(String name, Term term) {
    return require(name, term, Require::nonNegative);
  }

  /** A number as a setting, left for the setting's own check to refuse by name. */
  static Term of(double value) {
    return new Constant(new double[] {value});
  }

  /** Checks the term at its parameters' defaults, and has its network check it from then on. */
  private static Term require(String name, Term term, Check check) {
    if (term.reads(Term.READS_STATE | Term.READS_INPUT | Term.READS_TIME | Term.READS_DELAY)) {
      throw new PrimacyException(
          name + " must be made of parameters and constants, but is " + term.brief());
    }
    var setting = new Setting(name, term, check);
    setting.verify(Lowering.valuesAtDefaults(term));
    NetworkBuilder owner = term.owner();
    if (owner != null) {
      owner.keep(setting);
    }
    return term;
  }

  void verify(double[] values) {
    String label = term.owner() == null ? name : name + ", " + term.brief() + ",";
    for (double value : values) {
      check.accept(label, value);
    }
  }
}
