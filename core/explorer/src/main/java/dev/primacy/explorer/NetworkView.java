package dev.primacy.explorer;

import dev.primacy.kernel.Diagram;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkParameter;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A view of any network; see {@link View#of}. It shows every input, layer, gate and learning set of
 * weights, and each event's count. Immutable: each call returns a changed copy.
 */
public final class NetworkView implements View {
  private static final int MOST_SAMPLES = 500;
  private static final int MOST_VALUES = 250_000;
  private static final int SEEDS_ON_SLIDER = 100;

  private record Shown(String title, Term term) {}

  private record Trial(Map<String, Double> changed, double duration, long seed) {}

  private final Network network;
  private final double duration;
  private final Consumer<Simulation> setUp;
  private final Map<String, Slider> sliders;
  private final List<Shown> shown;
  private final String about;

  private NetworkView(
      Network network,
      double duration,
      Consumer<Simulation> setUp,
      Map<String, Slider> sliders,
      List<Shown> shown,
      String about) {
    this.network = network;
    this.duration = duration;
    this.setUp = setUp;
    this.sliders = sliders;
    this.shown = shown;
    this.about = about;
  }

  static NetworkView of(Network network, double duration, Consumer<Simulation> setUp) {
    Require.positive("the duration of a run", duration);
    return new NetworkView(network, duration, setUp, Map.of(), changingParts(network), "");
  }

  /**
   * Gives the slider of a named parameter its reach. Otherwise it goes from 0 to about three times
   * the default, or from -1 to 1 if that is 0.
   */
  public NetworkView with(Slider slider) {
    Map<String, Slider> more = new HashMap<>(sliders);
    more.put(network.parameter(slider.name).name(), slider);
    return new NetworkView(network, duration, setUp, more, shown, about);
  }

  /** Shows only these terms: up to 24, of up to 10,000 cells each. */
  public NetworkView showing(Term... terms) {
    Require.count("the number of terms shown", terms.length, 1, Scene.MAX_PANELS);
    for (Term term : terms) {
      Require.count("the size of a term that is shown", term.size(), 1, Panel.MAX_CELLS);
    }
    List<Shown> chosen = Stream.of(terms).map(term -> new Shown(term.toString(), term)).toList();
    return new NetworkView(network, duration, setUp, sliders, chosen, about);
  }

  /** Puts a sentence or two above the controls. */
  public NetworkView about(String text) {
    return new NetworkView(network, duration, setUp, sliders, shown, text);
  }

  @Override
  public String about() {
    return about;
  }

  /** The name of the network. */
  @Override
  public String title() {
    return network.name();
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    Map<String, Double> changed = new LinkedHashMap<>();
    for (NetworkParameter parameter : network.parameters()) {
      String name = parameter.name();
      double initial = parameter.defaultValue();
      double value =
          controls.slider(sliders.getOrDefault(name, Slider.around(name, initial)), initial);
      if (value != initial) {
        changed.put(name, value);
      }
    }
    Slider length = Slider.logarithmic(unused("duration", controls), duration / 10, duration * 10);
    double time =
        controls.number(
            new Control.Numeric(length.hint("How long the run lasts"), length.name, duration, true),
            value -> Require.positive("the duration", value));
    Slider seeds = Slider.whole(unused("seed", controls), 0, SEEDS_ON_SLIDER);
    double seed =
        controls.number(
            new Control.Numeric(
                seeds.hint("Chooses the noise, if there is any"), seeds.name, 0, true),
            value -> Require.within("the seed", value, 0, Integer.MAX_VALUE));
    return () -> run(new Trial(changed, time, (long) seed));
  }

  private Scene run(Trial trial) {
    Simulation sim = network.simulate(network.integrator(), trial.seed);
    set(sim, trial.changed);
    List<Shown> fitting =
        shown.stream()
            .filter(part -> part.term.size() <= Panel.MAX_CELLS)
            .limit(Scene.MAX_PANELS)
            .toList();
    List<Probe> probes = new ArrayList<>();
    for (Shown part : fitting) {
      int samples = Math.min(MOST_SAMPLES, MOST_VALUES / part.term.size());
      probes.add(sim.record(part.term, trial.duration / samples));
    }
    setUp.accept(sim);
    sim.run(Math.max(0, trial.duration - sim.time()));

    var scene = new Scene().network(() -> network).java(java(trial));
    for (int k = 0; k < fitting.size(); k++) {
      scene.add(Panel.of(fitting.get(k).title, probes.get(k).recording()));
    }
    if (fitting.size() < shown.size()) {
      scene.note(
          shown.stream()
              .filter(part -> !fitting.contains(part))
              .map(Shown::title)
              .collect(
                  Collectors.joining(
                      ", ", "Left out: ", ". The page holds 24 panels of 10,000 cells.")));
    }
    return scene;
  }

  /** All are set at once, since one may bound another. Only a refusal is traced one by one. */
  private static void set(Simulation sim, Map<String, Double> values) {
    try {
      sim.set(values);
    } catch (PrimacyException refusal) {
      values.forEach(
          (name, value) -> {
            try {
              sim.set(Map.of(name, value));
            } catch (PrimacyException alone) {
              if (String.valueOf(alone.getMessage()).equals(refusal.getMessage())) {
                throw new BadValue(name, alone);
              }
            }
          });
      throw refusal;
    }
  }

  private static String java(Trial trial) {
    var code = new StringBuilder("// network and setUp are what you gave to View.of.\n");
    code.append("var sim = network.simulate(network.integrator(), " + trial.seed + ");\n");
    if (!trial.changed.isEmpty()) {
      code.append(
          trial.changed.entrySet().stream()
              .map(e -> "    Map.entry(" + Code.literal(e.getKey()) + ", " + e.getValue() + ")")
              .collect(Collectors.joining(",\n", "sim.set(Map.ofEntries(\n", "));\n")));
    }
    code.append("setUp.accept(sim);\n");
    code.append("sim.run(Math.max(0, " + Code.literal(trial.duration) + " - sim.time()));\n");
    return code.toString();
  }

  private static String unused(String name, Controls controls) {
    return controls.has(name) ? unused(name + "'", controls) : name;
  }

  /** The diagram has a box for all but fixed weights. */
  private static List<Shown> changingParts(Network network) {
    Map<String, Term> terms = new HashMap<>();
    network.inputs().forEach(input -> terms.put(input.name(), input));
    network.variables().forEach(variable -> terms.put(variable.name(), variable));
    network.events().forEach(event -> terms.put(event.name(), event.count()));
    List<Shown> parts = new ArrayList<>();
    for (Diagram.Box box : network.diagram().boxes()) {
      String title = box.name() + (box.kind() == Diagram.Kind.EVENT ? ", times fired" : "");
      parts.add(new Shown(title, Objects.requireNonNull(terms.get(box.name()))));
    }
    return List.copyOf(parts);
  }
}
