package dev.primacy.cli.views;

import dev.primacy.explorer.Controls;
import dev.primacy.explorer.Panel;
import dev.primacy.explorer.Scene;
import dev.primacy.explorer.Slider;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.maskingfield.Chunk;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Recognition;
import dev.primacy.maskingfield.RecordedTrial;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The words of the built-in lexicon compete for a list of phonemes. */
final class MaskingFieldView implements View {
  private static final String IN_REAL_TIME = "as the list arrives";
  private static final List<Slider> FEATURED =
      List.of(
          Slider.of("filterGain", 0, 10).hint("Excitation by a chunk's own items"),
          Slider.of("selfExcitation", 0, 100).hint("Grows with the size of a chunk"),
          Slider.of("itemSurround", 0, 200).hint("Inhibition by items that a chunk lacks"),
          Slider.logarithmic("maskingPerCell", 100, 1e5).hint("Inhibition between chunks"),
          Slider.of("threshold", 0.01, 0.9).hint("The activity that counts as a choice"));
  private static final Set<String> FOR_LEARNING =
      Set.of("unsupervisedRate", "supervisedRate", "weightNoise");

  private final Lexicon lexicon = Lexicon.builtIn();
  private final Parameters defaults = MaskingField.ofWords(lexicon).build().parameters();

  @Override
  public String title() {
    return "Masking Field";
  }

  @Override
  public String about() {
    return "Chunks for "
        + lexicon.size()
        + " words compete for a list. A prefix can win early, as “my” does in “myself”. Started"
        + " after the list, which is our extension, the longer word masks it.";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    String text = Words.ask(controls, lexicon, "K AE T", "T AE K", "myself", "self", "catalog");
    String when =
        controls.choice(
            "start", "When the chunks begin to compete", List.of(IN_REAL_TIME, "after the list"));
    Map<String, Double> changed = controls.parameters(defaults, FEATURED, FOR_LEARNING);
    return () -> {
      List<String> list =
          controls.blaming(
              Words.CONTROL, () -> lexicon.parse(String.join(" ", Words.spoken(text, lexicon))));
      return run(list, !when.equals(IN_REAL_TIME), changed);
    };
  }

  private Scene run(List<String> list, boolean deferred, Map<String, Double> changed) {
    MaskingField.Builder builder = MaskingField.ofWords(lexicon).deferred(deferred);
    changed.forEach(builder::set);
    MaskingField field = builder.build();
    RecordedTrial trial = field.record(list);
    Recognition choice = trial.recognition();
    Parameters values = field.parameters();

    var scene = new Scene().result("Winner", choice.winner().map(Chunk::toString).orElse("none"));
    choice
        .winner()
        .ifPresent(
            winner ->
                scene
                    .result("Word", String.join(", ", winner.words()))
                    .result("Chosen at", Numbers.fixed(choice.time(), 2))
                    .mark(choice.time(), "choice"));
    double period = values.get("pulse") + values.get("gap");
    for (int k = 0; k < list.size(); k++) {
      scene.interval("input", k * period, k * period + values.get("pulse"), list.get(k));
    }
    String options = "chunk recognize" + (deferred ? "" : " --real-time");
    return scene
        .add(
            Panel.of(
                    "Chunks c: the winner and its closest rivals",
                    Words.naming(trial.cells(), lexicon))
                .threshold(values.get("threshold"), "threshold"))
        .add(Panel.of("Working memory x", trial.memory()))
        .network(() -> network(builder.learningRate(0).build()))
        .java(java(list, deferred, changed))
        .command(Recipes.command(options, changed, List.of(String.join(" ", list))));
  }

  private static Network network(MaskingField field) {
    var net = Network.builder("Masking Field");
    var memory = field.memory().addTo(net, "memory", net.input("input", field.items().size()));
    field.addTo(net, "field", memory.working());
    return net.build();
  }

  private static String java(List<String> list, boolean deferred, Map<String, Double> changed) {
    return Recipes.program(
        """
        var field = MaskingField.ofWords(Lexicon.builtIn()).deferred(%s)%s;
        var trial = field.record(%s);
        var choice = trial.recognition();
        System.out.println("Winner: " + choice.winner().map(Object::toString).orElse("none"));
        choice.winner().ifPresent(winner -> {
          System.out.println("Word: " + String.join(", ", winner.words()));
          System.out.println("Chosen at: " + Numbers.fixed(choice.time(), 2));
        });
        trial.cells().saveCsv(Path.of("explored.csv"));
        """
            .formatted(deferred, Recipes.built(changed), Recipes.listOf(list)),
        Lexicon.class,
        List.class,
        MaskingField.class,
        Numbers.class);
  }
}
