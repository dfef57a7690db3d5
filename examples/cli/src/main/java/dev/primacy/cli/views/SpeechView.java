package dev.primacy.cli.views;

import static java.util.stream.Collectors.joining;

import dev.primacy.explorer.Code;
import dev.primacy.explorer.Controls;
import dev.primacy.explorer.Panel;
import dev.primacy.explorer.Scene;
import dev.primacy.explorer.Slider;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.speech.Cell;
import dev.primacy.speech.Competition;
import dev.primacy.speech.HeardWord;
import dev.primacy.speech.Listener;
import dev.primacy.speech.StreamingField;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Words compete for a stream of phonemes that has no breaks. */
final class SpeechView implements View {
  private static final int RIVALS = 5;
  private static final List<Slider> FEATURED =
      List.of(
          Slider.of("masking", 0, 5).hint("Inhibition between words that overlap"),
          Slider.of("mismatchCost", 0, 5).hint("Of a phoneme that does not fit"),
          Slider.of("bareCost", 0, 2.5).hint("Of leaving a phoneme in no word"),
          Slider.whole("lookAhead", 1, 8).hint("Later phonemes before a word comes out"),
          Slider.of("feedback", 0, 20).hint("Picks a phoneme out of noise"));

  private final StreamingField usual = StreamingField.of(Lexicon.builtIn());

  @Override
  public String title() {
    return "Running speech";
  }

  @Override
  public String about() {
    return "Our streaming Masking Field finds words in phonemes with no breaks between them. Later"
        + " sounds can overturn an early leader. * is noise, and _ silence.";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    String text =
        Words.ask(
            controls,
            usual.lexicon(),
            "M AY S EH L F S T AA P",
            "big black cat",
            "D AO G D IH L IH * ER IY");
    Map<String, Double> changed = controls.parameters(usual.parameters(), FEATURED, Set.of());
    return () -> {
      List<String> tokens =
          controls.blaming(Words.CONTROL, () -> Words.spoken(text, usual.lexicon()));
      try {
        return run(tokens, changed);
      } catch (PrimacyException e) {
        // If the defaults refuse the input too, no slider is at fault.
        controls.blaming(Words.CONTROL, () -> usual.listen(String.join(" ", tokens)));
        throw e;
      }
    };
  }

  private Scene run(List<String> tokens, Map<String, Double> changed) {
    StreamingField.Builder builder = usual.toBuilder();
    changed.forEach(builder::set);
    StreamingField field = builder.build();
    String input = String.join(" ", tokens);
    List<Cell> cells = field.competitors(input, RIVALS);
    Parameters values = field.parameters();
    double period = values.get("pulse") + values.get("gap");

    var scene = new Scene().focus(tokens.size() * period / 2);
    List<HeardWord> words;
    if (cells.isEmpty()) {
      words = field.listen(input);
      scene.note("no word ever competes, so there are no curves");
    } else {
      Competition run = field.trace(input, cells);
      double scale = values.get("signalScale");
      words = run.words();
      scene
          .add(
              Panel.of("Chunks c near 0, where the choice is made", run.activities())
                  .range(-3 * scale, 1.25 * scale)
                  .threshold(0, ""))
          .add(Panel.of("Chunks c over their whole range", run.activities()));
    }
    scene
        .result("Words", words.stream().map(HeardWord::toString).collect(joining(" ")))
        .result("Heard", words.stream().flatMap(w -> w.percept().stream()).collect(joining(" ")));
    for (int k = 0; k < tokens.size(); k++) {
      scene.interval("input", k * period, (k + 1) * period, tokens.get(k));
    }
    for (HeardWord word : words) {
      scene.interval("heard", word.onset(), word.offset() + values.get("gap"), word.toString());
      scene.mark(word.time(), word.toString());
    }
    return scene
        .network(() -> network(field, tokens))
        .java(java(input, changed))
        .command(Recipes.command("listen", changed, List.of(input)));
  }

  /** The network changes with each sound. This is the one with the most items in memory. */
  private static Network network(StreamingField field, List<String> tokens) {
    Listener listener = field.listener();
    Network fullest = null;
    int most = 0;
    for (String token : tokens) {
      listener.hear(token);
      if (listener.pending() > most) {
        most = listener.pending();
        fullest = listener.network().orElseThrow();
      }
    }
    if (fullest == null) {
      throw new PrimacyException("no sound stays in memory, so there is no network to show");
    }
    return fullest;
  }

  private static String java(String input, Map<String, Double> changed) {
    return Recipes.program(
        """
        var field = StreamingField.builder(Lexicon.builtIn())%s;
        String input = %s;
        var words = field.listen(input);
        var spelled = words.stream().map(Object::toString).toList();
        var heard = words.stream().flatMap(word -> word.percept().stream()).toList();
        System.out.println("Words: " + String.join(" ", spelled));
        System.out.println("Heard: " + String.join(" ", heard));
        var cells = field.competitors(input, %s);
        if (!cells.isEmpty()) {
          field.trace(input, cells).activities().saveCsv(Path.of("explored.csv"));
        }
        """
            .formatted(Recipes.built(changed), Code.literal(input), RIVALS),
        Lexicon.class,
        StreamingField.class);
  }
}
