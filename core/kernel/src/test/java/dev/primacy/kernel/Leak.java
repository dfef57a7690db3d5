package dev.primacy.kernel;

/** Cells with {@code dx/dt = -decay x + input}, whose solutions are known. */
record Leak(Simulation sim, Input input, Layer x) {
  static Leak of(int size, double decay, Integrator integrator) {
    var net = Network.builder();
    var input = net.input("input", size);
    var x = net.additive("x", size).decay(decay).excitedBy(input);
    return new Leak(net.build().simulate(integrator), input, x);
  }

  double first() {
    return sim.value(x, 0);
  }
}
