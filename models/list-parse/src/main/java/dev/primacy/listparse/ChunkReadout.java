package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.listparse.ChunkLayer.Chunk;

/**
 * An empty memory whose top-down input is one chunk's weights {@code M}, for one pulse. Used once.
 */
final class ChunkReadout {
  private static final double SETTLED = 10;

  private final ListParse model;
  private final Chunk chunk;
  private final WorkingMemory.Rig rig;
  private final Input topDown;

  ChunkReadout(ListParse model, Chunk chunk) {
    this.model = model;
    this.chunk = chunk;
    rig = model.workingMemory().rig(chunk.expectation.length);
    topDown = rig.net.input("topDown", chunk.expectation.length);
    rig.layers.stored().excitedBy(topDown);
  }

  double[] stored() {
    Simulation simulation = start();
    simulation.run(SETTLED);
    return simulation.values(rig.layers.stored());
  }

  Performance perform() {
    MotorLayers motor = model.motorSystem().addTo(rig.net, "motor", rig.layers.stored());
    double speed = model.parameters().get(Settings.SPEED);
    return new Performer(speed, start(), motor, SETTLED).run(chunk.items.length);
  }

  private Simulation start() {
    Simulation simulation = rig.net.build().simulate(Performer.INTEGRATOR);
    double pulse = model.parameters().get(Settings.READ_OUT_PULSE);
    simulation.present(topDown, Stimulus.pattern(chunk.expectation).lasting(pulse));
    return simulation;
  }
}
