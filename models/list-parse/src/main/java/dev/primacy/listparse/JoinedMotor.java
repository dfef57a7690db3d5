package dev.primacy.listparse;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.support.Require;
import java.util.List;

/** A {@link MotorSystem} on top of any memory, within a network. */
public final class JoinedMotor {
  static final int MOST_PLANS = 10;

  // As long as the plans load when a chunk is read out.
  private static final double LOAD_TIME = 10;

  private final MemoryCells memory;
  private final MotorLayers layers;
  private final double speed;

  JoinedMotor(MemoryCells memory, MotorLayers layers, double speed) {
    this.memory = memory;
    this.layers = layers;
    this.speed = speed;
  }

  /** The parts, with a channel for each item, and then for each item's first repeat, and so on. */
  public MotorLayers layers() {
    return layers;
  }

  /**
   * Loads the plans from the memory, performs them, and stops when the last movement has ended.
   * Refuses a performance that is not the list in the memory.
   */
  public Performance perform(Simulation simulation) {
    List<String> held = memory.order(simulation);
    Require.count("the number of items to perform", held.size(), 0, MOST_PLANS);
    if (simulation.value(layers.loading(), 0) > 0) {
      throw new PrimacyException("the list has been performed already; reset the simulation first");
    }
    simulation.set(layers.loading(), 1);
    Performance performance =
        new Performer(speed, simulation, layers, simulation.time() + LOAD_TIME)
            .run(held.size())
            .of(memory.items());
    if (!performance.items().equals(held)) {
      throw new PrimacyException(
          "the motor system performed %s, but %s holds %s"
                  .formatted(performance.items(), memory, held)
              + "; the list is too long or its gradient too uneven for these motor parameters");
    }
    return performance;
  }
}
