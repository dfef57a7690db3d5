package dev.primacy.tutorials;

import dev.primacy.experiments.CurveModel;
import dev.primacy.experiments.Fit;
import dev.primacy.experiments.FitResult;
import dev.primacy.experiments.Sweep;
import dev.primacy.experiments.SweepResult;
import dev.primacy.experiments.Target;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import java.util.List;

/** Fits and sweeps the named parameters of a network that is built once. */
public final class FittingANetwork {
  private FittingANetwork() {}

  /** Prints the fit to a rising curve, and the rows of a sweep. */
  public static void main(String[] args) {
    CurveModel rise = rise();
    System.out.println(fit(rise, new double[] {0.56, 0.72, 0.78, 0.79}).parameters());
    sweep(rise).points().forEach(System.out::println);
  }

  /** A shunting cell's activity at times 1, 2, 3 and 4. */
  static CurveModel rise() {
    var net = Network.builder("rise");
    var x = net.shunting("x", 1).decay(net.parameter("decay", 1));
    x.excitedBy(net.parameter("input", 1));
    Network network = net.build();

    CurveModel rise =
        (parameters, seed) -> {
          var sim = network.simulate(Integrator.rk4(0.05), seed);
          sim.set(parameters);
          sim.run(1);
          var probe = sim.record(x, 1);
          sim.run(3);
          return probe.recording().trace(0);
        };
    return rise;
  }

  static FitResult fit(CurveModel rise, double[] observed) {
    Target target = Target.of("rise", observed, rise);
    return Fit.builder().add(target).free("decay", 0, 2).free("input", 0, 2).build().run();
  }

  static SweepResult sweep(CurveModel rise) {
    List<String> outputs = List.of("x1", "x2", "x3", "x4");
    return Sweep.builder().axis("decay", 0, 0.5, 1, 2).outputs(outputs).build().run(rise);
  }
}
