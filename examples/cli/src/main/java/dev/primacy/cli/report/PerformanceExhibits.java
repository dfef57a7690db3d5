package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParsePlots.seconds;
import static dev.primacy.cli.report.ListParseSection.HUMAN;
import static dev.primacy.cli.report.ListParseSection.falls;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.least;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.cli.report.ListParseSection.most;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Movement;
import dev.primacy.listparse.Performance.Trace;
import dev.primacy.listparse.StudyList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/** LIST PARSE's motor side. */
final class PerformanceExhibits {
  private static final String GO_TIME =
      "The go signal comes 500 ms after the cue, and is switched off when the last movement ends.";
  private static final String DECAY = "The velocity estimators decay at 0.5; the paper prints 0.1.";

  private PerformanceExhibits() {}

  static List<Exhibit> human() {
    List<Performance> runs = perform(HUMAN, 3, 6);
    return List.of(sequence(runs), kinematics(runs.get(0)));
  }

  private static Exhibit sequence(List<Performance> runs) {
    List<Performance> slow = perform(ListParse.human().set("estimatorDecay", 0.1).build(), 3, 6);
    double[] paces = runs.stream().mapToDouble(PerformanceExhibits::pace).toArray();
    double[] printedPaces = slow.stream().mapToDouble(PerformanceExhibits::pace).toArray();
    double[] speeds = {0.75, 1, 1.5, 2};
    double[] bySpeed =
        Arrays.stream(speeds)
            .map(v -> pace(ListParse.human().speed(v).build().perform(StudyList.of(4))))
            .toArray();
    double[] waits = waits(runs);
    double[] printedWaits = waits(slow);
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
                    least(paces) > 450 && most(paces) < 550,
                    "%.0f to %.0f ms; with the printed decay, %.0f to %.0f ms.",
                    least(paces),
                    most(paces),
                    least(printedPaces),
                    most(printedPaces))
                .withChange(DECAY))
        .claim(
            Claim.of(
                    "A larger volitional signal gives a faster performance.",
                    falls(bySpeed),
                    "Vm = %s: %s ms per item.",
                    listed(2, speeds),
                    listed(0, bySpeed))
                .withChange(DECAY))
        .claim(
            Claim.of(
                "The next plan is selected before the present movement ends.",
                least(waits) < 0 || least(printedWaits) < 0,
                "It comes %.0f to %.0f ms after the end; with the printed decay, %.0f to %.0f ms after.",
                least(waits),
                most(waits),
                least(printedWaits),
                most(printedWaits)));
  }

  private static Exhibit kinematics(Performance three) {
    double velocity = correlation(three, Trace.VELOCITY, Trace.VELOCITY_ESTIMATE);
    double acceleration = correlation(three, Trace.ACCELERATION, Trace.ACCELERATION_ESTIMATE);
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
                    Math.min(velocity, acceleration) > 0.8,
                    "Allowing a lag of up to 200 ms, the correlations are %.2f and %.2f.",
                    velocity,
                    acceleration)
                .withChange(DECAY));
  }

  static Exhibit monkey() {
    List<Performance> runs = perform(ListParse.monkey().set("boost", 0.4).build(), 3, 5);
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
                runs.stream().allMatch(run -> falls(run.plansAtGo()) && last(run.plansAtGo()) > 0),
                "Three movements: %s. Five: %s.",
                listed(3, runs.get(0).plansAtGo()),
                listed(3, runs.get(2).plansAtGo())))
        .claim(
            Claim.of(
                    "Each plan then peaks and is performed in turn.",
                    inOrder(runs) == 3,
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
    return runs.stream()
        .filter(run -> run.order().equals(StudyList.of(run.plansAtGo().length).items()))
        .count();
  }

  /** The mean time from one selection to the next, in milliseconds. */
  private static double pace(Performance run) {
    double[] times = run.selectionTimes();
    return ListParse.MILLISECONDS_PER_UNIT * (last(times) - times[0]) / (times.length - 1);
  }

  /** From each movement's end to the next selection, in milliseconds. */
  private static double[] waits(List<Performance> runs) {
    return runs.stream()
        .flatMapToDouble(
            run -> {
              List<Movement> moves = run.movements();
              return IntStream.range(1, run.order().size())
                  .mapToDouble(
                      k -> moves.get(k).selected() - moves.get(k - 1).ended().orElseThrow());
            })
        .map(wait -> wait * ListParse.MILLISECONDS_PER_UNIT)
        .toArray();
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
