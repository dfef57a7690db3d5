package dev.primacy.testkit;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.testkit.TimedList.Event;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.arbitraries.ListArbitrary;

/** jqwik generators. Lists shrink to short ones of low items, and numbers to their least value. */
public final class Generators {
  private static final int STEPS = 1000;

  private Generators() {}

  /** Lists of 1 to {@code longest} different items, numbered from 0 to {@code itemCount - 1}. */
  public static Arbitrary<List<Integer>> lists(int itemCount, int longest) {
    ListArbitrary<Integer> lists = anyLists(itemCount, longest);
    Require.count("the length of a list without repeats", longest, 1, itemCount);
    return lists.uniqueElements();
  }

  /** Lists of 1 to {@code longest} items, in which none comes more than {@code mostTimes}. */
  public static Arbitrary<List<Integer>> listsWithRepeats(
      int itemCount, int longest, int mostTimes) {
    Require.count("mostTimes", mostTimes, 1, Integer.MAX_VALUE);
    // Surplus repeats are dropped, since a filter would reject nearly every long list.
    return anyLists(itemCount, longest)
        .map(
            items ->
                IntStream.range(0, items.size())
                    .filter(
                        i -> Collections.frequency(items.subList(0, i), items.get(i)) < mostTimes)
                    .mapToObj(items::get)
                    .toList());
  }

  /** The given lists, with each pulse and each gap drawn from a range of durations. */
  public static Arbitrary<TimedList> timed(
      Arbitrary<List<Integer>> lists, double shortest, double longest) {
    Arbitrary<Double> durations = between(Require.positive("shortest", shortest), longest);
    return timed(lists, durations, durations);
  }

  /** The given lists, with each pulse drawn from {@code on} and each gap from {@code off}. */
  public static Arbitrary<TimedList> timed(
      Arbitrary<List<Integer>> lists, Arbitrary<Double> on, Arbitrary<Double> off) {
    return lists.flatMap(items -> Combinators.combine(events(items, on, off)).as(TimedList::new));
  }

  /** Numbers in 1,000 even steps across a range, both ends included, however small it is. */
  public static Arbitrary<Double> between(double least, double most) {
    Require.nonNegative("most minus least", most - least);
    return Arbitraries.integers()
        .between(0, STEPS)
        .withDistribution(RandomDistribution.uniform())
        .map(step -> step == STEPS ? most : least + (most - least) * step / STEPS);
  }

  /**
   * A model's parameters, with each of the named ones, or all if none is named, scaled by a factor
   * from {@code 1/factor} to {@code factor}. A value that its parameter refuses is rounded, or else
   * left at the centre.
   */
  public static Arbitrary<Parameters> around(
      Parameters centre, double factor, String... namesOrSymbols) {
    Require.positive("factor", factor);
    Arbitrary<Double> scales = between(-1, 1).map(power -> StrictMath.pow(factor, power));
    Arbitrary<Parameters> varied = Arbitraries.just(centre);
    for (String name :
        namesOrSymbols.length == 0 ? centre.asMap().keySet() : List.of(namesOrSymbols)) {
      double value = centre.get(name);
      varied = Combinators.combine(varied, scales).as((p, s) -> nearest(p, name, value * s));
    }
    return varied;
  }

  /** A model's parameters, with the named one drawn from the given values. Calls can be nested. */
  public static Arbitrary<Parameters> varying(
      Arbitrary<Parameters> parameters, String nameOrSymbol, Arbitrary<Double> values) {
    return Combinators.combine(parameters, values).as((p, value) -> p.with(nameOrSymbol, value));
  }

  /** Patterns with values from 0 to 1 in hundredths, not all 0. They shrink towards zeros. */
  public static Arbitrary<double[]> patterns(int size) {
    return rows(size).filter(values -> Arrays.stream(values).anyMatch(value -> value > 0));
  }

  /** Intensities of three digits, spread evenly over the orders of magnitude of a range. */
  public static Arbitrary<Double> intensities(double least, double most) {
    Require.within("most", most, Require.positive("least", least), Double.MAX_VALUE);
    return between(0, 1)
        .map(share -> StrictMath.pow(least, 1 - share) * StrictMath.pow(most, share))
        .map(value -> BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
        .map(value -> Math.max(least, Math.min(most, value)));
  }

  /** Each order of the cells 0 to {@code size - 1}. They shrink to few swaps. */
  public static Arbitrary<int[]> relabellings(int size) {
    return Arbitraries.integers()
        .between(0, Require.count("size", size, 1, Integer.MAX_VALUE) - 1)
        .withDistribution(RandomDistribution.uniform())
        .list()
        .ofSize(size)
        .map(Generators::shuffled);
  }

  /** The sources of each target, for {@code Wiring.sparse}. Every target has at least one. */
  public static Arbitrary<int[][]> wirings(int sourceSize, int targetSize) {
    return lists(sourceSize, sourceSize)
        .map(sources -> sources.stream().mapToInt(Integer::intValue).sorted().toArray())
        .list()
        .ofSize(Require.count("targetSize", targetSize, 1, Integer.MAX_VALUE))
        .map(rows -> rows.toArray(int[][]::new));
  }

  /** Strengths from 0 to 1, indexed {@code [target][source]} for {@code Pathway.dense}. */
  public static Arbitrary<double[][]> strengths(int sourceSize, int targetSize) {
    return rows(sourceSize)
        .list()
        .ofSize(Require.count("targetSize", targetSize, 1, Integer.MAX_VALUE))
        .map(rows -> rows.toArray(double[][]::new));
  }

  /** Strengths within one layer that are the same in both directions. */
  public static Arbitrary<double[][]> symmetricStrengths(int size) {
    return strengths(size, size)
        .map(
            drawn -> {
              double[][] mirrored = new double[size][size];
              for (int i = 0; i < size; i++) {
                for (int k = 0; k < size; k++) {
                  mirrored[i][k] = drawn[Math.min(i, k)][Math.max(i, k)];
                }
              }
              return mirrored;
            });
  }

  private static Arbitrary<double[]> rows(int size) {
    return Arbitraries.integers()
        .between(0, 100)
        .withDistribution(RandomDistribution.uniform())
        .list()
        .ofSize(Require.count("size", size, 1, Integer.MAX_VALUE))
        .map(hundredths -> hundredths.stream().mapToDouble(n -> n / 100.0).toArray());
  }

  /** Swaps each cell with one that is a drawn distance ahead, so zeros leave all in place. */
  private static int[] shuffled(List<Integer> distances) {
    int[] cells = IntStream.range(0, distances.size()).toArray();
    for (int i = 0; i < cells.length; i++) {
      int other = i + distances.get(i) % (cells.length - i);
      int moved = cells[other];
      cells[other] = cells[i];
      cells[i] = moved;
    }
    return cells;
  }

  private static Parameters nearest(Parameters parameters, String name, double value) {
    try {
      return parameters.with(name, value);
    } catch (PrimacyException notAsItIs) {
      try {
        return parameters.with(name, Math.rint(value));
      } catch (PrimacyException outOfRange) {
        return parameters;
      }
    }
  }

  private static List<Arbitrary<Event>> events(
      List<Integer> items, Arbitrary<Double> on, Arbitrary<Double> off) {
    return items.stream()
        .map(item -> Combinators.combine(on, off).as((pulse, gap) -> new Event(item, pulse, gap)))
        .toList();
  }

  private static ListArbitrary<Integer> anyLists(int itemCount, int longest) {
    return Arbitraries.integers()
        .between(0, Require.count("itemCount", itemCount, 1, Integer.MAX_VALUE) - 1)
        .withDistribution(RandomDistribution.uniform())
        .list()
        .ofMinSize(1)
        .ofMaxSize(Require.count("longest", longest, 1, Integer.MAX_VALUE))
        .withSizeDistribution(RandomDistribution.uniform());
  }
}
