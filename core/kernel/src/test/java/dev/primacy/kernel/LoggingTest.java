package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggingTest {
  private final List<Logger> loggers =
      List.of(
          Logger.getLogger(Simulation.class.getName()),
          Logger.getLogger(TimeSeries.class.getName()));
  private final List<String> lines = new ArrayList<>();
  private final NetworkBuilder net = Network.builder("logged");
  private final Layer x = net.additive("x", 1).decay(300).startingAt(1);

  @BeforeEach
  void listen() {
    for (Logger logger : loggers) {
      logger.setLevel(Level.FINE);
      logger.setFilter(line -> !lines.add(line.getLevel() + " " + line.getMessage()));
    }
  }

  @AfterEach
  void stopListening() {
    for (Logger logger : loggers) {
      logger.setLevel(null);
      logger.setFilter(null);
    }
  }

  @Test
  void dividedStepsGetOneLineForARunAndWholeOnesNone() {
    var sim = net.build().simulate(Integrator.rk4(0.001));
    lines.clear();
    sim.run(0.05);
    assertThat(lines).isEmpty();
    sim.integrateWith(Integrator.rk4(0.01));
    sim.run(0.05);
    assertThat(lines).singleElement().asString().startsWith("INFO").contains("logged", " 5 ");
  }

  @Test
  void rejectedStepsAreADetail() {
    x.drivenBy(Term.time().through(Signal.step(0.5)));
    var sim = net.build().simulate(Integrator.adaptive(1e-9));
    lines.clear();
    sim.run(1);
    assertThat(lines).singleElement().asString().startsWith("FINE").contains("rejected");
  }

  @Test
  void aSeriesSaysHowItWasReadAndWarnsOfGaps(@TempDir Path folder) throws IOException {
    TimeSeries.read(Files.writeString(folder.resolve("a"), "x,t\n1,0\n1,1\n1,2\n1,9\n"));
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).startsWith("INFO").contains("4 samples", "times in t", "[x]");
    assertThat(lines.get(1)).startsWith("WARNING").contains("from 2 to 9");
  }
}
