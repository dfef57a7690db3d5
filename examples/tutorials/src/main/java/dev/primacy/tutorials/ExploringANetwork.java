package dev.primacy.tutorials;

import dev.primacy.explorer.Explorer;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;

/** Puts a network of your own on the explorer's page. */
public final class ExploringANetwork {
  private ExploringANetwork() {}

  /** Serves the page until Ctrl+C. */
  public static void main(String[] args) {
    var net = Network.builder("Rivalry");
    var input = net.input("input", 2);
    var cells = net.additive("cells", 2).decay(1);
    var fatigue = net.additive("fatigue", 2).decay(1).rate(net.parameter("tiringRate", 0.05));
    var signal = cells.through(Signal.threshold(0));
    cells.excitedBy(input).inhibitedBy(signal.offSurround().times(net.parameter("inhibition", 2)));
    cells.inhibitedBy(fatigue.times(net.parameter("tiring", 2)));
    fatigue.excitedBy(signal);

    var view = View.of(net.build(), 200, sim -> sim.present(input, Stimulus.pattern(1, 0.9)));
    System.out.println(Explorer.start(view).address());
  }
}
