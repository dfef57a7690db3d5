package dev.primacy.cli;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.Episode;
import dev.primacy.cartword.Hearing;
import dev.primacy.cartword.Restoration;
import dev.primacy.cartword.Restoration.Masking;
import dev.primacy.figures.CartwordFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.plot.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Presents speech to cARTWORD and reports what it hears. */
@Command(
    name = "hear",
    description = "Hear words in which noise or silence replaces a phoneme (cARTWORD).",
    footer = {
      "%nAn INPUT has one token for each time slot: a phoneme, * (noise), _ (silence),",
      "*[B,V] (noise on a band), or G+K and G:0.7+K:0.3 (mixtures). Quote it.",
      "The built-in words are English, or 1 2 3 and 1 4 5 if no input has a letter.",
      "%nExamples:",
      "  primacy hear \"1 2 3\" \"1 _ 3\" \"1 * 3\" \"1 * 5\" --preset paper",
      "  primacy hear \"D IH L IH * ER IY\" --plot delivery.svg",
      "  primacy hear --lexicon words.dict --measure noise"
    })
final class HearCommand extends Action {
  private static final int MOST_PLOTTED = 6;
  private static final int MOST_MISSES_SHOWN = 20;
  private static final Pattern LETTER = Pattern.compile("\\p{L}");

  /** One input's part of the JSON. */
  record Heard(
      String input,
      String percept,
      @Nullable String winner,
      List<String> words,
      List<Span> episodes,
      List<Span> gaps) {}

  record Span(String symbol, double onset, double offset) {}

  @Parameters(paramLabel = "INPUT", description = "What to present, such as \"1 * 3\".")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "paper; timed, in which a gap marks silence; or our extensions large (3 to 6 phonemes)"
              + " and long (3 to 10). Default: paper for the paper's items 1 to 5, else long.")
  @Nullable String preset;

  @Mixin final LexiconOptions lexicon = new LexiconOptions();

  @Option(
      names = "--random-noise",
      paramLabel = "DRAWS",
      description = "Draw a random feature this many times in each noise slot, such as 250.")
  @Nullable Integer randomNoise;

  @Option(
      names = "--trace",
      paramLabel = "LAYER",
      description = "Make --csv save one input's trace of I, F, E, C, Y, X, L, G, R or a Z gate.")
  @Nullable String trace;

  @Option(
      names = "--measure",
      paramLabel = "MASK",
      description =
          "In place of inputs, score the lexicon's own words: intact, noise, silence, noise-first"
              + " or noise-last.")
  @Nullable String measure;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "The most words that --measure presents (default: ${DEFAULT-VALUE}).")
  int trials = 500;

  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Override
  Result execute() {
    requireConsistentOptions();
    Cartword model = model();
    model.warnings().forEach(this::warn);
    Result result = new Result().put("parameters", model.parameters().asMap());
    List<Hearing> heard = measure == null ? hear(model, result) : measure(model, measure, result);
    if (trace == null) {
      csv.save(List.of("input", "percept", "winner", "symbol", "onset", "offset"), rows(heard));
    } else {
      csv.save(heard.get(0).trace(trace)::saveCsv);
    }
    plot.save(() -> figure(heard));
    return lexicon.noted(
        result.put("results", heard.stream().map(HearCommand::summary).toList()), json);
  }

  private void requireConsistentOptions() {
    if (inputs.isEmpty() == (measure == null)) {
      throw new PrimacyException("give either an INPUT, such as \"1 * 3\", or --measure");
    }
    if (trace != null && (inputs.size() != 1 || !csv.wanted())) {
      throw new PrimacyException("--trace needs one input and --csv FILE");
    }
    if (plot.wanted()) {
      Require.count("with --plot, the number of inputs", inputs.size(), 1, MOST_PLOTTED);
    }
  }

  private Cartword model() {
    boolean numbered =
        !lexicon.given() && measure == null && inputs.stream().noneMatch(LETTER.asPredicate());
    String name = preset != null ? preset : numbered ? "paper" : "long";
    Cartword.Builder builder =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "paper" -> Cartword.paper();
          case "timed" -> Cartword.timed();
          case "large" -> Cartword.large();
          case "long" -> Cartword.longWords();
          default ->
              throw new PrimacyException(
                  "unknown preset '" + name + "'; use paper, timed, large or long");
        };
    if (lexicon.given()) {
      builder.lexicon(lexicon.read());
    } else if (numbered) {
      builder.lexicon(Cartword.paper().build().lexicon());
    } else if (measure == null && name.equalsIgnoreCase("large")) {
      // With the longer words too, so that an input past the preset's range can be tried.
      builder.lexicon(Lexicon.builtIn());
    }
    if (randomNoise != null) {
      builder.randomNoise(randomNoise);
    }
    set.applyTo(builder::set);
    return builder.build();
  }

  private List<Hearing> hear(Cartword model, Result result) {
    List<Hearing> heard =
        threads
            .parallel(progress("hear"))
            .map(inputs.size(), k -> model.hear(inputs.get(k), seed.value()));
    heard.forEach(one -> one.warnings().forEach(text -> warn("\"" + one.input() + "\": " + text)));
    tabulate(result, heard);
    if (heard.size() == 1 && !heard.get(0).episodes().isEmpty()) {
      result
          .line("")
          .table(
              List.of("heard", "from", "to"),
              heard.get(0).episodes().stream()
                  .map(
                      e ->
                          List.of(
                              e.symbol(),
                              Numbers.fixed(e.onset(), 2),
                              Numbers.fixed(e.offset(), 2)))
                  .toList());
    }
    return heard;
  }

  private List<Hearing> measure(Cartword model, String mask, Result result) {
    Restoration score =
        Restoration.measure(
            model, masking(mask), trials, seed.value(), threads.parallel(progress("measure")));
    List<Restoration.Outcome> outcomes = score.outcomes();
    result
        .put("exact", score.exactShare())
        .put("rightWinner", score.rightWinnerShare())
        .line(model + ", " + outcomes.size() + " trials")
        .line("Exact percept: " + Numbers.fixed(100 * score.exactShare(), 1) + "%")
        .line("Right winner: " + Numbers.fixed(100 * score.rightWinnerShare(), 1) + "%");
    List<Hearing> misses =
        outcomes.stream()
            .filter(o -> !o.exact())
            .limit(MOST_MISSES_SHOWN)
            .map(Restoration.Outcome::hearing)
            .toList();
    if (!misses.isEmpty()) {
      tabulate(result.line("").line("The first misses:"), misses);
    }
    return outcomes.stream().map(Restoration.Outcome::hearing).toList();
  }

  private static Masking masking(String name) {
    List<String> names =
        Arrays.stream(Masking.values())
            .map(m -> m.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (!names.contains(name)) {
      throw new PrimacyException("unknown mask '" + name + "'; use " + String.join(", ", names));
    }
    return Masking.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static Figure figure(List<Hearing> heard) {
    int rows = heard.size() > 3 ? 2 : 1;
    int columns = (heard.size() + rows - 1) / rows;
    return Figure.grid(
            columns, heard.stream().map(CartwordFigures::of).map(CartwordFigures::layers).toList())
        .size(120 + 600 * columns, 870 * rows);
  }

  private static void tabulate(Result result, List<Hearing> heard) {
    result.table(
        List.of("input", "percept", "winner"),
        heard.stream()
            .map(
                one ->
                    List.of(
                        one.input(),
                        one.percept().isEmpty() ? "(nothing)" : one.percept(),
                        spelled(one)))
            .toList());
  }

  private static String spelled(Hearing heard) {
    String winner = heard.winner().orElse("(none)");
    // A word that is spelled by its own phonemes would only repeat them.
    String words =
        words(heard).stream()
            .filter(word -> !word.replaceAll("[- ]", "").equals(winner.replace(" ", "")))
            .collect(Collectors.joining(", "));
    return words.isEmpty() ? winner : winner + " (" + words + ")";
  }

  private static List<String> words(Hearing heard) {
    return heard.word().map(Entry::words).orElse(List.of());
  }

  private static Heard summary(Hearing heard) {
    return new Heard(
        heard.input(),
        heard.percept(),
        heard.winner().orElse(null),
        words(heard),
        heard.episodes().stream().map(e -> new Span(e.symbol(), e.onset(), e.offset())).toList(),
        heard.gaps().stream().map(gap -> new Span("_", gap.start(), gap.end())).toList());
  }

  /** A row for each episode, or one with blanks if nothing was heard. */
  private static List<List<Object>> rows(List<Hearing> heard) {
    List<List<Object>> rows = new ArrayList<>();
    for (Hearing one : heard) {
      String winner = one.winner().orElse("");
      if (one.episodes().isEmpty()) {
        rows.add(List.of(one.input(), "", winner, "", "", ""));
      }
      for (Episode e : one.episodes()) {
        rows.add(List.of(one.input(), one.percept(), winner, e.symbol(), e.onset(), e.offset()));
      }
    }
    return rows;
  }
}
