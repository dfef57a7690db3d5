package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The immutable description of a network. Any number of threads can simulate it at once. */
public final class Network {
  /** The most cells and synapses that one network can hold, inputs included. */
  public static final int MAX_VALUES = 50_000_000;

  final Declarations declared;
  final Graph graph;

  /** No step is longer, since noise is drawn or a delay has to be recorded. */
  final double longestStep;

  private final NetworkBuilder builder;
  private final String name;
  private final List<Input> inputs;
  private final List<Variable> variables;
  private final Map<Variable, Rate> laws = new LinkedHashMap<>();
  private final Map<Term, Integer> slots;

  Network(NetworkBuilder builder, String name, Declarations declared) {
    this.builder = builder;
    this.name = name;
    this.declared = declared;
    inputs = List.copyOf(declared.inputs);
    variables = List.copyOf(declared.variables);
    for (Variable variable : variables) {
      Rate law = variable.law();
      if (law != null) {
        laws.put(variable, law);
      }
    }
    slots = Lowering.slotsOf(declared, laws.values());
    graph = new Lowering(slots).graph(declared, laws);
    longestStep =
        DoubleStream.concat(
                inputs.stream().filter(i -> i.noise() != null).mapToDouble(Input::noiseInterval),
                graph.delays().stream().mapToDouble(Graph.Delay::lag))
            .reduce(Double.POSITIVE_INFINITY, Math::min);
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

  /** The named parameters, in the order of declaration. */
  public List<NetworkParameter> parameters() {
    return Collections.unmodifiableList(declared.parameters);
  }

  /** The parameter with this name. */
  public NetworkParameter parameter(String parameterName) {
    for (NetworkParameter parameter : declared.parameters) {
      if (parameter.name().equals(parameterName)) {
        return parameter;
      }
    }
    throw new PrimacyException(
        "unknown parameter '" + parameterName + "'; known are " + declared.parameters);
  }

  /** The events, in the order of declaration. */
  public List<Event> events() {
    return Collections.unmodifiableList(declared.events);
  }

  /**
   * The method that suits this network: what its parts {@linkplain NetworkBuilder#suggest suggest},
   * or else the adaptive method at a tolerance of 1e-7, which here turns to exponential steps while
   * a layer is stiff. Under white noise it is Euler's, with steps of at most 0.01 and of at most a
   * hundredth of any passive time constant.
   */
  public Integrator integrator() {
    return Integrator.chosenFor(declared, graph);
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

  /** Many trials, by the network's own {@link #integrator()}. */
  public Ensemble ensemble(int trials) {
    return ensemble(integrator(), trials);
  }

  /** Many trials, which are stepped side by side where they can be. */
  public Ensemble ensemble(Integrator integrator, int trials) {
    return new Ensemble(this, integrator, trials);
  }

  /** A listing of the equations, one per line, for people to read. */
  public String equations() {
    return Listing.text(this);
  }

  /** The same listing as an {@code align*} environment of LaTeX's amsmath package. */
  public String latex() {
    return Listing.latex(this);
  }

  /** Which layers act on which, and through what. */
  public Diagram diagram() {
    return Tracing.of(this);
  }

  @Override
  public String toString() {
    return name + " " + variables;
  }

  @Nullable Rate law(Variable variable) {
    return laws.get(variable);
  }

  int slot(NetworkParameter parameter) {
    return Objects.requireNonNull(slots.get(parameter));
  }

  List<Node> lower(List<Term> terms) {
    terms.forEach(this::requireOwn);
    return terms.stream().map(new Lowering(slots)::node).toList();
  }

  void requireOwn(Term term) {
    builder.requireOwn(term);
  }
}
