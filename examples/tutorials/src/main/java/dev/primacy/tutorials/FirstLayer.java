package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;

/** One shunting layer that keeps the ratios of its input at any intensity. */
public final class FirstLayer {
  private FirstLayer() {}

  /** Prints the layer's equation, and its response to a dim and a bright pattern. */
  public static void main(String[] args) {
    var net = Network.builder();
    var light = net.input("light", 3);
    var cells = net.shunting("cells", 3).decay(1);
    cells.excitedBy(light).inhibitedBy(light.offSurround());
    var network = net.build();
    System.out.println(network.equations());

    var sim = network.simulate(Integrator.exponentialMidpoint(0.01));
    for (double intensity : new double[] {1, 1000}) {
      sim.set(light, 0.2 * intensity, 0.5 * intensity, 0.3 * intensity);
      sim.run(10);
      System.out.println(Output.rounded(sim.values(cells)));
    }
  }
}
