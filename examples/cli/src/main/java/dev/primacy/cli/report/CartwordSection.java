package dev.primacy.cli.report;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.Episode;
import dev.primacy.cartword.Hearing;
import dev.primacy.cartword.WordLearner;
import dev.primacy.figures.CartwordFigures;
import dev.primacy.kernel.Recording;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The simulations of phonemic restoration, and two that the paper leaves open. */
final class CartwordSection {
  private static final String READING =
      "A chunk is left out of its own surround in Eq. 17, and negative chunks send nothing. The"
          + " paper gives no pulse length or amplitude in model units; ours are 1.25 and 0.18.";
  private static final String STACK =
      " Read from the input at the bottom to the resonant wave, what is heard, on top. An item has"
          + " one colour throughout, and grey dashes are thresholds.";
  private static final String TIMED =
      "Slots last 5.29 at an amplitude of 0.008. Three printed values change: the chunks are 56"
          + " times as slow and do not habituate, and the features' threshold is 0.747 for 0.65.";
  private static final HearingClaims PAPER = new HearingClaims(Cartword.paper().build());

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
        .add("timed", CartwordSection::timed)
        .add("noise", CartwordSection::noise)
        .add("context", CartwordSection::context)
        .add("delivery", CartwordSection::delivery)
        .add("learning", CartwordSection::learning);
  }

  private static Exhibit gradient() {
    Hearing heard = hear("1 2 3");
    Recording memory = heard.trace("X");
    double[] x = memory.sample((int) Math.round(10 / memory.times()[1]));
    return new Exhibit("Figure 2", "Working memory holds a primacy gradient")
        .plot(
            CartwordFigures.of(heard).layer("X").event(10, "").size(560, 300),
            Plot.bars("item", "memory X at time 10", List.of("1", "2", "3"), x).size(380, 300))
        .caption(
            "Layer 4 of working memory after the input “1 2 3”. The bars show it at the dashed line.")
        .command("./primacy hear \"1 2 3\" --trace X --csv memory.csv")
        .claim(PAPER.gradient().withChange(READING));
  }

  private static Exhibit normal() {
    return stacked("Figure 3", "An intact word", "1 2 3", "Three items arrive in turn.")
        .claim(PAPER.intact().withChange(READING))
        .claim(PAPER.masking().withChange(READING));
  }

  private static Exhibit feedback() {
    Hearing cut = Cartword.paper().feedback(0).build().hear("1 2 3");
    return new Exhibit("Figure 4", "Feedback makes the resonance")
        .plot(loop(hear("1 2 3")).title("Intact"), loop(cut).title("Feedback from Y to F cut"))
        .caption(
            "A chunk above threshold opens the gate. Working memory can then drive the features, and they lift the items over their threshold.")
        .command("./primacy hear \"1 2 3\" --set feedback=0 --plot cut.svg")
        .claim(PAPER.sequence().withChange(READING))
        .claim(PAPER.needsFeedback().withChange(READING));
  }

  private static Exhibit silence() {
    var timed = new HearingClaims(Cartword.timed().build());
    return stacked("Figure 5", "Silence leaves a break", "1 _ 3", "Silence replaces item 2.")
        .claim(PAPER.missingItem().withChange(READING))
        .claim(PAPER.breakIsSilence())
        .claim(timed.breakIsSilence().withChange(TIMED).underPreset("timed"));
  }

  private static Exhibit timed() {
    var timed = new HearingClaims(Cartword.timed().build());
    Exhibit exhibit =
        new Exhibit("Figures 2 to 7", "The timed preset, where a gap marks silence")
            .caption(
                "What is heard of four inputs. The search for the preset saw “1 2 3” with at most one"
                    + " silent slot in each place, “1 3”, “1 _ 3”, and uneven noise in “1 * 3”.")
            .command("./primacy hear \"1 3\" \"1 _ 2 _ 3\" --preset timed --plot timed.svg");
    for (String input : List.of("1 3", "1 _ 3", "1 _ 2 _ 3", "1 * 3")) {
      Plot wave = CartwordFigures.of(timed.model().hear(input)).layer("R");
      exhibit.plot(wave.title(input).size(380, 240));
    }
    List<Claim> others = timed.others();
    List<String> lost =
        others.stream().filter(c -> !c.holds()).map(c -> " Lost: " + c.text()).toList();
    Stream.of(
            Claim.of(
                "The paper's other claims in this section still hold.",
                lost.isEmpty(),
                "%d of %d hold.%s",
                others.size() - lost.size(),
                others.size(),
                String.join("", lost)),
            timed.heardAsSaid(
                "Gaps mark silences of up to two slots in inputs that the search never saw.",
                unseen(0, 2)),
            timed.heardAsSaid("They also mark silences of three slots.", unseen(3, 3)))
        .forEach(claim -> exhibit.claim(claim.withChange(TIMED).underPreset("timed")));
    return exhibit;
  }

  /** The word 1 2 3 and its pairs, with a longest silence in the given range of slots. */
  private static List<String> unseen(int least, int most) {
    List<String> inputs = new ArrayList<>();
    for (int longest = least; longest <= most; longest++) {
      String silence = " " + "_ ".repeat(longest);
      inputs.addAll(List.of("1" + silence + "2", "2" + silence + "3"));
      if (longest > 1) {
        inputs.addAll(List.of("1" + silence + "3", "1" + silence + "2" + silence + "3"));
        for (int slots = 0; slots < longest; slots++) {
          String shorter = " " + "_ ".repeat(slots);
          inputs.add("1" + silence + "2" + shorter + "3");
          inputs.add("1" + shorter + "2" + silence + "3");
        }
      }
    }
    return inputs;
  }

  private static Exhibit noise() {
    return stacked(
            "Figure 6", "Noise is restored", "1 * 3", "Noise on all five features replaces item 2.")
        .claim(PAPER.restored().withChange(READING))
        .claim(PAPER.randomNoise().withChange("The paper gives no step size. " + READING));
  }

  private static Exhibit context() {
    return stacked(
            "Figure 7",
            "Later context decides",
            "1 * 5",
            "Only the last item differs from Figure 6.")
        .claim(PAPER.restoredOtherwise().withChange(READING))
        .claim(PAPER.laterContext().withChange(READING));
  }

  private static Exhibit delivery() {
    Cartword model = Cartword.longWords().build();
    Exhibit exhibit =
        new Exhibit("Our extension", "Delivery and deliberation")
            .caption(
                "The paper's motivating example, which it does not simulate, among "
                    + model.lexicon().size()
                    + " English words that are all wired in. Each phoneme comes with its position in the word.")
            .command(
                "./primacy hear \"D IH L IH * ER IY\" \"D IH L IH * ER EY SH AH N\" --plot words.svg");
    String[][] trials = {
      {
        "D IH L IH * ER IY",
        "D IH L IH V ER IY",
        "Given positions, noise before \"ery\" is heard as V."
      },
      {
        "D IH L IH * ER EY SH AH N",
        "D IH L IH B ER EY SH AH N",
        "Given positions, noise before \"eration\" is heard as B."
      },
      {
        "D IH L IH _ ER IY",
        "D IH L IH _ ER IY",
        "Given positions, silence there is heard as a gap."
      }
    };
    for (String[] trial : trials) {
      Hearing heard = model.hear(trial[0]);
      double said = trial[0].split(" ", -1).length * model.parameters().get("pulse");
      double over = heard.episodes().stream().mapToDouble(Episode::offset).max().orElse(0);
      exhibit
          .plot(CartwordFigures.of(heard).layer("R").title(trial[0]).size(380, 300))
          .claim(
              Claim.of(
                      trial[2],
                      heard.percept().equals(trial[1]),
                      "Heard as “%s”, which takes %.0f times as long as the input.",
                      heard.percept(),
                      over / said)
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
                    "Learned weights restore a masked item, in the two words on which we tuned the learner.",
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
    return PAPER.model().hear(input);
  }

  private static Exhibit stacked(String figure, String title, String input, String caption) {
    return new Exhibit(figure, title)
        .plot(CartwordFigures.of(hear(input)).layers())
        .caption(caption + STACK)
        .command("./primacy hear \"" + input + "\" --preset paper --plot hear.svg");
  }

  private static Figure loop(Hearing heard) {
    List<Plot> panels = CartwordFigures.of(heard).panels("C", "F", "Y", "L");
    panels.forEach(panel -> panel.xRange(0, 40));
    panels.get(0).yRange(0, 0.65);
    panels.get(1).yRange(0, 1);
    panels.get(2).threshold(heard.model().parameters().get("gammaY"), "");
    return Figure.stack(panels).size(520, 540);
  }
}
