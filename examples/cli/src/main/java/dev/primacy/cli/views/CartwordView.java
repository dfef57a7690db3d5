package dev.primacy.cli.views;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.Episode;
import dev.primacy.cartword.Hearing;
import dev.primacy.explorer.Code;
import dev.primacy.explorer.Controls;
import dev.primacy.explorer.Panel;
import dev.primacy.explorer.Scene;
import dev.primacy.explorer.Slider;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Lexicon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** cARTWORD hears a word in which noise or silence may replace a phoneme. */
final class CartwordView implements View {
  private static final int MOST_ITEMS = 10;
  private static final int MOST_CHUNKS = 7;
  private static final int MOST_STEPS = 10_000;
  private static final List<Slider> FEATURED =
      List.of(
          Slider.of("feedback", 0, 6).hint("From working memory to features; 0 cuts it"),
          Slider.logarithmic("amplitude", 0.01, 1).hint("How loud each sound is"),
          Slider.logarithmic("pulse", 0.1, 5).hint("How long each sound lasts"),
          Slider.of("expectationGain", 0, 16).hint("From chunks to working memory"),
          Slider.of("itemThreshold", 0, 1).hint("Above it, an item is heard"));

  /** A preset as the command {@code hear} makes it, and the Java that starts its builder. */
  private record Preset(String name, Cartword model, String builder) {
    boolean hasThePapersWords() {
      return model.lexicon().symbols().contains("1");
    }
  }

  private final List<Preset> presets =
      List.of(
          new Preset("paper", Cartword.paper().build(), "paper()"),
          new Preset("timed", Cartword.timed().build(), "timed()"),
          new Preset("long", Cartword.longWords().build(), "longWords()"),
          new Preset(
              "large",
              Cartword.large().lexicon(Lexicon.builtIn()).build(),
              "large().lexicon(Lexicon.builtIn())"));

  @Override
  public String title() {
    return "cARTWORD";
  }

  @Override
  public String about() {
    return "A phoneme that noise (*) replaced is heard, chosen by the sounds that follow it. One"
        + " that silence (_) replaced is not.";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    List<String> names = presets.stream().map(Preset::name).toList();
    String name =
        controls.choice(
            "preset", "All but paper are ours; long and large know English words", names);
    Preset preset = presets.get(names.indexOf(name));
    String control = preset.hasThePapersWords() ? "items" : Words.CONTROL;
    String text =
        preset.hasThePapersWords()
            ? controls.text(
                control, "The words are 1 2 3 and 1 4 5", "1 * 3", "1 * 5", "1 _ 3", "1 2 3")
            : Words.ask(
                controls,
                preset.model.lexicon(),
                "W IH * D OW",
                "W IH _ D OW",
                "D IH L IH * ER IY",
                "* IY L");
    Map<String, Double> changed =
        controls.parameters(preset.model.parameters(), FEATURED, Set.of());
    return () -> {
      String input =
          controls.blaming(
              control, () -> String.join(" ", Words.spoken(text, preset.model.lexicon())));
      controls.blaming(control, () -> preset.model.stimulus(input));
      return run(preset, input, changed);
    };
  }

  private static Scene run(Preset preset, String input, Map<String, Double> changed) {
    Cartword.Builder builder = preset.model.toBuilder();
    changed.forEach(builder::set);
    Cartword model = builder.build();
    Parameters values = model.parameters();
    // Every layer is recorded at every step.
    long steps = Math.round(values.get("end") / values.get("step"));
    Require.count("on this page, end divided by step", steps, 1, MOST_STEPS);
    Hearing heard = model.hear(input);

    var scene =
        new Scene()
            .result("Heard", heard.percept())
            .result("Winning chunk", heard.winner().orElse("none"));
    heard.warnings().forEach(scene::note);
    heard.episodes().forEach(e -> scene.interval("heard", e.onset(), e.offset(), e.symbol()));
    if (!heard.episodes().isEmpty()) {
      Episode middle = heard.episodes().get(heard.episodes().size() / 2);
      scene.focus((middle.onset() + middle.offset()) / 2);
    }
    addLayers(scene, heard);
    // Given no letter, the command takes the paper's words whatever the preset.
    if (preset.hasThePapersWords() || input.codePoints().anyMatch(Character::isLetter)) {
      String seed = values.get("noiseDraws") > 0 ? " --seed " + heard.seed() : "";
      scene.command(
          Recipes.command("hear --preset " + preset.name + seed, changed, List.of(input)));
    }
    return scene.network(() -> network(model)).java(java(preset, input, changed));
  }

  private static void addLayers(Scene scene, Hearing heard) {
    Map<String, Recording> traces = heard.traces();
    Parameters values = heard.model().parameters();
    Recording items = Objects.requireNonNull(traces.get("C"));
    int[] shown = mostActive(items, MOST_ITEMS);
    scene.add(
        Panel.of(title("Items C", shown.length, items), items.select(shown))
            .threshold(values.get("itemThreshold"), "heard"));

    Recording chunks = Objects.requireNonNull(traces.get("L"));
    Recording leaders = chunks.select(mostActive(chunks, MOST_CHUNKS));
    scene.add(
        Panel.of(
                title("Chunks L", leaders.size(), chunks),
                Words.naming(leaders, heard.model().lexicon()))
            .threshold(values.get("chunkThreshold"), "threshold"));
    for (String title : List.of("Working memory Y", "Features F", "Input I")) {
      Recording layer = Objects.requireNonNull(traces.get(title.substring(title.length() - 1)));
      scene.add(Panel.of(title, layer.select(shown)));
    }
  }

  private static String title(String layer, int shown, Recording all) {
    return shown < all.size() ? layer + ": the " + shown + " most active" : layer;
  }

  /** In their own order. */
  private static int[] mostActive(Recording recording, int count) {
    double[] peaks =
        IntStream.range(0, recording.size())
            .mapToDouble(cell -> Arrays.stream(recording.trace(cell)).max().orElseThrow())
            .toArray();
    return IntStream.range(0, peaks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -peaks[cell]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  private static Network network(Cartword model) {
    var net = Network.builder("cARTWORD");
    model.addTo(net, "ear", net.input("I", model.items().size()));
    return net.build();
  }

  private static String java(Preset preset, String input, Map<String, Double> changed) {
    return Recipes.program(
        """
        var model = Cartword.%s%s;
        var heard = model.hear(%s);
        System.out.println("Heard: " + heard.percept());
        System.out.println("Winning chunk: " + heard.winner().orElse("none"));
        heard.trace("C").saveCsv(Path.of("explored.csv"));
        """
            .formatted(preset.builder, Recipes.built(changed), Code.literal(input)),
        Cartword.class,
        Lexicon.class);
  }
}
