package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParsePlots.seconds;
import static dev.primacy.cli.report.ListParseSection.HUMAN;
import static dev.primacy.cli.report.ListParseSection.changes;
import static dev.primacy.cli.report.ListParseSection.falls;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.least;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.cli.report.ListParseSection.most;
import static dev.primacy.listparse.ListParsePreset.ANTICIPATING;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.kernel.Recording;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Movement;
import dev.primacy.listparse.Performance.Trace;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/** LIST PARSE's motor side. */
final class PerformanceExhibits {
  private static final double ACTIVE = 0.01;
  private static final double RUN_UP = 0.2;
  private static final String GO_TIME =
      "The go signal comes 500 ms after the cue, and is switched off when the last movement ends.";
  private static final String DECAY = "The velocity estimators decay at 0.5; the paper prints 0.1.";

  private PerformanceExhibits() {}

  static List<Exhibit> human(ListParse model) {
    List<Performance> runs = perform(model, 3, 6);
    return List.of(sequence(model, runs), kinematics(runs.get(0)));
  }

  private static Exhibit sequence(ListParse model, List<Performance> runs) {
    List<Performance> slow = perform(ListParse.human().set("estimatorDecay", 0.1).build(), 3, 6);
    double[] paces = intervals(runs);
    double[] printedPaces = intervals(slow);
    double[] speeds = {0.75, 1, 1.5, 2};
    List<Performance> hurried =
        Arrays.stream(speeds)
            .mapToObj(v -> model.toBuilder().speed(v).build().perform(StudyList.of(4)))
            .toList();
    double[] bySpeed = hurried.stream().mapToDouble(PerformanceExhibits::pace).toArray();
    long inOrder = inOrder(runs);
    return new Exhibit("Figure 15", "Six items are performed one by one")
        .plot(ListParseFigures.performance(runs.get(3)))
        .caption(
            "The strongest plan is selected, starts a movement and inhibits itself. Deceleration raises the rehearsal signal, which releases the next plan.")
        .command("./primacy perform --length 6 --plot moves.svg")
        .claim(
            Claim.of(
                    "Lists of 3 to 6 items are performed in order, once each.",
                    inOrder == 4,
                    "%d of the 4 lengths are; with every value as printed, %d.",
                    inOrder,
                    inOrder(perform(ListParse.human().asPrinted().build(), 3, 6)))
                .withChange(GO_TIME))
        .claim(
            Claim.of(
                    "An item takes about 500 ms.",
                    runs.stream().allMatch(PerformanceExhibits::keepsPace),
                    "From one selection to the next, %.0f to %.0f ms; with the printed decay, %.0f to %.0f ms. A list's mean must be within 50 ms of 500, and each interval within 100.",
                    least(paces),
                    most(paces),
                    least(printedPaces),
                    most(printedPaces))
                .withChange(DECAY))
        .claim(
            Claim.of(
                    "A larger volitional signal gives a faster performance.",
                    falls(bySpeed)
                        && hurried.stream()
                            .allMatch(run -> run.order().equals(StudyList.of(4).items())),
                    "Vm = %s: %s ms per item.",
                    listed(2, speeds),
                    listed(0, bySpeed))
                .withChange(DECAY));
  }

  static Exhibit anticipation() {
    ListParse preset = HUMAN.toBuilder().preset(ANTICIPATING).build();
    return new Exhibit("Anticipation", "Selecting ahead takes a target that outlasts its plan")
        .plot(overlap(HUMAN, "Defaults"), overlap(preset, "Preset " + ANTICIPATING))
        .caption(
            "A movement ends when its difference vector is back at 0. As printed, a target fades as soon as its plan is released, so an earlier selection only cuts the movement short. The claim is checked on lists of 2 to 5 items, 400 or 700 ms apart, at Vm = 1 and 1.25, which the search for the preset never saw. Its lead shrinks with speed and length, and is lost by Vm = 2 or 7 items.")
        .command("./primacy perform --length 4 --preset anticipating --plot moves.svg")
        .claim(anticipates(HUMAN))
        .claim(
            anticipates(preset)
                .withChange(changes(ANTICIPATING))
                .underPreset(ANTICIPATING.toString()));
  }

  private static Claim anticipates(ListParse model) {
    List<Performance> runs = new ArrayList<>();
    for (double speed : new double[] {1, 1.25}) {
      ListParse paced = model.toBuilder().speed(speed).build();
      for (int length = 2; length <= 5; length++) {
        runs.add(paced.perform(StudyList.of(length).withIoi(4)));
        runs.add(paced.perform(StudyList.of(length).withIoi(7)));
      }
    }
    Anticipation found = Anticipation.of(runs);
    return Claim.of(
        "The next plan is selected before the present movement ends.",
        found.leadsBy(0),
        "Counted from the end, it comes at %+.0f to %+.0f ms. Movements reach %.2f to %.2f of their targets. %d of %d lists are performed in order.",
        -found.leads().getMax(),
        -found.leads().getMin(),
        found.reaches().getMin(),
        found.reaches().getMax(),
        found.inOrder(),
        found.runs());
  }

  private static Plot overlap(ListParse model, String title) {
    Performance run = model.perform(StudyList.of(3));
    Recording velocity = run.trace(Trace.VELOCITY);
    double[] times = seconds(velocity.times());
    double[] selections =
        Arrays.stream(run.selectionTimes()).map(time -> seconds(run.goTime() + time)).toArray();
    return Plot.of("time (s)", "velocity")
        .title(title)
        .xRange(seconds(run.goTime()), last(times))
        .add(Series.line("velocity", times, velocity.trace(0)))
        .add(Series.points("a plan is selected", selections, new double[selections.length]));
  }

  private static Exhibit kinematics(Performance three) {
    double velocity = correlation(three, Trace.VELOCITY, Trace.VELOCITY_ESTIMATE);
    double acceleration = correlation(three, Trace.ACCELERATION, Trace.ACCELERATION_ESTIMATE);
    boolean once =
        peaksOncePerMovement(three, Trace.VELOCITY_ESTIMATE)
            && peaksOncePerMovement(three, Trace.ACCELERATION_ESTIMATE);
    double from = seconds(three.goTime());
    double to = seconds(last(three.trace(Trace.GO).times()));
    return new Exhibit("Figure 16b", "Internal estimates of velocity and acceleration")
        .plot(
            ListParseFigures.kinematics(three).title("The model's movement").xRange(from, to),
            ListParseFigures.estimates(three).title("Its estimates").xRange(from, to))
        .caption(
            "Three movements, as for the sides of a triangle. A and B are a fast and a slow average of the outflow velocity.")
        .command("./primacy perform --length 3 --plot moves.svg")
        .claim(
            Claim.of(
                    "B follows the velocity, and A - B the acceleration, once per movement.",
                    Math.min(velocity, acceleration) > 0.8 && once,
                    "Allowing a lag of up to 200 ms, the correlations are %.2f and %.2f. %s once within each movement.",
                    velocity,
                    acceleration,
                    once ? "Each peaks" : "They do not both peak")
                .withChange(DECAY));
  }

  static Exhibit monkey(ListParse monkey) {
    List<Performance> runs = perform(monkey.toBuilder().set("boost", 0.4).build(), 3, 5);
    double cue = monkey.parameters().get("earliestCue");
    List<double[]> atCue = runs.stream().map(run -> plansAt(run, cue)).toList();
    var exhibit = new Exhibit("Figure 10b", "A monkey's plans for copying a shape");
    for (Performance run : runs) {
      double end = seconds(last(run.trace(Trace.GO).times()));
      exhibit.plot(
          ListParseFigures.plans(run)
              .title(run.plansAtGo().length + " movements")
              .xRange(2, end)
              .size(380, 280));
    }
    return exhibit
        .caption(
            "Plans load at 2.5 s and the cue comes at 3.5 s. Attention boosts each plan 200 ms before its turn.")
        .command("./primacy perform --length 5 --monkey --set boost=0.4")
        .claim(
            Claim.of(
                "Before the first movement all plans are active, ranked by their order.",
                atCue.stream().allMatch(plans -> falls(plans) && last(plans) > ACTIVE),
                "At the cue, three plans: %s. Five: %s; the last reaches %.3f by our go time. A plan counts as active above %.2f.",
                listed(3, atCue.get(0)),
                listed(3, atCue.get(2)),
                last(runs.get(2).plansAtGo()),
                ACTIVE))
        .claim(
            Claim.of(
                    "Each plan then peaks and is performed in turn.",
                    inOrder(runs) == 3 && runs.stream().allMatch(PerformanceExhibits::peaksInTurn),
                    "%d of the 3 lengths run in order. Five plans are selected at %s s.",
                    inOrder(runs),
                    listed(2, seconds(runs.get(2).selectionTimes())))
                .withChange(GO_TIME + " " + DECAY));
  }

  private static List<Performance> perform(ListParse model, int shortest, int longest) {
    return IntStream.rangeClosed(shortest, longest)
        .mapToObj(StudyList::of)
        .map(model::perform)
        .toList();
  }

  private static long inOrder(List<Performance> runs) {
    return runs.stream().filter(Anticipation::inOrder).count();
  }

  static boolean keepsPace(Performance run) {
    return Math.abs(pace(run) - 500) < 50
        && Arrays.stream(intervals(List.of(run))).allMatch(time -> Math.abs(time - 500) < 100);
  }

  /** The mean time from one selection to the next, in milliseconds. */
  private static double pace(Performance run) {
    double[] times = run.selectionTimes();
    return ListParse.MILLISECONDS_PER_UNIT * (last(times) - times[0]) / (times.length - 1);
  }

  /** Every time from one selection to the next, in milliseconds. */
  private static double[] intervals(List<Performance> runs) {
    return runs.stream()
        .map(Performance::selectionTimes)
        .flatMapToDouble(t -> IntStream.range(1, t.length).mapToDouble(k -> t[k] - t[k - 1]))
        .map(interval -> interval * ListParse.MILLISECONDS_PER_UNIT)
        .toArray();
  }

  /**
   * Whether a trace has exactly one positive peak between each selection and its movement's end.
   */
  private static boolean peaksOncePerMovement(Performance run, Trace trace) {
    double[] times = run.trace(trace).times();
    double[] v = run.trace(trace).trace(0);
    double[] peaks =
        IntStream.range(1, v.length - 1)
            .filter(k -> v[k] > 0 && v[k] > v[k - 1] && v[k] >= v[k + 1])
            .mapToDouble(k -> times[k] - run.goTime())
            .toArray();
    List<Movement> moves = run.movements();
    return peaks.length == moves.size()
        && IntStream.range(0, peaks.length)
            .allMatch(
                k ->
                    peaks[k] > moves.get(k).selected()
                        && peaks[k] < moves.get(k).ended().orElse(0));
  }

  /** The plans at a time from the start of the trial. */
  private static double[] plansAt(Performance run, double time) {
    Recording plans = run.trace(Trace.PLANS);
    return plans.sample((int) Arrays.stream(plans.times()).filter(t -> t < time).count());
  }

  /**
   * Whether each plan, in the run-up to its own selection, rises above all the others and above its
   * own level at any earlier selection.
   */
  private static boolean peaksInTurn(Performance run) {
    List<double[]> plans =
        Arrays.stream(run.selectionTimes())
            .mapToObj(time -> plansAt(run, run.goTime() + time - RUN_UP))
            .toList();
    return IntStream.range(0, plans.size())
        .allMatch(
            k ->
                plans.get(k)[k] == most(plans.get(k))
                    && plans.stream().limit(k).allMatch(before -> before[k] < plans.get(k)[k]));
  }

  /** The best correlation after the go time, with the estimate lagging by up to 20 samples. */
  private static double correlation(Performance run, Trace signal, Trace estimate) {
    double[] actual = run.trace(signal).trace(0);
    double[] estimated = run.trace(estimate).trace(0);
    int go = (int) Arrays.stream(run.trace(signal).times()).filter(t -> t < run.goTime()).count();
    return IntStream.rangeClosed(0, 20)
        .mapToDouble(
            lag ->
                new PearsonsCorrelation()
                    .correlation(
                        Arrays.copyOfRange(actual, go, actual.length - lag),
                        Arrays.copyOfRange(estimated, go + lag, actual.length)))
        .max()
        .orElseThrow();
  }
}
