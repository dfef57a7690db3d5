package dev.primacy.listparse;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.listparse.ChunkLayer.Chunk;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A chunk layer above a working memory, with a list about to start. Used once. */
final class ChunkRun {
  private static final double SAMPLING = 0.1;

  private final ChunkLayer layer;
  private final StudyList list;
  private final ChunkLayers chunks;
  private final Simulation simulation;
  private final double half;
  // 0 when the integrator chooses.
  private final double step;
  private final double readTime;

  ChunkRun(ChunkLayer layer, StudyList list) {
    layer.requireFits(list.cells() - 1);
    this.layer = layer;
    this.list = list;
    half = layer.model.parameters().get(Settings.HALF_POINT);
    step = layer.model.parameters().get(Settings.CHUNK_STEP);
    WorkingMemory memory = layer.model.workingMemory();
    readTime = memory.readTime(list);
    WorkingMemory.Rig rig = memory.rig(layer.itemCount);
    chunks = layer.addTo(rig.net, "chunks", rig.layers.normalized(), rig.layers.stored());
    rig.layers.stored().excitedBy(chunks.topDown());
    simulation = rig.start(list, step > 0 ? Integrator.rk4(step) : ChunkEquations.adaptive(half));
  }

  ChunkTrial recognize() {
    simulation.freezeLearning();
    return learn();
  }

  ChunkTrial learn() {
    Term scaled = chunks.activity().rectified().dividedBy(half);
    Probe probe = simulation.record(scaled, SAMPLING);
    runTo(readTime);
    return new ChunkTrial(probe.recording().named("C/h"), simulation.values(scaled), learned());
  }

  ChunkLayer teach() {
    simulation.set(chunks.plasticity(), 0);
    runTo(list.cueTime());
    simulation.set(chunks.teacher(), 1);
    runTo(readTime);
    return learned();
  }

  private void runTo(double time) {
    double duration = Math.max(0, time - simulation.time());
    if (step == 0) {
      simulation.run(duration);
      return;
    }
    Condition unstable = chunks.stableStep().anyBelow(step);
    if (simulation.runUntil(unstable, duration).reached()) {
      throw new PrimacyException(
          "chunkStep "
              + text(step)
              + " is too large for the chunk layer at halfPoint "
              + text(half)
              + ", from time "
              + Numbers.fixed(simulation.time(), 1)
              + " on; use a smaller step, or 0 to have it chosen");
    }
  }

  private ChunkLayer learned() {
    double[][] filter = simulation.matrix(chunks.filter());
    double[][] expectation = simulation.matrix(chunks.expectation());
    return new ChunkLayer(
        layer.model,
        layer.itemCount,
        layer.names,
        IntStream.range(0, layer.size())
            .mapToObj(
                j ->
                    new Chunk(
                        layer.chunks.get(j).items,
                        filter[j],
                        Arrays.stream(expectation).mapToDouble(toItem -> toItem[j]).toArray()))
            .toList());
  }
}
