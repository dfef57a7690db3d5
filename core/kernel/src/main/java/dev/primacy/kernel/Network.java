package dev.primacy.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The immutable description of a network. Any number of threads can simulate it at once. */
public final class Network {
  /** The most cells and synapses that one network can hold, inputs included. */
  public static final int MAX_VALUES = 50_000_000;

  private final NetworkBuilder builder;
  private final String name;
  private final List<Input> inputs;
  private final List<Variable> variables;
  private final Map<Variable, Rate> laws = new LinkedHashMap<>();

  Network(NetworkBuilder builder, String name, List<Input> inputs, List<Variable> variables) {
    this.builder = builder;
    this.name = name;
    this.inputs = List.copyOf(inputs);
    this.variables = List.copyOf(variables);
    for (Variable variable : variables) {
      Rate law = variable.law();
      if (law != null) {
        laws.put(variable, law);
      }
    }
  }

  /** Starts a network called "network". */
  public static NetworkBuilder builder() {
    return builder("network");
  }

  /** Starts a named network. A snapshot loads only into a network of the same name and shape. */
  public static NetworkBuilder builder(String name) {
    return new NetworkBuilder(name);
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The inputs, in the order of declaration. */
  public List<Input> inputs() {
    return inputs;
  }

  /** The layers, gates and weights, in the order of declaration. */
  public List<Variable> variables() {
    return variables;
  }

  /**
   * The method that suits this network: what its parts {@linkplain NetworkBuilder#suggest suggest},
   * or else one that controls its error.
   */
  public Integrator integrator() {
    return builder.suggestions.stream().reduce(Integrator::and).orElse(Integrator.adaptive(1e-6));
  }

  /** A new simulation at time 0, by the network's own {@link #integrator()} and with seed 0. */
  public Simulation simulate() {
    return simulate(integrator());
  }

  /** A new simulation at time 0, with seed 0 for its noise. */
  public Simulation simulate(Integrator integrator) {
    return simulate(integrator, 0);
  }

  /** A new simulation at time 0, with the given seed for its noise. */
  public Simulation simulate(Integrator integrator, long seed) {
    return new Simulation(this, integrator, seed);
  }

  /** A listing of the equations, one per line, for people to read. */
  public String equations() {
    return Listing.of(this);
  }

  @Override
  public String toString() {
    return name + " " + variables;
  }

  @Nullable Rate law(Variable variable) {
    return laws.get(variable);
  }

  void requireOwn(Term term) {
    builder.requireOwn(term);
  }
}
