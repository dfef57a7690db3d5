package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Order;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What happens at the moment when a condition comes true; see {@link NetworkBuilder#when}. A
 * condition on each cell, such as {@link Term#eachAbove}, makes an event that fires cell by cell.
 *
 * <p>The moment is located within the step. An event fires again only after its condition has
 * ceased to hold, and one that holds at time 0 fires then. Events of one moment are carried out in
 * their order of declaration, each seeing what the earlier ones did, and then tested again until
 * none fires. Within an event, all new values are computed before any is set.
 */
public final class Event {
  /** The most firings that one event remembers. */
  public static final int MAX_FIRINGS = 10_000_000;

  record Assignment(Variable variable, Term value, boolean firingOnly) {}

  record Presentation(Input input, Stimulus stimulus) {}

  final NetworkBuilder builder;
  final int index;
  final Term truth;
  final List<Assignment> assignments = new ArrayList<>();
  final List<Presentation> presentations = new ArrayList<>();
  int kept = MAX_FIRINGS;
  boolean dropsOldest;
  private final String name;
  private final Term firing;
  private final Term count;

  Event(NetworkBuilder builder, String name, Term truth, int index) {
    this.builder = builder;
    this.name = name;
    this.truth = truth;
    this.index = index;
    firing = about("firing");
    count = about("count");
  }

  /** The name, which is unique in the network. */
  public String name() {
    return name;
  }

  /** Sets a variable to a value. An event that fires cell by cell sets only the cells that fire. */
  public Event set(Variable variable, double value) {
    return set(variable, Term.constant(value));
  }

  /** Like {@link #set(Variable, double)}, to what a term is at that moment. */
  public Event set(Variable variable, Term value) {
    if (truth.size() > 1 && truth.size() != variable.size()) {
      throw new PrimacyException(
          "the event '"
              + name
              + "' has "
              + truth.size()
              + " cells, but "
              + variable.brief()
              + " has "
              + variable.size()
              + "; use setAll");
    }
    return assign(variable, value, truth.size() > 1);
  }

  /** Sets every cell of a variable, whichever cells fire; {@link #firing()} tells which do. */
  public Event setAll(Variable variable, Term value) {
    return assign(variable, value, false);
  }

  /** Starts a stimulus at that moment. */
  public Event present(Input input, Stimulus stimulus) {
    builder.requireOpen();
    builder.requireOwn(input);
    stimulus.requireFits(input);
    presentations.add(new Presentation(input, stimulus));
    return this;
  }

  /** Remembers only the latest firings, so that a run of any length needs no more memory. */
  public Event keepingLast(int firings) {
    builder.requireOpen();
    kept = Require.count("the number of firings kept", firings, 1, MAX_FIRINGS);
    dropsOldest = true;
    return this;
  }

  /** 1 in the cells that fire. It may be used only in this event's new values. */
  public Term firing() {
    return firing;
  }

  /** How often each cell has fired since time 0. */
  public Term count() {
    return count;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The condition and the new values. */
  List<Term> terms() {
    return Stream.concat(Stream.of(truth), assignments.stream().map(Assignment::value)).toList();
  }

  /** Refuses an event's firing among terms that are read when it is 0, unless they are its own. */
  static void requireNoFiring(List<Event> events, List<Term> terms, @Nullable Event own) {
    Set<Term> read = new HashSet<>(Order.of(terms, Term::operands));
    for (Event event : events) {
      if (!event.equals(own) && read.contains(event.firing)) {
        throw new PrimacyException(
            event.firing.brief()
                + " is always 0 outside that event's own new values; use setAll, or count()");
      }
    }
  }

  private Event assign(Variable variable, Term value, boolean firingOnly) {
    builder.requireOpen();
    builder.requireOwn(variable);
    assignments.add(new Assignment(variable, variable.fitting(value), firingOnly));
    return this;
  }

  private Term about(String function) {
    return new Supplied(
        builder,
        truth.shape(),
        Term.READS_INPUT,
        n -> n.symbol(function) + "(" + n.symbol(name) + ")");
  }
}
