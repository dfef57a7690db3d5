package dev.primacy.tutorials;

import dev.primacy.kernel.Kernel;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.TimeSeries;
import java.util.Arrays;

/** One network with a parameter, a sheet, a delay, noise, a floor, an event and a time series. */
public final class RateModelFeatures {
  private RateModelFeatures() {}

  /** Prints the network's equations, and when its middle cell fired. */
  public static void main(String[] args) {
    var net = Network.builder("sheet");
    var leak = net.parameter("leak", 1);
    var input = net.input("input", 1);
    var sheet = Shape.of(9, 9);
    var v = net.additive("v", sheet).decay(leak).excitedBy(input);

    Kernel hat = Kernel.differenceOfGaussians(1, 0.5, 1.5, 1);
    Term lateral = v.through(Signal.logistic(4)).convolved(hat, Kernel.Edge.WRAP);

    v.drivenBy(lateral.delayed(0.35, 0));

    v.withNoise(0.05).floor(-1);

    var spike = net.when("spike", v.eachAbove(1)).set(v, 0);

    Network network = net.build();
    System.out.print(network.equations());

    var sim = network.simulate();
    sim.set(leak, 0.5);

    var ramp = TimeSeries.of(new double[] {0, 2, 5}, new double[] {0, 2, 1});
    sim.present(input, ramp.interpolated());
    sim.run(ramp.end());

    System.out.println(Arrays.toString(sim.times(spike, sheet.cell(4, 4))));
  }
}
