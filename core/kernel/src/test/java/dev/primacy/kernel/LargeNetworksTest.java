package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.after;
import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeNetworksTest {
  private final NetworkBuilder net = Network.builder();

  @Test
  void aThousandLayersExciteOneCell() {
    var total = net.additive("total", 1);
    IntStream.range(0, 1000).forEach(k -> total.excitedBy(net.additive("x" + k, 1).startingAt(k)));
    close(after(1, net.build(), Integrator.rk4(0.5), total), 499_500, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void thousandsOfTermsAddUp(int size) {
    var source = net.additive("source", size).startingAt(1);
    var total = net.additive("total", size);
    Term named = source;
    for (int k = 0; k < 5000; k++) {
      total.excitedBy(source.times(k));
      named = named.named("n");
    }
    Network network = net.build();
    close(after(1, network, Integrator.euler(0.5), total.plus(named)), 2500 * 4999 + 1, 1e-6);
    assertThat(network.equations()).contains("2 * source + 3 * source", " + 4999 * source");
  }

  @Test
  void aLawAndAConditionCanBeAsLong() {
    var x = net.additive("x", 2).startingAt(1, 2);
    var w = net.weights("w", Wiring.dense(2, 2));
    LearningLaw law =
        s ->
            Rate.of(
                IntStream.range(0, 2000)
                    .mapToObj(k -> s.source().times(s.target()))
                    .reduce(Term::plus)
                    .orElseThrow(),
                Term.constant(0));
    w.learning(law, x, x);
    Condition any =
        IntStream.range(0, 2000)
            .mapToObj(k -> w.anyAbove(5999 - k))
            .reduce(Condition::or)
            .orElseThrow();
    var sim = net.build().simulate(Integrator.euler(0.3));
    close(sim.runUntil(any, 1).time(), 0.5, 1e-9);
    close(sim.values(w), 1e-5, 1000, 2000, 2000, 4000);
  }

  @Test
  void sharedTermsAreComputedAndListedOnce() {
    var w = net.weights("w", Wiring.dense(2, 2)).startingAt(0.5);
    Term x = net.additive("x", 2).startingAt(1);
    for (int k = 0; k < 60; k++) {
      x = x.plus(x.via(w));
    }
    var y = net.additive("y", 2).excitedBy(x);
    Network network = net.build();
    var sim = network.simulate();
    assertThat(sim.rates(y)).containsOnly(Math.pow(2, 60));
    assertThat(sim.record(x, 1).recording().name()).hasSize(10_000).endsWith("...");
    assertThat(network.equations())
        .contains("term2 = term + filter(w, term)")
        .hasSizeLessThan(10_000);
    assertThat(network.diagram().arrows()).hasSize(2);
  }

  @Test
  void anInterruptStopsEvenShortRunsAndLeavesTheSimulationWhole() {
    var leak = Leak.of(1, 1, Integrator.rk4(0.01));
    leak.sim().run(1);
    Thread.currentThread().interrupt();
    try {
      refused(() -> leak.sim().run(0.01), "interrupted at time 1");
      refused(() -> leak.sim().runUntilSettled(1, 1), "interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    leak.sim().run(1);
    assertThat(leak.sim().steps()).isEqualTo(200);
  }

  @Test
  void anInterruptStopsALongRunAtTheNextStep() {
    Signal interrupting =
        t -> {
          if (t > 0.55) {
            Thread.currentThread().interrupt();
          }
          return 0;
        };
    net.additive("x", 1).drivenBy(Term.time().through(interrupting));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    try {
      refused(() -> sim.run(1e6), "interrupted at time 0.6");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  @Tag("slow")
  void aSmallHeapRunsWhatFitsAndRefusesTheRestClearly() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        System.getProperty("java.class.path")
            + System.getProperty("path.separator")
            + System.getProperty("jdk.module.path", "");
    Process child =
        new ProcessBuilder(java, "-Xmx256m", "-cp", classes, SmallHeap.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (var lines = child.inputReader()) {
      assertThat(lines.lines())
          .satisfiesExactly(
              line ->
                  assertThat(line)
                      .matches(
                          "the network needs at least 747 MB, but the heap is 2\\d\\d MB.*-Xmx"),
              line ->
                  assertThat(line)
                      .matches("the simulation does not fit the heap of 2\\d\\d MB.*-Xmx"),
              line -> assertThat(line).isEqualTo("1500.0"));
    }
  }

  static final class SmallHeap {
    public static void main(String[] args) {
      attempt(net -> net.additive("y", 1).excitedBy(net.input("input", 49_000_000).sum()));
      attempt(
          net ->
              net.additive("y", 1)
                  .excitedBy(net.input("input", 1000).via(Pathway.fanOut(1000, 49_000)).sum()));
      attempt(
          net -> {
            var w = net.weights("w", Wiring.dense(3000, 3000)).startingAt((to, from) -> 0.5);
            return net.additive("y", 3000).excitedBy(net.input("input", 3000).startingAt(1).via(w));
          });
    }

    private static void attempt(Function<NetworkBuilder, Layer> describe) {
      var net = Network.builder();
      Layer y = describe.apply(net);
      try {
        System.out.println(after(1, net.build(), Integrator.rk4(1), y));
      } catch (PrimacyException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
