package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesTest {
  private static final TimeSeries SERIES =
      TimeSeries.of(new double[] {0.13, 0.5, 1.71}, new double[][] {{1, 0}, {3, -1}, {2, 4}});

  @TempDir Path folder;

  private TimeSeries read(String text, String... columns) throws IOException {
    return TimeSeries.read(
        Files.writeString(folder.resolve("series.csv"), text.replace('/', '\n')), columns);
  }

  private static double[] integral(Stimulus stimulus, int size, Integrator integrator) {
    var leak = Leak.of(size, 0, integrator);
    leak.sim().present(leak.input(), stimulus);
    leak.sim().run(9);
    return leak.sim().values(leak.x());
  }

  @Test
  void noStepStraddlesASample() {
    close(integral(SERIES.held(), 2, Integrator.euler(0.7)), 1e-12, 0.37 + 5 * 1.21, 3 * 1.21);
    for (Integrator integrator :
        List.of(Integrator.rk4(1), Integrator.exponentialMidpoint(1), Integrator.adaptive(1e-6))) {
      close(
          integral(SERIES.interpolated().times(2).after(0.2), 2, integrator),
          1e-12,
          4 * 0.37 + 5 * 1.21,
          -0.37 + 3 * 1.21);
    }
    assertThat(SERIES.interpolated().duration()).isEqualTo(SERIES.end()).isEqualTo(1.71);
    close(SERIES.held().duration(), 2.92, 1e-12);
  }

  @Test
  void whatIsComputedFromAnInterpolatedInputFollowsIt() {
    var leak = Leak.of(2, 0, Integrator.rk4(1));
    var probe = leak.sim().record(leak.input().sum().through(Signal.power(2)), 0.185);
    leak.sim().present(leak.input(), SERIES.startingAt(0).interpolated());
    leak.sim().run(0.37);
    close(probe.recording().trace(0), 1e-12, 1, 2.25, 4);
    close(
        leak.sim().runUntil(leak.input().select(1).anyAbove(3), 5).time(), 0.37 + 0.8 * 1.21, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x,y/0,1.5,-2/0.5,3,4e0/",
        "0,1.5,-2/0.5,3,4",
        "0, 1.5, -2,/0.5, 3, 4,",
        "Rat 7, day 2//x;Time (s);y/cm;s;cm/1,5;0;-2/;;/3;0,5;4//",
        "Run 1,,/,,/\"t\",\"x\",\"y\"/\"0\",\"1.5\",\"-2\"/# a pause, 2/0.5,3,4/# end",
        ",time,x,y/0,0,1.5,-2/,time,x,y/1,0.5,3,4",
        "a\tb\tc/0\t1.5\t\u22122/.5\t3.\t+4",
        "  0   1,5  -2/  0,5  3  4",
        "t|x|y/0|1.5|-2/0.5|3|4"
      })
  void filesAreReadAsPeopleSaveThem(String text) throws IOException {
    TimeSeries series = read(text);
    close(series.times(), 0, 0, 0.5);
    close(integral(series.interpolated(), 2, Integrator.rk4(1)), 1e-12, 1.125, 0.5);
    assertThat(series.gaps()).isEmpty();
  }

  @Test
  void columnsCanBeChosen() throws IOException {
    TimeSeries series = read("rat,t,x,y/a,0,1,2/a,1,3,4", "Y", "x");
    close(integral(series.held(), 2, Integrator.rk4(1)), 1e-12, 6, 4);
  }

  @Test
  void gapsAreNamedAndBridged() throws IOException {
    TimeSeries series = read("t,x/0,/1,1/2,1/2.1,NaN/2.5,1/3.5,1/6,1/7,1/8,NA");
    assertThat(series.gaps())
        .containsExactly(
            new TimeSeries.Gap(0, 1),
            new TimeSeries.Gap(2, 2.5),
            new TimeSeries.Gap(3.5, 6),
            new TimeSeries.Gap(7, 8));
    assertThat(series.startingAt(11).gaps()).startsWith(new TimeSeries.Gap(10, 11));
    close(integral(series.interpolated(), 1, Integrator.rk4(1)), 1e-12, 6);
  }

  @Test
  void badSeriesAreRefused() {
    refused(() -> read("t,x/0,1/1,2").held().times(2).after(1).lasting(2), "every sample");
    refused(() -> read("t,x/0,1/2,1//1,1"), "must rise", "line 5 of", "has 1 after 2");
    refused(() -> read("t,x/0,1/1,one"), "line 3", "'one' under 'x' is not a number");
    refused(() -> read("t,x/0,1/1,2,3"), "line 3", "3 cells");
    refused(() -> read("t,x,y/0,1,2/1,2"), "line 3", "2 cells");
    refused(() -> read("t,x/0,1/,2"), "line 3", "no time");
    refused(() -> read("t,x/0,1/1,\"2"), "line 3", "quotation");
    refused(() -> read("t;x/0;1,234/1;2"), "line 2", "decimals or thousands");
    refused(() -> read("t;x/0.5;1/1;2,5"), "line 3", "decimals or thousands");
    refused(() -> read("0,1,2/1,5,5/2,5,5"), "headings or a sample");
    refused(() -> read("t,x/1,0,5/2,1,5"), "3 columns", "headings");
    refused(() -> read(",x,y/0,1,2/1,2,3"), "none called time");
    refused(() -> read("t,x/0,1/1,2", "z"), "no column 'z'", "[t, x]");
    refused(() -> read("t,x,x/0,1,1/1,2,2", "x"), "more than one");
    refused(() -> read("only words"), "no row of numbers");
    refused(() -> TimeSeries.of(new double[] {0, 0}, new double[] {1, 2}), "must rise", "sample 1");
    refused(() -> TimeSeries.of(new double[] {0, 1}, new double[] {1}), "size 2", "size 1");
    refused(
        () -> TimeSeries.of(new double[] {0, 1}, new double[][] {{1}, {1, 2}}),
        "sample 1 has size 2");
    refused(
        () -> TimeSeries.of(new double[] {0, 1}, new double[] {1, Double.NaN}), "whole samples");
    refused(
        () -> TimeSeries.of(new double[] {0, 1}, new double[] {1, 1 / 0.0}),
        "sample 1",
        "Infinity");
    refused(() -> SERIES.startingAt(-1).held(), "startingAt(0)");
  }
}
