package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Cellwise;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a {@link Loop} without its data, as instructions that each yield one value.
 * Loops of the same shape share one class, whatever their sizes and parameters.
 */
final class LoopShape {
  /** What the loop runs over. */
  enum Domain {
    CELLS,
    DENSE_SYNAPSES,
    SPARSE_SYNAPSES
  }

  /** How often a value changes, and so where in the loop it is computed. */
  enum Level {
    ONCE,
    PER_TARGET,
    PER_ELEMENT
  }

  /** Which of the loop's fields and arguments an array comes from. */
  enum Origin {
    OWN,
    STATE,
    BASE,
    RESULT
  }

  /** What an instruction does with its operands {@code a} and {@code b}. */
  enum Op {
    /** Constant number a. */
    CONSTANT,
    /** The length of the step. */
    STEP,
    /** The only value of array a. */
    READ_ONLY_VALUE,
    /** Array a at this cell or synapse. */
    READ_ELEMENT,
    /** Array a at this synapse's source. */
    READ_SOURCE,
    /** Array a at this synapse's target. */
    READ_TARGET,
    /** The instruction's function of the values a and b. */
    APPLY,
    /** The user's function number b of value a. */
    CALL
  }

  record Instruction(Op op, @Nullable Cellwise function, int a, int b, Level level) {}

  /** Entry {@code slot} of the loop's own arrays, or of its list of variables. */
  record ArrayRef(Origin origin, int slot) {}

  static final int NO_GATE = -1;
  static final int ZEROS = -1;

  final List<Instruction> instructions = new ArrayList<>();
  final List<ArrayRef> arrays = new ArrayList<>();
  // Part of the shape so that each call site sees one class, which the JIT then inlines.
  final List<String> functionClasses = new ArrayList<>();
  Domain domain = Domain.CELLS;
  int resultValue;
  int resultArray;
  // While this value is 0, the result is a copy of the array keptArray, or else ZEROS.
  int gateValue = NO_GATE;
  int keptArray;

  /** Equal for exactly those shapes that can share a class. */
  String key() {
    var key =
        new StringBuilder().append(domain).append(resultValue).append('>').append(resultArray);
    key.append('?').append(gateValue).append(':').append(keptArray);
    for (Instruction instruction : instructions) {
      key.append(instruction.function() == null ? instruction.op() : instruction.function());
      key.append(instruction.a()).append(',').append(instruction.b());
    }
    for (ArrayRef array : arrays) {
      key.append(array.origin()).append(array.slot());
    }
    return key.append(functionClasses).toString();
  }
}
