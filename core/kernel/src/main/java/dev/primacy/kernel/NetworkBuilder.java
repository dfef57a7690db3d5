package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Declares the inputs and variables of a network. Declare first and connect afterwards, so that
 * layers can feed each other. A builder makes one network.
 */
public final class NetworkBuilder {
  private static final int MAX_NAME_LENGTH = 200;

  private final String networkName;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  final List<Integrator> suggestions = new ArrayList<>();
  private long values;
  private boolean built;

  NetworkBuilder(String networkName) {
    this.networkName = requireName(networkName);
  }

  /** Declares an input. */
  public Input input(String name, int size) {
    claim(name, size);
    var input = new Input(this, name, size, inputs.size());
    inputs.add(input);
    return input;
  }

  /** Declares a layer with {@code dx/dt = -A x + excitation - inhibition}. */
  public Layer additive(String name, int size) {
    return layer(name, size, Layer.Form.ADDITIVE);
  }

  /** Declares a layer with {@code dx/dt = -A x + (B - x) excitation - (D + x) inhibition}. */
  public Layer shunting(String name, int size) {
    return layer(name, size, Layer.Form.SHUNTING);
  }

  /** Declares a layer that is additive until its two factors are given; see {@link Layer}. */
  public Layer generalized(String name, int size) {
    return layer(name, size, Layer.Form.GENERALIZED);
  }

  /** Declares one habituative gate for each cell of a signal. */
  public HabituativeGate habituativeGate(String name, Term signal) {
    requireOwn(signal);
    claim(name, signal.size());
    return add(new HabituativeGate(this, name, signal, variables.size()));
  }

  /** Declares adaptive weights. */
  public Weights weights(String name, Wiring wiring) {
    claim(name, wiring.size());
    return add(new Weights(this, name, wiring, variables.size()));
  }

  /**
   * Names a method that suits a part of this network, for {@link Network#simulate()}. Of several,
   * the shortest step and the finest tolerance count, and the exponential midpoint method goes
   * before the others. A part that any error-controlled method serves need not suggest one.
   */
  public NetworkBuilder suggest(Integrator integrator) {
    requireOpen();
    suggestions.add(integrator);
    return this;
  }

  /** Finishes the description. Its inputs and variables cannot be reconfigured afterwards. */
  public Network build() {
    requireOpen();
    if (variables.isEmpty()) {
      throw new PrimacyException("a network needs at least one layer, gate or set of weights");
    }
    built = true;
    return new Network(this, networkName, inputs, variables);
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

  private Layer layer(String name, int size, Layer.Form form) {
    claim(name, size);
    return add(new Layer(this, name, size, variables.size(), form));
  }

  private <V extends Variable> V add(V variable) {
    variables.add(variable);
    return variable;
  }

  private void claim(String name, int size) {
    requireOpen();
    if (names.contains(requireName(name))) {
      throw new PrimacyException("the name '" + name + "' is already used in this network");
    }
    Require.count("the size of '" + name + "'", size, 1, Network.MAX_VALUES);
    Require.count("with '" + name + "', the network's size", values + size, 1, Network.MAX_VALUES);
    names.add(name);
    values += size;
  }
}
