package dev.primacy.cli;

import dev.primacy.figures.SpeechFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.speech.Cell;
import dev.primacy.speech.Competition;
import dev.primacy.speech.StreamingField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of {@code listen} that follow chosen cells through one input. */
final class TraceOptions {
  private static final Pattern PLACED = Pattern.compile("(.+)@(\\d{1,9})");

  /** One cell's part of the JSON. The time is NaN, and so null, if its word was not heard. */
  record Traced(String word, String phonemes, int start, double recognitionTime) {}

  @Option(
      names = "--trace",
      paramLabel = "WORD",
      split = ",",
      description =
          "Give these words' recognition times, and their course in --plot and --csv. WORD@3"
              + " begins after 3 phonemes.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--sharpness",
      paramLabel = "K",
      description = "Of the Luce choice rule among the traced words (default: ${DEFAULT-VALUE}).")
  double sharpness = SpeechFigures.SHARPNESS;

  boolean wanted() {
    return !words.isEmpty();
  }

  /** Refuses bad options before a stream is spent. */
  void requireKnown(Lexicon lexicon) {
    Require.nonNegative("--sharpness", sharpness);
    words.forEach(word -> cells(word, lexicon));
  }

  void report(StreamingField field, String input, Result result, CsvOption csv, PlotOption plot) {
    List<Cell> cells =
        words.stream().flatMap(word -> cells(word, field.lexicon()).stream()).distinct().toList();
    Competition run = field.trace(input, cells);
    List<Traced> traced = cells.stream().map(cell -> traced(run, cell)).toList();
    result
        .put("cells", traced)
        .line("")
        .table(
            List.of("word", "phonemes", "start", "recognized"),
            traced.stream()
                .map(t -> List.of(t.word, t.phonemes, t.start, t.recognitionTime))
                .toList());
    csv.save(file -> sideBySide(run.activities(), run.choiceShares(sharpness)).saveCsv(file));
    plot.save(() -> SpeechFigures.withShares(field, input, run, sharpness));
  }

  private static Traced traced(Competition run, Cell cell) {
    Entry word = cell.word();
    double time = run.recognitionTime(cell).orElse(Double.NaN);
    return new Traced(word.word(), word.pronunciation(), cell.start(), time);
  }

  private static List<Cell> cells(String text, Lexicon lexicon) {
    Matcher placed = PLACED.matcher(text.strip());
    boolean hasStart = placed.matches() && lexicon.lookUp(text.strip()).isEmpty();
    String word = hasStart ? placed.group(1) : text.strip();
    int start = hasStart ? Integer.parseInt(placed.group(2)) : 0;
    List<Entry> entries = lexicon.lookUp(word);
    if (entries.isEmpty()) {
      throw new PrimacyException("cannot trace '" + word + "', which is not in the lexicon");
    }
    return entries.stream().map(entry -> Cell.of(entry, start)).toList();
  }

  private static Recording sideBySide(Recording left, Recording right) {
    List<Recording> both = List.of(left, right);
    double[][] samples =
        IntStream.range(0, left.sampleCount())
            .mapToObj(k -> both.stream().flatMapToDouble(r -> Arrays.stream(r.sample(k))).toArray())
            .toArray(double[][]::new);
    Stream<String> labels =
        both.stream().flatMap(r -> r.labels().stream().map(label -> r.name() + " " + label));
    return Recording.of("course", left.times(), samples).labelled(labels.toList());
  }
}
