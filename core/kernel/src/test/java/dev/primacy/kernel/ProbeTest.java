package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbeTest {
  private final Leak leak = Leak.of(2, 1, Integrator.rk4(0.01));
  private final Simulation sim = leak.sim();

  @Test
  void samplesStartAtTimeZeroAndMayFallBetweenSteps() {
    var probe = sim.record(leak.x(), 0.025);
    sim.set(leak.input(), 1);
    sim.run(0.1);
    double[] times = {0, 0.025, 0.05, 0.075, 0.1};
    assertThat(probe.recording().times()).containsExactly(times, within(1e-15));
    assertThat(probe.recording().trace(1))
        .containsExactly(Arrays.stream(times).map(t -> 1 - Math.exp(-t)).toArray(), within(1e-10));
  }

  @Test
  void aBoundedProbeKeepsTheLatestSamplesUntilClearedOrStopped() {
    var probe = sim.record(Term.time(), 1).keepingLast(3);
    sim.run(10);
    assertThat(probe.recording().trace(0)).containsExactly(8, 9, 10);
    probe.clear();
    sim.run(1);
    probe.stop();
    sim.run(1);
    assertThat(probe.recording().times()).containsExactly(10, 11);
  }

  @Test
  void anOversizedRecordingIsRefusedBeforeTheRun() {
    var probe = sim.record(leak.x(), 1e-6);
    assertThatThrownBy(() -> sim.run(6)).hasMessageContainingAll("'x'", "10000000 values");
    assertThat(sim.time()).isZero();
    assertThat(probe.recording().sampleCount()).isOne();
  }

  @Test
  void csvShowsHalfOpenPulsesAndKeepsLabelsAsText(@TempDir Path folder) {
    var probe = sim.record(leak.input(), 0.1);
    sim.present(leak.input(), Stimulus.sequence(0.1, 0.1, 0, 1).times(-2));
    sim.run(0.3);
    Path file = folder.resolve("input.csv");
    probe.recording().labelled(List.of("<b>&\"", "=1+1")).select(1, 0).saveCsv(file);
    assertThat(file)
        .hasContent(
            """
            time,'=1+1,"<b>&\"""
            0.0,0.0,-2.0
            0.1,0.0,0.0
            0.2,-2.0,0.0
            0.3,0.0,0.0
            """);
  }
}
