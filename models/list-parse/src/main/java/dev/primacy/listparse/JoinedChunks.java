package dev.primacy.listparse;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import java.util.List;
import java.util.Optional;

/** A {@link ChunkLayer} on top of any memory, within a network. */
public final class JoinedChunks {
  // As long as the chunks have between the cue and the read time on their own memory.
  private static final double CHOICE_TIME = 5;

  private final MemoryCells memory;
  private final ChunkLayers layers;
  private final List<List<String>> lists;

  JoinedChunks(MemoryCells memory, ChunkLayers layers, List<List<String>> lists) {
    this.memory = memory;
    this.layers = layers;
    this.lists = lists;
  }

  /** The layer's parts. */
  public ChunkLayers layers() {
    return layers;
  }

  /**
   * Lets the chunks compete for 5 units, and gives the list of the most active one. That is a
   * longer or reordered list if the one in the memory has no chunk, and empty if no chunk has all
   * of its items. Refuses any other winner for a list that has a chunk.
   */
  public Optional<List<String>> choose(Simulation simulation) {
    List<String> held = memory.order(simulation);
    simulation.run(CHOICE_TIME);
    Optional<List<String>> winner =
        ChunkTrial.leader(simulation.values(layers.activity())).map(lists::get);
    if (lists.contains(held) && !winner.equals(Optional.of(held))) {
      throw new PrimacyException(
          "the chunks chose %s, but %s holds %s"
                  .formatted(winner.map(String::valueOf).orElse("nothing"), memory, held)
              + "; that chunk is untaught, the gradient is too uneven, or a fixed step is too long");
    }
    return winner;
  }
}
