package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.List;

/**
 * Declares the inputs, parameters, variables and events of a network. Declare first and connect
 * afterwards, so that layers can feed each other. A builder makes one network.
 */
public final class NetworkBuilder {
  private static final int MAX_NAME_LENGTH = 200;

  private final String networkName;
  private final Declarations declared = new Declarations();
  private boolean built;

  NetworkBuilder(String networkName) {
    this.networkName = requireName(networkName);
  }

  /** Declares an input. */
  public Input input(String name, int size) {
    return add(declared.inputs, new Input(this, name, claim(name, size), declared.inputs.size()));
  }

  /** Declares an input on a sheet. */
  public Input input(String name, Shape shape) {
    claim(name, shape.size());
    return add(declared.inputs, new Input(this, name, shape, declared.inputs.size()));
  }

  /** Declares a number that each simulation may change. */
  public NetworkParameter parameter(String name, double defaultValue) {
    Require.finite("the parameter '" + name + "'", defaultValue);
    claim(name, 1);
    return add(declared.parameters, new NetworkParameter(this, name, defaultValue));
  }

  /** Declares a layer with {@code dx/dt = -A x + excitation - inhibition}. */
  public Layer additive(String name, int size) {
    return layer(name, claim(name, size), Layer.Kind.ADDITIVE);
  }

  /** Declares an additive layer on a sheet. */
  public Layer additive(String name, Shape shape) {
    claim(name, shape.size());
    return layer(name, shape, Layer.Kind.ADDITIVE);
  }

  /** Declares a layer with {@code dx/dt = -A x + (B - x) excitation - (D + x) inhibition}. */
  public Layer shunting(String name, int size) {
    return layer(name, claim(name, size), Layer.Kind.SHUNTING);
  }

  /** Declares a shunting layer on a sheet. */
  public Layer shunting(String name, Shape shape) {
    claim(name, shape.size());
    return layer(name, shape, Layer.Kind.SHUNTING);
  }

  /** Declares a layer that is additive until its two factors are given; see {@link Layer}. */
  public Layer generalized(String name, int size) {
    return layer(name, claim(name, size), Layer.Kind.GENERALIZED);
  }

  /** Declares a generalized layer on a sheet. */
  public Layer generalized(String name, Shape shape) {
    claim(name, shape.size());
    return layer(name, shape, Layer.Kind.GENERALIZED);
  }

  /**
   * Declares Ornstein-Uhlenbeck noise: an additive layer under white noise, whose cells forget with
   * the time constant and scatter with the standard deviation. They start at their mean, which is 0
   * unless given by {@link Layer#restingAt}.
   */
  public Layer ornsteinUhlenbeck(
      String name, int size, double timeConstant, double standardDeviation) {
    Require.positive("the time constant of '" + name + "'", timeConstant);
    Require.nonNegative("the standard deviation of '" + name + "'", standardDeviation);
    return additive(name, size)
        .decay(1 / timeConstant)
        .withNoise(standardDeviation * Math.sqrt(2 / timeConstant));
  }

  /** Declares one habituative gate for each cell of a signal. */
  public HabituativeGate habituativeGate(String name, Term signal) {
    requireOwn(signal);
    claim(name, signal.size());
    return add(
        declared.variables, new HabituativeGate(this, name, signal, declared.variables.size()));
  }

  /** Declares adaptive weights. */
  public Weights weights(String name, Wiring wiring) {
    claim(name, wiring.size());
    return add(declared.variables, new Weights(this, name, wiring, declared.variables.size()));
  }

  /** Declares an event, which fires whenever the condition comes true. */
  public Event when(String name, Condition condition) {
    requireOwn(condition.truth);
    claim(name, condition.truth.size());
    return add(declared.events, new Event(this, name, condition.truth, declared.events.size()));
  }

  /**
   * Names a method that suits a part of this network, for {@link Network#simulate()}. Of several,
   * the shortest step and the finest tolerance count, and the exponential midpoint method goes
   * before the others. A part that any error-controlled method serves need not suggest one.
   */
  public NetworkBuilder suggest(Integrator integrator) {
    requireOpen();
    declared.suggestions.add(integrator);
    return this;
  }

  /** Finishes the description. Nothing in it can be reconfigured afterwards. */
  public Network build() {
    requireOpen();
    if (declared.variables.isEmpty()) {
      throw new PrimacyException("a network needs at least one layer, gate or set of weights");
    }
    var network = new Network(this, networkName, declared);
    built = true;
    return network;
  }

  void keep(Delayed delayed) {
    if (built) {
      throw new PrimacyException(
          "a delay needs a history, so declare " + delayed.brief() + " before build()");
    }
    declared.delays.add(delayed);
  }

  void keep(Setting setting) {
    if (!built) {
      declared.settings.add(setting);
    }
  }

  void requireOpen() {
    if (built) {
      throw new PrimacyException("the network is already built; make changes before build()");
    }
  }

  void requireOwn(Term term) {
    if (term.owner() != null && term.owner() != this) {
      throw new PrimacyException(term.brief() + " belongs to another network");
    }
  }

  static String requireName(String name) {
    if (name.isBlank()) {
      throw new PrimacyException("a name must not be blank");
    }
    Require.count("the length of a name", name.length(), 1, MAX_NAME_LENGTH);
    return name;
  }

  private Layer layer(String name, Shape shape, Layer.Kind form) {
    return add(declared.variables, new Layer(this, name, shape, declared.variables.size(), form));
  }

  private static <T> T add(List<? super T> list, T part) {
    list.add(part);
    return part;
  }

  private Shape claim(String name, int size) {
    requireOpen();
    return declared.claim(name, size);
  }
}
