package dev.primacy.circuits;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Variable;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;

/**
 * One simulation of a {@link ContextSensitiveAvalanche}, which studies lists and is tested on them.
 * Items go by their index, from 0. Activity returns to rest before each study or test, and tests
 * teach nothing. It belongs to one thread at a time.
 */
public final class ContextLearner {
  private static final int MAX_ITEMS = 1000;
  private static final int MAX_LENGTH = 1000;
  private static final double ON = 1.5;
  private static final double OFF = 0.5;
  private static final double LONGEST_BURST = 6;
  private static final double SAMPLING_INTERVAL = 0.1;
  // A burst raises the output by nearly 1 within two or three samples.
  private static final double ONSET = 0.2;

  private final Input item;
  private final Input command;
  private final ContextSensitiveAvalanche.Layers layers;
  private final Simulation simulation;

  ContextLearner(ContextSensitiveAvalanche model, int items, int chunks) {
    var net = Network.builder("context-sensitive avalanche");
    item = net.input("item", Require.count("the number of items", items, 1, MAX_ITEMS));
    command = net.input("command", 1);
    layers = model.addTo(net, "avalanche", item, command, chunks);
    simulation = net.build().simulate();
  }

  /** Presents a list once. A list for which too few chunks are left is refused. */
  public void study(int... list) {
    List<Variable> weights =
        simulation.network().variables().stream().filter(Weights.class::isInstance).toList();
    List<double[]> before = weights.stream().map(simulation::values).toList();
    begin(list);
    simulation.resumeLearning();
    for (int k = 0; k < list.length; k++) {
      simulation.run(ON - SAMPLING_INTERVAL);
      if (!simulation.holds(layers.choice().anyAbove(0))) {
        for (int w = 0; w < weights.size(); w++) {
          simulation.set(weights.get(w), before.get(w));
        }
        throw new PrimacyException(
            "all %s chunks are taken, and none is left for position %s of the list"
                .formatted(layers.choice().size(), k));
      }
      simulation.run(SAMPLING_INTERVAL + OFF);
    }
  }

  /**
   * The output, with one cell per item, from the last item of a cue until the performance dies out.
   * The cue is the beginning of a list. One that was never studied calls up nothing.
   */
  public Recording perform(int... cue) {
    begin(cue);
    simulation.freezeLearning();
    simulation.run((cue.length - 1) * (ON + OFF));
    simulation.set(command, 1);
    Probe output = simulation.record(layers.output(), SAMPLING_INTERVAL);
    simulation.run(ON);
    simulation.runUntil(
        layers.performers().allBelow(0.1), LONGEST_BURST * layers.performers().size());
    output.stop();
    return output.recording();
  }

  /** The items of {@link #perform} in the order of their bursts, from the cue's last item on. */
  public List<Integer> recall(int... cue) {
    Recording output = perform(cue);
    List<Integer> recalled = new ArrayList<>();
    boolean[] rising = new boolean[item.size()];
    for (int k = 1; k < output.sampleCount(); k++) {
      double[] before = output.sample(k - 1);
      double[] now = output.sample(k);
      for (int i = 0; i < now.length; i++) {
        boolean steep = now[i] - before[i] > ONSET;
        if (steep && !rising[i]) {
          recalled.add(i);
        }
        rising[i] = steep;
      }
    }
    return List.copyOf(recalled);
  }

  private void begin(int[] list) {
    Require.count("the list's length", list.length, 1, MAX_LENGTH);
    for (int index : list) {
      Require.count("an item", index, 0, item.size() - 1);
    }
    simulation.reset();
    simulation.present(item, Stimulus.sequence(ON, OFF, list));
  }
}
