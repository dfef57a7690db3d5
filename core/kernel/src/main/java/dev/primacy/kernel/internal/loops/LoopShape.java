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

  static final int NONE = -1;

  final List<Instruction> instructions = new ArrayList<>();
  final List<ArrayRef> arrays = new ArrayList<>();
  // Part of the shape so that each call site sees one class, which the JIT then inlines.
  final List<String> functionClasses = new ArrayList<>();
  Domain domain = Domain.CELLS;
  boolean vectors;
  // The JIT unrolls a loop by the lengths that it has seen, so few cells and many share no class.
  boolean manyCells;
  int resultValue = NONE;
  int resultArray = NONE;
  // This value is added up over all cells, or over each target's synapses, into sumArray.
  int summedValue = NONE;
  int sumArray = NONE;
  // The summed value is also written to this array.
  int termsArray = NONE;
  // While this value is 0, the result is a copy of the array keptArray, or else zeros.
  int gateValue = NONE;
  int keptArray = NONE;

  boolean keepsWrittenSum() {
    return (domain != Domain.CELLS && resultValue != NONE) || termsArray != NONE;
  }

  /** Equal for exactly those shapes that can share a class. */
  @SuppressWarnings("EnumOrdinal") // The key never leaves this JVM.
  String key() {
    var key = new StringBuilder(16 + 4 * instructions.size() + 2 * arrays.size());
    int[] header = {
      domain.ordinal(),
      vectors ? 1 : 0,
      manyCells ? 1 : 0,
      resultValue,
      resultArray,
      summedValue,
      sumArray,
      termsArray,
      gateValue,
      keptArray,
      instructions.size(),
      arrays.size()
    };
    // Each number fits a character, since loops are kept short.
    for (int number : header) {
      key.append((char) (number + 1));
    }
    for (Instruction instruction : instructions) {
      Cellwise function = instruction.function();
      key.append((char) instruction.op().ordinal())
          .append((char) (function == null ? 0 : function.ordinal()));
      key.append((char) instruction.a()).append((char) instruction.b());
    }
    for (ArrayRef array : arrays) {
      key.append((char) array.origin().ordinal()).append((char) array.slot());
    }
    return key.append(functionClasses).toString();
  }
}
