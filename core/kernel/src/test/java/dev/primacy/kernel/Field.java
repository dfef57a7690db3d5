package dev.primacy.kernel;

/** A recurrent competitive field, the network on which many tests run. */
record Field(Network network, Input input, Layer cells) {
  static Field of(int size) {
    return of(size, 0);
  }

  static Field of(int size, double noise) {
    var net = Network.builder();
    var input = net.input("input", size);
    if (noise > 0) {
      input.withNoise(Noise.uniform(0, noise), 0.07);
    }
    var cells = net.shunting("field", size).decay(0.1).bounds(0, 1);
    var signal = cells.through(Signal.sigmoid(0.25));
    cells.excitedBy(input, signal).inhibitedBy(signal.offSurround());
    return new Field(net.build(), input, cells);
  }
}
