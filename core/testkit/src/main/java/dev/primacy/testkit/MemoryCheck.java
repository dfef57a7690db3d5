package dev.primacy.testkit;

import static dev.primacy.testkit.Failures.text;

import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The laws of an Item and Order memory (Bradski, Carpenter and Grossberg, 1994), checked on one
 * list. Each check covers every prefix of the list, and raises an {@link AssertionError} that shows
 * the shortest one that fails. An activity that is not finite fails every check. Positions count
 * from 0.
 */
public final class MemoryCheck {
  private final MemoryUnderTest memory;
  private final TimedList list;
  private final Map<Integer, double[]> stored = new HashMap<>();
  private final Map<Integer, Double> totals = new HashMap<>();

  private MemoryCheck(MemoryUnderTest memory, TimedList list) {
    this.memory = memory;
    this.list = list;
  }

  /** Starts a chain of checks, which share one run of each prefix. */
  public static MemoryCheck of(MemoryUnderTest memory, TimedList list) {
    return new MemoryCheck(memory, list);
  }

  /**
   * Starts a chain of checks on any model's memory, at its own pace. The list names its items, as
   * in {@code List.of("B", "A", "B")}.
   */
  public static MemoryCheck of(SequenceMemory memory, List<String> list) {
    List<String> names = list.stream().distinct().toList();
    var network = (NetworkMemory) MemoryUnderTest.of(memory, names);
    int[] items = list.stream().mapToInt(names::indexOf).toArray();
    return of(network, TimedList.of(network.pace().on(), network.pace().off(), items));
  }

  /**
   * Invariance: every item stays above 0, and a new item changes no ratio between earlier ones by
   * more than the relative tolerance. It takes three items to test a ratio.
   */
  public MemoryCheck isInvariant(double tolerance) {
    Require.nonNegative("tolerance", tolerance);
    for (int length = 1; length <= list.size(); length++) {
      double[] now = after(length);
      for (int i = 0; i < length; i++) {
        if (now[i] <= 0) {
          throw failure("not invariant: position " + i + " is not stored above 0", length);
        }
      }
      if (length > 2) {
        requireSameRatios(after(length - 1), now, tolerance);
      }
    }
    return this;
  }

  /**
   * Normalization: the total activity is above 0 and never passes a capacity. In a network, that is
   * the total of the whole layer, and it must also level off when the list goes on through all
   * items, again and again. A lambda shows only the list's items; see {@link #levelsOff}.
   */
  public MemoryCheck isNormalized(double capacity) {
    Require.positive("capacity", capacity);
    for (int length = 1; length <= list.size(); length++) {
      if (total(length) <= 0 || total(length) > capacity) {
        throw failure(
            "not normalized: the total is %s, outside (0, %s]"
                .formatted(Numbers.text(total(length)), Numbers.text(capacity)),
            length);
      }
    }
    if (memory instanceof NetworkMemory network) {
      Optional<String> growth = network.growthWithoutEnd(list, capacity);
      if (growth.isPresent()) {
        throw failure("not normalized: " + growth.get(), list.size());
      }
    }
    return this;
  }

  /**
   * Saturation: the last item adds to the total at most this share of the most that any item added.
   * It takes a list that is long enough to fill the memory.
   */
  public MemoryCheck levelsOff(double share) {
    Require.within("share", share, 0, 1);
    Require.count("the length of a list that levels off", list.size(), 2, Integer.MAX_VALUE);
    double most = 0;
    double last = 0;
    for (int length = 1; length <= list.size(); length++) {
      last = total(length) - (length == 1 ? 0 : total(length - 1));
      most = Math.max(most, last);
    }
    if (last > share * most) {
      throw failure(
          "the total does not level off: the last item added %s, and none more than %s"
              .formatted(Numbers.text(last), Numbers.text(most)),
          list.size());
    }
    return this;
  }

  /** Partial normalization: no item lowers the total activity by more than the tolerance. */
  public MemoryCheck hasRisingTotal(double tolerance) {
    Require.nonNegative("tolerance", tolerance);
    for (int length = 1; length <= list.size(); length++) {
      double before = length == 1 ? 0 : total(length - 1);
      if (total(length) < before - tolerance) {
        throw failure(
            "the total fell from " + Numbers.text(before) + " to " + Numbers.text(total(length)),
            length);
      }
    }
    return this;
  }

  /** Bounds, both included. In a network they must hold for every cell after every step. */
  public MemoryCheck staysWithin(double lower, double upper) {
    Require.nonNegative("upper minus lower", upper - lower);
    String law = "not within [" + Numbers.text(lower) + ", " + Numbers.text(upper) + "]: ";
    for (int length = 1; length <= list.size(); length++) {
      if (memory instanceof NetworkMemory network) {
        Optional<String> escape = network.firstEscape(list.prefix(length), lower, upper);
        if (escape.isPresent()) {
          throw failure(law + escape.get(), length);
        }
      }
      double[] now = after(length);
      for (int i = 0; i < length; i++) {
        if (now[i] < lower || now[i] > upper) {
          throw failure(law + "position " + i + " is at " + Numbers.text(now[i]), length);
        }
      }
    }
    return this;
  }

  /** Order: each item is less active than the one before, so recall by activity is in order. */
  public MemoryCheck storesPrimacy() {
    return requireSlope(-1, "not a primacy gradient: position %s is not below position %s");
  }

  /** Order: each item is more active than the one before. */
  public MemoryCheck storesRecency() {
    return requireSlope(1, "not a recency gradient: position %s is not above position %s");
  }

  /** Order: once activity has risen along the list, it never falls again. */
  public MemoryCheck bowsAtMostOnce() {
    for (int length = 1; length <= list.size(); length++) {
      double[] now = after(length);
      boolean risen = false;
      for (int i = 1; i < length; i++) {
        if (risen && now[i] < now[i - 1]) {
          throw failure("not a single bow: activity falls again at position " + i, length);
        }
        risen |= now[i] > now[i - 1];
      }
    }
    return this;
  }

  /** Timing: no activity is further than the tolerance from its value at the given even pace. */
  public MemoryCheck matchesPace(double on, double off, double tolerance) {
    Require.nonNegative("tolerance", tolerance);
    int[] items = list.items().stream().mapToInt(Integer::intValue).toArray();
    MemoryCheck even = of(memory, TimedList.of(on, off, items));
    for (int length = 1; length <= list.size(); length++) {
      double[] expected = even.after(length);
      for (int i = 0; i < length; i++) {
        if (Math.abs(after(length)[i] - expected[i]) > tolerance) {
          throw failure("timing matters: an even pace stores " + text(expected), length);
        }
      }
    }
    return this;
  }

  /** The ratio that changes most is between the items that grew most and least. */
  private void requireSameRatios(double[] before, double[] now, double tolerance) {
    int most = 0;
    int least = 0;
    for (int i = 1; i < before.length; i++) {
      most = now[i] / before[i] > now[most] / before[most] ? i : most;
      least = now[i] / before[i] < now[least] / before[least] ? i : least;
    }
    double was = before[most] / before[least];
    double is = now[most] / now[least];
    if (is / was - 1 > tolerance) {
      throw failure(
          "not invariant: the ratio of position %s to position %s went from %s to %s"
              .formatted(most, least, Numbers.text(was), Numbers.text(is)),
          now.length);
    }
  }

  private MemoryCheck requireSlope(int sign, String message) {
    for (int length = 1; length <= list.size(); length++) {
      double[] now = after(length);
      for (int i = 1; i < length; i++) {
        if (sign * (now[i] - now[i - 1]) <= 0) {
          throw failure(message.formatted(i, i - 1), length);
        }
      }
    }
    return this;
  }

  private double total(int length) {
    double ofItems = Arrays.stream(after(length)).sum();
    return totals.getOrDefault(length, ofItems);
  }

  private double[] store(int length) {
    TimedList prefix = list.prefix(length);
    if (!(memory instanceof NetworkMemory network)) {
      return memory.store(prefix).clone();
    }
    double[] cells = network.cells(prefix);
    if (!Arrays.stream(cells).allMatch(Double::isFinite)) {
      throw failure("an activity is not finite", length);
    }
    totals.put(length, Arrays.stream(cells).sum());
    return network.byPosition(prefix, cells);
  }

  private double[] after(int length) {
    double[] activities = stored.computeIfAbsent(length, this::store);
    Require.sameSize("the memory's result", activities.length, "the list", length);
    if (!Arrays.stream(activities).allMatch(Double::isFinite)) {
      throw failure("an activity is not finite", length);
    }
    return activities;
  }

  private AssertionError failure(String problem, int length) {
    StringBuilder message = new StringBuilder(problem + "\n  list: " + list.prefix(length));
    for (int n = length - 1; n <= length; n++) {
      double[] activities = stored.get(n);
      if (activities != null) {
        message.append("\n  after position ").append(n - 1).append(": ").append(text(activities));
      }
    }
    return new AssertionError(message.toString());
  }
}
