package dev.primacy.speech;

import static dev.primacy.speech.Settings.BANKS;
import static dev.primacy.speech.Settings.GAP;
import static dev.primacy.speech.Settings.PULSE;
import static dev.primacy.speech.Settings.SILENCE_COST;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A {@link StreamingField} at work on one stream of any length. It keeps nothing of what it has put
 * out, and belongs to one thread at a time.
 *
 * <p>Each call returns the words that came out during it. A call that fails loses none: they come
 * with the next call, and {@link #finish()} still gives what the memory holds.
 */
public final class Listener {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  // A pause brings out a word in about 1.
  private static final double LONGEST_WAIT = 200;
  // A clock far beyond this could not tell the moments of a pulse apart.
  private static final double LONGEST_PAUSE = 1e9;
  private static final int MANY_CELLS = 20_000;

  private final StreamingField field;
  private final Observer observer;
  private final Memory memory = new Memory();
  private final List<HeardWord> heard = new ArrayList<>();
  // Null while the memory is empty.
  private @Nullable Episode episode;
  private double time;
  private long earlierSteps;
  private boolean afterSound;
  private int cellsWorthLogging = MANY_CELLS;

  Listener(StreamingField field, Observer observer) {
    this.field = field;
    this.observer = observer;
  }

  /**
   * Hears blank-separated tokens, as {@link StreamingField} describes them. If any is unknown, none
   * is heard.
   */
  public List<HeardWord> hear(String tokens) {
    return hear(tokens, field.parameters().get(PULSE), field.parameters().get(GAP));
  }

  /** Like {@link #hear(String)}, with each token on for {@code pulse} and off for {@code gap}. */
  public List<HeardWord> hear(String tokens, double pulse, double gap) {
    // The ranges are those of the parameters.
    field.parameters().with(PULSE, pulse).with(GAP, gap);
    boolean storesSilence = field.parameters().get(SILENCE_COST) > 0;
    for (Sound sound : Sound.parse(tokens, field.lexicon())) {
      boolean stored = !sound.isSilence() || (storesSilence && afterSound);
      if (stored) {
        store(sound, pulse);
      }
      afterSound = !sound.isSilence();
      advance(pulse, stored);
      advance(gap, false);
    }
    return takeHeard();
  }

  /** Hears nothing for a while. */
  public List<HeardWord> pause(double duration) {
    advance(Require.within("the duration of a pause", duration, 0, LONGEST_PAUSE), false);
    return takeHeard();
  }

  /** Pauses until the memory is empty. The listener can go on afterwards. */
  public List<HeardWord> finish() {
    afterSound = false;
    runWhileAnyItem(Double.POSITIVE_INFINITY, false);
    return takeHeard();
  }

  /** The time since the stream began. */
  public double time() {
    return time;
  }

  /** The number of items in memory, which are in no word that has come out yet. */
  public int pending() {
    return memory.size();
  }

  /** The number of integration steps so far. */
  public long steps() {
    return earlierSteps + (episode == null ? 0 : episode.steps());
  }

  /**
   * The network of the banks in use and the cells that are awake, for its equations and diagram. It
   * is built anew for each item and after each word, and there is none while the memory is empty.
   */
  public Optional<Network> network() {
    return Optional.ofNullable(episode).map(Episode::network);
  }

  /** The first event: a pulse takes a free bank. */
  private void store(Sound sound, double pulse) {
    if (memory.size() == field.parameters().get(BANKS)) {
      throw new PrimacyException(
          "the working memory is full at time "
              + Numbers.fixed(time, 2)
              + ": its "
              + memory.size()
              + " banks hold items that no word has taken; add a pause, speak more slowly, lower"
              + " lookAhead (d) or raise banks");
    }
    List<AwakeCell> earlier = List.of();
    if (episode != null) {
      episode.writeBack();
      earlier = episode.cells;
    }
    memory.banks.forEach(bank -> bank.filling = false);
    memory.banks.add(new Memory.Bank(sound, time, time + pulse));
    begin(earlier);
  }

  /** The second event: a gate has collapsed and erased its items, and the field starts afresh. */
  private void putOut(Episode ended) {
    ended.writeBack();
    Chunk winner = ended.winner();
    long start = memory.erased;
    List<Memory.Bank> banks = memory.release();
    heard.add(
        new HeardWord(
            Optional.ofNullable(winner.word),
            winner.form,
            banks.stream().map(bank -> bank.percept(field.lexicon())).toList(),
            start,
            banks.get(0).onset,
            banks.get(banks.size() - 1).offset,
            time));
    begin(List.of());
  }

  private void begin(List<AwakeCell> earlier) {
    earlierSteps = steps();
    episode = null;
    if (memory.size() > 0) {
      List<AwakeCell> cells =
          field.sleep.awake(
              memory,
              earlier,
              (start, first, end) -> observer.watches(memory.erased + start, first, end));
      if (cells.size() > cellsWorthLogging) {
        cellsWorthLogging = 2 * cells.size();
        LOG.info(
            "the input fits so many words that {} cells are awake, which is slow", cells.size());
      }
      episode = new Episode(field, memory, cells);
    }
  }

  private void advance(double duration, boolean inPulse) {
    double end = time + duration;
    runWhileAnyItem(end, inPulse);
    while (observer.nextTime() <= end) {
      observer.sample(List.of(), new double[0], memory.erased);
    }
    time = end;
  }

  private void runWhileAnyItem(double end, boolean inPulse) {
    while (episode != null && time < end) {
      if (!runToWord(episode, Math.min(end, time + LONGEST_WAIT), inPulse) && time < end) {
        throw new PrimacyException(
            "no chunk resonates with the items in memory after a pause of "
                + Numbers.text(LONGEST_WAIT)
                + "; itemGain (alpha) must be well above bareCost (bare)");
      }
    }
  }

  /** Runs to the next word or the given time, and says whether a word came out. */
  private boolean runToWord(Episode running, double end, boolean inPulse) {
    while (time < end) {
      double stop = Math.min(end, observer.nextTime());
      double taken = running.run(Math.max(0, stop - time), inPulse);
      if (running.hasCollapsed()) {
        time += taken;
        putOut(running);
        return true;
      }
      time = stop;
      if (stop == observer.nextTime()) {
        observer.sample(running.cells, running.activities(), memory.erased);
      }
    }
    return false;
  }

  private List<HeardWord> takeHeard() {
    List<HeardWord> words = List.copyOf(heard);
    heard.clear();
    return words;
  }
}
