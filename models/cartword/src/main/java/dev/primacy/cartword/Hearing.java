package dev.primacy.cartword;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.lexicon.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What a {@link Cartword} heard in one input. Immutable. */
public final class Hearing {
  private final Cartword model;
  private final String input;
  private final long seed;
  private final Trial.Result result;
  private final List<String> warnings;
  private final Supplier<Trial> trial;
  private final String percept;
  private final List<Gap> gaps;

  Hearing(Cartword model, String input, long seed, List<String> warnings, Supplier<Trial> trial) {
    this.model = model;
    this.input = input;
    this.seed = seed;
    this.trial = trial;
    result = trial.get().run();
    List<String> all = new ArrayList<>(warnings);
    if (result.cutShort()) {
      all.add("the run ended while an item was still being heard; raise the parameter end");
    }
    this.warnings = List.copyOf(all);

    List<String> heard = new ArrayList<>();
    List<Gap> breaks = new ArrayList<>();
    double lastOffset = 0;
    for (Episode episode : result.episodes()) {
      if (!heard.isEmpty() && episode.onset() > lastOffset) {
        heard.add(Utterance.SILENCE);
        breaks.add(new Gap(lastOffset, episode.onset()));
      }
      heard.add(episode.symbol());
      lastOffset = Math.max(lastOffset, episode.offset());
    }
    percept = String.join(" ", heard);
    gaps = List.copyOf(breaks);
  }

  /** The model that listened. */
  public Cartword model() {
    return model;
  }

  /** The input, with its phonemes spelled as in the lexicon. */
  public String input() {
    return input;
  }

  /** The seed of any random noise. */
  public long seed() {
    return seed;
  }

  /** The episodes' symbols by onset, with {@code _} for each gap; empty if nothing was heard. */
  public String percept() {
    return percept;
  }

  /** Each stretch of resonance, by onset. Neighbours normally overlap. */
  public List<Episode> episodes() {
    return result.episodes();
  }

  /** The breaks between episodes, in order. */
  public List<Gap> gaps() {
    return gaps;
  }

  /**
   * The phonemes of the most active chunk at the end of the run, if any is above 0. It is a word or
   * a single item, and need not equal the percept.
   */
  public Optional<String> winner() {
    return result.winner();
  }

  /** The winner's entry in the lexicon, unless a single item that is no word won. */
  public Optional<Entry> word() {
    return winner().flatMap(phonemes -> model.lexicon().find(List.of(phonemes.split(" ", -1))));
  }

  /** Why this input is outside the preset's verified range; see also {@link Cartword#warnings}. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Runs the trial again and records everything, under these names: the input I; the layers F, E,
   * C, Y, X and L; the habituative gates Zyf, Zfe, Zec, Zc, Zx and, if chunks habituate, Zl; the
   * gate G; and the resonant wave R. Items that the input does not reach stay at rest and are left
   * out. So are chunks without such an item, and all but the 200 most active.
   */
  public Map<String, Recording> traces() {
    return trial.get().traces();
  }

  /** One of {@link #traces()}, by its name. */
  public Recording trace(String name) {
    Map<String, Recording> all = traces();
    Recording trace = all.get(name);
    if (trace == null) {
      throw new PrimacyException(
          "unknown layer '" + name + "'; use " + String.join(", ", all.keySet()));
    }
    return trace;
  }

  @Override
  public String toString() {
    return input + " -> " + (percept.isEmpty() ? "(nothing)" : percept);
  }
}
