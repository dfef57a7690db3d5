package dev.primacy.kernel;

import dev.primacy.kernel.Arithmetic.Operator;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An expression with one value per cell: a layer, an input, or anything computed from them.
 *
 * <p>Arithmetic works cell by cell, so two terms must have the same size, except that a term of
 * size 1 goes to every cell. Operations return a new term and leave this one as it is.
 */
public abstract class Term {
  static final Term ZERO = constant(0);
  static final Term ONE = constant(1);

  private final int size;
  private final List<Term> operands;
  private final @Nullable NetworkBuilder owner;
  private final boolean moving;
  // Kept so that a surround and a total share one pass over the cells.
  private @Nullable Term sum;

  /** A term that is computed from nothing else. */
  Term(int size, @Nullable NetworkBuilder owner, boolean moving) {
    this.size = size;
    this.operands = List.of();
    this.owner = owner;
    this.moving = moving;
  }

  Term(int size, List<Term> operands) {
    this.size = size;
    this.operands = operands;
    NetworkBuilder common = null;
    boolean anyMoving = false;
    for (Term operand : operands) {
      if (common == null) {
        common = operand.owner;
      } else {
        common.requireOwn(operand);
      }
      anyMoving |= operand.moving;
    }
    this.owner = common;
    this.moving = anyMoving;
  }

  /** Fixed values: one for all cells, or one per cell. */
  public static Term constant(double... values) {
    Require.count("the size of a constant", values.length, 1, Network.MAX_VALUES);
    return new Constant(Require.allFinite("constant", values));
  }

  /** The simulation's clock, for inputs that vary smoothly. */
  public static Term time() {
    return Clock.TIME;
  }

  /** A term of your own, computed by a formula from the values of the operands. */
  public static Term of(String name, int size, Formula formula, Term... operands) {
    Require.count("the size of " + name, size, 1, Network.MAX_VALUES);
    return new Computed(name, size, formula, List.of(operands));
  }

  /** The cells of several terms, one term after another. */
  public static Term concat(Term... parts) {
    long size = Arrays.stream(parts).mapToLong(Term::size).sum();
    return of(
        "concat",
        Require.count("the size of concat", size, 1, Network.MAX_VALUES),
        ArrayMath::concat,
        parts);
  }

  /** The number of cells. */
  public final int size() {
    return size;
  }

  /** {@code x_i + y_i}. */
  public final Term plus(Term other) {
    return Arithmetic.of(Operator.PLUS, this, other);
  }

  /** {@code x_i + c}. */
  public final Term plus(double value) {
    return plus(constant(value));
  }

  /** {@code x_i - y_i}. */
  public final Term minus(Term other) {
    return Arithmetic.of(Operator.MINUS, this, other);
  }

  /** {@code x_i - c}. */
  public final Term minus(double value) {
    return minus(constant(value));
  }

  /** {@code x_i y_i}: one signal gates another. */
  public final Term times(Term other) {
    return Arithmetic.of(Operator.TIMES, this, other);
  }

  /** {@code c x_i}. */
  public final Term times(double gain) {
    return constant(gain).times(this);
  }

  /** {@code x_i / y_i}. */
  public final Term dividedBy(Term other) {
    return Arithmetic.of(Operator.OVER, this, other);
  }

  /** {@code x_i / c}. */
  public final Term dividedBy(double divisor) {
    if (divisor == 0) {
      throw new PrimacyException("cannot divide " + brief() + " by 0");
    }
    return dividedBy(constant(divisor));
  }

  /** Each cell's share of the total, {@code x_i / sum x}; zeros while the total is 0. */
  public final Term relative() {
    return via(Pathway.of("relative", size, size, ArrayMath::shares));
  }

  /** {@code 1 - x_i}. */
  public final Term complement() {
    return ONE.minus(this);
  }

  /** {@code max(x_i, 0)}. */
  public final Term rectified() {
    return through(Signal.threshold(0));
  }

  /** {@code f(x_i)}. */
  public final Term through(Signal signal) {
    return new Signalled(signal, this);
  }

  /** What arrives at the far end of a pathway. */
  public final Term via(Pathway pathway) {
    return new Transmitted(pathway, this);
  }

  /** The adaptive filter: each target {@code j} gets {@code sum_i x_i w_ij}. */
  public final Term via(Weights weights) {
    Wiring wiring = weights.wiring();
    Require.sameSize(brief(), size, "the source of " + weights, wiring.sourceSize());
    Formula filter = (values, result) -> wiring.forward(values[0], values[1], result);
    return of("filter", wiring.targetSize(), filter, weights, this);
  }

  /** The same weights run backwards: each source {@code i} gets {@code sum_j x_j w_ij}. */
  public final Term backVia(Weights weights) {
    Wiring wiring = weights.wiring();
    Require.sameSize(brief(), size, "the target of " + weights, wiring.targetSize());
    Formula filter = (values, result) -> wiring.backward(values[0], values[1], result);
    return of("backFilter", wiring.sourceSize(), filter, weights, this);
  }

  /** The total of all cells; size 1. */
  public final Term sum() {
    Term total = sum;
    if (total == null) {
      total = size == 1 ? this : new Total(this);
      sum = total;
    }
    return total;
  }

  /** The largest value; size 1. */
  public final Term max() {
    return via(
        Pathway.of(
            "max", size, 1, (source, target) -> target[0] = source[ArrayMath.largest(source)]));
  }

  /** 1 while any cell is above 0, else 0; size 1. */
  public final Term anyOn() {
    return max().through(Signal.step(0));
  }

  /** The total of all other cells, {@code sum_{k != i} x_k}, in linear time. */
  public final Term offSurround() {
    return Alias.call("others", this, sum().minus(this));
  }

  /** The total of the other cells in each run of {@code groupSize} neighbours. */
  public final Term offSurround(int groupSize) {
    Term totals = via(Pathway.pooled(size, groupSize));
    Term spread = totals.via(Pathway.fanOut(totals.size, groupSize));
    return Alias.call("othersInGroupOf" + groupSize, this, spread.minus(this));
  }

  /** The given cells in the given order; a cell may come more than once. */
  public final Term select(int... cells) {
    return via(Pathway.select(size, cells));
  }

  /** The cells from {@code from} up to, but not including, {@code to}. */
  public final Term slice(int from, int to) {
    Require.count("the start of a slice", from, 0, size - 1);
    Require.count("the end of a slice", to, from + 1, size);
    return select(IntStream.range(from, to).toArray());
  }

  /** The same values under a name, which listings define once and recordings carry. */
  public final Term named(String name) {
    return Alias.definition(name, this);
  }

  /** Holds while some cell is above the level. */
  public final Condition anyAbove(double level) {
    return anyCell(" > ", level, value -> value > level);
  }

  /** Holds while some cell is below the level. */
  public final Condition anyBelow(double level) {
    return anyCell(" < ", level, value -> value < level);
  }

  /** Holds while every cell is above the level. */
  public final Condition allAbove(double level) {
    return anyCell(" <= ", level, value -> value <= level).negate();
  }

  /** Holds while every cell is below the level. */
  public final Condition allBelow(double level) {
    return anyCell(" >= ", level, value -> value >= level).negate();
  }

  /** The expression as it appears in {@link Network#equations()}. */
  @Override
  public abstract String toString();

  private Condition anyCell(String relation, double level, DoublePredicate test) {
    Require.finite("the level of a condition", level);
    return Condition.anyCell(this, relation + Numbers.text(level), test);
  }

  final List<Term> operands() {
    return operands;
  }

  final @Nullable NetworkBuilder owner() {
    return owner;
  }

  /** Whether the value can change within a step; inputs and constants cannot. */
  final boolean moving() {
    return moving;
  }

  /** The term that does the computing, behind any names. */
  Term resolved() {
    return this;
  }

  /** The synapses whose ends this term reads, if it is part of a learning law. */
  @Nullable Wiring synapses() {
    return null;
  }

  /** The expression cut to a length that suits an error message. */
  final String brief() {
    String text = toString();
    return "'" + (text.length() <= 60 ? text : text.substring(0, 57) + "...") + "'";
  }
}
