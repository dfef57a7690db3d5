package dev.primacy.listparse;

import dev.primacy.kernel.Recording;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A list as it was performed, dropped and repeated items included. Immutable. */
public final class Performance {
  /**
   * One selection of a plan. Times count from the go time.
   *
   * @param item whose plan it was
   * @param selected when its {@code S} rose through 0.5
   * @param ended when its {@code D}, having risen, was back at 0; empty if it never moved, or was
   *     selected again first
   * @param endPosition its {@code P} at that moment, or at its selection if there was none
   */
  public record Movement(int item, double selected, OptionalDouble ended, double endPosition) {}

  /** Why the volitional signal was switched off. */
  public enum Ending {
    /** As many movements had ended as the list has items. */
    COMPLETED,
    /** No movement ended for 10 seconds. */
    STALLED
  }

  /** What is recorded during a performance. */
  public enum Trace {
    /** {@code F} of each item. */
    PLANS,
    /** {@code S} of each item. */
    SELECTION,
    /** {@code P} of each item. */
    POSITION,
    /** {@code G}. */
    GO,
    /** {@code R}. */
    REHEARSAL,
    /** The summed {@code dP/dt}. */
    VELOCITY,
    /** The rate of change of the velocity. */
    ACCELERATION,
    /** {@code B}. */
    VELOCITY_ESTIMATE,
    /** {@code A - B}. */
    ACCELERATION_ESTIMATE
  }

  private final double goTime;
  private final double[] plansAtGo;
  private final List<Movement> movements;
  private final Ending ending;
  private final Map<Trace, Recording> traces;
  // Empty while the items go by their numbers.
  private final List<String> names;

  Performance(
      double goTime,
      double[] plansAtGo,
      List<Movement> movements,
      Ending ending,
      Map<Trace, Recording> traces,
      List<String> names) {
    this.names = names;
    this.goTime = goTime;
    this.plansAtGo = plansAtGo;
    this.movements = List.copyOf(movements);
    this.ending = ending;
    this.traces = traces;
  }

  /** When {@code Vm} came on, from the start of the trial. */
  public double goTime() {
    return goTime;
  }

  /** {@code F} of each item at the go time. */
  public double[] plansAtGo() {
    return plansAtGo.clone();
  }

  /** Every selection made while {@code Vm} was on. */
  public List<Movement> movements() {
    return movements;
  }

  /** The item of each selection, up to the last one whose movement ended. */
  public List<Integer> order() {
    return performed().map(Movement::item).toList();
  }

  /** {@link #order()} by name: that of a memory's or a chunk's item, or else its number. */
  public List<String> items() {
    return order().stream().map(i -> names.isEmpty() ? String.valueOf(i) : names.get(i)).toList();
  }

  /** When each item of {@link #order()} was selected, from the go time. */
  public double[] selectionTimes() {
    return performed().mapToDouble(Movement::selected).toArray();
  }

  /** Why the performance ended. */
  public Ending ending() {
    return ending;
  }

  /** A trace over the whole trial, timed from its start. */
  public Recording trace(Trace trace) {
    return Objects.requireNonNull(traces.get(trace));
  }

  /** This performance, on channels that run through the given items again for each repeat. */
  Performance of(List<String> items) {
    List<Movement> byItem =
        movements.stream()
            .map(
                m ->
                    new Movement(m.item() % items.size(), m.selected(), m.ended(), m.endPosition()))
            .toList();
    return new Performance(goTime, plansAtGo, byItem, ending, traces, items);
  }

  private Stream<Movement> performed() {
    int count = movements.size();
    while (count > 0 && movements.get(count - 1).ended().isEmpty()) {
      count--;
    }
    return movements.stream().limit(count);
  }
}
