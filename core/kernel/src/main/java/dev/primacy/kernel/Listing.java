package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Order;
import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes out a network's equations, defining each named term before its first use. */
final class Listing {
  // A shared term with more parts than this gets a name, or sharing could double the text each
  // time.
  private static final int MOST_PARTS_REPEATED = 40;
  private static final int NO_LIMIT = Integer.MAX_VALUE - 1;

  private final Notation notation;
  private final List<String> lines = new ArrayList<>();
  private final Map<Term, Integer> uses = new HashMap<>();
  private final Map<Term, Integer> lengths = new HashMap<>();

  private Listing(Network network, Notation notation) {
    this.notation = notation;
    network.declared.names().forEach(notation::reserve);
    Map<Variable, Term> rates = new HashMap<>();
    List<Term> roots = new ArrayList<>();
    for (Variable variable : network.variables()) {
      Rate law = network.law(variable);
      if (law != null) {
        rates.put(variable, law.writtenFor(variable));
        roots.add(rates.get(variable));
      }
    }
    network.events().forEach(event -> roots.addAll(event.terms()));
    List<Term> all = Order.of(roots, Term::shown);
    // Names that the user gave go before those that are made up.
    all.stream().filter(Alias::isDefinition).forEach(term -> term.parts(notation));
    all.forEach(term -> term.shown().forEach(part -> uses.merge(part, 1, Integer::sum)));

    network.parameters().forEach(this::list);
    network.inputs().forEach(this::list);
    network.variables().forEach(variable -> list(variable, rates.get(variable)));
    network.events().forEach(this::list);
  }

  static String text(Network network) {
    return String.join("\n", new Listing(network, Notation.text()).lines) + "\n";
  }

  static String latex(Network network) {
    List<String> lines = new Listing(network, Notation.latex()).lines;
    return "\\begin{align*}\n" + String.join(" \\\\\n", lines) + "\n\\end{align*}\n";
  }

  private void list(NetworkParameter parameter) {
    line(
        write(parameter),
        "= " + notation.number(parameter.defaultValue()) + remark("a parameter"),
        1);
  }

  private void list(Input input) {
    String noise =
        input.noise() == null ? "" : ", noise every " + Numbers.text(input.noiseInterval());
    line(
        write(input), notation.words(notation.pick("", " ") + "is an input" + noise), input.size());
  }

  private void list(Variable variable, @Nullable Term rate) {
    String name = write(variable);
    String limits = limit(variable.floor, "at least ") + limit(variable.ceiling, "at most ");
    if (rate == null) {
      line(name, notation.words(notation.pick("", " ") + "is fixed") + limits, variable.size());
    } else {
      define(rate);
      line(
          notation.pick("d" + name + "/dt", "\\frac{d" + name + "}{dt}"),
          "= " + write(rate) + limits,
          variable.size());
    }
  }

  private void list(Event event) {
    event.terms().forEach(this::define);
    var statement =
        new StringBuilder(notation.words(notation.pick("", " ") + "when ") + write(event.truth));
    String separator = notation.pick(": ", ":\\; ");
    for (Event.Assignment assignment : event.assignments) {
      boolean all = event.truth.size() > 1 && !assignment.firingOnly();
      statement
          .append(separator)
          .append(all ? notation.words("all of ") : "")
          .append(write(assignment.variable()));
      statement.append(notation.pick(" <- ", " \\leftarrow ")).append(write(assignment.value()));
      separator = notation.pick(", ", ",\\; ");
    }
    for (Event.Presentation presentation : event.presentations) {
      statement
          .append(separator)
          .append(notation.words("a stimulus to "))
          .append(write(presentation.input()));
      separator = notation.pick(", ", ",\\; ");
    }
    line(notation.symbol(event.name()), statement.toString(), event.truth.size());
  }

  private String limit(@Nullable Term limit, String words) {
    return limit == null ? "" : remark(words) + write(limit);
  }

  private String remark(String words) {
    return notation.pick(", ", ",\\quad ") + notation.words(words);
  }

  private void define(Term root) {
    for (Term term :
        Order.of(List.of(root), t -> lengths.containsKey(t) ? List.<Term>of() : t.shown())) {
      if (lengths.containsKey(term)) {
        continue;
      }
      int length = 1 + term.shown().stream().mapToInt(part -> lengths.getOrDefault(part, 1)).sum();
      if (Alias.isDefinition(term)) {
        line(write(term), "= " + write(term.shown().get(0)), term.size());
        length = 1;
      } else if (length > MOST_PARTS_REPEATED && uses.getOrDefault(term, 0) > 1) {
        line(notation.symbol(notation.abbreviate(term)), "= " + write(term), term.size());
        length = 1;
      }
      lengths.put(term, length);
    }
  }

  private String write(Term term) {
    return notation.write(term, NO_LIMIT);
  }

  private void line(String subject, String statement, int size) {
    lines.add(
        notation.pick(
            subject + " " + statement + "    [" + size + "]", subject + " &" + statement));
  }
}
