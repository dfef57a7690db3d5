package dev.primacy.maskingfield;

import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Progress;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A field that changes as it hears lists. Only weights and ownership last from one trial to the
 * next. It belongs to one thread at a time, and the field that it came from stays as it was.
 */
public final class Learner {
  private static final Logger LOG = LoggerFactory.getLogger(Learner.class);
  private static final int MAX_TRIALS = 10_000_000;

  private final MaskingField origin;
  private final Chunk[] chunks;
  private final double rate;
  private final boolean supervised;

  // Null for the field's own memory.
  private final @Nullable SequenceMemory memory;
  // No cell feeds back to the memory, so one run of it serves every trial of a list.
  private final Map<List<String>, MemoryCourse> held = new HashMap<>();

  Learner(MaskingField origin, @Nullable SequenceMemory memory, double rate, boolean supervised) {
    this.memory = memory;
    this.origin = origin;
    this.chunks = origin.chunks().toArray(Chunk[]::new);
    this.rate = rate;
    this.supervised = supervised;
  }

  /** Runs one trial, with learning on until five time units after the choice. */
  public Recognition present(List<String> list) {
    return trial(list).learn();
  }

  /** Runs one trial on a list that is given as text, as {@link MaskingField#recognize} reads it. */
  public Recognition present(String... symbols) {
    return present(origin.circuit.items.parse(symbols));
  }

  /** Like {@link #present}, recording cells as {@link MaskingField#record} does. */
  public RecordedTrial record(List<String> list, int... cells) {
    return trial(list).record(cells.length > 0 ? cells.clone() : Rivals.of(field(), list));
  }

  /** Presents the lists in order, once per epoch. */
  public List<Epoch> learn(List<List<String>> lists, int epochs) {
    return learn(lists, epochs, Progress.NONE);
  }

  /** Trains, reporting each trial. After a cancellation, {@link #field()} has what was learned. */
  public List<Epoch> learn(List<List<String>> lists, int epochs, Progress progress) {
    Require.count("the number of lists", lists.size(), 1, MAX_TRIALS);
    Require.count("the number of epochs", epochs, 1, MAX_TRIALS / lists.size());
    lists.forEach(this::stored);
    List<Epoch> results = new ArrayList<>();
    long total = (long) epochs * lists.size();
    long done = 0;
    progress.checkpoint(done, total);
    while (done < total) {
      List<Recognition> trials = new ArrayList<>();
      for (List<String> list : lists) {
        trials.add(present(list));
        progress.checkpoint(++done, total);
      }
      double error = trials.stream().mapToDouble(this::weightError).max().orElseThrow();
      var epoch = new Epoch(List.copyOf(trials), error);
      results.add(epoch);
      LOG.info(
          "epoch {} of {}: {} lists chose {} chunks, with {} resets and a weight error of {}",
          results.size(),
          epochs,
          lists.size(),
          epoch.distinct(),
          epoch.resets(),
          Numbers.fixed(error, 4));
    }
    return List.copyOf(results);
  }

  /** The field as it is now. */
  public MaskingField field() {
    return origin.withChunks(chunks.clone());
  }

  private TrialRun trial(List<String> list) {
    return new TrialRun(
        origin, chunks, list, memory == null ? null : stored(list), rate, supervised);
  }

  private MemoryCourse stored(List<String> list) {
    int length = origin.circuit.items.of(list).length;
    SequenceMemory other = memory;
    return other == null
        ? origin.circuit.memory.stored(length)
        : held.computeIfAbsent(List.copyOf(list), l -> origin.circuit.memory.storedIn(other, l));
  }

  private double weightError(Recognition trial) {
    if (trial.winner().isEmpty()) {
      return 0;
    }
    Chunk winner = chunks[trial.winner().get().cell()];
    int[] list = origin.circuit.items.of(trial.input());
    double[] pattern = stored(trial.input()).pattern;
    double[] errors = winner.weights();
    for (int k = 0; k < list.length; k++) {
      int place = winner.placeOf(list[k]);
      if (place >= 0) {
        errors[place] -= pattern[k];
      }
    }
    return Arrays.stream(errors).map(Math::abs).max().orElseThrow();
  }
}
