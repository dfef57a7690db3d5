package dev.primacy.maskingfield;

import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One recording through a trial, joined from a probe in each of the trial's networks. */
final class Watch {
  private final String name;
  private final double interval;
  private final Function<AwakeNetwork, Term> term;
  private final List<Probe> probes = new ArrayList<>();

  Watch(String name, double interval, Function<AwakeNetwork, Term> term) {
    this.name = name;
    this.interval = interval;
    this.term = term;
  }

  /** Goes on in a network that starts at a sample of the one before. */
  void follow(AwakeNetwork network) {
    probes.add(network.simulation.record(term.apply(network), interval));
  }

  Recording recording(double start, List<String> labels) {
    List<double[]> samples = new ArrayList<>();
    for (Probe probe : probes) {
      Recording part = probe.recording();
      for (int k = samples.isEmpty() ? 0 : 1; k < part.sampleCount(); k++) {
        samples.add(part.sample(k));
      }
    }
    double[] times =
        IntStream.range(0, samples.size()).mapToDouble(k -> start + k * interval).toArray();
    return Recording.of(name, times, samples.toArray(double[][]::new)).labelled(labels);
  }
}
