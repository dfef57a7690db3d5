package dev.primacy.cli;

import dev.primacy.figures.SpeechFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.plot.Figure;
import dev.primacy.speech.HeardWord;
import dev.primacy.speech.Listener;
import dev.primacy.speech.StreamingField;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Presents running speech to a streaming Masking Field and reports the words that come out. */
@Command(
    name = "listen",
    description = "Hear the words in a stream of phonemes (our streaming Masking Field).",
    footer = {
      "%nAn INPUT has one token for each unit of time: a phoneme, * (noise),",
      "_ (silence), *[B,V] (noise on a band), or G+K and G:0.7+K:0.3 (mixtures).",
      "Quote it. With - as the only INPUT, tokens come from standard input, and each",
      "word is printed when it comes out: 4 phonemes after its end, or in a silence.",
      "%nExamples:",
      "  primacy listen \"M AY S EH L F S T AA P\" --plot words.svg",
      "  primacy listen \"K AE T\" --trace cat,cap,bat,dog --csv course.csv",
      "  echo \"D AO G D IH L IH * ER IY\" | primacy listen -"
    })
final class ListenCommand extends Action {
  private static final String STANDARD_INPUT = "-";
  private static final int MOST_PLOTTED = 6;
  private static final String NO_WORD = "(no word)";

  /** One input's part of the JSON. */
  record Heard(String input, List<Word> words) {}

  record Word(
      @Nullable String word,
      @Nullable String phonemes,
      String percept,
      double time,
      double onset,
      double offset,
      boolean exact,
      List<String> homophones) {
    static Word of(HeardWord heard) {
      return new Word(
          heard.word().map(Entry::word).orElse(null),
          heard.word().map(Entry::pronunciation).orElse(null),
          String.join(" ", heard.percept()),
          heard.time(),
          heard.onset(),
          heard.offset(),
          heard.isExact(),
          heard.word().map(Entry::words).orElse(List.of()));
    }

    String label() {
      return word == null ? NO_WORD : String.join("/", homophones);
    }
  }

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "What to present, such as \"D AO G K AE T\"; - for standard input.")
  List<String> inputs = new ArrayList<>();

  @Mixin final LexiconOptions lexicon = new LexiconOptions();
  @Mixin final TraceOptions trace = new TraceOptions();
  @Mixin final SetOption set = new SetOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Override
  Result execute() {
    boolean streamed = inputs.contains(STANDARD_INPUT);
    requireConsistentOptions(streamed);
    var builder = StreamingField.builder(lexicon.read());
    set.applyTo(builder::set);
    StreamingField field = builder.build();
    trace.requireKnown(field.lexicon());
    Result result = lexicon.noted(new Result().put("parameters", field.parameters().asMap()), json);
    List<Heard> heard = streamed ? List.of(follow(field)) : listen(field, result);
    if (trace.wanted()) {
      trace.report(field, heard.get(0).input, result, csv, plot);
    } else {
      csv.save(
          List.of("input", "word", "phonemes", "percept", "time", "onset", "offset"), rows(heard));
      plot.save(() -> figure(field, heard));
    }
    return result.put("results", heard);
  }

  private void requireConsistentOptions(boolean streamed) {
    if (streamed && inputs.size() > 1) {
      throw new PrimacyException("- stands for standard input, and must be the only INPUT");
    }
    if (streamed && lexicon.file != null && Converters.isStandardInput(lexicon.file)) {
      throw new PrimacyException("standard input cannot hold both the lexicon and the INPUT");
    }
    if (trace.wanted() && inputs.size() > 1) {
      throw new PrimacyException("--trace needs one input");
    }
    if (plot.wanted()) {
      Require.count("with --plot, the number of inputs", inputs.size(), 1, MOST_PLOTTED);
    }
  }

  private List<Heard> listen(StreamingField field, Result result) {
    List<Heard> heard =
        threads
            .parallel(progress("listen"))
            .map(inputs.size(), k -> new Heard(inputs.get(k), words(field.listen(inputs.get(k)))));
    for (int k = 0; k < heard.size(); k++) {
      List<Word> words = heard.get(k).words;
      if (k > 0) {
        result.line("");
      }
      result.line(heard.get(k).input);
      if (words.isEmpty()) {
        result.line("(nothing)");
      } else {
        result.table(
            List.of("time", "word", "percept"),
            words.stream()
                .map(w -> List.of(Numbers.fixed(w.time, 2), w.label(), w.percept))
                .toList());
      }
    }
    return heard;
  }

  /** Listens to standard input, and keeps the stream only if something is made of it at the end. */
  private Heard follow(StreamingField field) {
    boolean kept = json || csv.wanted() || plot.wanted() || trace.wanted();
    var reader = new TokenReader(System.in);
    var input = new StringJoiner(" ");
    List<Word> words = new ArrayList<>();
    Listener listener = field.listener();
    Optional<String> token;
    do {
      token = reader.next();
      List<Word> fresh = words(token.map(listener::hear).orElseGet(listener::finish));
      if (kept) {
        token.ifPresent(input::add);
        words.addAll(fresh);
      }
      if (!json && !print(fresh)) {
        break;
      }
    } while (token.isPresent());
    if (listener.time() == 0) {
      throw new PrimacyException("standard input is empty; give symbols with blanks between them");
    }
    return new Heard(input.toString(), words);
  }

  /** Says whether anyone is still reading. */
  private boolean print(List<Word> words) {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    for (Word word : words) {
      String line =
          String.format(Locale.ROOT, "%8.2f  %-16s  %s", word.time, word.label(), word.percept);
      out.println(Result.printable(line));
    }
    return !out.checkError();
  }

  private static List<Word> words(List<HeardWord> heard) {
    return heard.stream().map(Word::of).toList();
  }

  private static Figure figure(StreamingField field, List<Heard> heard) {
    List<Figure> figures =
        heard.stream().map(one -> SpeechFigures.competition(field, one.input)).toList();
    return figures.size() == 1
        ? figures.get(0)
        : Figure.grid(1, figures).size(900, 440 * figures.size());
  }

  private static List<List<Object>> rows(List<Heard> heard) {
    List<List<Object>> rows = new ArrayList<>();
    for (Heard one : heard) {
      for (Word w : one.words) {
        String word = Objects.requireNonNullElse(w.word, "");
        String phonemes = Objects.requireNonNullElse(w.phonemes, "");
        rows.add(List.of(one.input, word, phonemes, w.percept, w.time, w.onset, w.offset));
      }
    }
    return rows;
  }
}
