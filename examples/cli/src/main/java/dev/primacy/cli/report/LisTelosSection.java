package dev.primacy.cli.report;

import dev.primacy.figures.LisTelosFigures;
import dev.primacy.listelos.LisTelos;
import dev.primacy.listelos.Place;
import dev.primacy.listelos.Saccade;
import dev.primacy.listelos.Task;
import dev.primacy.listelos.Trace;
import dev.primacy.listelos.Trial;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The simulations of Silver et al. (2012) that need no noise. */
final class LisTelosSection {
  static final String PROGRAM =
      "Follows the first author's program where it differs from the printed equations.";

  private static final LisTelos MODEL = LisTelos.builder().build();
  private static final double TOLERANCE = 2;
  private static final Place TARGET = Place.numbered(14);
  private static final Place OPPOSITE = Place.numbered(68);

  private LisTelosSection() {}

  static Section section() {
    var pairs = new CuePairExhibits();
    return new Section(
            "lisTELOS",
            "Silver, Grossberg, Bullock, Histed and Miller (2012), Neural Networks 26, 29-58",
            "An Item-Order-Rank memory stores a sequence of places, and three gates of the basal ganglia release it as saccades. We do not have this article's text: its equations, claims and numbers come from notes on it and on its first author's program.")
        .add("latencies", LisTelosSection::latencies)
        .add("sequence", LisTelosSection::sequence)
        .add("order", pairs::order)
        .add("reversal", LisTelosSection::reversal)
        .add("bias", pairs::bias)
        .add("distributions", pairs::distributions)
        .add("reactive", LisTelosSection::reactive);
  }

  private static Exhibit latencies() {
    List<String> names = List.of("gap 0", "overlap", "gap 500", "delayed");
    List<String> words =
        List.of(
            "With no gap, the saccade comes 137 ms after the target.",
            "With an overlap, it comes 137 ms after fixation ends.",
            "After a gap of 500 ms, it comes 64 ms after the target.",
            "From memory, it comes 256 ms after fixation ends.");
    double[] article = {137, 137, 64, 256};
    double[] measured = {
      latency(Task.gap(TARGET, 0)),
      latency(Task.overlap(TARGET)),
      latency(Task.gap(TARGET, 500)) - 500,
      latency(Task.delayed(TARGET))
    };
    Exhibit exhibit =
        new Exhibit("Figure 5", "Four latencies")
            .plot(
                Plot.of("task", "latency (ms)")
                    .add(Series.bars("article", article))
                    .add(Series.bars("this run", measured))
                    .xCategories(names))
            .caption(
                "One trial of each task, without noise. A claim holds if the eye lands on the target within 2 ms of the article's time. Fixation holds the colliculus's gate shut, so a gap in which that wears off hastens the saccade.")
            .command("./primacy saccade --fixation-off 500 --cue 14:500-1000 --no-memory");
    for (int k = 0; k < article.length; k++) {
      boolean holds = Math.abs(measured[k] - article[k]) <= TOLERANCE;
      exhibit.claim(Claim.of(words.get(k), holds, "%.1f ms", measured[k]).withChange(PROGRAM));
    }
    return exhibit;
  }

  private static Exhibit sequence() {
    Place[] list = {Place.numbered(38), TARGET, Place.numbered(38), OPPOSITE};
    Trial trial = MODEL.record(Task.serialRecall(list));
    double[] gradient =
        IntStream.range(0, list.length).mapToDouble(k -> trial.stored(list[k])[k]).toArray();
    return new Exhibit("Figure 11", "A sequence with a repeat")
        .plot(LisTelosFigures.layers(trial), LisTelosFigures.eyePath(trial).size(420, 440))
        .caption(
            "Places 38, 14, 38 and 68 are cued while the eye fixates. Then the strongest item is selected, erased and performed, until none is left.")
        .command(
            "./primacy saccade --fixation-off 1000 --cue 38:100-200 14:300-400 38:500-600 68:700-800")
        .claim(
            Claim.of(
                    "A B A C is stored as a primacy gradient, with a cell for each rank.",
                    ListParseSection.falls(gradient) && ListParseSection.last(gradient) > 0,
                    ListParseSection.listed(2, gradient))
                .withChange(PROGRAM))
        .claim(
            Claim.of(
                    "It is performed in order, with the repeat.",
                    trial.places().equals(List.of(list)),
                    trial.toString())
                .withChange(PROGRAM));
  }

  private static Exhibit reversal() {
    Place near = Place.numbered(20);
    Place far = Place.numbered(56);
    LisTelos model = MODEL.toBuilder().ranks(CuePairTrials.RANKS).build();
    Task task = Task.pair(near, far, 130).until(2600);
    Trial control = model.record(task);
    Trial stimulated = model.record(CuePairTrials.stimulated(task));
    return new Exhibit("Figure 13", "Stimulation reverses a pair")
        .plot(selection(control, "Control"), selection(stimulated, "Stimulated"))
        .caption(
            "Place 20 is cued 130 ms before place 56. Stimulation at 21 during the delay wears out the selection cells near the electrode, and leaves working memory as it is.")
        .command(
            "./primacy saccade --fixation-off 2000 --cue 20:500-1000 56:630-1000 --stimulate 21:1000-1900 --set K=3")
        .claim(
            Claim.of(
                    "Stimulation reverses the order of two saccades, and keeps their targets.",
                    control.places().equals(List.of(near, far))
                        && stimulated.places().equals(List.of(far, near)),
                    "%s without it, %s with it",
                    control.places(),
                    stimulated.places())
                .withChange(PROGRAM));
  }

  private static Figure selection(Trial trial, String title) {
    return Figure.stack(
            LisTelosFigures.stimuli(trial).title(title),
            LisTelosFigures.layer(trial, Trace.MEMORY),
            LisTelosFigures.layer(trial, Trace.SELECTION))
        .size(460, 480);
  }

  private static Exhibit reactive() {
    double[] control = bothSides(0, 0);
    double[] one = bothSides(60, 575);
    double[] both = bothSides(44, 575);
    double[] early = bothSides(14, 475);
    double[][] all = {control, one, both, early};
    double[] measured = Arrays.stream(all).flatMapToDouble(Arrays::stream).toArray();
    double[] reference = {136.9, 136.9, 197.3, 126.6, 197.3, 197.3, 67.0, 143.7};
    double error =
        IntStream.range(0, reference.length)
            .mapToDouble(k -> Math.abs(measured[k] - reference[k]))
            .reduce(0, Math::max);
    String pair = "%+.1f ms to place 14, %+.1f ms to place 68";
    return new Exhibit("Figure 16", "Stimulation during a reactive saccade")
        .plot(
            Plot.of("electrode", "latency (ms)")
                .add(Series.bars("to 14", Arrays.stream(all).mapToDouble(t -> t[0]).toArray()))
                .add(Series.bars("to 68", Arrays.stream(all).mapToDouble(t -> t[1]).toArray()))
                .xCategories(List.of("none", "60, late", "44, late", "14, early")))
        .caption(
            "The task with no gap, and 100 ms of stimulation from 75 ms after the target or from 25 ms before it. A change counts if it is over 2 ms. The article's figure and program differ on which side is which, so sides go by place.")
        .command(
            "./primacy saccade --fixation-off 500 --cue 14:500-1000 --stimulate 60:575-675 --no-memory")
        .claim(
            Claim.of(
                    "An electrode at 60 delays the saccade to one side only.",
                    one[0] > control[0] + TOLERANCE && one[1] <= control[1] + TOLERANCE,
                    pair,
                    one[0] - control[0],
                    one[1] - control[1])
                .withChange(PROGRAM))
        .claim(
            Claim.of(
                    "An electrode at 44 delays both.",
                    both[0] > control[0] + TOLERANCE && both[1] > control[1] + TOLERANCE,
                    pair,
                    both[0] - control[0],
                    both[1] - control[1])
                .withChange(PROGRAM))
        .claim(
            Claim.of(
                    "Early stimulation at 14 hastens the saccade to one side only.",
                    early[0] < control[0] - TOLERANCE && early[1] >= control[1] - TOLERANCE,
                    pair,
                    early[0] - control[0],
                    early[1] - control[1])
                .withChange(PROGRAM))
        .claim(
            Claim.of(
                    "All eight latencies are within 2 ms of a separately written simulator's.",
                    error <= TOLERANCE,
                    "%s ms; at most %.1f ms apart",
                    ListParseSection.listed(1, measured),
                    error)
                .ours());
  }

  /** The latencies to the two targets; an electrode of 0 is none. */
  private static double[] bothSides(int electrode, double onset) {
    return Stream.of(TARGET, OPPOSITE)
        .map(target -> Task.gap(target, 0))
        .map(t -> electrode == 0 ? t : t.stimulate(Place.numbered(electrode), onset, onset + 100))
        .mapToDouble(LisTelosSection::latency)
        .toArray();
  }

  /** From the end of fixation; NaN unless the first saccade lands on the task's cue. */
  private static double latency(Task task) {
    return MODEL.run(task.untilSaccades(1)).saccades().stream()
        .filter(saccade -> saccade.place().equals(task.cues().get(0).place()))
        .mapToDouble(Saccade::time)
        .findFirst()
        .orElse(Double.NaN);
  }
}
