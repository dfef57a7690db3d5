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
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Trace;
import dev.primacy.listparse.StudyList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** LIST PARSE stores a list, and performs it as movements. */
final class ListParseView implements View {
  private static final int SAMPLES = 400;
  private static final double PULSE = 1;
  private static final List<Slider> FEATURED =
      List.of(
          Slider.of("speed", 0.1, 3).hint("The volition that paces the movements"),
          Slider.of("storageGain", 0, 4).hint("From layer 4 to layer 6"),
          Slider.of("feedbackGain", 0, 0.5).hint("From layer 6 back to layer 4"),
          Slider.logarithmic("inhibition", 0.3, 30).hint("Lower it to store more"),
          Slider.of("threshold", 0, 0.6).hint("A weaker plan is dropped"));
  private static final Set<String> NOT_IN_A_PERFORMANCE =
      Set.of(
          "distractedInhibition",
          "rehearsalStart",
          "rehearsalEnd",
          "rehearsalSpan",
          "rehearsalsPerGap",
          "rehearsalHabit",
          "raceStep",
          "raceThreshold",
          "noise",
          "thresholdPerMean",
          "thresholdPerTotal",
          "halfPoint",
          "chunkStep",
          "filterGain",
          "topDownGain",
          "itemSurround",
          "gateRatio",
          "weightCompetition",
          "headStart",
          "readOutPulse");

  /** A set of values, with the Java and the options that choose it. */
  private record Version(String name, ListParse model, String builder, String options) {}

  private record Trial(
      List<String> items, double milliseconds, Version version, Map<String, Double> changed) {
    double ioi() {
      return milliseconds / ListParse.MILLISECONDS_PER_UNIT;
    }
  }

  private final List<Version> versions =
      List.of(
          new Version("human", ListParse.human().build(), "human()", ""),
          new Version("monkey", ListParse.monkey().build(), "monkey()", " --monkey"),
          new Version(
              "anticipating",
              ListParse.human().preset(ListParsePreset.ANTICIPATING).build(),
              "human().preset(ListParsePreset.ANTICIPATING)",
              " --preset anticipating"));

  @Override
  public String title() {
    return "LIST PARSE";
  }

  @Override
  public String about() {
    return "A list is stored, copied into motor plans, and performed one movement at a time. Past"
        + " the span, the gradient bows and the order goes wrong.";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    String text =
        controls.text("list", "Any items, each once", "A B C D", "A B C D E F G H", "do re mi");
    List<String> names = versions.stream().map(Version::name).toList();
    String hint = "Anticipating is ours: it selects the next plan during a movement";
    Version version = versions.get(names.indexOf(controls.choice("preset", hint, names)));
    double ioi =
        controls.slider(Slider.of("ioi", 100, 2000).hint("Milliseconds from item to item"), 500);
    Map<String, Double> changed =
        controls.parameters(version.model.parameters(), FEATURED, NOT_IN_A_PERFORMANCE);
    return () -> {
      var trial = new Trial(controls.blaming("list", () -> items(text)), ioi, version, changed);
      int length = trial.items.size();
      return run(trial, controls.blaming("ioi", () -> StudyList.of(length).withIoi(trial.ioi())));
    };
  }

  private static List<String> items(String text) {
    List<String> items = Typed.list(text);
    if (Set.copyOf(items).size() < items.size()) {
      throw new PrimacyException("each item has one cell here, so none may repeat");
    }
    return items;
  }

  private static Scene run(Trial trial, StudyList list) {
    ListParse.Builder builder = trial.version.model.toBuilder();
    trial.changed.forEach(builder::set);
    ListParse model = builder.build();
    List<String> items = trial.items;
    Performance performance = model.perform(list);

    var scene =
        new Scene()
            .timeLabel("time (100 ms)")
            .result("Performed", performance.order().stream().map(items::get).collect(joining(" ")))
            .mark(performance.goTime(), "go")
            .focus(performance.goTime())
            .add(Panel.of("Motor plans F", performance.trace(Trace.PLANS).labelled(items)))
            .add(Panel.of("Selection S", performance.trace(Trace.SELECTION).labelled(items)))
            .add(Panel.of("Position P", performance.trace(Trace.POSITION).labelled(items)))
            .add(Panel.of("Velocity", performance.trace(Trace.VELOCITY)))
            .add(
                Panel.of(
                    "Working memory Y, until it is read",
                    model.workingMemory().record(list, list.cueTime() / SAMPLES).labelled(items)));
    if (performance.ending() == Performance.Ending.STALLED) {
      scene.note("the performance stalled: no movement ended for 10 seconds");
    }
    double[] onsets = list.onsets();
    for (int k = 0; k < onsets.length; k++) {
      scene.interval("input", onsets[k], onsets[k] + PULSE, items.get(k));
    }
    double go = performance.goTime();
    for (Performance.Movement move : performance.movements()) {
      move.ended()
          .ifPresent(
              end ->
                  scene.interval("moved", go + move.selected(), go + end, items.get(move.item())));
    }
    String options =
        "perform --length %s --ioi %s%s"
            .formatted(items.size(), Code.literal(trial.milliseconds), trial.version.options);
    return scene
        .network(() -> network(model, items.size()))
        .java(java(trial))
        .command(Recipes.command(options, trial.changed, List.of()));
  }

  private static Network network(ListParse model, int items) {
    var net = Network.builder("LIST PARSE");
    var memory = model.workingMemory().addTo(net, "memory", net.input("items", items));
    model.motorSystem().addTo(net, "motor", memory.stored());
    return net.build();
  }

  private static String java(Trial trial) {
    return Recipes.program(
        """
        var model = ListParse.%s%s;
        var items = %s;
        var performance = model.perform(StudyList.of(items.size()).withIoi(%s));
        var order = performance.order().stream().map(items::get).toList();
        System.out.println("Performed: " + String.join(" ", order));
        performance.trace(Performance.Trace.PLANS).labelled(items).saveCsv(Path.of("explored.csv"));
        """
            .formatted(
                trial.version.builder,
                Recipes.built(trial.changed),
                Recipes.listOf(trial.items),
                Code.literal(trial.ioi())),
        List.class,
        ListParse.class,
        ListParsePreset.class,
        Performance.class,
        StudyList.class);
  }
}
