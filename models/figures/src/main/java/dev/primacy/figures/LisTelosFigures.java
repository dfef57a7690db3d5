package dev.primacy.figures;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.listelos.LisTelos;
import dev.primacy.listelos.Place;
import dev.primacy.listelos.Saccade;
import dev.primacy.listelos.Task;
import dev.primacy.listelos.Task.Pulse;
import dev.primacy.listelos.Trace;
import dev.primacy.listelos.Trial;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The plots of lisTELOS. All but the eye's path need a trial from {@link LisTelos#record}. */
public final class LisTelosFigures {
  private static final String TIME = "time (ms)";
  // A cell that stays below this is left out.
  private static final double VISIBLE = 0.05;
  private static final int MOST_ROWS = 12;
  private static final int LEG_POINTS = 17;
  private static final double BOW = 0.2;

  private LisTelosFigures() {}

  /** The layers beside the eye's path, and what working memory held when fixation ended. */
  public static Figure overview(Trial trial) {
    return Figure.grid(2, layers(trial), Figure.grid(1, eyePath(trial), stored(trial)))
        .size(1080, 880);
  }

  /** The stimuli, and then the way from parietal cortex to the colliculus, over one time axis. */
  public static Figure layers(Trial trial) {
    return Figure.stack(
        stimuli(trial),
        layer(trial, Trace.PARIETAL),
        layer(trial, Trace.MEMORY),
        layer(trial, Trace.SELECTION),
        layer(trial, Trace.PLAN),
        layer(trial, Trace.COLLICULUS));
  }

  /** When each light and each electrode is on, with a line at each saccade. */
  public static Plot stimuli(Trial trial) {
    Task task = trial.task();
    Plot plot = Plot.of(TIME, "");
    // In the order of their ranks, so that a cue has the colour of its cell in working memory.
    List<Pulse> cues =
        task.cues().stream()
            .sorted(Comparator.comparingDouble(Pulse::on).thenComparing(cue -> cue.place().cell()))
            .toList();
    for (int k = 0; k < cues.size(); k++) {
      Pulse cue = cues.get(k);
      String row = cues.size() > MOST_ROWS ? "cues" : "cue " + (k + 1) + ": " + cue.place();
      plot.interval(row, cue.on(), cue.off());
    }
    plot.interval("fixation", 0, task.fixationOff());
    for (Pulse pulse : task.stimulations()) {
      plot.interval("electrode", pulse.on(), pulse.off(), "at " + pulse.place());
    }
    for (Saccade saccade : trial.saccades()) {
      plot.event(task.fixationOff() + saccade.time(), saccade.place().toString());
    }
    double end = Arrays.stream(trial.trace(Trace.EYE).times()).max().orElseThrow();
    return plot.xRange(0, Math.max(end, task.fixationOff()));
  }

  /**
   * One layer over time. In working memory and its selection, each stored item has a colour. A
   * retinal cell stands for another place after each saccade, so only the fovea is told apart.
   */
  public static Plot layer(Trial trial, Trace trace) {
    Recording recording = trial.trace(trace);
    Plot plot = Plot.of(TIME, recording.name());
    return switch (trace) {
      case MEMORY -> byItem(plot, trial, recording, true);
      case SELECTION -> byItem(plot, trial, recording, false);
      case COLLICULUS ->
          byPlace(plot, recording, false).threshold(LisTelos.SACCADE_THRESHOLD, "saccade");
      case PARIETAL -> byPlace(plot, recording, true);
      case CHOICE, PLAN, OUTPUT, PLAN_GATE, SACCADE_GATE -> byPlace(plot, recording, false);
      case REHEARSAL, MEMORY_GATE, EYE -> plot.add(line("", recording, 0));
    };
  }

  /** The grid, with its first row on top: the cues, any electrode, and a line for each saccade. */
  public static Plot eyePath(Trial trial) {
    List<String> sides =
        IntStream.range(0, Place.GRID.rows())
            .mapToObj(row -> Place.at(Place.GRID.rows() - 1 - row, 0).toString())
            .toList();
    List<String> columns = IntStream.range(0, Place.GRID.columns()).mapToObj(c -> "+" + c).toList();
    Plot plot =
        Plot.of("along the row", "first place of the row")
            .title("The eye's path")
            .xCategories(columns)
            .yCategories(sides);
    Place from = LisTelos.START;
    for (Saccade saccade : trial.earlySaccades()) {
      plot.add(leg("", from, saccade.place()).muted().dashed());
      from = saccade.place();
    }
    for (Saccade saccade : trial.saccades()) {
      String name = "to " + saccade.place() + " at " + Numbers.fixed(saccade.time(), 0) + " ms";
      plot.add(leg(name, from, saccade.place()));
      from = saccade.place();
    }
    mark(plot, "cue", trial.task().cues());
    mark(plot, "electrode", trial.task().stimulations());
    return plot;
  }

  /** Each cued place's activity at each rank, when the fixation point went off. */
  public static Plot stored(Trial trial) {
    List<Place> places =
        trial.task().cues().isEmpty()
            ? List.of(Place.CENTRE)
            : trial.task().cues().stream().map(Pulse::place).distinct().toList();
    double[][] rows = places.stream().map(trial::stored).toArray(double[][]::new);
    return Plot.heatMap("rank", "place", "activity", rows)
        .yCategories(places.stream().map(Place::toString).toList())
        .colorRange(0, 1)
        .title("Working memory when fixation ends");
  }

  private static Plot byItem(Plot plot, Trial trial, Recording recording, boolean named) {
    Recording memory = trial.trace(Trace.MEMORY);
    int ranks = memory.size() / Place.GRID.size();
    int colour = 0;
    for (int rank = 0; rank < ranks; rank++) {
      for (int cell = rank; cell < memory.size(); cell += ranks) {
        if (isVisible(memory, cell)) {
          plot.add(line(named ? memory.labels().get(cell) : "", recording, cell).color(colour++));
        }
      }
    }
    // Stimulation moves every cell, so the strongest of the others stands for them all.
    int[] others = IntStream.range(0, memory.size()).filter(c -> !isVisible(memory, c)).toArray();
    double[] strongest = new double[recording.sampleCount()];
    for (int k = 0; k < strongest.length; k++) {
      double[] sample = recording.sample(k);
      strongest[k] = Arrays.stream(others).mapToDouble(cell -> sample[cell]).max().orElse(0);
    }
    return plot.add(Series.line("", recording.times(), strongest).muted()).yRange(0, 1);
  }

  private static Plot byPlace(Plot plot, Recording recording, boolean named) {
    plot.add(line(named ? "fovea" : "", recording, Place.CENTRE.cell()).muted());
    String name = named ? "other retinal places" : "";
    for (int cell = 0; cell < recording.size(); cell++) {
      if (cell != Place.CENTRE.cell() && isVisible(recording, cell)) {
        plot.add(line(name, recording, cell).color(0));
        name = "";
      }
    }
    return plot;
  }

  private static boolean isVisible(Recording recording, int cell) {
    return Arrays.stream(recording.trace(cell)).anyMatch(value -> value > VISIBLE);
  }

  private static Series line(String name, Recording recording, int cell) {
    return Series.line(name, recording.times(), recording.trace(cell));
  }

  /** Bowed a little to its left, so that the way back does not hide the way there. */
  private static Series leg(String name, Place from, Place to) {
    double[] x = across(List.of(from, to));
    double[] y = up(List.of(from, to));
    double[] xs = new double[LEG_POINTS];
    double[] ys = new double[LEG_POINTS];
    for (int k = 0; k < LEG_POINTS; k++) {
      double along = k / (LEG_POINTS - 1.0);
      double aside = BOW * along * (1 - along);
      xs[k] = x[0] + along * (x[1] - x[0]) - aside * (y[1] - y[0]);
      ys[k] = y[0] + along * (y[1] - y[0]) + aside * (x[1] - x[0]);
    }
    return Series.line(name, xs, ys);
  }

  private static void mark(Plot plot, String name, List<Pulse> pulses) {
    List<Place> places = pulses.stream().map(Pulse::place).toList();
    if (!places.isEmpty()) {
      plot.add(Series.points(name, across(places), up(places)));
    }
  }

  private static double[] across(List<Place> places) {
    return places.stream().mapToDouble(place -> place.column() + 1).toArray();
  }

  private static double[] up(List<Place> places) {
    return places.stream().mapToDouble(place -> Place.GRID.rows() - place.row()).toArray();
  }
}
