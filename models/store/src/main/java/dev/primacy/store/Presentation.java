package dev.primacy.store;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * A list as a series of events, each of which turns on one or more items. Immutable. Durations and
 * attention apply to the latest event:
 *
 * <pre>{@code
 * Presentation.of(List.of("a", "b")).then("ISOLATE").attention(3).then("d").lasting(10)
 * }</pre>
 *
 * @param <T> the type of the items
 */
public final class Presentation<T> {
  /** An empty duration stands for the memory's own. */
  record Event<T>(List<T> items, OptionalDouble on, OptionalDouble off, double attention) {}

  final List<Event<T>> events;

  private Presentation(List<Event<T>> events) {
    this.events = events;
  }

  /** The items one by one. */
  public static <T> Presentation<T> of(List<T> items) {
    requireLength(items.size());
    Presentation<T> presentation = empty();
    for (T item : items) {
      presentation = presentation.then(item);
    }
    return presentation;
  }

  /** No events yet. */
  public static <T> Presentation<T> empty() {
    return new Presentation<>(List.of());
  }

  /** Adds an event with one item. */
  public Presentation<T> then(T item) {
    List<T> one = new ArrayList<>();
    one.add(item);
    return thenTogether(one);
  }

  /** Adds an event in which several items are on at once. */
  public Presentation<T> thenTogether(List<T> items) {
    requireLength(events.stream().mapToInt(event -> event.items().size()).sum() + items.size());
    if (items.isEmpty() || items.stream().anyMatch(item -> item == null)) {
      throw new PrimacyException("an event needs at least one item, and none may be null");
    }
    if (items.stream().distinct().count() < items.size()) {
      throw new PrimacyException("items that are on together must differ, but are " + items);
    }
    List<Event<T>> longer = new ArrayList<>(events);
    longer.add(new Event<>(List.copyOf(items), OptionalDouble.empty(), OptionalDouble.empty(), 1));
    return new Presentation<>(longer);
  }

  /** Sets how long the latest event is on. */
  public Presentation<T> lasting(double on) {
    OptionalDouble time = time("the duration of an item", on);
    return withLatest(e -> new Event<>(e.items(), time, e.off(), e.attention()));
  }

  /** Sets the gap after the latest event. */
  public Presentation<T> pausing(double off) {
    OptionalDouble time = time("the gap after an item", off);
    return withLatest(e -> new Event<>(e.items(), e.on(), time, e.attention()));
  }

  /** Multiplies the input of the latest event. A value above 1 isolates it (von Restorff). */
  public Presentation<T> attention(double gain) {
    Require.within("attention", gain, Settings.LEAST_GAIN, Settings.MOST_GAIN);
    return withLatest(e -> new Event<>(e.items(), e.on(), e.off(), gain));
  }

  /** All items in the order of presentation. */
  public List<T> items() {
    return events.stream().flatMap(event -> event.items().stream()).toList();
  }

  private Presentation<T> withLatest(UnaryOperator<Event<T>> change) {
    if (events.isEmpty()) {
      throw new PrimacyException("add an item before giving it a duration, a gap or attention");
    }
    List<Event<T>> changed = new ArrayList<>(events);
    changed.set(events.size() - 1, change.apply(events.get(events.size() - 1)));
    return new Presentation<>(changed);
  }

  private static OptionalDouble time(String name, double value) {
    return OptionalDouble.of(
        Require.within(name, value, Settings.SHORTEST_TIME, Settings.LONGEST_TIME));
  }

  private static void requireLength(int length) {
    Require.count("the length of a list", length, 0, Store.MAX_ITEMS);
  }
}
