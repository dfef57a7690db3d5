package dev.primacy.cli.report;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.Hearing;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The claims of the cARTWORD paper, for any model of its five items and two words. */
record HearingClaims(Cartword model) {
  private static final int SEEDS = 200;
  private static final double DRAWS_PER_TIME = 200;
  private static final List<String> PAUSES =
      List.of("1 3", "1 _ 3", "1 _ 2 3", "1 2 _ 3", "1 _ 2 _ 3");

  /** Every claim but {@link #breakIsSilence()}. */
  List<Claim> others() {
    return List.of(
        gradient(),
        intact(),
        masking(),
        sequence(),
        needsFeedback(),
        missingItem(),
        restored(),
        randomNoise(),
        restoredOtherwise(),
        laterContext());
  }

  Claim gradient() {
    Hearing heard = model.hear("1 2 3");
    Recording memory = heard.trace("X");
    double from = 3 * parameter("pulse");
    double to = firstAbove(heard.trace("R"), 0);
    List<double[]> held = samples(memory, from, to).mapToObj(memory::sample).toList();
    return Claim.of(
        "From the end of the input until it is heard, earlier items are stored with more activity.",
        !held.isEmpty() && held.stream().allMatch(x -> x[0] > x[1] && x[1] > x[2]),
        "That is from time %.2f to %.1f.",
        from,
        to);
  }

  Claim intact() {
    return percept("The items resonate in their order, with no break.", "1 2 3", "1 2 3");
  }

  Claim masking() {
    Hearing heard = model.hear("1 2 3");
    Recording chunks = heard.trace("L");
    int single = chunks.labels().indexOf("1");
    int word = chunks.labels().indexOf("1 2 3");
    double[] own = chunks.trace(single);
    IntPredicate singleLeads = k -> own[k] >= largest(chunks.sample(k));
    double overtaken = firstTime(chunks, singleLeads.negate());
    double[] last = chunks.sample(chunks.sampleCount() - 1);
    return Claim.of(
        "The chunk for item 1 leads at first, and is then masked by the word's chunk.",
        overtaken > parameter("pulse") && last[word] == largest(last) && last[single] < 0,
        "Chunk 1 leads until time %.1f, and ends at %.2f against the word's %.2f.",
        overtaken,
        last[single],
        last[word]);
  }

  Claim sequence() {
    Hearing heard = model.hear("1 2 3");
    double gate = firstAbove(heard.trace("G"), 0);
    double memory = firstAbove(heard.trace("Y"), parameter("gammaY"));
    double resonance = firstAbove(heard.trace("R"), 0);
    return Claim.of(
        "A chunk opens the gate, working memory feeds back, and then items resonate.",
        gate < memory && memory < resonance,
        "The gate opens at time %.1f, memory passes its threshold at %.1f, and resonance begins at %.1f.",
        gate,
        memory,
        resonance);
  }

  Claim needsFeedback() {
    double amplitude = parameter("amplitude");
    double loud =
        DoubleStream.iterate(amplitude, each -> each < 10, each -> 1.1 * each)
            .filter(each -> withoutFeedback(each).episodes().size() >= 3)
            .findFirst()
            .orElse(Double.NaN);
    Hearing cut = withoutFeedback(amplitude);
    Recording items = cut.trace("C");
    return Claim.of(
        "At our amplitude and pulse, though not for louder input, hearing needs top-down feedback.",
        cut.percept().isEmpty() && !model.hear("1 2 3").percept().isEmpty() && loud > amplitude,
        "Without it the items peak at %.2f against a threshold of %s. From an amplitude of %.2f,"
            + " in place of our %s, all three are heard without it.",
        IntStream.range(0, items.size()).mapToDouble(c -> Patterns.peak(items, c)).max().orElse(0),
        Numbers.text(parameter("gammaI")),
        loud,
        Numbers.text(amplitude));
  }

  private Hearing withoutFeedback(double amplitude) {
    return model.toBuilder().feedback(0).set("amplitude", amplitude).build().hear("1 2 3");
  }

  Claim missingItem() {
    return percept("The missing item is not heard, and the wave has a break.", "1 _ 3", "1 _ 3");
  }

  Claim breakIsSilence() {
    return heardAsSaid("The break corresponds to the silence in the input.", PAUSES);
  }

  /** Holds if each input has a gap for each stretch of silence, and no other. */
  Claim heardAsSaid(String text, List<String> inputs) {
    List<String> misses =
        inputs.stream()
            .map(model::hear)
            .filter(heard -> !heard.percept().equals(heard.input().replaceAll("(_ )+", "_ ")))
            .map(heard -> " “" + heard.input() + "” is heard as “" + heard.percept() + "”.")
            .toList();
    return Claim.of(
        text,
        misses.isEmpty(),
        "%d of %d inputs have gaps just where they have silence.%s",
        inputs.size() - misses.size(),
        inputs.size(),
        String.join("", misses));
  }

  Claim restored() {
    return percept("The word is heard whole, with item 2 in its place.", "1 * 3", "1 2 3");
  }

  Claim randomNoise() {
    int draws = (int) Math.round(DRAWS_PER_TIME * parameter("pulse"));
    long fine = restoredFromRandomNoise(draws);
    return Claim.of(
        "With 200 steps per time unit, a random feature at each step acts like even noise.",
        fine >= 0.97 * SEEDS,
        "“1 2 3” is heard with %d of %d seeds, and with %d when the steps are five times as long.",
        fine,
        SEEDS,
        restoredFromRandomNoise(draws / 5));
  }

  Claim restoredOtherwise() {
    return percept("The same noise is now heard as item 4.", "1 * 5", "1 4 5");
  }

  Claim laterContext() {
    Hearing heard = model.hear("1 * 5");
    Recording chunks = heard.trace("L");
    double[] one = chunks.trace(chunks.labels().indexOf("1 2 3"));
    double[] other = chunks.trace(chunks.labels().indexOf("1 4 5"));
    double lastItem = 2 * parameter("pulse");
    double difference =
        samples(chunks, 0, lastItem).mapToDouble(k -> Math.abs(one[k] - other[k])).max().orElse(1);
    return Claim.of(
        "With even noise, nothing favours either word until the last item arrives.",
        difference < 1e-12 && heard.winner().orElse("").equals("1 4 5"),
        "Until item 5 begins, at time %.1f, the word chunks differ by at most %s. The winner is “%s”.",
        lastItem,
        Numbers.text(difference),
        heard.winner().orElse("none"));
  }

  private Claim percept(String text, String input, String expected) {
    Hearing heard = model.hear(input);
    String episodes =
        heard.episodes().stream()
            .map(
                e ->
                    "%s from %s to %s"
                        .formatted(
                            e.symbol(), Numbers.fixed(e.onset(), 1), Numbers.fixed(e.offset(), 1)))
            .collect(Collectors.joining(", "));
    return Claim.of(
        text, heard.percept().equals(expected), "Heard as “%s”: %s.", heard.percept(), episodes);
  }

  private long restoredFromRandomNoise(int draws) {
    Cartword noisy = model.toBuilder().randomNoise(draws).build();
    return LongStream.range(0, SEEDS)
        .filter(seed -> noisy.hear("1 * 3", seed).percept().equals("1 2 3"))
        .count();
  }

  private double parameter(String name) {
    return model.parameters().get(name);
  }

  private static IntStream samples(Recording recording, double from, double to) {
    double[] times = recording.times();
    return IntStream.range(0, times.length).filter(k -> times[k] >= from && times[k] <= to);
  }

  private static double firstAbove(Recording recording, double level) {
    return firstTime(recording, k -> largest(recording.sample(k)) > level);
  }

  private static double firstTime(Recording recording, IntPredicate test) {
    double[] times = recording.times();
    return IntStream.range(0, times.length)
        .filter(test)
        .mapToDouble(k -> times[k])
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
