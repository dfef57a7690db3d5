package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Connections;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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

  // What a term can depend on, beside constants and parameters.
  static final int READS_INPUT = 1;
  static final int READS_TIME = 2;
  static final int READS_STATE = 4;
  static final int READS_DELAY = 8;

  private static final int LONGEST_TEXT = 10_000;
  private static final int LONGEST_IN_A_MESSAGE = 60;

  private final Shape shape;
  private final List<Term> operands;
  private final @Nullable NetworkBuilder owner;
  private final @Nullable Connections synapses;
  private final int reads;
  // Kept so that a surround and a total share one pass over the cells.
  private @Nullable Term sum;

  /** A term that is computed from nothing else. */
  Term(Shape shape, @Nullable NetworkBuilder owner, int reads) {
    this.shape = shape;
    this.operands = List.of();
    this.owner = owner;
    this.synapses = null;
    this.reads = reads;
  }

  Term(Shape shape, List<Term> operands, @Nullable Connections synapses, int ownReads) {
    this.shape = shape;
    this.operands = operands;
    this.synapses = synapses;
    NetworkBuilder common = null;
    int allReads = ownReads;
    for (Term operand : operands) {
      if (common == null) {
        common = operand.owner;
      } else {
        common.requireOwn(operand);
      }
      allReads |= operand.reads;
    }
    this.owner = common;
    this.reads = allReads;
  }

  /** Fixed values: one for all cells, or one per cell. */
  public static Term constant(double... values) {
    Require.count("the size of a constant", values.length, 1, Network.MAX_VALUES);
    return new Constant(Require.allFinite("constant", values));
  }

  /** The simulation's clock, for inputs that vary smoothly. */
  public static Term time() {
    return Applied.TIME;
  }

  /** A term of your own, computed by a formula from the values of the operands. */
  public static Term of(String name, int size, Formula formula, Term... operands) {
    Require.count("the size of " + name, size, 1, Network.MAX_VALUES);
    return computed(name, size, formula::compute, false, operands);
  }

  /** The cells of several terms, one term after another. */
  public static Term concat(Term... parts) {
    long size = Arrays.stream(parts).mapToLong(Term::size).sum();
    Require.count("the size of concat", size, 1, Network.MAX_VALUES);
    return computed("concat", (int) size, ArrayMath::concat, true, parts);
  }

  private static Term computed(
      String name, int size, Operation.Routine routine, boolean linear, Term... operands) {
    return Applied.of(
        new Operation.Procedure(() -> routine, linear),
        size,
        new Form.Pathway(Form.call(name)),
        operands);
  }

  /** The number of cells. */
  public final int size() {
    return shape.size();
  }

  /** How the cells lie. A term has the shape of the sheet that it is computed from, if as large. */
  public final Shape shape() {
    return shape;
  }

  /** The same values, laid out in another shape of the same size. */
  public final Term reshaped(Shape newShape) {
    Require.sameSize(brief(), size(), "the shape " + newShape, newShape.size());
    return Alias.reshaped(this, newShape);
  }

  /** {@code x_i + y_i}. */
  public final Term plus(Term other) {
    return Arithmetic.of(Cellwise.PLUS, this, other);
  }

  /** {@code x_i + c}. */
  public final Term plus(double value) {
    return plus(constant(value));
  }

  /** {@code x_i - y_i}. */
  public final Term minus(Term other) {
    return Arithmetic.of(Cellwise.MINUS, this, other);
  }

  /** {@code x_i - c}. */
  public final Term minus(double value) {
    return minus(constant(value));
  }

  /** {@code x_i y_i}: one signal gates another. */
  public final Term times(Term other) {
    return Arithmetic.of(Cellwise.TIMES, this, other);
  }

  /** {@code c x_i}. */
  public final Term times(double gain) {
    return constant(gain).times(this);
  }

  /** {@code x_i / y_i}. */
  public final Term dividedBy(Term other) {
    return Arithmetic.of(Cellwise.OVER, this, other);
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
    return via(Pathway.of("relative", size(), size(), ArrayMath::shares));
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
    return Signals.applied(signal, this);
  }

  /** What arrives at the far end of a pathway. */
  public final Term via(Pathway pathway) {
    int targets =
        Require.count(
            "the size of a pathway's target", pathway.targetSize(), 1, Network.MAX_VALUES);
    requireSize("the source of the pathway '" + pathway.name() + "'", pathway.sourceSize());
    // Of the built-in pathways, which are all linear, several may bear one name.
    boolean linear = pathway instanceof Pathways.Supplied supplied && supplied.linear();
    Form form =
        linear && !pathway.name().startsWith("cell")
            ? Form.numbered(pathway.name(), pathway)
            : Form.call(pathway.name());
    Supplier<Operation.Routine> routines =
        () -> {
          Pathway.Transmitter transmitter = pathway.newTransmitter();
          return (values, result) -> transmitter.transmit(values[0], result);
        };
    return Applied.of(
        new Operation.Procedure(routines, linear), targets, new Form.Pathway(form), this);
  }

  /** The adaptive filter: each target {@code j} gets {@code sum_i x_i w_ij}. */
  public final Term via(Weights weights) {
    Wiring wiring = weights.wiring();
    requireSize("the source of " + weights, wiring.sourceSize());
    var filter = new Operation.Filter(wiring.connections, false);
    return Applied.of(filter, wiring.targetSize(), Form.call("filter"), weights, this);
  }

  /** The same weights run backwards: each source {@code i} gets {@code sum_j x_j w_ij}. */
  public final Term backVia(Weights weights) {
    Wiring wiring = weights.wiring();
    requireSize("the target of " + weights, wiring.targetSize());
    var filter = new Operation.Filter(wiring.connections, true);
    return Applied.of(filter, wiring.sourceSize(), Form.call("backFilter"), weights, this);
  }

  /** Each cell's neighbours on this term's line or sheet, weighted by a kernel and added up. */
  public final Term convolved(Kernel kernel, Kernel.Edge edge) {
    return via(kernel.on(this, edge)).reshaped(shape.settled());
  }

  /**
   * The values of a while ago. Before time 0 they are what they are at time 0 with every input at
   * rest. Declare a delay before the network is built.
   */
  public final Term delayed(double lag) {
    return Delayed.of(this, lag, null);
  }

  /** Like {@link #delayed(double)}, with the given value before time 0. */
  public final Term delayed(double lag, double history) {
    return delayed(lag, constant(history));
  }

  /**
   * Like {@link #delayed(double)}, with a function of the negative {@link #time()} before time 0.
   */
  public final Term delayed(double lag, Term history) {
    return Delayed.of(this, lag, history);
  }

  /** The total of all cells; size 1. */
  public final Term sum() {
    Term total = sum;
    if (total == null) {
      total =
          size() == 1
              ? this
              : Applied.of(Operation.Plain.SUM, 1, new Form.Pathway(Form.call("sum")), this);
      sum = total;
    }
    return total;
  }

  /** The largest value, which is undefined if any is; size 1. */
  public final Term max() {
    return via(
        Pathway.of(
            "max", size(), 1, (source, target) -> target[0] = source[ArrayMath.largest(source)]));
  }

  /** 1 while any cell is above 0, else 0; size 1. */
  public final Term anyOn() {
    return max().through(Signal.step(0));
  }

  /** The total of all other cells, {@code sum_{k != i} x_k}, in linear time. */
  public final Term offSurround() {
    return Alias.of(sum().minus(this), new Form.Pathway(Form.call("others")), this);
  }

  /** The total of the other cells in each run of {@code groupSize} neighbours. */
  public final Term offSurround(int groupSize) {
    Term totals = via(Pathway.pooled(size(), groupSize));
    Term spread = totals.via(Pathway.fanOut(totals.size(), groupSize));
    return Alias.of(
        spread.minus(this), new Form.Pathway(Form.call("othersInGroupOf" + groupSize)), this);
  }

  /** The given cells in the given order; a cell may come more than once. */
  public final Term select(int... cells) {
    return via(Pathway.select(size(), cells));
  }

  /** The cells from {@code from} up to, but not including, {@code to}. */
  public final Term slice(int from, int to) {
    Require.count("the start of a slice", from, 0, size() - 1);
    Require.count("the end of a slice", to, from + 1, size());
    return select(IntStream.range(from, to).toArray());
  }

  /** The same values under a name, which listings define once and recordings carry. */
  public final Term named(String name) {
    return Alias.definition(name, this);
  }

  /** Holds while some cell is above the level. */
  public final Condition anyAbove(double level) {
    return anyAbove(level(level));
  }

  /** Holds while some cell is above a term, such as a parameter. */
  public final Condition anyAbove(Term level) {
    return Condition.overall(this, false, true, level);
  }

  /** Holds while some cell is below the level. */
  public final Condition anyBelow(double level) {
    return anyBelow(level(level));
  }

  /** Holds while some cell is below a term, such as a parameter. */
  public final Condition anyBelow(Term level) {
    return Condition.overall(this, false, false, level);
  }

  /** Holds while every cell is above the level. */
  public final Condition allAbove(double level) {
    return allAbove(level(level));
  }

  /** Holds while every cell is above a term, such as a parameter. */
  public final Condition allAbove(Term level) {
    return Condition.overall(this, true, true, level);
  }

  /** Holds while every cell is below the level. */
  public final Condition allBelow(double level) {
    return allBelow(level(level));
  }

  /** Holds while every cell is below a term, such as a parameter. */
  public final Condition allBelow(Term level) {
    return Condition.overall(this, true, false, level);
  }

  /** For an {@link Event} that fires cell by cell: holds in each cell that is above the level. */
  public final Condition eachAbove(double level) {
    return eachAbove(level(level));
  }

  /**
   * For an {@link Event} that fires cell by cell: holds in each cell that is above a term, such as
   * a parameter.
   */
  public final Condition eachAbove(Term level) {
    return Condition.inEachCell(this, level);
  }

  /** For an {@link Event} that fires cell by cell: holds in each cell that is below the level. */
  public final Condition eachBelow(double level) {
    return eachBelow(level(level));
  }

  /**
   * For an {@link Event} that fires cell by cell: holds in each cell that is below a term, such as
   * a parameter.
   */
  public final Condition eachBelow(Term level) {
    return Condition.inEachCell(level, this);
  }

  /** The expression as it appears in {@link Network#equations()}, cut at 10,000 characters. */
  @Override
  public String toString() {
    return Notation.text().write(this, LONGEST_TEXT);
  }

  private static Term level(double level) {
    return Setting.of(Require.finite("the level of a condition", level));
  }

  /** Strings, and the terms to be written between them. */
  abstract List<Object> parts(Notation notation);

  final List<Term> operands() {
    return operands;
  }

  /** The terms that it is written with. */
  List<Term> shown() {
    return operands;
  }

  /** Whether it is written as a call that carries values between cells. */
  boolean crossesCells() {
    return false;
  }

  final @Nullable NetworkBuilder owner() {
    return owner;
  }

  /** Whether it depends on any of the given kinds of thing. */
  final boolean reads(int kinds) {
    return (reads & kinds) != 0;
  }

  /** The term that does the computing, behind any names. */
  Term resolved() {
    return this;
  }

  /** The synapses whose ends this term reads, if it is part of a learning law. */
  final @Nullable Connections synapses() {
    return synapses;
  }

  /** The expression cut to a length that suits an error message. */
  final String brief() {
    return "'" + Notation.text().write(this, LONGEST_IN_A_MESSAGE) + "'";
  }

  /** Checks that another term has one value for all of this one's cells, or one for each. */
  final void requireFits(String role, Term other) {
    if (other.size() > 1 && !shape.goesWith(other.shape)) {
      throw new PrimacyException(
          other.brief()
              + " has size "
              + other.shape
              + ", but "
              + role
              + " "
              + brief()
              + " has size "
              + shape
              + (other.size() == size() ? "; use reshaped, and before any convolution" : ""));
    }
  }

  /** A checked copy of one value for all cells, or one each. */
  final double[] checked(String name, double[] values) {
    if (values.length != 1 && values.length != size()) {
      Require.sameSize(name, values.length, brief(), size());
    }
    return Require.allFinite(name, values);
  }

  /** The place of the largest of this term's values, none of which may be undefined. */
  final int largestCell(double[] values) {
    int cell = ArrayMath.largest(values);
    if (Double.isNaN(values[cell])) {
      throw new PrimacyException(
          brief() + " has no largest cell, since cell " + cell + " is undefined");
    }
    return cell;
  }

  final int requireCell(int cell) {
    return cell >= 0 && cell < size()
        ? cell
        : Require.count("a cell of " + brief(), cell, 0, size() - 1);
  }

  final void requireSize(String other, int otherSize) {
    if (size() != otherSize) {
      Require.sameSize(brief(), size(), other, otherSize);
    }
  }
}
