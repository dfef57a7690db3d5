package dev.primacy.maskingfield;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Wiring;
import dev.primacy.store.StoreLayers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The network of {@link ChunksOfChunks}, with one phrase scheduled. In the pause after each word,
 * the word chunks compete, the winner enters the upper memory as one pulse, and the lower level is
 * cleared. The inputs that mark these phases say nothing about which word was heard.
 */
final class TwoLevelNetwork {
  private static final double CLEARING_TIME = 0.5;
  // Far above any excitation, so that even a winner is quenched.
  private static final double QUENCH = 1e4;
  private static final double TRICKLE = 1e-9;
  private static final double LATCH_RATE = 20;

  final MaskingFieldLayers lower;
  final MaskingFieldLayers upper;
  final Layer upperMemory;
  final Simulation simulation;
  final double phraseEnd;
  private final NetworkBuilder net = Network.builder("chunks of chunks");
  private final Input pause = net.input("pause", 1);
  private final Input readOut = net.input("readOut", 1);
  private final Input clear = net.input("clear", 1);

  TwoLevelNetwork(
      MaskingField words, MaskingField phrases, int[][] wordCellsOfItem, List<int[]> spoken) {
    int highest = spoken.stream().flatMapToInt(IntStream::of).max().orElseThrow();
    Input sounds = net.input("sounds", Math.max(words.items().size(), highest + 1));
    // STORE's x moves only while there is input, so clearing brings a trickle of it; y follows.
    Term opened = sounds.plus(clear.times(TRICKLE));
    StoreLayers lowerMemory = words.memory().addTo(net, "sounds", opened);
    lowerMemory.working().shuntedBy(clear.times(QUENCH));
    lowerMemory.stored().shuntedBy(pause.times(QUENCH));
    lower = addField(words, "words", lowerMemory.working());
    lower.cells().gatedBy(pause).shuntedBy(clear.times(QUENCH));

    Term chosen =
        lower
            .cells()
            .through(Signal.step(words.parameters().get(Settings.THRESHOLD)))
            .via(Pathway.sparse(Wiring.sparse(words.size(), wordCellsOfItem), 1));
    upperMemory = addUpperMemory(phrases, chosen);
    upper = addField(phrases, "phrases", upperMemory);
    Input finished = net.input("finished", 1);
    upper.cells().gatedBy(finished);

    double step = Math.min(step(words), step(phrases));
    simulation = net.build().simulate(words.circuit.memory.integrator.withMaxStep(step));
    phraseEnd = schedule(words, phrases, sounds, spoken);
    simulation.present(finished, Stimulus.cells(0).after(phraseEnd));
  }

  private MaskingFieldLayers addField(MaskingField field, String name, Term memory) {
    return field.circuit.addTo(net, name, memory, field.chunks().toArray(Chunk[]::new), 0);
  }

  /** Sends a word to its first occurrence not yet stored, and anything else to a last cell. */
  private Layer addUpperMemory(MaskingField phrases, Term chosen) {
    List<String> names = phrases.items();
    Layer latch = net.additive("taken", names.size()).decay(1).rate(LATCH_RATE).gatedBy(clear);
    Term taken = latch.through(Signal.step(0.5));
    // Cell 0 of this term stands for the occurrence before the first, which is always taken.
    int[] previous =
        IntStream.range(0, names.size())
            .map(item -> 1 + names.subList(0, item).lastIndexOf(names.get(item)))
            .toArray();
    Term due = Term.concat(Term.constant(1), taken).select(previous).times(taken.complement());
    Term known = chosen.times(due);
    Term entry = Term.concat(known, known.anyOn().complement()).times(readOut);
    Layer memory = phrases.memory().addTo(net, "wordMemory", entry).working();
    latch.excitedBy(
        memory.select(IntStream.range(0, names.size()).toArray()).through(Signal.step(0)));
    return memory;
  }

  /** Returns the time at which the last pause ends. */
  private double schedule(
      MaskingField words, MaskingField phrases, Input sounds, List<int[]> spoken) {
    double competition = words.parameters().get(Settings.HOLD);
    double pulse = phrases.parameters().get(Settings.PULSE);
    Stimulus on = Stimulus.cells(0);
    double time = 0;
    for (int[] word : spoken) {
      simulation.present(sounds, words.circuit.memory.pulses(word, 0).after(time));
      time += words.circuit.memory.offset(word.length - 1);
      double length = competition + pulse + 2 * CLEARING_TIME;
      simulation.present(pause, on.lasting(length).after(time));
      simulation.present(readOut, on.lasting(pulse).after(time + competition));
      simulation.present(clear, on.lasting(CLEARING_TIME).after(time + competition + pulse));
      time += length;
    }
    return time;
  }

  private static double step(MaskingField field) {
    return field.parameters().get(Settings.STEP);
  }
}
