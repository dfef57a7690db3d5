package dev.primacy.testkit;

import static java.util.stream.Collectors.joining;

import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;

/**
 * A list of items, each with its own timing.
 *
 * @param events one event for each position in the list
 */
public record TimedList(List<Event> events) {
  /**
   * One item of a list.
   *
   * @param item the item's number, from 0
   * @param on how long its input is on
   * @param off how long the gap after it lasts
   */
  public record Event(int item, double on, double off) {
    /** Refuses a negative item or gap, and a pulse without duration. */
    public Event {
      Require.count("item", item, 0, Integer.MAX_VALUE);
      Require.positive("on", on);
      Require.nonNegative("off", off);
    }

    Stimulus stimulus() {
      return Stimulus.sequence(on, off, item);
    }

    @Override
    public String toString() {
      return item + " (on " + Numbers.text(on) + ", off " + Numbers.text(off) + ")";
    }
  }

  /** Refuses an empty list. */
  public TimedList {
    events = List.copyOf(events);
    Require.count("the length of a list", events.size(), 1, Integer.MAX_VALUE);
  }

  /** The given items at an even pace. */
  public static TimedList of(double on, double off, int... items) {
    return new TimedList(Arrays.stream(items).mapToObj(item -> new Event(item, on, off)).toList());
  }

  /** The number of positions. */
  public int size() {
    return events.size();
  }

  /** The item at each position. */
  public List<Integer> items() {
    return events.stream().map(Event::item).toList();
  }

  /** The first {@code length} events. */
  public TimedList prefix(int length) {
    return new TimedList(events.subList(0, Require.count("length", length, 1, size())));
  }

  /** Unit pulses on the cells that have the items' numbers, ending with the last gap. */
  public Stimulus stimulus() {
    return Stimulus.inTurn(events.stream().map(Event::stimulus).toList());
  }

  @Override
  public String toString() {
    return events.stream().map(Event::toString).collect(joining(", ", "[", "]"));
  }
}
