package dev.primacy.listparse;

import dev.primacy.kernel.Ensemble;
import dev.primacy.kernel.EnsembleTrial;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.listparse.FreeRecall.Rehearsal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Studies one list again and again, with a new rehearsal order each time. */
final class Rehearser {
  /** One pass through the list: what was rehearsed, and each position's final {@code Y}. */
  static final class Study {
    final List<Rehearsal> rehearsals;
    final double[] activity;

    private Study(List<Rehearsal> rehearsals, double[] activity) {
      this.rehearsals = List.copyOf(rehearsals);
      this.activity = activity;
    }
  }

  /** A moment at which a rehearsal may start. Its {@code stream} numbers its random draws. */
  record Chance(int set, int stream, double time, double probability) {}

  private final StudyList list;
  private final List<Chance> chances;
  private final WorkingMemory.Rig rig;
  private final Integrator integrator;
  private final Stimulus[] pulses;
  private final Stimulus items;
  private final Stimulus gain;
  private final double readTime;
  private final double habit;
  private final double raceStep;
  private final double raceThreshold;

  Rehearser(ListParse model, StudyList list, List<Chance> chances) {
    this.list = list;
    this.chances = chances;
    WorkingMemory memory = model.workingMemory();
    rig = memory.rig(list.cells());
    integrator = memory.quickIntegrator(list);
    pulses = new Stimulus[list.length()];
    Arrays.setAll(pulses, position -> StudyList.pulse(list.item(position)));
    items = list.stimulus();
    gain = memory.gainPulses(list);
    readTime = memory.readTime(list);
    habit = model.parameters().get(Settings.REHEARSAL_HABIT);
    raceStep = model.parameters().get(Settings.RACE_STEP);
    raceThreshold = model.parameters().get(Settings.RACE_THRESHOLD);
  }

  /** The chances to rehearse, evenly spaced between each onset and the next. */
  static List<Chance> chances(ListParse model, StudyList list) {
    Parameters parameters = model.parameters();
    int perGap = list.hasDistracters() ? 0 : (int) parameters.get(Settings.REHEARSALS_PER_GAP);
    RehearsalSchedule schedule = model.schedule();
    List<Chance> chances = new ArrayList<>();
    for (int set = 1; set < list.length(); set++) {
      double probability =
          Require.within(
              "a probability of rehearsal", schedule.probability(set, list.length()), 0, 1);
      double gap = list.gapEnd(set) - list.onset(set);
      double spacing = gap / (perGap + 1);
      for (int k = 0; k < perGap && probability > 0; k++) {
        StudyList.requireRoom(
            "rehearsals within an IOI of " + StudyList.milliseconds(gap), spacing);
        double time = list.onset(set) + (k + 1) * spacing;
        chances.add(new Chance(set, k * StudyList.MAX_LENGTH + set, time, probability));
      }
    }
    return chances;
  }

  /** Studies the list under so many rehearsal orders, side by side. To be called once. */
  List<Study> study(int orders, long seed, Parallel parallel) {
    List<List<Rehearsal>> rehearsals =
        Stream.<List<Rehearsal>>generate(ArrayList::new).limit(orders).toList();
    Layer stored = rig.layers.stored();
    Ensemble.Results results =
        rig.net
            .build()
            .ensemble(integrator, orders)
            .preparing(
                trial ->
                    prepare(
                        trial, Seeds.derive(seed, trial.number()), rehearsals.get(trial.number())))
            .reading(stored)
            .on(parallel)
            .run(readTime);
    return IntStream.range(0, orders)
        .mapToObj(k -> new Study(rehearsals.get(k), list.byPosition(results.values(stored, k))))
        .toList();
  }

  private void prepare(EnsembleTrial trial, long seed, List<Rehearsal> rehearsals) {
    trial.present(rig.items, items);
    trial.present(rig.layers.inhibition(), gain);
    for (Chance chance : chances) {
      // A stream per chance, so that a longer race here does not shift the draws of later ones.
      Random random = Seeds.random(seed, chance.stream());
      if (random.nextDouble() < chance.probability()) {
        trial.at(chance.time(), () -> rehearse(trial, chance, random, rehearsals));
      }
    }
  }

  private void rehearse(
      EnsembleTrial trial, Chance chance, Random random, List<Rehearsal> rehearsals) {
    double[] levels = list.byPosition(trial.values(rig.layers.stored()));
    rehearsals.forEach(earlier -> levels[earlier.position()] += habit);
    int winner = race(levels, chance.set(), random);
    trial.present(rig.items, pulses[winner]);
    rehearsals.add(new Rehearsal(chance.set(), winner));
  }

  /** Adds uniform noise to the first positions, round after round, until one passes. */
  private int race(double[] levels, int runners, Random random) {
    int leader;
    do {
      leader = 0;
      for (int p = 0; p < runners; p++) {
        levels[p] += raceStep * random.nextDouble();
        if (levels[p] > levels[leader]) {
          leader = p;
        }
      }
    } while (levels[leader] <= raceThreshold);
    return leader;
  }
}
