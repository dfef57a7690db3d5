package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParsePlots.seconds;
import static dev.primacy.cli.report.ListParseSection.HUMAN;
import static dev.primacy.cli.report.ListParseSection.changes;
import static dev.primacy.cli.report.ListParseSection.falls;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.cli.report.ListParseSection.most;
import static dev.primacy.listparse.ListParsePreset.CLEARING;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What LIST PARSE's volitional gain F does to the working memory. */
final class VolitionExhibits {
  static final Burst STRONG = new Burst(1000, 100);

  private static final StudyList SIX = StudyList.of(6);

  // The search for the preset saw only lists of 1, 3 and 6 items at the usual pace.
  private static final List<StudyList> UNSEEN =
      IntStream.of(1, 2, 4, 5, 8, 12, 20)
          .mapToObj(StudyList::of)
          .flatMap(list -> List.of(list.withIoi(3), list.withIoi(12.5)).stream())
          .toList();

  private VolitionExhibits() {}

  static List<Exhibit> all() {
    return List.of(span(HUMAN), clearing());
  }

  static Exhibit span(ListParse model) {
    double[] gains = {0.75, 1.25, 2, 3, 5};
    double[] spans =
        Arrays.stream(gains).map(f -> model.toBuilder().inhibition(f).build().span(5)).toArray();
    var burst = new Burst(15, 30);
    double toItsEnd = -model.parameters().get("readDelay");
    double six = most(model.workingMemory().store(burst.after(SIX, toItsEnd)));
    double lone = most(model.workingMemory().store(burst.after(StudyList.of(1), toItsEnd)));
    double threshold = model.parameters().get("threshold");
    return new Exhibit("Volitional gain", "One gain sets the span")
        .plot(
            Plot.of("inhibitory gain F", "longest primacy gradient")
                .title("Span")
                .add(Series.line("", gains, spans).withMarkers()))
        .caption("The paper makes these claims in its text. Items arrive every 500 ms.")
        .command("./primacy recall serial --length 6 --delay 2500 --inhibition 3000-6000=15")
        .claim(
            Claim.of(
                "A smaller F gives a longer span.",
                falls(spans),
                "F = %s: the longest primacy gradients have %s items.",
                listed(2, gains),
                listed(0, spans)))
        .claim(
            Claim.of(
                "A burst of large F puts a list of six under threshold while it lasts.",
                six < threshold,
                "After 3 s at F = 15 the most active item is at %.3f; the threshold is %.3f. An item that is stored alone stays at %.3f.",
                six,
                threshold,
                lone));
  }

  private static Exhibit clearing() {
    ListParse preset = HUMAN.toBuilder().preset(CLEARING).build();
    return new Exhibit("Reset", "Clearing the memory takes a threshold on its feedback")
        .plot(regrowth(HUMAN, "Defaults"), regrowth(preset, "Preset " + CLEARING))
        .caption(
            "F is 1000 for 10 s. As printed, an empty memory is unstable, so any trace regrows, and F does not act on an item that has no rival. The claim is checked on lists of 1 to 20 items, 300 or 1250 ms apart, which the search for the preset never saw.")
        .command(
            "./primacy recall serial --length 6 --delay 25000 --inhibition 3000-13000=1000 --preset clearing")
        .claim(clears(HUMAN))
        .claim(clears(preset).withChange(changes(CLEARING)).underPreset(CLEARING.toString()));
  }

  private static Claim clears(ListParse model) {
    long keptOut = UNSEEN.stream().filter(list -> STRONG.keepsOut(model, list)).count();
    long room = UNSEEN.stream().filter(list -> STRONG.makesRoom(model, list)).count();
    return Claim.of(
        "A burst of large F clears the memory for a new list.",
        keptOut == UNSEEN.size() && room == UNSEEN.size(),
        "After 10 s at F = 1000, %2$d of %1$d lists stay under threshold for the next 30 s. After %3$d of them, a new list that follows at once is stored as in an empty memory.",
        UNSEEN.size(),
        keptOut,
        room);
  }

  private static Plot regrowth(ListParse model, String title) {
    return ListParseFigures.storage(model, STRONG.after(SIX, 150))
        .title(title)
        .span(seconds(SIX.cueTime()), seconds(SIX.cueTime() + STRONG.length()), "burst");
  }
}
