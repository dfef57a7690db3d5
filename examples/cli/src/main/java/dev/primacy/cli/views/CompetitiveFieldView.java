package dev.primacy.cli.views;

import static java.util.stream.Collectors.joining;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.explorer.Code;
import dev.primacy.explorer.Controls;
import dev.primacy.explorer.Panel;
import dev.primacy.explorer.Scene;
import dev.primacy.explorer.Slider;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A brief pattern enters a recurrent competitive field, whose signal decides what is kept. */
final class CompetitiveFieldView implements View {
  private static final int SAMPLES = 600;
  private static final Parameters DEFAULTS =
      Parameters.of(
          Parameter.positive("halfPoint", "halfPoint", 0.25),
          Parameter.positive("exponent", "n", 2),
          Parameter.nonNegative("gain", "gain", 1),
          Parameter.nonNegative("decay", "A", 0.1),
          Parameter.positive("ceiling", "B", 1),
          Parameter.positive("on", "on", 1),
          Parameter.positive("duration", "duration", 20));
  private static final List<Slider> SLIDERS =
      List.of(
          Slider.logarithmic("halfPoint", 0.02, 2).hint("Where the signal is half its most"),
          Slider.of("exponent", 1, 5).hint("How steeply the signal rises"),
          Slider.of("gain", 0, 3).hint("The slope of the signal"),
          Slider.of("decay", 0, 2).hint("Too much, and nothing is stored"),
          Slider.of("ceiling", 0.1, 3).hint("The most that a cell can hold"),
          Slider.logarithmic("on", 0.1, 20).hint("How long the pattern is on"),
          Slider.logarithmic("duration", 2, 200).hint("How long the run lasts"));
  private static final List<Kind> KINDS =
      List.of(
          new Kind("sigmoid", "sigmoid", v -> Signal.sigmoid(v[0], v[1]), "halfPoint", "exponent"),
          new Kind("faster than linear", "power", v -> Signal.power(v[0]), "exponent"),
          new Kind("linear", "linear", v -> Signal.linear(v[0]), "gain"),
          new Kind(
              "slower than linear",
              "slowerThanLinear",
              v -> Signal.slowerThanLinear(v[0]),
              "halfPoint"));

  /** A kind of signal, with the method that makes it and the parameters that this takes. */
  private record Kind(
      String label, String method, Function<double[], Signal> maker, List<String> takes) {
    Kind(String label, String method, Function<double[], Signal> maker, String... takes) {
      this(label, method, maker, List.of(takes));
    }

    double[] arguments(Parameters values) {
      return takes.stream().mapToDouble(values::get).toArray();
    }

    boolean ignores(String parameter) {
      return !takes.contains(parameter)
          && KINDS.stream().anyMatch(kind -> kind.takes.contains(parameter));
    }
  }

  @Override
  public String title() {
    return "Competitive field";
  }

  @Override
  public String about() {
    return "Each cell excites itself and inhibits the rest. The signal decides whether a pattern is"
        + " kept, flattened, cleaned of its weak cells, or reduced to one winner.";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    String text =
        controls.text(
            "pattern",
            "One input for each cell",
            "0.2 0.5 0.3 0.1 0.4",
            "0.4 0.41 0.42",
            "0.1 0.2 0.3 0.4 0.5 0.6 0.5 0.4 0.3 0.2");
    List<String> labels = KINDS.stream().map(Kind::label).toList();
    Kind kind = KINDS.get(labels.indexOf(controls.choice("signal", "The feedback f(x)", labels)));
    Map<String, Double> changed =
        controls.parameters(
            DEFAULTS,
            SLIDERS.stream().filter(slider -> !kind.ignores(slider.name())).toList(),
            DEFAULTS.asMap().keySet());
    return () -> {
      Parameters values = DEFAULTS;
      for (var change : changed.entrySet()) {
        values = values.with(change.getKey(), change.getValue());
      }
      return run(controls.blaming("pattern", () -> pattern(text)), kind, values);
    };
  }

  private static double[] pattern(String text) {
    return Typed.list(text.replaceAll(",(?=\\h|$)", " ")).stream()
        .mapToDouble(CompetitiveFieldView::input)
        .toArray();
  }

  private static double input(String word) {
    try {
      return Require.nonNegative("an input", new BigDecimal(word).doubleValue());
    } catch (NumberFormatException e) {
      throw new PrimacyException("'" + word + "' is not a number such as 0.5", e);
    }
  }

  private static Scene run(double[] pattern, Kind kind, Parameters values) {
    double duration = values.get("duration");
    var net = Network.builder("competitive field");
    var input = net.input("I", pattern.length);
    Signal signal = kind.maker.apply(kind.arguments(values));
    Layer field = CompetitiveField.addTo(net, "x", input, signal);
    field.decay(values.get("decay")).bounds(0, values.get("ceiling"));
    Network network = net.build();

    var sim = network.simulate();
    Probe activity = sim.record(field, duration / SAMPLES);
    Probe sent = sim.record(field.through(signal), duration / SAMPLES);
    sim.present(input, Stimulus.pattern(pattern).lasting(values.get("on")));
    sim.run(duration);
    return new Scene()
        .result("Total activity at the end", Numbers.fixed(sim.value(field.sum(), 0), 3))
        .interval("input", 0, Math.min(values.get("on"), duration), "I")
        .add(Panel.of("Activity x", fromOne(activity.recording())))
        .add(Panel.of("Signal f(x)", fromOne(sent.recording())))
        .network(() -> network)
        .java(java(pattern, kind, values));
  }

  private static Recording fromOne(Recording recording) {
    return recording.labelled(
        IntStream.rangeClosed(1, recording.size()).mapToObj(cell -> "cell " + cell).toList());
  }

  private static String java(double[] pattern, Kind kind, Parameters values) {
    return Recipes.program(
        """
        var net = Network.builder();
        var input = net.input("I", %s);
        var field = CompetitiveField.addTo(net, "x", input, Signal.%s(%s));
        field.decay(%s).bounds(0, %s);

        double duration = %s;
        var sim = net.build().simulate();
        var probe = sim.record(field, duration / %s);
        sim.present(input, Stimulus.pattern(%s).lasting(%s));
        sim.run(duration);
        System.out.println("Total activity at the end: " + Numbers.fixed(sim.value(field.sum(), 0), 3));
        probe.recording().saveCsv(Path.of("explored.csv"));
        """
            .formatted(
                pattern.length,
                kind.method,
                literals(kind.arguments(values)),
                literals(values.get("decay")),
                literals(values.get("ceiling")),
                literals(values.get("duration")),
                SAMPLES,
                literals(pattern),
                literals(values.get("on"))),
        CompetitiveField.class,
        Network.class,
        Numbers.class,
        Signal.class,
        Stimulus.class);
  }

  private static String literals(double... values) {
    return Arrays.stream(values).mapToObj(Code::literal).collect(joining(", "));
  }
}
