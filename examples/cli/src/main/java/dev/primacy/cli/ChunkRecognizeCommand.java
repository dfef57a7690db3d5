package dev.primacy.cli;

import dev.primacy.figures.MaskingFieldFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.maskingfield.Chunk;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Recognition;
import dev.primacy.plot.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Presents lists to a word field or to a saved field. */
@Command(
    name = "recognize",
    description = "Present words or lists, and see which chunk wins.",
    footer = {
      "%nExamples:",
      "  primacy chunk recognize \"K AE T\" \"T AE K\" --plot cat.svg",
      "  primacy chunk recognize --lexicon cmudict.dict --all --sample 2000",
      "  primacy chunk recognize --load lists.field --real-time \"3 1 2\""
    })
final class ChunkRecognizeCommand extends Action {
  private static final int MOST_PLOTTED = 4;

  /** One result in the JSON. */
  record Row(String input, @Nullable String winner, double time, List<String> words) {}

  @Parameters(paramLabel = "INPUT", description = "Symbols with blanks between them, in quotes.")
  List<String> inputs = new ArrayList<>();

  @Mixin final LexiconOptions words = new LexiconOptions();

  @Option(names = "--load", paramLabel = "FILE", description = "A saved field instead.")
  @Nullable Path load;

  @Option(names = "--shortest", paramLabel = "N", description = "Leave out shorter words.")
  @Nullable Integer shortest;

  @Option(names = "--longest", paramLabel = "N", description = "Leave out longer words.")
  @Nullable Integer longest;

  @Option(
      names = "--real-time",
      description = "Let the chunks compete while the list arrives, and not only at its end.")
  boolean realTime;

  @Option(names = "--all", description = "Present every list of the field.")
  boolean all;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Present N of the field's lists, drawn at random.")
  @Nullable Integer sample;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      converter = OutputFile.class,
      description = "Save the field, for --load.")
  @Nullable Path save;

  @Mixin final FieldPresetOption preset = new FieldPresetOption();
  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    if (inputs.isEmpty() != (all || sample != null)) {
      throw new PrimacyException("give either inputs such as \"K AE T\", or --all, or --sample");
    }
    if (load != null && (words.given() || shortest != null || longest != null)) {
      throw new PrimacyException("--load does not go with --lexicon, --shortest or --longest");
    }
    Lexicon lexicon = load == null ? lexicon() : null;
    MaskingField.Builder builder =
        lexicon != null
            ? MaskingField.ofWords(lexicon)
            : MaskingField.load(Converters.openable(Objects.requireNonNull(load))).toBuilder();
    preset.applyTo(builder);
    set.applyTo(builder::set);
    MaskingField field = builder.deferred(!realTime).build();
    List<List<String>> lists =
        inputs.isEmpty()
            ? sampled(field.lists())
            : inputs.stream().map(lexicon != null ? lexicon::parse : parser(field)).toList();
    List<Recognition> results = field.recognizeAll(lists, threads.parallel(progress("listening")));
    if (save != null) {
      field.save(save);
    }
    plot.save(() -> figure(field, lists));
    return words.noted(result(field, results), json);
  }

  private Lexicon lexicon() {
    return words
        .read()
        .withLengths(
            shortest == null ? 1 : shortest, longest == null ? MaskingField.MAX_LENGTH : longest);
  }

  /** A saved word field reads its input as a lexicon does, with stress marks or in lower case. */
  private static Function<String, List<String>> parser(MaskingField field) {
    if (field.chunks().stream().anyMatch(chunk -> chunk.words().isEmpty())) {
      return input -> input.isBlank() ? List.of() : List.of(input.strip().split("\\s+", -1));
    }
    Lexicon.Builder symbols = Lexicon.builder();
    field.items().forEach(symbol -> symbols.add(symbol, List.of(symbol)));
    return symbols.build()::parse;
  }

  private List<List<String>> sampled(List<List<String>> lists) {
    if (sample == null) {
      return lists;
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, lists.size()).boxed().toList());
    Collections.shuffle(order, Seeds.random(seed.value(), 0));
    int count = Require.count("--sample", sample, 1, lists.size());
    return order.stream().limit(count).sorted().map(lists::get).toList();
  }

  private Result result(MaskingField field, List<Recognition> results) {
    List<Row> rows = results.stream().map(ChunkRecognizeCommand::row).toList();
    long correct = results.stream().filter(Recognition::isCorrect).count();
    List<String> header = List.of("input", "winner", "time", "words");
    csv.save(header, rows.stream().map(row -> cells(row, "", "")).toList());
    String share = Numbers.fixed(100.0 * correct / rows.size(), 2);
    return new Result()
        .put("cells", field.size())
        .put("correct", correct)
        .put("results", rows)
        .table(header, rows.stream().map(row -> cells(row, "(no choice)", "-")).toList())
        .line("")
        .line(
            correct
                + " of "
                + rows.size()
                + " ("
                + share
                + "%) chose their own chunk, among "
                + field.size()
                + " cells.");
  }

  private static Row row(Recognition result) {
    return new Row(
        String.join(" ", result.input()),
        result.winner().map(Chunk::toString).orElse(null),
        result.winner().isPresent() ? result.time() : Double.NaN,
        result.winner().map(Chunk::words).orElse(List.of()));
  }

  private static List<Object> cells(Row row, String noWinner, String noTime) {
    return row.winner() == null
        ? List.of(row.input(), noWinner, noTime, "")
        : List.of(row.input(), row.winner(), row.time(), String.join(" ", row.words()));
  }

  private Figure figure(MaskingField field, List<List<String>> lists) {
    if (lists.size() > MOST_PLOTTED) {
      warn("the plot shows the first " + MOST_PLOTTED + " inputs");
    }
    List<Figure> panels =
        lists.stream()
            .limit(MOST_PLOTTED)
            .map(list -> MaskingFieldFigures.competition(field, list))
            .toList();
    return Figure.grid(Math.min(2, panels.size()), panels);
  }
}
