package dev.primacy.cli.views;

import dev.primacy.explorer.Code;
import dev.primacy.explorer.Controls;
import dev.primacy.explorer.Panel;
import dev.primacy.explorer.Scene;
import dev.primacy.explorer.Slider;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import dev.primacy.store.Store.Variant;
import dev.primacy.store.StoredList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A list enters a STORE working memory, and is recalled. */
final class StoreView implements View {
  private static final int SAMPLES = 600;
  private static final String AUTOMATIC = "automatic";
  private static final List<String> VARIANTS =
      Stream.concat(Stream.of(AUTOMATIC), Stream.of(Variant.values()).map(Variant::label)).toList();
  private static final List<Slider> FEATURED =
      List.of(
          Slider.logarithmic("inputGain", 0.001, 10).hint("A new item against the stored ones"),
          Slider.of("decay", 0, 2).hint("Flattens the gradient"),
          Slider.logarithmic("selfGain", 0.1, 10).hint("Each cell's own excitation"),
          Slider.of("poolGain", 0, 1).hint("Excitation that all cells share"),
          Slider.logarithmic("on", 0.1, 100).hint("How long each item is on"),
          Slider.logarithmic("off", 0.1, 100).hint("The gap after each item"));

  @Override
  public String title() {
    return "STORE";
  }

  @Override
  public String about() {
    return "A list is held as a gradient of activity, and the most active item is recalled first."
        + " Raise the input gain, and the gradient bows.";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    String text =
        controls.text(
            "list", "Any words or symbols", "A B C D E F", "8 6 7 5 3 0 9", "to be or not to be");
    String chosen = controls.choice("variant", "Automatic is 2, or 3-wta for repeats", VARIANTS);
    Variant variant = chosen.equals(AUTOMATIC) ? usualFor(Typed.words(text)) : Variant.of(chosen);
    Parameters defaults = Store.builder(variant).build().parameters();
    List<Slider> featured =
        FEATURED.stream().filter(slider -> defaults.asMap().containsKey(slider.name())).toList();
    Map<String, Double> changed = controls.parameters(defaults, featured, Set.of("noise"));
    return () -> run(controls.blaming("list", () -> Typed.list(text)), variant, changed);
  }

  private static Variant usualFor(List<String> items) {
    return Set.copyOf(items).size() < items.size() ? Variant.STORE_3_WTA : Variant.STORE_2;
  }

  private static Scene run(List<String> items, Variant variant, Map<String, Double> changed) {
    Store.Builder builder = Store.builder(variant);
    changed.forEach(builder::set);
    Store memory = builder.build();
    double on = memory.parameters().get("on");
    double period = on + memory.parameters().get("off");
    double interval = items.size() * period / SAMPLES;
    StoredList<String> stored = memory.store(items);
    Map<String, Recording> traces = memory.traces(Presentation.of(items), interval);

    var scene =
        new Scene()
            .result("Recall", String.join(" ", stored.recall()))
            .result("Gradient", stored.gradient().name().toLowerCase(Locale.ROOT))
            .add(Panel.of("Working layer x", Objects.requireNonNull(traces.get("x"))));
    if (variant != Variant.STORE_0) {
      scene.add(Panel.of("Stored layer y", Objects.requireNonNull(traces.get("y"))));
    }
    for (int k = 0; k < items.size(); k++) {
      scene.interval("input", k * period, k * period + on, items.get(k));
    }
    return scene
        .network(() -> network(memory, Set.copyOf(items).size()))
        .java(java(items, variant, changed, interval))
        .command(Recipes.command("store --variant " + variant.label(), changed, items));
  }

  private static Network network(Store memory, int items) {
    var net = Network.builder("STORE " + memory.variant().label());
    memory.addTo(net, "memory", net.input("input", items));
    return net.build();
  }

  private static String java(
      List<String> items, Variant variant, Map<String, Double> changed, double interval) {
    return Recipes.program(
        """
        var memory = Store.builder(Store.Variant.%s)%s;
        var list = Presentation.of(%s);
        var stored = memory.store(list);
        System.out.println("Recall: " + String.join(" ", stored.recall()));
        System.out.println("Gradient: " + stored.gradient());
        memory.traces(list, %s).get("x").saveCsv(Path.of("explored.csv"));
        """
            .formatted(
                variant.name(),
                Recipes.built(changed),
                Recipes.listOf(items),
                Code.literal(interval)),
        Store.class,
        Presentation.class,
        List.class);
  }
}
