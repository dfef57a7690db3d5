package dev.primacy.cli.report;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.Hearing;
import dev.primacy.cartword.WordLearner;
import dev.primacy.figures.CartwordFigures;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The simulations of phonemic restoration, and two that the paper leaves open. */
final class CartwordSection {
  private static final String READING =
      "A chunk is left out of its own surround in Eq. 17, and negative chunks send nothing. The"
          + " paper gives no pulse length or amplitude in model units; ours are 1.25 and 0.18.";
  private static final String STACK =
      " Read from the input at the bottom to the resonant wave, what is heard, on top. An item has"
          + " one colour throughout, and grey dashes are thresholds.";
  private static final int SEEDS = 200;

  private CartwordSection() {}

  static Section section() {
    return new Section(
            "cARTWORD",
            "Grossberg and Kazerounian (2011), Laminar cortical dynamics of conscious speech perception",
            "Listeners hear a phoneme that noise has replaced, even when only later sounds tell which"
                + " it was. The model knows the words “1 2 3” and “1 4 5”, and hears an item while it"
                + " resonates with its features. In an input, * is noise and _ is silence. The paper's Figures 8 and 9 show another model,"
                + " TRACE, and are not redrawn.")
        .add("gradient", CartwordSection::gradient)
        .add("normal", CartwordSection::normal)
        .add("feedback", CartwordSection::feedback)
        .add("silence", CartwordSection::silence)
        .add("noise", CartwordSection::noise)
        .add("context", CartwordSection::context)
        .add("delivery", CartwordSection::delivery)
        .add("learning", CartwordSection::learning);
  }

  private static Exhibit gradient() {
    Hearing heard = hear("1 2 3");
    double[] x = at(heard.trace("X"), 10);
    return new Exhibit("Figure 2", "Working memory holds a primacy gradient")
        .plot(
            CartwordFigures.of(heard).layer("X").event(10, "").size(560, 300),
            Plot.bars("item", "memory X at time 10", List.of("1", "2", "3"), x).size(380, 300))
        .caption(
            "Layer 4 of working memory after the input “1 2 3”. The bars show it at the dashed line.")
        .command("./primacy hear \"1 2 3\" --trace X --csv memory.csv")
        .claim(
            Claim.of(
                "Earlier items are stored with more activity.",
                x[0] > x[1] && x[1] > x[2],
                "At time 10 the activities are %.3f, %.3f and %.3f.",
                x[0],
                x[1],
                x[2]));
  }

  private static Exhibit normal() {
    Hearing heard = hear("1 2 3");
    Recording chunks = heard.trace("L");
    double overtakes = leadsFrom(chunks, "1 2 3", "1");
    double singlePeak = Patterns.peak(chunks, chunks.labels().indexOf("1"));
    return stacked("Figure 3", "An intact word", heard, "Three items arrive in turn.")
        .claim(percept("The items resonate in their order, with no break.", heard, "1 2 3"))
        .claim(
            Claim.of(
                    "The chunk for item 1 leads at first, and is then masked by the word's chunk.",
                    singlePeak > heard.model().parameters().get("gammaL")
                        && overtakes > 0
                        && heard.winner().orElse("").equals("1 2 3"),
                    "Chunk 1 peaks at %.2f, and the word leads it from time %.1f.",
                    singlePeak,
                    overtakes)
                .withChange(READING));
  }

  private static Exhibit feedback() {
    Hearing heard = hear("1 2 3");
    Hearing cut = Cartword.paper().feedback(0).build().hear("1 2 3");
    Recording items = cut.trace("C");
    double peak =
        IntStream.range(0, items.size())
            .mapToDouble(c -> Patterns.peak(items, c))
            .max()
            .orElseThrow();
    double gate = firstAbove(heard.trace("G"), 0);
    double memory = firstAbove(heard.trace("Y"), heard.model().parameters().get("gammaY"));
    double resonance = firstAbove(heard.trace("R"), 0);
    return new Exhibit("Figure 4", "Feedback makes the resonance")
        .plot(loop(heard).title("Intact"), loop(cut).title("Feedback from Y to F cut"))
        .caption(
            "A chunk above threshold opens the gate. Working memory can then drive the features, and they lift the items over their threshold.")
        .command("./primacy hear \"1 2 3\" --set feedback=0 --plot cut.svg")
        .claim(
            Claim.of(
                    "A chunk opens the gate, working memory feeds back, and then items resonate.",
                    gate < memory && memory < resonance,
                    "The gate opens at time %.1f, memory passes its threshold at %.1f, and resonance begins at %.1f.",
                    gate,
                    memory,
                    resonance)
                .withChange(READING))
        .claim(
            Claim.of(
                "Hearing needs top-down feedback.",
                cut.percept().isEmpty() && !heard.percept().isEmpty(),
                "Without it the items peak at %.2f against a threshold of 0.5, and %d of them are heard.",
                peak,
                cut.episodes().size()));
  }

  private static Exhibit silence() {
    Hearing heard = hear("1 _ 3");
    Hearing shortened = hear("1 3");
    Hearing paused = hear("1 _ 2 _ 3");
    return stacked("Figure 5", "Silence leaves a break", heard, "Silence replaces item 2.")
        .claim(percept("The missing item is not heard, and the wave has a break.", heard, "1 _ 3"))
        .claim(
            Claim.of(
                "The break corresponds to the silence in the input.",
                shortened.gaps().isEmpty() && !paused.gaps().isEmpty(),
                "“1 3”, with no silence, is heard as “%s”. “1 _ 2 _ 3”, with two, is heard as “%s”.",
                shortened.percept(),
                paused.percept()));
  }

  private static Exhibit noise() {
    Hearing heard = hear("1 * 3");
    long fine = restoredFromRandomNoise(250);
    long coarse = restoredFromRandomNoise(50);
    return stacked(
            "Figure 6", "Noise is restored", heard, "Noise on all five features replaces item 2.")
        .claim(percept("The word is heard whole, with item 2 in its place.", heard, "1 2 3"))
        .claim(
            Claim.of(
                    "A random feature at each step acts like even noise on all of them.",
                    fine >= 0.97 * SEEDS,
                    "“1 2 3” is heard with %d of %d seeds at 250 draws in the slot, and with %d at 50.",
                    fine,
                    SEEDS,
                    coarse)
                .withChange("The paper gives no step size, and this holds only for fine steps."));
  }

  private static Exhibit context() {
    Hearing heard = hear("1 * 5");
    Recording chunks = heard.trace("L");
    double lastItem = 2 * heard.model().parameters().get("pulse");
    double[] before = at(chunks, lastItem);
    double difference =
        Math.abs(
            before[chunks.labels().indexOf("1 2 3")] - before[chunks.labels().indexOf("1 4 5")]);
    return stacked(
            "Figure 7", "Later context decides", heard, "Only the last item differs from Figure 6.")
        .claim(percept("The same noise is now heard as item 4.", heard, "1 4 5"))
        .claim(
            Claim.of(
                "Nothing favours either word until the last item arrives.",
                difference < 1e-12 && heard.winner().orElse("").equals("1 4 5"),
                "When item 5 begins, at time %.1f, the two word chunks differ by %s. The winner is “%s”.",
                lastItem,
                Numbers.text(difference),
                heard.winner().orElse("none")));
  }

  private static Exhibit delivery() {
    Cartword model = Cartword.longWords().build();
    Exhibit exhibit =
        new Exhibit("Our extension", "Delivery and deliberation")
            .caption(
                "The paper's motivating example, which it does not simulate, among "
                    + model.lexicon().size()
                    + " English words.")
            .command(
                "./primacy hear \"D IH L IH * ER IY\" \"D IH L IH * ER EY SH AH N\" --plot words.svg");
    String[][] trials = {
      {"D IH L IH * ER IY", "D IH L IH V ER IY", "Noise before \"ery\" is heard as V."},
      {
        "D IH L IH * ER EY SH AH N",
        "D IH L IH B ER EY SH AH N",
        "Noise before \"eration\" is heard as B."
      },
      {"D IH L IH _ ER IY", "D IH L IH _ ER IY", "Silence there is heard as a gap."}
    };
    for (String[] trial : trials) {
      Hearing heard = model.hear(trial[0]);
      exhibit
          .plot(CartwordFigures.of(heard).layer("R").title(trial[0]).size(380, 300))
          .claim(
              Claim.of(
                      trial[2], heard.percept().equals(trial[1]), "Heard as “%s”.", heard.percept())
                  .withChange(
                      "Our long preset: items carry their position, the winning chunk holds, and slow working memory gives each position its turn."));
    }
    return exhibit;
  }

  private static Exhibit learning() {
    WordLearner learner = WordLearner.builder().build();
    List<String> words = List.of("1 2 3", "1 4 5");
    Hearing before = learner.learn(words, 0).hear("1 * 3");
    Cartword trained = learner.learn(words, 20);
    Hearing after = trained.hear("1 * 3");
    Hearing silent = trained.hear("1 _ 3");
    String change = "Our learner has a chunk for every three items, and its winning chunk holds.";
    return new Exhibit("Our extension", "Words learned by hearing them")
        .plot(
            Plot.bars(
                    "item",
                    "top-down weight",
                    List.of("1", "2", "3"),
                    trained.topDownWeights("1 2 3"))
                .title("Learned from 0")
                .size(380, 260),
            CartwordFigures.of(after).layer("R").title("1 * 3 after learning").size(380, 260))
        .caption(
            "The paper sets its weights by hand. Here instar and outstar laws learn them from 20 hearings of each word.")
        .claim(
            Claim.of(
                    "Learned weights restore a masked item.",
                    after.percept().equals("1 2 3") && !before.percept().equals("1 2 3"),
                    "“1 * 3” gives %d episodes before learning, and is heard as “%s” after it.",
                    before.episodes().size(),
                    after.percept())
                .withChange(change))
        .claim(
            Claim.of(
                    "With learned weights, silence still leaves a break.",
                    silent.percept().equals("1 _ 3"),
                    "“1 _ 3” is heard as “%s”.",
                    silent.percept())
                .withChange(change));
  }

  private static Hearing hear(String input) {
    return Cartword.paper().build().hear(input);
  }

  private static long restoredFromRandomNoise(int draws) {
    Cartword model = Cartword.paper().randomNoise(draws).build();
    return LongStream.range(0, SEEDS)
        .filter(seed -> model.hear("1 * 3", seed).percept().equals("1 2 3"))
        .count();
  }

  private static Exhibit stacked(String figure, String title, Hearing heard, String caption) {
    return new Exhibit(figure, title)
        .plot(CartwordFigures.of(heard).layers())
        .caption(caption + STACK)
        .command("./primacy hear \"" + heard.input() + "\" --preset paper --plot hear.svg");
  }

  private static Figure loop(Hearing heard) {
    List<Plot> panels = CartwordFigures.of(heard).panels("C", "F", "Y", "L");
    panels.forEach(panel -> panel.xRange(0, 40));
    panels.get(0).yRange(0, 0.65);
    panels.get(1).yRange(0, 1);
    panels.get(2).threshold(heard.model().parameters().get("gammaY"), "");
    return Figure.stack(panels).size(520, 540);
  }

  private static Claim percept(String text, Hearing heard, String expected) {
    String episodes =
        heard.episodes().stream()
            .map(
                e ->
                    e.symbol()
                        + " from "
                        + Numbers.fixed(e.onset(), 1)
                        + " to "
                        + Numbers.fixed(e.offset(), 1))
            .collect(Collectors.joining(", "));
    return Claim.of(
            text, heard.percept().equals(expected), "Heard as “%s”: %s.", heard.percept(), episodes)
        .withChange(READING);
  }

  private static double[] at(Recording recording, double time) {
    return recording.sample((int) Math.round(time / recording.times()[1]));
  }

  private static double firstAbove(Recording recording, double level) {
    return IntStream.range(0, recording.sampleCount())
        .filter(k -> Arrays.stream(recording.sample(k)).anyMatch(value -> value > level))
        .mapToDouble(k -> recording.times()[k])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The last time at which the rival was ahead, or 0 if it never was. */
  private static double leadsFrom(Recording chunks, String leader, String rival) {
    double[] ahead = chunks.trace(chunks.labels().indexOf(leader));
    double[] behind = chunks.trace(chunks.labels().indexOf(rival));
    return chunks
        .times()[
        IntStream.range(0, ahead.length).filter(k -> behind[k] > ahead[k]).max().orElse(0)];
  }
}
