package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * List chunks with their weights (Eqs. 4-8). Immutable: learning returns another layer. Teaching
 * and read-out are our protocols; the paper describes neither.
 */
public final class ChunkLayer {
  /** The most chunks in a layer. */
  public static final int MAX_CHUNKS = 10_000;

  private static final double INITIAL_WEIGHT = 0.001;
  // RK4 is stable while the step times the fastest rate stays below this.
  private static final double RK4_REACH = 2.78;

  /** One chunk: its items, and its {@code W} and {@code M} for every item of the layer. */
  static final class Chunk {
    final int[] items;
    final double[] filter;
    final double[] expectation;

    Chunk(int[] items, double[] filter, double[] expectation) {
      this.items = items;
      this.filter = filter;
      this.expectation = expectation;
    }
  }

  final ListParse model;
  final int itemCount;
  final List<Chunk> chunks;

  ChunkLayer(ListParse model, int itemCount, List<Chunk> chunks) {
    Require.count("the number of chunks", chunks.size(), 0, MAX_CHUNKS);
    this.model = model;
    this.itemCount = Require.count("the number of items", itemCount, 1, StudyList.MAX_LENGTH);
    this.chunks = List.copyOf(chunks);
  }

  /** This layer with one more chunk, which is wired to the given items and has learned nothing. */
  public ChunkLayer withChunk(int... items) {
    return with(untrained(items));
  }

  /** This layer with a chunk for item 0, one for items 0 and 1, and so on up to all (Fig. 13). */
  public ChunkLayer withNestedChunks() {
    ChunkLayer layer = this;
    for (int length = 1; length <= itemCount; length++) {
      layer = layer.withChunk(IntStream.range(0, length).toArray());
    }
    return layer;
  }

  /**
   * This layer with one more chunk, which is wired to the list's items and taught it. The chunk
   * sees the list once, alone, with its learning gate held open from the cue to the read time.
   */
  public ChunkLayer taught(StudyList list) {
    list.requireDistinct("teaching");
    list.requireVisual("teaching");
    Chunk pupil = untrained(list.items().stream().mapToInt(Integer::intValue).toArray());
    var alone = new ChunkLayer(model, itemCount, List.of(pupil));
    return with(new ChunkRun(alone, list).teach().chunk(0));
  }

  /** Presents a list to an empty memory below this layer, without learning. */
  public ChunkTrial recognize(StudyList list) {
    return new ChunkRun(this, list).recognize();
  }

  /** Presents a list with the paper's unsupervised learning; see {@link ChunkTrial#layer()}. */
  public ChunkTrial learn(StudyList list) {
    return new ChunkRun(this, list).learn();
  }

  /** {@code Y} of each item, 10 units after a chunk's {@code M} is sent into an empty memory. */
  public double[] readOut(int chunk) {
    return new ChunkReadout(model, chunk(chunk)).stored();
  }

  /** Reads a chunk out into an empty memory, and performs it with a go time of 10. */
  public Performance perform(int chunk) {
    return new ChunkReadout(model, chunk(chunk)).perform();
  }

  /** The number of chunks. */
  public int size() {
    return chunks.size();
  }

  /** A chunk's bottom-up weight {@code W} from each item; 0 where it is not wired. */
  public double[] filter(int chunk) {
    return chunk(chunk).filter.clone();
  }

  /** A chunk's top-down weight {@code M} to each item. */
  public double[] expectation(int chunk) {
    return chunk(chunk).expectation.clone();
  }

  /**
   * Adds the layer to a network. Its filter reads {@code normalized}, the memory's {@code X}, and
   * its expectations learn {@code stored}, the memory's {@code Y}.
   */
  public ChunkLayers addTo(NetworkBuilder net, String name, Term normalized, Term stored) {
    requireChunks();
    Require.sameSize("the input X", normalized.size(), "the chunks' item field", itemCount);
    Require.sameSize("the input Y", stored.size(), "the chunks' item field", itemCount);
    int[][] wired = chunks.stream().map(chunk -> chunk.items).toArray(int[][]::new);
    double half = model.parameters().get(Settings.HALF_POINT);
    Input plasticity = net.input(name + ".plasticity", 1).startingAt(1);
    Input teacher = net.input(name + ".teacher", size());
    Layer activity = net.shunting(name + ".C", size()).decay(0.1).bounds(-1, 1);
    Term signal = activity.through(Signal.sigmoid(half, 3));
    Term gate = plasticity.times(activity.through(Signal.sigmoid(10 * half, 3))).plus(teacher);
    Weights filter =
        net.weights(name + ".W", Wiring.sparse(itemCount, wired))
            .startingAt((chunk, item) -> chunks.get(chunk).filter[item])
            .learning(LearningLaw.selfNormalizingInstar(1, 2), normalized, gate);
    Weights expectation =
        net.weights(name + ".M", Wiring.dense(size(), itemCount))
            .startingAt((item, chunk) -> chunks.get(chunk).expectation[item])
            .learning(LearningLaw.outstar(1), gate, stored);

    Term fanIn = Term.constant(Arrays.stream(wired).mapToDouble(items -> items.length).toArray());
    Term drive = normalized.rectified().via(filter).times(20).dividedBy(fanIn.plus(10));
    activity
        .excitedBy(drive, fanIn.times(0.001).times(signal))
        .inhibitedBy(signal.via(new ChunkSurround(itemCount, wired)).times(2));
    Term stableStep = drive.max().through(Signal.of("stableStep", u -> stableStep(u, half)));
    return new ChunkLayers(
        activity, filter, expectation, signal.via(expectation), plasticity, teacher, stableStep);
  }

  /**
   * A winner settles where {@code 2 (C/h)^3} equals its drive, and relaxes at {@code 3 drive / C}.
   */
  private static double stableStep(double drive, double half) {
    double rate = 3 * Math.cbrt(2 * drive * drive) / half;
    return RK4_REACH / Math.max(rate, 1);
  }

  private void requireChunks() {
    if (chunks.isEmpty()) {
      throw new PrimacyException("the layer has no chunks yet; teach it a list, or wire a chunk");
    }
  }

  void requireFits(int item) {
    Require.count("an item of this chunk layer", item, 0, itemCount - 1);
  }

  private Chunk chunk(int index) {
    requireChunks();
    return chunks.get(Require.count("chunk", index, 0, size() - 1));
  }

  private Chunk untrained(int[] items) {
    Require.count("the number of items of a chunk", items.length, 1, itemCount);
    double[] filter = new double[itemCount];
    for (int item : items) {
      requireFits(item);
      if (filter[item] > 0) {
        throw new PrimacyException("a chunk cannot be wired twice to item " + item);
      }
      filter[item] = INITIAL_WEIGHT;
    }
    double[] expectation = new double[itemCount];
    Arrays.fill(expectation, INITIAL_WEIGHT);
    return new Chunk(items.clone(), filter, expectation);
  }

  private ChunkLayer with(Chunk chunk) {
    List<Chunk> more = new ArrayList<>(chunks);
    more.add(chunk);
    return new ChunkLayer(model, itemCount, more);
  }
}
