package dev.primacy.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.listparse.ChunkTrial;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.StudyList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The searches that give LIST PARSE's presets. They take a minute, so the class is not named as a
 * test, and runs only when asked for.
 *
 * <p>Each goes through a grid from the fewest changed parameters to the most, and among those from
 * the smallest steps to the largest. It takes the first point at which the claim holds, and with it
 * every claim of the report on that part of the model that holds at the defaults.
 */
class ListParseSearch {
  private static final long SEED = 1;
  // Twice the error to which selection times are tested, in milliseconds.
  private static final double CLEAR_LEAD = 20;
  private static final int LONG_PRACTICE = 300;

  /** The values to try in place of a default, nearest first. */
  private record Axis(String name, List<Double> values) {
    static Axis of(String name, Double... values) {
      return new Axis(name, List.of(values));
    }
  }

  private record Point(Map<String, Double> changes, int steps) {}

  @Test
  void clearing() {
    // The paper prints neither the gain of a burst nor its length. The gentlest comes first.
    List<Burst> bursts =
        Stream.of(15, 100, 1000)
            .flatMap(gain -> Stream.of(10, 30, 50, 100).map(length -> new Burst(gain, length)))
            .toList();
    Map<String, Double> found =
        search(
            ListParsePreset.CLEARING,
            model -> gentlest(bursts, model).isPresent(),
            Axis.of("feedbackThreshold", 0.001, 0.002, 0.005, 0.01, 0.02),
            Axis.of("tonicInhibition", 0.0005, 0.001, 0.002, 0.005));

    assertThat(found).isEqualTo(ListParsePreset.CLEARING.changes());
    assertThat(gentlest(bursts, changed(ListParse.human(), found)))
        .contains(VolitionExhibits.STRONG);
  }

  @Test
  void anticipating() {
    Map<String, Double> found =
        search(
            ListParsePreset.ANTICIPATING,
            ListParseSearch::anticipates,
            Axis.of("goDelay", 10.0),
            Axis.of("estimatorDecay", 0.55, 0.6, 0.65, 0.7, 0.8, 1.0, 2.0, 0.1),
            Axis.of("moveGain", 0.8, 0.6, 0.5, 0.45, 0.4, 0.35, 0.3),
            Axis.of("targetDecay", 0.3, 0.2, 0.1, 0.05, 0.02));

    assertThat(found).isEqualTo(ListParsePreset.ANTICIPATING.changes());
  }

  @Test
  void selfOrganizing() {
    Map<String, Double> found =
        search(
            ListParsePreset.SELF_ORGANIZING,
            ListParseSearch::learns,
            Axis.of("readOutPulse", 1.25),
            Axis.of("gateRatio", 1.0, 0.3, 0.1),
            Axis.of("weightCompetition", 1.0),
            Axis.of("filterGain", 2.0, 1.0),
            Axis.of("topDownGain", 0.0),
            Axis.of("headStart", 1.0),
            Axis.of("itemSurround", 1.0, 10.0));

    assertThat(found).isEqualTo(ListParsePreset.SELF_ORGANIZING.changes());
  }

  private static Optional<Burst> gentlest(List<Burst> bursts, ListParse model) {
    return bursts.stream()
        .filter(burst -> IntStream.of(1, 3, 6).allMatch(n -> burst.clears(model, StudyList.of(n))))
        .findFirst();
  }

  private static boolean anticipates(ListParse model) {
    ListParse fast = model.toBuilder().speed(1.5).build();
    // The pace is one of the other claims; asking for it here spares most of their runs.
    return IntStream.rangeClosed(3, 6)
            .mapToObj(length -> model.perform(StudyList.of(length)))
            .allMatch(run -> leads(run) && PerformanceExhibits.keepsPace(run))
        && leads(fast.perform(StudyList.of(4)));
  }

  private static boolean leads(Performance run) {
    return Anticipation.of(List.of(run)).leadsBy(CLEAR_LEAD);
  }

  private static boolean learns(ListParse model) {
    return nestedLearn(model, Lessons.ROUNDS)
        && LongStream.range(SEED, SEED + 3)
            .allMatch(seed -> knowsAll(Lessons.random(model, seed).after(Lessons.ROUNDS)))
        && nestedLearn(model, LONG_PRACTICE);
  }

  /** Whether the nested chunks take their turns in every round, and end up with their lists. */
  private static boolean nestedLearn(ListParse model, int rounds) {
    Lessons nested = Lessons.nested(model);
    for (int round = 0; round < rounds; round++) {
      ChunkTrial trial = nested.layer().learn(Lessons.SIX);
      if (!Lessons.onTime(trial)) {
        return false;
      }
      nested = nested.with(trial.layer());
    }
    return knowsAll(nested);
  }

  private static boolean knowsAll(Lessons lessons) {
    return lessons.learned() == lessons.tested().size()
        && lessons.performed() == lessons.shown().size();
  }

  private static Map<String, Double> search(
      ListParsePreset part, Predicate<ListParse> claim, Axis... axes) {
    List<Point> grid = grid(axes);
    for (int tried = 0; tried < grid.size(); tried++) {
      Map<String, Double> changes = grid.get(tried).changes();
      if (claim.test(changed(ListParse.human(), changes))) {
        List<String> lost = ListParsePresetsTest.claimsLost(part, changes);
        System.out.printf(
            "%s, point %d of %d: %s loses %s%n", part, tried + 1, grid.size(), changes, lost);
        if (lost.isEmpty()) {
          return changes;
        }
      }
    }
    throw new AssertionError("none of " + grid.size() + " points gives " + part);
  }

  private static List<Point> grid(Axis... axes) {
    List<Point> points = new ArrayList<>(List.of(new Point(Map.of(), 0)));
    for (Axis axis : axes) {
      for (Point point : List.copyOf(points)) {
        for (int k = 0; k < axis.values().size(); k++) {
          Map<String, Double> changes = new TreeMap<>(point.changes());
          changes.put(axis.name(), axis.values().get(k));
          points.add(new Point(changes, point.steps() + k + 1));
        }
      }
    }
    // The seed breaks ties, so that the order of the axes favours none of them.
    Collections.shuffle(points, new Random(SEED));
    points.sort(
        Comparator.<Point>comparingInt(point -> point.changes().size())
            .thenComparing(Point::steps));
    return points;
  }

  static ListParse changed(ListParse.Builder builder, Map<String, Double> changes) {
    changes.forEach(builder::set);
    return builder.build();
  }
}
