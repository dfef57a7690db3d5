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
          "chunkStep");

  private record Trial(
      List<String> items, double milliseconds, String subject, Map<String, Double> changed) {
    double ioi() {
      return milliseconds / ListParse.MILLISECONDS_PER_UNIT;
    }
  }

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
    String subject =
        controls.choice("subject", "The paper's two sets of values", List.of("human", "monkey"));
    double ioi =
        controls.slider(Slider.of("ioi", 100, 2000).hint("Milliseconds from item to item"), 500);
    Map<String, Double> changed =
        controls.parameters(builder(subject).build().parameters(), FEATURED, NOT_IN_A_PERFORMANCE);
    return () -> {
      var trial = new Trial(controls.blaming("list", () -> items(text)), ioi, subject, changed);
      int length = trial.items.size();
      return run(trial, controls.blaming("ioi", () -> StudyList.of(length).withIoi(trial.ioi())));
    };
  }

  private static ListParse.Builder builder(String subject) {
    return subject.equals("monkey") ? ListParse.monkey() : ListParse.human();
  }

  private static List<String> items(String text) {
    List<String> items = Typed.list(text);
    if (Set.copyOf(items).size() < items.size()) {
      throw new PrimacyException("each item has one cell here, so none may repeat");
    }
    return items;
  }

  private static Scene run(Trial trial, StudyList list) {
    ListParse.Builder builder = builder(trial.subject);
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
            .formatted(
                items.size(),
                Code.literal(trial.milliseconds),
                trial.subject.equals("monkey") ? " --monkey" : "");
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
        var model = ListParse.%s()%s;
        var items = %s;
        var performance = model.perform(StudyList.of(items.size()).withIoi(%s));
        var order = performance.order().stream().map(items::get).toList();
        System.out.println("Performed: " + String.join(" ", order));
        performance.trace(Performance.Trace.PLANS).labelled(items).saveCsv(Path.of("explored.csv"));
        """
            .formatted(
                trial.subject,
                Recipes.built(trial.changed),
                Recipes.listOf(trial.items),
                Code.literal(trial.ioi())),
        List.class,
        ListParse.class,
        Performance.class,
        StudyList.class);
  }
}
