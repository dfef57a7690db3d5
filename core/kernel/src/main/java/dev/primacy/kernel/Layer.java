package dev.primacy.kernel;

import static dev.primacy.kernel.Arithmetic.scaled;

import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Cells whose activities obey the generalized equation of Grossberg's review (Eq. 9):
 *
 * <pre>{@code
 * dx/dt = rate * gate * (-A x + (B - C x) excitation - (E + F x) inhibition + drive - x shunt)
 * }</pre>
 *
 * <p>An additive layer has {@code B = E = 1} and {@code C = F = 0}. A shunting layer has {@code C =
 * F = 1}, and stays in {@code [-E, B]} while its excitation and inhibition are not negative. Terms
 * add up over repeated calls; whatever is not given is absent. Each number can also be a
 * {@linkplain NetworkParameter setting}, with one value for all cells or one each.
 */
public final class Layer extends Variable {
  /** Snapshots store these names, so they cannot change. */
  enum Kind {
    ADDITIVE,
    SHUNTING,
    GENERALIZED
  }

  /** The factor {@code reach + slope * x} by which a signal acts on a cell. */
  private record Factor(Term reach, Term slope) {}

  /** A standard white noise, and how strongly it acts. */
  record Diffusion(Term strength, Term noise) {}

  final Kind form;
  final List<Diffusion> diffusions = new ArrayList<>();
  Term lower = ZERO;
  Term upper = ONE;
  private Factor excitatory;
  private Factor inhibitory;
  private Term decay = ZERO;
  private @Nullable Term rest;
  private Term rate = ONE;
  private Term excitation = ZERO;
  private Term inhibition = ZERO;
  private Term drive = ZERO;
  private Term shunt = ZERO;
  private Term gate = ONE;

  Layer(NetworkBuilder builder, String name, Shape shape, int index, Kind form) {
    super(builder, name, shape, index);
    this.form = form;
    this.excitatory = new Factor(ONE, form == Kind.SHUNTING ? ONE : ZERO);
    this.inhibitory = form == Kind.SHUNTING ? new Factor(ZERO, ONE) : new Factor(ONE, ZERO);
  }

  /** Sets the passive decay {@code A}; 0 unless given. */
  public Layer decay(double decay) {
    return decay(Setting.of(decay));
  }

  /**
   * Sets the passive decay to a setting. For one that varies with the state, see {@link
   * #shuntedBy}.
   */
  public Layer decay(Term decay) {
    this.decay = Setting.nonNegative(its("decay"), configuring(decay));
    return this;
  }

  /**
   * Makes the decay {@code -A (x - level)}, and starts the cells there unless told otherwise. The
   * level is 0 unless given, or the nearer bound if the bounds do not include 0.
   */
  public Layer restingAt(double level) {
    return restingAt(Setting.of(level));
  }

  /** Sets the resting level to a setting. */
  public Layer restingAt(Term level) {
    rest = Setting.finite(its("resting level"), configuring(level));
    return this;
  }

  /** Sets the range of a shunting layer; from 0 to 1 unless given. */
  public Layer bounds(double lower, double upper) {
    return bounds(Setting.of(lower), Setting.of(upper));
  }

  /** Sets the range of a shunting layer to settings. */
  public Layer bounds(Term lower, Term upper) {
    requireForm(Kind.SHUNTING, "bounds", "shunting");
    Setting.finite(its("lower bound"), fitting(lower));
    Setting.finite(its("upper bound"), fitting(upper));
    Setting.positive(its("upper bound") + " less its lower bound", difference(upper, lower));
    this.lower = lower;
    this.upper = upper;
    excitatory = new Factor(upper, ONE);
    inhibitory = new Factor(difference(ZERO, lower), ONE);
    return this;
  }

  /** Makes a generalized layer's excitation act through {@code (reach - slope x)}: B and C. */
  public Layer excitationFactor(double reach, double slope) {
    return excitationFactor(Setting.of(reach), Setting.of(slope));
  }

  /** Sets B and C to settings. */
  public Layer excitationFactor(Term reach, Term slope) {
    excitatory = factor("excitationFactor", reach, slope);
    return this;
  }

  /** Makes a generalized layer's inhibition act through {@code (reach + slope x)}: E and F. */
  public Layer inhibitionFactor(double reach, double slope) {
    return inhibitionFactor(Setting.of(reach), Setting.of(slope));
  }

  /** Sets E and F to settings. */
  public Layer inhibitionFactor(Term reach, Term slope) {
    inhibitory = factor("inhibitionFactor", reach, slope);
    return this;
  }

  /** Multiplies the whole equation by a constant, the inverse of the time constant. */
  public Layer rate(double rate) {
    return rate(Setting.of(rate));
  }

  /** Sets the rate to a setting. */
  public Layer rate(Term rate) {
    this.rate = Setting.positive(its("rate"), configuring(rate));
    return this;
  }

  /** Sets the activities at time 0: one for all cells, or one each; at rest unless given. */
  public Layer startingAt(double... activities) {
    start(activities);
    return this;
  }

  /** Sets the activities at time 0 to a setting, which is followed until the first step. */
  public Layer startingAt(Term activities) {
    start(activities);
    return this;
  }

  /** Stops the activities at a level, whatever pushes them down. */
  public Layer floor(double level) {
    return floor(Setting.of(level));
  }

  /** Sets the floor to a setting. */
  public Layer floor(Term level) {
    limit(level, ceiling);
    return this;
  }

  /** Stops the activities at a level, whatever pushes them up. */
  public Layer ceiling(double level) {
    return ceiling(Setting.of(level));
  }

  /** Sets the ceiling to a setting. */
  public Layer ceiling(Term level) {
    limit(floor, level);
    return this;
  }

  /** Adds to the excitation. */
  public Layer excitedBy(Term... terms) {
    excitation = added(excitation, terms);
    return this;
  }

  /** Adds to the inhibition. */
  public Layer inhibitedBy(Term... terms) {
    inhibition = added(inhibition, terms);
    return this;
  }

  /** Adds terms that enter the equation as they are, whatever the activity. */
  public Layer drivenBy(Term... terms) {
    drive = added(drive, terms);
    return this;
  }

  /** Adds terms that enter as {@code -x * term}: silent inhibition, or a decay that varies. */
  public Layer shuntedBy(Term... terms) {
    shunt = added(shunt, terms);
    return this;
  }

  /** Multiplies the whole equation by a term; a cell holds its activity while the term is 0. */
  public Layer gatedBy(Term term) {
    gate = gate.times(configuring(term));
    return this;
  }

  /**
   * Adds {@code strength * dW} to each cell's {@code dx}, where each {@code W} is a Wiener process
   * of its own. The gate acts on it, but not the rate. It needs a fixed step, and its strength does
   * not depend on that step.
   */
  public Layer withNoise(double strength) {
    return withNoise(Setting.of(Require.nonNegative(its("noise"), strength)));
  }

  /**
   * Like {@link #withNoise(double)}, with any term as the strength. If that or the gate depends on
   * the state, the equation is read as Ito's, and needs Euler's method.
   */
  public Layer withNoise(Term strength) {
    configuring(strength);
    Object identity = new Object();
    Function<Notation, String> name =
        n ->
            n.pick(
                "d" + n.nameFor("W", identity) + "/dt",
                "\\frac{d" + n.symbol(n.nameFor("W", identity)) + "}{dt}");
    if (!Constant.is(strength, 0)) {
      diffusions.add(new Diffusion(strength, new Supplied(builder, shape(), READS_TIME, name)));
    }
    return this;
  }

  @Override
  String kind() {
    return "layer";
  }

  @Override
  Term usualStart() {
    return rest();
  }

  @Override
  Rate law() {
    Term level = rest();
    Term noise = ZERO;
    for (Diffusion diffusion : diffusions) {
      noise = noise.plus(diffusion.strength().times(diffusion.noise()));
    }
    Term growth =
        scaled(excitatory.reach(), excitation)
            .plus(drive)
            .minus(scaled(inhibitory.reach(), inhibition))
            .plus(scaled(decay, level))
            .plus(diffusions.isEmpty() ? ZERO : noise.dividedBy(rate));
    Term loss =
        decay
            .plus(scaled(excitatory.slope(), excitation))
            .plus(scaled(inhibitory.slope(), inhibition))
            .plus(shunt);
    return new Rate(growth, loss, unused -> written(level))
        .gatedBy(rate.times(gate))
        .writtenWith(scaled(gate, noise));
  }

  @Override
  List<Influence> influences() {
    List<Influence> all = new ArrayList<>();
    all.add(new Influence(Diagram.Effect.EXCITES, excitation));
    all.add(new Influence(Diagram.Effect.INHIBITS, inhibition));
    all.add(new Influence(Diagram.Effect.DRIVES, drive));
    all.add(new Influence(Diagram.Effect.SHUNTS, shunt));
    all.add(new Influence(Diagram.Effect.GATES, gate));
    diffusions.forEach(
        diffusion -> all.add(new Influence(Diagram.Effect.DRIVES, diffusion.strength())));
    return all;
  }

  boolean isMultiplicative(Diffusion diffusion) {
    return diffusion.strength().reads(READS_STATE) || gate.reads(READS_STATE);
  }

  /** The largest passive decay per unit of time, at the parameters' defaults. */
  double passiveRate() {
    return Arrays.stream(Lowering.valuesAtDefaults(rate.times(decay))).max().orElse(0);
  }

  /** The resting level, checked against the bounds. */
  private Term rest() {
    Term level = rest == null ? ZERO : rest;
    if (form == Kind.SHUNTING) {
      if (rest == null
          && Arrays.stream(Lowering.valuesAtDefaults(lower)).allMatch(bound -> bound > 0)) {
        level = lower;
      } else if (rest == null
          && Arrays.stream(Lowering.valuesAtDefaults(upper)).allMatch(bound -> bound < 0)) {
        level = upper;
      }
      Setting.nonNegative(its("resting level") + " less its lower bound", difference(level, lower));
      Setting.nonNegative(its("upper bound") + " less its resting level", difference(upper, level));
    }
    return level;
  }

  private Term written(Term level) {
    Term room = excitatory.reach().minus(scaled(excitatory.slope(), this));
    Term height = inhibitory.reach().plus(scaled(inhibitory.slope(), this));
    Term aboveRest = Constant.valueOf(level) < 0 ? plus(difference(ZERO, level)) : minus(level);
    return ZERO.minus(scaled(decay, aboveRest))
        .plus(acting(room, excitation))
        .minus(acting(height, inhibition))
        .plus(drive)
        .minus(acting(this, shunt));
  }

  private static Term acting(Term factor, Term signal) {
    return Constant.is(signal, 0) ? ZERO : factor.times(signal);
  }

  /** Of two numbers, a number. */
  private static Term difference(Term a, Term b) {
    double value = Constant.valueOf(a) - Constant.valueOf(b);
    return Double.isNaN(value) ? a.minus(b) : Setting.of(value);
  }

  private Term added(Term present, Term[] terms) {
    requireOpen();
    Term total = present;
    for (Term term : terms) {
      total = total.plus(fitting(term));
    }
    return total;
  }

  private Factor factor(String setting, Term reach, Term slope) {
    requireForm(Kind.GENERALIZED, setting, "generalized");
    return new Factor(
        Setting.nonNegative(its(setting + " reach"), fitting(reach)),
        Setting.nonNegative(its(setting + " slope"), fitting(slope)));
  }

  private void requireForm(Kind needed, String setting, String method) {
    requireOpen();
    if (form != needed) {
      throw new PrimacyException(
          "layer " + brief() + " has no " + setting + "; declare it with " + method + "(...)");
    }
  }
}
