package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.WhiteNoise;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.graph.Order;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the description of a network into its graph, and terms into nodes. */
final class Lowering {
  private final Map<Term, Integer> slots;
  private final Map<Term, Node> nodes = new HashMap<>();

  /** A lowering for terms whose inputs, parameters and delays have the given slots. */
  Lowering(Map<Term, Integer> slots) {
    this.slots = slots;
  }

  /** Gives a slot to all that a simulation supplies, in the order that {@link Graph} states. */
  static Map<Term, Integer> slotsOf(Declarations declared, Collection<Rate> laws) {
    List<Term> supplied = new ArrayList<>(declared.inputs);
    supplied.addAll(declared.parameters);
    declared.layers().forEach(layer -> layer.diffusions.forEach(d -> supplied.add(d.noise())));
    List<Term> roots = new ArrayList<>(declared.delays);
    laws.forEach(law -> roots.addAll(law.terms()));
    if (!declared.events.isEmpty()) {
      declared.events.forEach(event -> roots.add(event.truth));
      Event.requireNoFiring(declared.events, roots, null);
    }
    for (Event event : declared.events) {
      Event.requireNoFiring(declared.events, event.terms(), event);
      supplied.addAll(List.of(event.firing(), event.count()));
      roots.addAll(event.terms());
    }
    // A delay of the time alone belongs to no builder, so it has to be looked for.
    roots.removeIf(root -> !root.reads(Term.READS_DELAY));
    Order.of(roots, Term::operands).stream()
        .filter(Delayed.class::isInstance)
        .forEach(supplied::add);
    Map<Term, Integer> slots = new LinkedHashMap<>();
    supplied.forEach(term -> slots.put(term, slots.size()));
    return slots;
  }

  /** The values of a setting while every parameter has its default. */
  static double[] valuesAtDefaults(Term setting) {
    if (setting.resolved() instanceof Constant constant) {
      return constant.values;
    }
    Node node = new Lowering(Map.of()).node(setting);
    double[][] none = {};
    return new Readout(List.of(node), Sources.fixed(none)).read(none, 0)[0];
  }

  Graph graph(Declarations declared, Map<Variable, Rate> laws) {
    List<Graph.Input> inputs = new ArrayList<>();
    declared.inputs.forEach(input -> inputs.add(input(input)));
    declared.parameters.forEach(p -> inputs.add(new Graph.Input(1, p.defaultValue(), true, null)));
    List<WhiteNoise> noises = new ArrayList<>();
    for (Layer layer : declared.layers().toList()) {
      for (Layer.Diffusion diffusion : layer.diffusions) {
        int stream = noises.size();
        noises.add(
            new WhiteNoise(
                slot(diffusion.noise()),
                layer.size(),
                layer.isMultiplicative(diffusion),
                () -> Chance.white(stream)));
      }
    }
    return new Graph(
        declared.variables.stream()
            .map(variable -> variable(variable, laws.get(variable)))
            .toList(),
        inputs,
        noises,
        declared.events.stream().map(this::event).toList(),
        slots.keySet().stream()
            .filter(Delayed.class::isInstance)
            .map(term -> delay((Delayed) term))
            .toList());
  }

  Node node(Term root) {
    for (Term term : Order.of(List.of(root.resolved()), this::unlowered)) {
      if (!nodes.containsKey(term)) {
        List<Node> operands = new ArrayList<>();
        if (term instanceof Applied) {
          term.operands().forEach(operand -> operands.add(nodes.get(operand.resolved())));
        }
        nodes.put(term, new Node(operation(term), term.size(), operands, term));
      }
    }
    return Objects.requireNonNull(nodes.get(root.resolved()));
  }

  private List<Term> unlowered(Term term) {
    List<Term> operands = new ArrayList<>(2);
    if (term instanceof Applied && !nodes.containsKey(term)) {
      term.operands().forEach(operand -> operands.add(operand.resolved()));
    }
    return operands;
  }

  private Operation operation(Term term) {
    if (term instanceof Applied applied) {
      return applied.operation;
    }
    if (term instanceof Variable variable) {
      return new Operation.State(variable.index);
    }
    if (term instanceof Constant constant) {
      return new Operation.Constant(constant.values);
    }
    if (term instanceof NetworkParameter parameter && slots.isEmpty()) {
      return new Operation.Constant(new double[] {parameter.defaultValue()});
    }
    return new Operation.Supplied(slot(term), term.reads(Term.READS_TIME | Term.READS_DELAY));
  }

  private int slot(Term term) {
    Integer slot = slots.get(term);
    if (slot == null) {
      throw new PrimacyException(
          "the delay " + term.brief() + " is in no equation of this network");
    }
    return slot;
  }

  private @Nullable Node optional(@Nullable Term term) {
    return term == null ? null : node(term);
  }

  private Graph.Variable variable(Variable variable, @Nullable Rate law) {
    return new Graph.Variable(
        variable.index,
        node(variable),
        variable instanceof Weights,
        node(variable.start()),
        law == null ? null : new Graph.Law(node(law.growth), node(law.decay), node(law.gate), true),
        optional(variable.floor),
        optional(variable.ceiling));
  }

  private static Graph.Input input(Input input) {
    Noise noise = input.noise();
    Graph.HeldNoise held =
        noise == null
            ? null
            : new Graph.HeldNoise(
                input.noiseInterval(),
                () -> Chance.held(noise, input.index),
                () -> Chance.mean(noise, input));
    return new Graph.Input(input.size(), input.restingLevel(), false, held);
  }

  private Graph.Delay delay(Delayed delayed) {
    return new Graph.Delay(
        slot(delayed), node(delayed.source), delayed.lag, optional(delayed.history));
  }

  private Graph.Event event(Event event) {
    return new Graph.Event(
        node(event.truth),
        event.assignments.stream()
            .map(a -> new Graph.Assignment(a.variable().index, node(a.value()), a.firingOnly()))
            .toList(),
        event.presentations.stream()
            .map(p -> new Graph.Presentation(p.input().index, p.stimulus().pulses))
            .toList(),
        slot(event.firing()),
        slot(event.count()),
        event.kept,
        event.dropsOldest);
  }
}
