package dev.primacy.cartword;

import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;

/** A list chunk: its items in order, and its weights from and to each of them. */
final class Chunk {
  final String pronunciation;
  final String label;
  final int[] items;
  final double[] bottomUp;
  final double[] topDown;

  Chunk(List<String> phonemes, String label, int[] items, Preset preset, Parameters parameters) {
    this.pronunciation = String.join(" ", phonemes);
    this.label = label;
    this.items = items;
    bottomUp = new double[items.length];
    topDown = new double[items.length];
    Arrays.setAll(bottomUp, r -> preset.bottomUp().weight(parameters, phonemes, r));
    Arrays.setAll(topDown, r -> preset.topDown().weight(parameters, phonemes, r));
  }
}
