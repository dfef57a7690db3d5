package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.FILTER_GAIN;
import static dev.primacy.maskingfield.Settings.FLOOR;
import static dev.primacy.maskingfield.Settings.ITEM_SURROUND;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the few cells that are worth watching in a trial. */
final class Rivals {
  private static final int FOR_THE_WHOLE_LIST = 4;
  private static final int PREFIXES = 3;

  private Rivals() {}

  /** The winner, the cells with most input from the list, and the one for each long prefix. */
  static int[] of(MaskingField field, List<String> input) {
    int[] list = field.circuit.items.of(input);
    IntStream winner = field.recognize(input).winner().stream().mapToInt(Chunk::cell);
    IntStream prefixes =
        IntStream.range(Math.max(1, list.length - PREFIXES), list.length)
            .flatMap(length -> byInput(field, Arrays.copyOf(list, length)).limit(1));
    IntStream whole = byInput(field, list).limit(FOR_THE_WHOLE_LIST);
    return IntStream.concat(winner, IntStream.concat(whole, prefixes)).distinct().toArray();
  }

  private static IntStream byInput(MaskingField field, int[] list) {
    double[] stored = field.circuit.memory.stored(list.length).activity;
    double excitation = field.parameters().get(FILTER_GAIN);
    double inhibition = field.parameters().get(FLOOR) * field.parameters().get(ITEM_SURROUND);
    double[] inputs = new double[field.size()];
    for (Chunk chunk : field.chunks()) {
      for (int k = 0; k < list.length; k++) {
        int place = chunk.placeOf(list[k]);
        double gain = place < 0 ? -inhibition : excitation * chunk.weights[place];
        inputs[chunk.cell()] += gain * stored[k];
      }
    }
    return IntStream.range(0, inputs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -inputs[cell]))
        .mapToInt(Integer::intValue);
  }
}
