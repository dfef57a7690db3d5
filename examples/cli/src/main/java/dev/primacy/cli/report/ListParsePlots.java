package dev.primacy.cli.report;

import dev.primacy.kernel.Recording;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Trace;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The plots of LIST PARSE that the commands and the report share. Times are in seconds. */
public final class ListParsePlots {
  private static final int SAMPLES = 600;

  private ListParsePlots() {}

  /** Empty axes for a share or probability at each serial position. */
  public static Plot byPosition(String measure) {
    return Plot.of("serial position", measure).yRange(0, 1);
  }

  /** Each item's stored activity, from the first onset to the read time. */
  public static Plot storage(ListParse model, StudyList list) {
    double readTime = list.cueTime() + model.parameters().get("readDelay");
    return numbered(model.workingMemory().record(list, readTime / SAMPLES), "item", "activity Y")
        .title("The list enters working memory")
        .threshold(model.parameters().get("threshold"), "threshold")
        .event(seconds(list.cueTime()), "cue");
  }

  /** Plans, selections, positions, the rehearsal signal and kinematics over one time axis. */
  public static Figure performance(Performance performance) {
    return Figure.stack(
        plans(performance).size(720, 230),
        unnamed(performance.trace(Trace.SELECTION), "selection S").threshold(0.5, ""),
        unnamed(performance.trace(Trace.POSITION), "position P"),
        overTime("gates")
            .add(line("GO signal G", performance, Trace.GO))
            .add(line("rehearsal R", performance, Trace.REHEARSAL)),
        kinematics(performance));
  }

  static Plot plans(Performance performance) {
    return numbered(performance.trace(Trace.PLANS), "item", "plan F")
        .event(seconds(performance.goTime()), "go");
  }

  static Plot kinematics(Performance performance) {
    return overTime("per 100 ms")
        .add(line("velocity", performance, Trace.VELOCITY))
        .add(line("acceleration", performance, Trace.ACCELERATION));
  }

  static Plot overTime(String measure) {
    return Plot.of("time (s)", measure);
  }

  static Series line(String name, Performance performance, Trace trace) {
    Recording recording = performance.trace(trace);
    return Series.line(name, seconds(recording.times()), recording.trace(0));
  }

  /** A line for each cell, named from 1. */
  static Plot numbered(Recording recording, String noun, String measure) {
    double[][] samples =
        IntStream.range(0, recording.sampleCount())
            .mapToObj(recording::sample)
            .toArray(double[][]::new);
    Recording timed =
        Recording.of(measure, seconds(recording.times()), samples)
            .labelled(
                IntStream.rangeClosed(1, recording.size()).mapToObj(i -> noun + " " + i).toList());
    return Plot.traces(timed).xLabel("time (s)").yLabel(measure);
  }

  static double seconds(double units) {
    return units * ListParse.MILLISECONDS_PER_UNIT / 1000;
  }

  static double[] seconds(double[] units) {
    return Arrays.stream(units).map(ListParsePlots::seconds).toArray();
  }

  /** For panels that share the legend of the plans above them. */
  private static Plot unnamed(Recording recording, String measure) {
    if (recording.size() > 10) {
      return numbered(recording, "item", measure);
    }
    Plot plot = overTime(measure);
    for (int item = 0; item < recording.size(); item++) {
      plot =
          plot.add(Series.line("", seconds(recording.times()), recording.trace(item)).color(item));
    }
    return plot;
  }
}
