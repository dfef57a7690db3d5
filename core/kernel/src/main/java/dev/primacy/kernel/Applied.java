package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Connections;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation on other terms, and the form in which it is written. */
class Applied extends Term {
  static final Term TIME = new Applied();

  final Operation operation;
  private final Form form;

  Applied(Operation operation, Shape shape, Form form, Term... operands) {
    super(shape, List.of(operands), synapsesOf(operation, operands), 0);
    this.operation = operation;
    this.form = form;
  }

  private Applied() {
    super(Shape.of(1), null, READS_TIME);
    operation = Operation.Plain.TIME;
    form = Form.template("t", "t");
  }

  /** An operation whose result has the given size, and the shape of an operand of that size. */
  static Applied of(Operation operation, int size, Form form, Term... operands) {
    return new Applied(operation, Shape.among(size, operands), form, operands);
  }

  /** An operation on each cell. Operands must have one size, or size 1. */
  static Applied cellwise(Operation operation, Form form, Term... operands) {
    return new Applied(operation, Shape.common(operands), form, operands);
  }

  @Override
  boolean crossesCells() {
    return form instanceof Form.Pathway;
  }

  @Override
  List<Object> parts(Notation notation) {
    return form.parts(notation, operands());
  }

  private static @Nullable Connections synapsesOf(Operation operation, Term[] operands) {
    if (!operation.isCellwise()) {
      return operation instanceof Operation.SynapseEnd end ? end.synapses() : null;
    }
    Term first = operands[0];
    Term last = operands[operands.length - 1];
    // Each wiring has connections of its own.
    @SuppressWarnings("ReferenceEquality")
    boolean differ = first.synapses() != last.synapses();
    if (differ && first.synapses() != null && last.synapses() != null) {
      throw new PrimacyException(first.brief() + " and " + last.brief() + " lie on other synapses");
    }
    return first.synapses() != null ? first.synapses() : last.synapses();
  }
}
