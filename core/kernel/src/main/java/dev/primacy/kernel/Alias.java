package dev.primacy.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term that is written in a shorter form than it is computed in. */
final class Alias extends Term {
  private final Term resolved;
  private final List<Term> shown;
  private final @Nullable Form form;
  private final String name;

  private Alias(Term meaning, Shape shape, @Nullable Form form, String name, List<Term> shown) {
    super(shape, List.of(meaning), meaning.synapses(), 0);
    this.resolved = meaning.resolved();
    this.form = form;
    this.name = name;
    this.shown = shown;
  }

  /** Is written as the name, which a listing defines on a line of its own. */
  static Alias definition(String name, Term meaning) {
    return new Alias(
        meaning, meaning.shape(), null, NetworkBuilder.requireName(name), List.of(meaning));
  }

  static Alias of(Term meaning, Form form, Term... shown) {
    return new Alias(meaning, meaning.shape(), form, "", List.of(shown));
  }

  static Alias reshaped(Term meaning, Shape shape) {
    Form same =
        (notation, shown) -> notation.bracketed(meaning, notation.operatorOf(meaning) != null);
    return new Alias(meaning, shape, same, "", List.of(meaning));
  }

  static boolean isDefinition(Term term) {
    return term instanceof Alias alias && alias.form == null;
  }

  @Override
  Term resolved() {
    return resolved;
  }

  @Override
  boolean crossesCells() {
    return form instanceof Form.Pathway;
  }

  @Override
  List<Term> shown() {
    return shown;
  }

  @Override
  List<Object> parts(Notation notation) {
    return form == null
        ? List.of(notation.symbol(notation.nameFor(name, this)))
        : form.parts(notation, shown);
  }
}
