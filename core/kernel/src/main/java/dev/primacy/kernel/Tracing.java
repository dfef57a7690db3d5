package dev.primacy.kernel;

import dev.primacy.kernel.Diagram.Arrow;
import dev.primacy.kernel.Diagram.Box;
import dev.primacy.kernel.Diagram.Effect;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.graph.Order;
import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Follows the terms of a network back to their sources, to make its {@link Diagram}. */
final class Tracing {
  // Past this many stations a label tells nothing more, and sharing could make the ways countless.
  private static final int MOST_STATIONS = 2;

  /** A term that is reached, and the stations between it and the target, nearest to it first. */
  private record Way(Term term, List<String> stations) {}

  private final Notation notation = Notation.text();
  private final Map<Term, String> boxOf = new HashMap<>();
  private final List<Box> boxes = new ArrayList<>();
  private final Set<Arrow> arrows = new LinkedHashSet<>();

  private Tracing() {}

  static Diagram of(Network network) {
    var tracing = new Tracing();
    network.inputs().forEach(input -> tracing.box(input, input.name(), Diagram.Kind.INPUT));
    Set<Variable> set = new HashSet<>();
    network.events().forEach(event -> event.assignments.forEach(a -> set.add(a.variable())));
    for (Variable variable : network.variables()) {
      if (!(variable instanceof Weights)) {
        tracing.box(
            variable,
            variable.name(),
            variable instanceof Layer ? Diagram.Kind.LAYER : Diagram.Kind.GATE);
      } else if (network.law(variable) != null || set.contains(variable)) {
        tracing.box(variable, variable.name(), Diagram.Kind.WEIGHTS);
      }
    }
    network.events().forEach(event -> tracing.box(event.count(), event.name(), Diagram.Kind.EVENT));
    for (Variable variable : network.variables()) {
      variable.influences().forEach(i -> tracing.trace(i.term(), variable.name(), i.effect()));
    }
    network.events().forEach(tracing::trace);
    return new Diagram(network.name(), tracing.boxes, List.copyOf(tracing.arrows));
  }

  private void box(Term term, String name, Diagram.Kind kind) {
    boxOf.put(term, name);
    boxes.add(new Box(name, kind, term.shape()));
  }

  private void trace(Event event) {
    trace(event.truth, event.name(), Effect.TRIGGERS);
    event.assignments.forEach(
        a -> arrows.add(new Arrow(event.name(), a.variable().name(), Effect.SETS, "")));
    event.presentations.forEach(
        p -> arrows.add(new Arrow(event.name(), p.input().name(), Effect.SETS, "")));
  }

  private void trace(Term root, String target, Effect effect) {
    for (Way way : Order.of(List.of(new Way(root, List.of())), this::onward)) {
      String source = boxOf.get(way.term());
      if (source != null && !(effect == Effect.TEACHES && source.equals(target))) {
        arrows.add(new Arrow(source, target, effect, String.join(", ", way.stations())));
      }
    }
  }

  private List<Way> onward(Way way) {
    Term term = way.term();
    List<Term> sources = term.shown();
    String station = null;
    if (term instanceof Delayed delayed) {
      station = "delay " + Numbers.text(delayed.lag);
    } else if (term instanceof Applied applied && applied.operation instanceof Operation.Filter) {
      station = sources.get(0).toString();
      sources = sources.subList(1, 2);
    } else if (term.crossesCells()) {
      String head = term.parts(notation).get(0).toString();
      station = head.substring(0, head.length() - 1);
    }
    List<String> stations =
        Stream.concat(Stream.ofNullable(station), way.stations().stream())
            .distinct()
            .limit(MOST_STATIONS)
            .toList();
    return sources.stream().map(source -> new Way(source, stations)).toList();
  }
}
