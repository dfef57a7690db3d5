package dev.primacy.listparse;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.listparse.Performance.Ending;
import dev.primacy.listparse.Performance.Movement;
import dev.primacy.listparse.Performance.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one performance: switches volition on, notes each selection and movement, and stops. */
final class Performer {
  // The longest step keeps a brief selection from being stepped over.
  static final Integrator INTEGRATOR = Integrator.adaptive(1e-6).withMaxStep(0.25);

  private static final Logger LOG = LoggerFactory.getLogger(Performer.class);
  private static final double PATIENCE = 100;
  private static final double RUN_OUT = 5;
  private static final double BOOST_LEAD = 2;
  // Above the integrator's error, so that rounding in D is not taken for a movement.
  private static final double MOVING = 1e-4;
  private static final double SAMPLING = 0.1;
  private static final double MOST_SAMPLES_BEFORE_GO = 2000;

  private final double speed;
  private final Simulation simulation;
  private final MotorLayers motor;
  private final Term watched;
  private final double goTime;
  private final boolean[] selected;
  private final boolean[] moving;
  // For each item, the index of its selection that has not ended yet, or -1.
  private final int[] pending;
  private final List<Movement> movements = new ArrayList<>();
  private int ended;

  /** Takes over a simulation whose stimuli are scheduled, no later than the go time. */
  Performer(double speed, Simulation simulation, MotorLayers motor, double goTime) {
    this.speed = speed;
    this.simulation = simulation;
    this.motor = motor;
    this.goTime = goTime;
    watched = Term.concat(motor.selection(), motor.difference());
    selected = new boolean[motor.plans().size()];
    moving = new boolean[selected.length];
    pending = new int[selected.length];
    Arrays.fill(pending, -1);
  }

  static Performance perform(ListParse model, StudyList list) {
    list.requireDistinct("a performance");
    list.requireVisual("a performance");
    List<Stimulus> boosts = new ArrayList<>();
    Performance performance = perform(model, list, boosts);
    double boost = model.parameters().get(Settings.BOOST);
    // Each boost is timed from a run that has only the earlier ones.
    for (int p = 0; boost > 0 && p < list.length(); p++) {
      int turn = performance.order().indexOf(list.item(p));
      if (turn >= 0) {
        double onset = performance.goTime() + performance.selectionTimes()[turn] - BOOST_LEAD;
        boosts.add(StudyList.pulse(list.item(p)).times(boost).after(Math.max(0, onset)));
        performance = perform(model, list, boosts);
      }
    }
    return performance;
  }

  private static Performance perform(ListParse model, StudyList list, List<Stimulus> boosts) {
    Parameters parameters = model.parameters();
    WorkingMemory.Rig rig = model.workingMemory().rig(list.cells());
    MotorLayers motor = model.motorSystem().addTo(rig.net, "motor", rig.layers.stored());
    Simulation simulation = rig.start(list, INTEGRATOR);
    boosts.forEach(boost -> simulation.present(motor.attention(), boost));
    double loadTime = parameters.get(Settings.LOAD_TIME);
    if (loadTime > 0) {
      simulation.present(motor.loading(), Stimulus.pattern(-1).lasting(loadTime));
    }
    double cue = Math.max(list.cueTime(), parameters.get(Settings.EARLIEST_CUE));
    double goTime = cue + parameters.get(Settings.GO_DELAY);
    return new Performer(parameters.get(Settings.SPEED), simulation, motor, goTime)
        .run(list.length());
  }

  Performance run(int length) {
    Term traced = Term.concat(Arrays.stream(Trace.values()).map(motor::term).toArray(Term[]::new));
    double wait = goTime - simulation.time();
    Probe probe = simulation.record(traced, Math.max(SAMPLING, wait / MOST_SAMPLES_BEFORE_GO));
    simulation.run(wait);
    double[] plansAtGo = simulation.values(motor.plans());
    simulation.set(motor.volition(), speed);
    Ending ending = watch(length);
    simulation.set(motor.volition(), 0);
    simulation.run(RUN_OUT);
    probe.stop();
    LOG.debug("{} of {} movements ended: {}", ended, length, ending);
    return new Performance(
        goTime, plansAtGo, movements, ending, split(probe.recording()), List.of());
  }

  private Map<Trace, Recording> split(Recording all) {
    Map<Trace, Recording> traces = new EnumMap<>(Trace.class);
    int first = 0;
    for (Trace trace : Trace.values()) {
      int size = motor.term(trace).size();
      String name = trace.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      List<String> labels =
          size == 1
              ? List.of(name)
              : IntStream.range(0, size).mapToObj(i -> name + "[" + i + "]").toList();
      int[] cells = IntStream.range(first, first + size).toArray();
      traces.put(trace, all.select(cells).named(name).labelled(labels));
      first += size;
    }
    return traces;
  }

  private Ending watch(int length) {
    double deadline = simulation.time() + PATIENCE;
    while (ended < length) {
      if (!simulation.runUntil(nextChange(), Math.max(0, deadline - simulation.time())).reached()) {
        return Ending.STALLED;
      }
      int before = ended;
      noteChanges();
      if (ended > before) {
        deadline = simulation.time() + PATIENCE;
      }
    }
    return Ending.COMPLETED;
  }

  private Condition nextChange() {
    boolean[] wasSelected = selected.clone();
    boolean[] wasMoving = moving.clone();
    return Condition.of(
        watched,
        values -> {
          for (int item = 0; item < wasSelected.length; item++) {
            if (isSelected(values, item) != wasSelected[item]
                || isMoving(values, item, wasMoving[item]) != wasMoving[item]) {
              return true;
            }
          }
          return false;
        });
  }

  private void noteChanges() {
    double[] values = simulation.values(watched);
    double now = simulation.time() - goTime;
    for (int item = 0; item < selected.length; item++) {
      double position = simulation.value(motor.position(), item);
      if (!selected[item] && isSelected(values, item)) {
        pending[item] = movements.size();
        movements.add(new Movement(item, now, OptionalDouble.empty(), position));
      }
      if (moving[item] && !isMoving(values, item, true) && pending[item] >= 0) {
        double start = movements.get(pending[item]).selected();
        movements.set(pending[item], new Movement(item, start, OptionalDouble.of(now), position));
        pending[item] = -1;
        ended++;
      }
      selected[item] = isSelected(values, item);
      moving[item] = isMoving(values, item, moving[item]);
    }
  }

  private static boolean isSelected(double[] values, int item) {
    return values[item] > MotorEquations.SELECTED;
  }

  private static boolean isMoving(double[] values, int item, boolean wasMoving) {
    return values[values.length / 2 + item] > (wasMoving ? 0 : MOVING);
  }
}
