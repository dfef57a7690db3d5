package dev.primacy.kernel;

import dev.primacy.kernel.LoopShape.ArrayRef;
import dev.primacy.kernel.LoopShape.Domain;
import dev.primacy.kernel.LoopShape.Instruction;
import dev.primacy.kernel.LoopShape.Level;
import dev.primacy.kernel.LoopShape.Op;
import dev.primacy.kernel.LoopShape.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns prepared terms into a {@link Loop}. A value is the number of the instruction yielding it.
 */
final class LoopBuilder {
  private final Plan plan;
  private final int size;
  private final LoopShape shape = new LoopShape();
  private final Map<Term, Integer> values = new HashMap<>();
  private final List<Double> constants = new ArrayList<>();
  private final List<double[]> arrays = new ArrayList<>();
  private final List<Integer> variables = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();
  private @Nullable Wiring wiring;

  LoopBuilder(Plan plan, int size) {
    this.plan = plan;
    this.size = size;
  }

  int valueOf(Term named) {
    Term term = named.resolved();
    Integer value = values.get(term);
    if (value == null) {
      value = translate(term);
      values.put(term, value);
    }
    return value;
  }

  /** The variable's value in the state from which the update moves. */
  int base(Variable variable) {
    return read(variable, array(Origin.BASE, variable.index));
  }

  int step() {
    return add(Op.STEP, 0, 0, Level.ONCE);
  }

  int constant(double value) {
    constants.add(value);
    return add(Op.CONSTANT, constants.size() - 1, 0, Level.ONCE);
  }

  int plus(int a, int b) {
    return combine(Op.PLUS, a, b);
  }

  int minus(int a, int b) {
    return combine(Op.MINUS, a, b);
  }

  int times(int a, int b) {
    return combine(Op.TIMES, a, b);
  }

  int times(Term factor, int value) {
    return Constant.is(factor, 1) ? value : times(valueOf(factor), value);
  }

  int over(int a, int b) {
    return combine(Op.OVER, a, b);
  }

  /** Lets the loop skip the whole layer, or one target's synapses, while the gate is 0 there. */
  void keepBaseWhileShut(Term gate, Variable variable) {
    if (!(gate instanceof Constant) && levelOf(valueOf(gate)) != Level.PER_ELEMENT) {
      shape.gateValue = valueOf(gate);
      shape.keptArray = array(Origin.BASE, variable.index);
    }
  }

  /** The loop that writes a value to an array. */
  Loop into(double[] result, int value) {
    return finish(array(Storage.of(result)), value);
  }

  /** The loop that writes a value to a variable of the resulting state. */
  Loop into(Variable result, int value) {
    return finish(array(Origin.RESULT, result.index), value);
  }

  private int translate(Term term) {
    if (term instanceof Constant constant && term.size() == 1) {
      return constant(constant.values[0]);
    }
    if (plan.find(term) == null) {
      if (term instanceof Arithmetic arithmetic) {
        return arithmetic(arithmetic);
      }
      if (term instanceof Signalled signalled) {
        return signal(signalled.signal, valueOf(signalled.operand));
      }
      if (term instanceof SynapseEnd end) {
        wiring = end.synapses();
        int cells = array(plan.store(end.cells));
        return end.atSource
            ? add(Op.READ_SOURCE, cells, 0, Level.PER_ELEMENT)
            : add(Op.READ_TARGET, cells, 0, Level.PER_TARGET);
      }
    }
    return read(term, array(plan.store(term)));
  }

  private int arithmetic(Arithmetic term) {
    int left = valueOf(term.left);
    int right = valueOf(term.right);
    return switch (term.operator) {
      case PLUS -> plus(left, right);
      case MINUS -> minus(left, right);
      case TIMES -> times(left, right);
      case OVER -> over(left, right);
    };
  }

  private int signal(Signal signal, int argument) {
    if (signal instanceof Signals.Named named) {
      return signal(named.function(), argument);
    }
    signals.add(signal);
    shape.signalClasses.add(signal.getClass().getName());
    return add(Op.SIGNAL, argument, signals.size() - 1, levelOf(argument));
  }

  private int read(Term term, int array) {
    return term.size() == 1
        ? add(Op.READ_ONLY_VALUE, array, 0, Level.ONCE)
        : add(Op.READ_ELEMENT, array, 0, Level.PER_ELEMENT);
  }

  private int array(Storage storage) {
    if (storage.inState()) {
      return array(Origin.STATE, storage.variable);
    }
    arrays.add(storage.array);
    shape.arrays.add(new ArrayRef(Origin.OWN, arrays.size() - 1));
    return shape.arrays.size() - 1;
  }

  private int array(Origin origin, int variable) {
    variables.add(variable);
    shape.arrays.add(new ArrayRef(origin, variables.size() - 1));
    return shape.arrays.size() - 1;
  }

  private int combine(Op op, int a, int b) {
    return add(op, a, b, levelOf(a).compareTo(levelOf(b)) > 0 ? levelOf(a) : levelOf(b));
  }

  private Level levelOf(int value) {
    return shape.instructions.get(value).level();
  }

  private int add(Op op, int a, int b, Level level) {
    shape.instructions.add(new Instruction(op, a, b, level));
    return shape.instructions.size() - 1;
  }

  private Loop finish(int resultArray, int resultValue) {
    shape.resultArray = resultArray;
    shape.resultValue = resultValue;
    if (wiring != null) {
      shape.domain = wiring.isDense() ? Domain.DENSE_SYNAPSES : Domain.SPARSE_SYNAPSES;
    }
    Loop loop = LoopClasses.newLoop(shape);
    loop.size = size;
    loop.constants = constants.stream().mapToDouble(Double::doubleValue).toArray();
    loop.arrays = arrays.toArray(double[][]::new);
    loop.variables = variables.stream().mapToInt(Integer::intValue).toArray();
    loop.signals = signals.toArray(Signal[]::new);
    if (wiring != null) {
      loop.sourceSize = wiring.sourceSize();
      loop.targetSize = wiring.targetSize();
      loop.firstOfTarget = wiring.firstOfTarget;
      loop.sourceOfSynapse = wiring.sourceOfSynapse;
    }
    return loop;
  }
}
