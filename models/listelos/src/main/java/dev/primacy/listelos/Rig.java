package dev.primacy.listelos;

import static dev.primacy.listelos.Settings.units;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.listelos.Task.Pulse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** One simulation of the model, which runs tasks one after another. */
final class Rig {
  private static final double MOST_SAMPLES = 2000;

  private final LisTelos model;
  private final Input cues;
  private final LisTelosLayers layers;
  private final Simulation simulation;

  Rig(LisTelos model) {
    this.model = model;
    NetworkBuilder net = Network.builder("lisTELOS");
    cues = net.input("cues", Place.GRID);
    layers = model.addTo(net, "model", cues);
    simulation = net.build().simulate();
  }

  Trial run(Task task, long seed, List<Trace> traced) {
    simulation.reset(seed);
    task.lights().forEach(light -> present(cues, Stimulus.cells(light.place().cell()), light));
    for (Pulse pulse : task.stimulations()) {
      present(layers.stimulation(), model.electrodeAt(pulse.place()), pulse);
    }
    simulation.set(layers.storing(), task.usesMemory() ? 1 : 0);
    // Whole milliseconds fall on the ends of steps, where a sample costs no side step.
    double interval = units(Math.ceil(task.end() / MOST_SAMPLES));
    Map<Trace, Probe> probes = new EnumMap<>(Trace.class);
    traced.forEach(trace -> probes.put(trace, simulation.record(trace.in(layers), interval)));

    List<Saccade> saccades = new ArrayList<>();
    watch(task, task.fixationOff(), Integer.MAX_VALUE, saccades);
    double[] memory = simulation.values(layers.memory().stored());
    watch(task, task.end(), task.mostSaccades(), saccades);

    Map<Trace, Recording> traces = new EnumMap<>(Trace.class);
    probes.forEach((trace, probe) -> traces.put(trace, inMilliseconds(trace, probe.recording())));
    int places = Place.GRID.size();
    double[][] stored = Shape.of(places, memory.length / places).toMatrix(memory);
    return new Trial(task, saccades, stored, traces);
  }

  private void present(Input input, Stimulus pattern, Pulse pulse) {
    simulation.present(
        input, pattern.lasting(units(pulse.off() - pulse.on())).after(units(pulse.on())));
  }

  /** Runs to a time, or until so many more saccades have been made. */
  private void watch(Task task, double until, int most, List<Saccade> saccades) {
    Term made = layers.saccade().count();
    for (int k = 0; k < most; k++) {
      double left = Math.max(0, units(until) - simulation.time());
      if (!simulation.runUntil(made.anyAbove(saccades.size()), left).reached()) {
        return;
      }
      double now = simulation.time() * LisTelos.MILLISECONDS_PER_UNIT;
      saccades.add(new Saccade(gaze(now), now - task.fixationOff()));
    }
  }

  private Place gaze(double now) {
    int number = (int) Math.rint(simulation.value(layers.eye(), 0));
    if (number < 1 || number > Place.GRID.size()) {
      throw new PrimacyException(
          "the eye left the grid %s ms into the trial, for place %s; end the trial before then"
              .formatted(Numbers.fixed(now, 1), number));
    }
    return Place.numbered(number);
  }

  private static Recording inMilliseconds(Trace trace, Recording recording) {
    String name = trace.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    double[] times =
        Arrays.stream(recording.times()).map(t -> t * LisTelos.MILLISECONDS_PER_UNIT).toArray();
    double[][] samples =
        IntStream.range(0, times.length).mapToObj(recording::sample).toArray(double[][]::new);
    int ranks = recording.size() / Place.GRID.size();
    List<String> labels = new ArrayList<>();
    for (int cell = 0; cell < recording.size(); cell++) {
      labels.add(
          ranks == 0
              ? name
              : Place.ofCell(cell / ranks) + (ranks == 1 ? "" : ", rank " + (cell % ranks + 1)));
    }
    return Recording.of(name, times, samples).labelled(labels);
  }
}
