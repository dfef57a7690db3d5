package dev.primacy.listparse;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * List chunks with their weights (Eqs. 4-8). Immutable: learning returns another layer. Teaching
 * and read-out are our protocols; the paper describes neither.
 */
public final class ChunkLayer {
  /** The most chunks in a layer. */
  public static final int MAX_CHUNKS = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(ChunkLayer.class);
  private static final int MOST_SET_ITEMS = 13;
  private static final double JOINED_SURROUND = 100;
  private static final double SHORTEST_JOINED_STEP = 1e-4;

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

  // The item of each cell; empty if the cells go by their numbers.
  final List<String> names;

  ChunkLayer(ListParse model, int itemCount, List<String> names, List<Chunk> chunks) {
    this.names = List.copyOf(names);
    Require.count("the number of chunks", chunks.size(), 0, MAX_CHUNKS);
    this.model = model;
    this.itemCount = Require.count("the number of items", itemCount, 1, StudyList.MAX_LENGTH);
    this.chunks = List.copyOf(chunks);
  }

  static ChunkLayer taught(ListParse model, List<List<String>> lists) {
    Require.count("the number of lists", lists.size(), 1, MAX_CHUNKS);
    List<String> names = new ArrayList<>();
    List<StudyList> lessons = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (List<String> list : lists) {
      if (!seen.add(list)) {
        throw new PrimacyException(
            "the list " + list + " is given twice, and its chunks would tie");
      }
      for (String item : list) {
        if (Collections.frequency(names, item) < Collections.frequency(list, item)) {
          names.add(item);
        }
      }
      lessons.add(StudyList.ofItems(cellsOf(list, names)));
    }
    var layer = new ChunkLayer(model, names.size(), names, List.of());
    for (StudyList lesson : lessons) {
      layer = layer.taught(lesson);
    }
    return layer;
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
   * This layer with an untaught chunk for every set of its items, of which it may have 13. The k-th
   * new chunk, counted from 1, has item {@code i} if bit {@code i} of k is set.
   */
  public ChunkLayer withEverySet() {
    Require.count("the number of items under a chunk for every set", itemCount, 1, MOST_SET_ITEMS);
    List<Chunk> more = new ArrayList<>(chunks);
    for (long set = 1; set < 1L << itemCount; set++) {
      more.add(untrained(BitSet.valueOf(new long[] {set}).stream().toArray()));
    }
    return new ChunkLayer(model, itemCount, names, more);
  }

  /**
   * This layer with one more chunk, which is wired to the list's items and taught it. The chunk
   * sees the list once, alone, with its learning gate held open from the cue to the read time.
   */
  public ChunkLayer taught(StudyList list) {
    list.requireDistinct("teaching");
    list.requireVisual("teaching");
    Chunk pupil = untrained(list.items().stream().mapToInt(Integer::intValue).toArray());
    var alone = new ChunkLayer(model, itemCount, names, List.of(pupil));
    LOG.debug("teaching chunk {} the {}", size(), list);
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
    return new ChunkReadout(model, chunk(chunk)).perform().of(items());
  }

  /** The item of each cell: its name if the layer was made from lists, or else its number. */
  public List<String> items() {
    return names.isEmpty()
        ? IntStream.range(0, itemCount).mapToObj(String::valueOf).toList()
        : names;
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
    double half = model.parameters().get(Settings.HALF_POINT);
    net.suggest(
        ChunkEquations.adaptive(half)
            .withMaxStep(ChunkEquations.longestStep(chunks, 1, model.parameters())));
    ChunkLayers layers =
        ChunkEquations.add(net, name, normalized, stored, chunks, model.parameters());
    double surround = model.parameters().get(Settings.ITEM_SURROUND);
    if (surround > 0) {
      ChunkEquations.addItemSurround(layers, normalized, normalized.sum(), surround);
    }
    return layers;
  }

  /**
   * Adds the layer to a network, on top of any memory. The chunks wait for the memory's read time,
   * and get its pattern on the scale of LIST PARSE's own. As our extension, an item inhibits the
   * chunks that lack it. Cells without names stand for the memory's first items. Plasticity starts
   * at 0.
   */
  public JoinedChunks addTo(NetworkBuilder net, String name, MemoryCells memory) {
    requireChunks();
    if (names.isEmpty() && memory.items().size() < itemCount) {
      throw new PrimacyException(
          "the chunks have " + itemCount + " items, but " + memory + " has only " + memory.items());
    }
    List<String> items = names.isEmpty() ? memory.items().subList(0, itemCount) : names;
    int longest = chunks.stream().mapToInt(chunk -> chunk.items.length).max().orElseThrow();
    WorkingMemory own = model.workingMemory();
    List<double[]> ownX = own.patterns(longest, WorkingMemoryLayers::normalized);
    double half = model.parameters().get(Settings.HALF_POINT);
    double mostX = ownX.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
    double step = ChunkEquations.longestStep(chunks, mostX, model.parameters());
    if (step < SHORTEST_JOINED_STEP) {
      throw new PrimacyException(
          "at halfPoint %s these chunks are too stiff to share a network; raise it to 0.001"
              .formatted(Numbers.text(half)));
    }
    net.suggest(Integrator.exponentialMidpoint(step));
    Term x = memory.scaledTo(items, ownX);
    Term y = memory.scaledTo(items, own.patterns(longest, WorkingMemoryLayers::stored));
    Term wiredX = x.slice(0, itemCount);
    ChunkLayers layers =
        ChunkEquations.add(net, name, wiredX, y.slice(0, itemCount), chunks, model.parameters());
    layers.plasticity().startingAt(0);
    ChunkEquations.addItemSurround(layers, wiredX, x.sum(), JOINED_SURROUND);
    List<List<String>> lists =
        chunks.stream().map(c -> IntStream.of(c.items).mapToObj(items::get).toList()).toList();
    return new JoinedChunks(memory, layers, lists);
  }

  /** An item's k-th occurrence goes to the k-th cell of its name. */
  private static int[] cellsOf(List<String> list, List<String> names) {
    List<@Nullable String> free = new ArrayList<>(names);
    int[] cells = new int[list.size()];
    for (int position = 0; position < cells.length; position++) {
      cells[position] = free.indexOf(list.get(position));
      free.set(cells[position], null);
    }
    return cells;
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
      filter[item] = ChunkEquations.initialFilter(items.length, model.parameters());
    }
    double[] expectation = new double[itemCount];
    Arrays.fill(expectation, ChunkEquations.INITIAL_WEIGHT);
    return new Chunk(items.clone(), filter, expectation);
  }

  private ChunkLayer with(Chunk chunk) {
    List<Chunk> more = new ArrayList<>(chunks);
    more.add(chunk);
    return new ChunkLayer(model, itemCount, names, more);
  }
}
