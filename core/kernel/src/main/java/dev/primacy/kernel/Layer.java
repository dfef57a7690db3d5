package dev.primacy.kernel;

import static dev.primacy.kernel.Arithmetic.scaled;

import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;

/**
 * Cells whose activities obey the generalized equation of Grossberg's review (Eq. 9):
 *
 * <pre>{@code
 * dx/dt = rate * gate * (-A x + (B - C x) excitation - (E + F x) inhibition + drive - x shunt)
 * }</pre>
 *
 * <p>An additive layer has {@code B = E = 1} and {@code C = F = 0}. A shunting layer has {@code C =
 * F = 1}, and stays in {@code [-E, B]} while its excitation and inhibition are not negative. Terms
 * add up over repeated calls; whatever is not given is absent.
 */
public final class Layer extends Variable {
  enum Form {
    ADDITIVE,
    SHUNTING,
    GENERALIZED
  }

  /** The factor {@code reach + slope * x} by which a signal acts on a cell. */
  private record Factor(double reach, double slope) {}

  private final Form form;
  private Factor excitatory;
  private Factor inhibitory;
  private double decay;
  private double rate = 1;
  private Term excitation = ZERO;
  private Term inhibition = ZERO;
  private Term drive = ZERO;
  private Term shunt = ZERO;
  private Term gate = ONE;

  Layer(NetworkBuilder builder, String name, int size, int index, Form form) {
    super(builder, name, size, index);
    this.form = form;
    this.excitatory = new Factor(1, form == Form.SHUNTING ? 1 : 0);
    this.inhibitory = form == Form.SHUNTING ? new Factor(0, 1) : new Factor(1, 0);
  }

  /** Sets the passive decay {@code A}; 0 unless given. */
  public Layer decay(double decay) {
    requireOpen();
    this.decay = Require.nonNegative(its("decay"), decay);
    return this;
  }

  /** Sets the range of a shunting layer, which must include 0; from 0 to 1 unless given. */
  public Layer bounds(double lower, double upper) {
    requireForm(Form.SHUNTING, "bounds", "shunting");
    Require.positive(its("upper bound"), upper);
    if (Require.finite(its("lower bound"), lower) > 0) {
      throw new PrimacyException(
          its("lower bound") + " must be 0 or less, but is " + Numbers.text(lower));
    }
    excitatory = new Factor(upper, 1);
    inhibitory = new Factor(0 - lower, 1);
    return this;
  }

  /** Makes a generalized layer's excitation act through {@code (reach - slope x)}: B and C. */
  public Layer excitationFactor(double reach, double slope) {
    excitatory = factor("excitationFactor", reach, slope);
    return this;
  }

  /** Makes a generalized layer's inhibition act through {@code (reach + slope x)}: E and F. */
  public Layer inhibitionFactor(double reach, double slope) {
    inhibitory = factor("inhibitionFactor", reach, slope);
    return this;
  }

  /** Multiplies the whole equation by a constant, the inverse of the time constant. */
  public Layer rate(double rate) {
    requireOpen();
    this.rate = Require.positive(its("rate"), rate);
    return this;
  }

  /** Sets the activities at time 0: one for all cells, or one each; 0 unless given. */
  public Layer startingAt(double... activities) {
    start(activities);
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
    requireOpen();
    gate = gate.times(fitting(term));
    return this;
  }

  @Override
  String kind() {
    return "layer";
  }

  @Override
  Rate law() {
    Term growth =
        scaled(excitatory.reach(), excitation)
            .plus(drive)
            .minus(scaled(inhibitory.reach(), inhibition));
    Term loss =
        constant(decay)
            .plus(scaled(excitatory.slope(), excitation))
            .plus(scaled(inhibitory.slope(), inhibition))
            .plus(shunt);
    return new Rate(growth, loss, unused -> written()).gatedBy(gate.times(rate));
  }

  private Term written() {
    Term room = constant(excitatory.reach()).minus(scaled(excitatory.slope(), this));
    Term height = constant(inhibitory.reach()).plus(scaled(inhibitory.slope(), this));
    return ZERO.minus(scaled(decay, this))
        .plus(acting(room, excitation))
        .minus(acting(height, inhibition))
        .plus(drive)
        .minus(acting(this, shunt));
  }

  private static Term acting(Term factor, Term signal) {
    return Constant.is(signal, 0) ? ZERO : factor.times(signal);
  }

  private Term added(Term present, Term[] terms) {
    requireOpen();
    Term total = present;
    for (Term term : terms) {
      total = total.plus(fitting(term));
    }
    return total;
  }

  private Factor factor(String setting, double reach, double slope) {
    requireForm(Form.GENERALIZED, setting, "generalized");
    return new Factor(
        Require.nonNegative(its(setting + " reach"), reach),
        Require.nonNegative(its(setting + " slope"), slope));
  }

  private void requireForm(Form needed, String setting, String method) {
    requireOpen();
    if (form != needed) {
      throw new PrimacyException(
          "layer " + brief() + " has no " + setting + "; declare it with " + method + "(...)");
    }
  }
}
