package dev.primacy.figures;

import dev.primacy.kernel.Recording;
import dev.primacy.listparse.FreeRecall;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Trace;
import dev.primacy.listparse.SerialScores;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Pictures of LIST PARSE as it stores, recalls and performs a list. Times are in seconds. */
public final class ListParseFigures {
  private static final int SAMPLES = 600;

  private ListParseFigures() {}

  /** Each item's stored activity, from the first onset to the read time. */
  public static Plot storage(ListParse model, StudyList list) {
    double readTime = list.cueTime() + model.parameters().get("readDelay");
    return traces(model.workingMemory().record(list, readTime / SAMPLES), "item", "activity Y")
        .title("The list enters working memory")
        .threshold(model.parameters().get("threshold"), "threshold")
        .event(seconds(list.cueTime()), "cue");
  }

  /** How often each position is recalled in its place, and how often it is omitted. */
  public static Plot serialRecall(SerialScores scores) {
    return RecallFigures.byPosition("share of trials")
        .title("Serial position curve")
        .add(Series.line("correct", scores.correct()).withMarkers())
        .add(Series.line("omitted", scores.omissions()).dashed());
  }

  /** How often each item is reported at each output position. */
  public static Plot transpositions(SerialScores scores) {
    return Plot.heatMap(
            "output position", "input position", "share of trials", scores.transposition())
        .title("Where each item is reported");
  }

  /** Free recall by the position at which an item was presented, and last rehearsed. */
  public static Plot freeRecall(FreeRecall free) {
    return RecallFigures.byPosition("probability of recall")
        .add(Series.line("by position presented", free.recall()).withMarkers())
        .add(Series.line("by position last rehearsed", free.recallByLastRehearsal()).dashed());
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

  /** Each item's motor plan, which peaks when its turn comes. */
  public static Plot plans(Performance performance) {
    return traces(performance.trace(Trace.PLANS), "item", "plan F")
        .event(seconds(performance.goTime()), "go");
  }

  /** The velocity and acceleration of the movements. */
  public static Plot kinematics(Performance performance) {
    return overTime("per 100 ms")
        .add(line("velocity", performance, Trace.VELOCITY))
        .add(line("acceleration", performance, Trace.ACCELERATION));
  }

  /** The model's own estimates of its velocity and acceleration. */
  public static Plot estimates(Performance performance) {
    return overTime("activity")
        .add(line("velocity estimate B", performance, Trace.VELOCITY_ESTIMATE))
        .add(line("acceleration estimate A - B", performance, Trace.ACCELERATION_ESTIMATE));
  }

  private static Plot overTime(String measure) {
    return Plot.of("time (s)", measure);
  }

  private static Series line(String name, Performance performance, Trace trace) {
    Recording recording = performance.trace(trace);
    return Series.line(name, seconds(recording.times()), recording.trace(0));
  }

  /** Any layer of the model over seconds. Its cells are named by the noun and a number from 1. */
  public static Plot traces(Recording recording, String noun, String measure) {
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

  private static double seconds(double units) {
    return units * ListParse.MILLISECONDS_PER_UNIT / 1000;
  }

  private static double[] seconds(double[] units) {
    return Arrays.stream(units).map(ListParseFigures::seconds).toArray();
  }

  /** For panels that share the legend of the plans above them. */
  private static Plot unnamed(Recording recording, String measure) {
    if (recording.size() > 10) {
      return traces(recording, "item", measure);
    }
    Plot plot = overTime(measure);
    for (int item = 0; item < recording.size(); item++) {
      plot =
          plot.add(Series.line("", seconds(recording.times()), recording.trace(item)).color(item));
    }
    return plot;
  }
}
