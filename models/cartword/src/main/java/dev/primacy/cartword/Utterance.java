package dev.primacy.cartword;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A parsed input: what reaches the features in each time slot. */
record Utterance(List<Slot> slots, Items items) {
  static final String NOISE = "*";
  static final String SILENCE = "_";

  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Pattern BAND = Pattern.compile("\\*\\[(.+)]");
  private static final Pattern SHARE = Pattern.compile("(.+):(\\d+\\.?\\d*|\\.\\d+)");

  /** The share of the amplitude that each symbol gets. */
  static final class Slot {
    private final String text;
    private final double[] shares;
    private final boolean noise;

    private Slot(String text, double[] shares, boolean noise) {
      this.text = text;
      this.shares = shares;
      this.noise = noise;
    }

    boolean isClear() {
      return !noise && reached().count() == 1;
    }

    boolean isSilent() {
      return text.equals(SILENCE);
    }

    private boolean admits(int symbol) {
      return shares[symbol] > 0 || isSilent();
    }

    private IntStream reached() {
      return IntStream.range(0, shares.length).filter(symbol -> shares[symbol] > 0);
    }
  }

  static Utterance parse(String input, Lexicon lexicon, Items items) {
    List<String> tokens = BLANKS.splitAsStream(input).filter(token -> !token.isEmpty()).toList();
    if (tokens.isEmpty()) {
      throw new PrimacyException("the input is empty; give symbols with blanks between them");
    }
    Require.count("the number of symbols in an input", tokens.size(), 1, items.mostSlots());
    return new Utterance(tokens.stream().map(token -> slot(token, lexicon)).toList(), items);
  }

  private static Slot slot(String token, Lexicon lexicon) {
    double[] shares = new double[lexicon.symbols().size()];
    if (token.equals(SILENCE)) {
      return new Slot(token, shares, false);
    }
    if (token.equals(NOISE)) {
      Arrays.fill(shares, 1.0 / shares.length);
      return new Slot(token, shares, true);
    }
    // A symbol of the lexicon is itself, even if it looks like a band or a mixture.
    boolean known = lexicon.symbols().contains(token);
    Matcher band = BAND.matcher(token);
    if (!known && band.matches()) {
      for (String name : band.group(1).split(",", -1)) {
        shares[symbol(name, token, lexicon)] = 1.0 / shares.length;
      }
      return new Slot(token, shares, true);
    }
    if (known || !(token.contains("+") || SHARE.matcher(token).matches())) {
      int symbol = symbol(token, token, lexicon);
      shares[symbol] = 1;
      return new Slot(lexicon.symbols().get(symbol), shares, false);
    }
    String[] parts = token.split("\\+", -1);
    for (String part : parts) {
      Matcher given = SHARE.matcher(part);
      if (given.matches()) {
        shares[symbol(given.group(1), token, lexicon)] +=
            Require.within("a share in a mixture", Double.parseDouble(given.group(2)), 0, 1);
      } else {
        shares[symbol(part, token, lexicon)] += 1.0 / parts.length;
      }
    }
    return new Slot(token, shares, false);
  }

  private static int symbol(String name, String token, Lexicon lexicon) {
    // With no name to show, the whole token is refused as an unknown symbol.
    return lexicon.encode(lexicon.parse(name.isEmpty() ? token : name))[0];
  }

  /** The items that get any input, in ascending order. */
  int[] reachedItems() {
    return IntStream.range(0, slots.size())
        .flatMap(k -> slots.get(k).reached().map(symbol -> items.of(symbol, k)))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Whether a word with these items agrees with every slot. Silence agrees with anything. */
  boolean fits(int[] word) {
    return word.length == slots.size()
        && IntStream.range(0, word.length)
            .allMatch(k -> slots.get(k).admits(word[k] - items.of(0, k)));
  }

  /** The pulses, on an input whose cells are given by {@code cellOfItem}. */
  Stimulus stimulus(Parameters parameters, long seed, IntUnaryOperator cellOfItem) {
    double pulse = parameters.get(Constants.PULSE);
    int draws = (int) parameters.get(Constants.NOISE_DRAWS);
    List<Stimulus> parts = new ArrayList<>();
    for (int k = 0; k < slots.size(); k++) {
      Slot slot = slots.get(k);
      int first = items.of(0, k);
      IntUnaryOperator cell = symbol -> cellOfItem.applyAsInt(first + symbol);
      parts.add(
          slot.noise && draws > 0
              ? drawn(slot, cell, pulse, draws, Seeds.random(seed, k))
              : steady(slot, cell, pulse));
    }
    return Stimulus.inTurn(parts).times(parameters.get(Constants.AMPLITUDE));
  }

  private static Stimulus steady(Slot slot, IntUnaryOperator cell, double pulse) {
    return slot.reached()
        .mapToObj(s -> Stimulus.cells(cell.applyAsInt(s)).times(slot.shares[s]).lasting(pulse))
        .reduce(Stimulus.silence(pulse), Stimulus::and);
  }

  /** Each draw gives one feature the whole amplitude; a draw outside the band is silent. */
  private static Stimulus drawn(
      Slot slot, IntUnaryOperator cell, double pulse, int draws, Random random) {
    List<Stimulus> parts = new ArrayList<>();
    for (int draw = 0; draw < draws; draw++) {
      int symbol = random.nextInt(slot.shares.length);
      parts.add(
          slot.shares[symbol] > 0
              ? Stimulus.cells(cell.applyAsInt(symbol)).lasting(pulse / draws)
              : Stimulus.silence(pulse / draws));
    }
    return Stimulus.inTurn(parts);
  }

  @Override
  public String toString() {
    return slots.stream().map(slot -> slot.text).collect(Collectors.joining(" "));
  }
}
