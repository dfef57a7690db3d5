package dev.primacy.cli;

import dev.primacy.figures.LisTelosFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.listelos.LisTelos;
import dev.primacy.listelos.Place;
import dev.primacy.listelos.Saccade;
import dev.primacy.listelos.Task;
import dev.primacy.listelos.Task.Pulse;
import dev.primacy.listelos.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows cues to lisTELOS, and reports where and when the eye moves. */
@Command(
    name = "saccade",
    description = "Look at cued places, at once or from memory (lisTELOS).",
    footer = {
      "%nPlaces are 1 to 81, row after row on a 9 by 9 grid. The fixation point is at",
      "41 from the start. Options are timed from the start, and results from the",
      "moment when the fixation point goes off.",
      "%nExamples:",
      "  primacy saccade --fixation-off 500 --cue 14:500-1000 --no-memory",
      "  primacy saccade --fixation-off 1000 --plot eye.svg \\",
      "      --cue 38:100-200 14:300-400 38:500-600 68:700-800",
      "  primacy saccade --fixation-off 2000 --cue 20:500-1000 56:630-1000 \\",
      "      --stimulate 21:1000-1900"
    })
final class SaccadeCommand extends Action {
  private static final Pattern PULSE =
      Pattern.compile("(-?\\d{1,9}):(-?\\d+(?:\\.\\d+)?)-(\\d+(?:\\.\\d+)?)");

  /** A saccade in the JSON, to a hundredth of a millisecond. */
  record Row(int place, double time) {
    static List<Row> of(List<Saccade> saccades) {
      return saccades.stream()
          .map(saccade -> new Row(saccade.place().number(), Math.rint(100 * saccade.time()) / 100))
          .toList();
    }
  }

  @Option(
      names = "--fixation-off",
      paramLabel = "MS",
      required = true,
      description = "When the fixation point goes off.")
  double fixationOff;

  @Option(
      names = "--cue",
      paramLabel = "PLACE:ON-OFF",
      arity = "1..*",
      required = true,
      description = "A place, and when it is lit.")
  List<String> cues = new ArrayList<>();

  @Option(
      names = "--stimulate",
      paramLabel = "PLACE:ON-OFF",
      arity = "1..*",
      description = "An electrode in the supplementary eye field, and when it is on.")
  List<String> stimulations = new ArrayList<>();

  @Option(names = "--no-memory", description = "Store no cue, so that saccades are reactive.")
  boolean noMemory;

  @Option(
      names = "--until",
      paramLabel = "MS",
      description = "When the trial ends (default: 500 after all is off, plus 250 per cue).")
  @Nullable Double until;

  @Option(names = "--noise", description = "Give working memory the authors' noise.")
  boolean noise;

  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    LisTelos.Builder builder = noise ? LisTelos.builder().noisy() : LisTelos.builder();
    set.applyTo(builder::set);
    LisTelos model = builder.build();
    Task task = task();
    Trial trial = plot.wanted() ? model.record(task, seed.value()) : model.run(task, seed.value());

    List<Row> saccades = Row.of(trial.saccades());
    List<String> header = List.of("place", "time (ms)");
    csv.save(header, saccades.stream().map(row -> List.of(row.place, row.time)).toList());
    plot.save(() -> LisTelosFigures.overview(trial));
    Result result =
        new Result()
            .put("saccades", saccades)
            .put("earlySaccades", Row.of(trial.earlySaccades()))
            .put("until", task.end())
            .put("seed", seed.value())
            .put("parameters", model.parameters().asMap());
    if (saccades.isEmpty()) {
      result.line("No saccade from the end of fixation until " + Numbers.text(task.end()) + " ms.");
    } else {
      result.table(
          header,
          trial.saccades().stream()
              .map(s -> List.of(s.place(), Numbers.fixed(s.time(), 1)))
              .toList());
    }
    warnOfSurprises(trial);
    return result;
  }

  private Task task() {
    Task task = Task.fixateUntil(fixationOff);
    for (String text : cues) {
      Pulse cue = pulse("--cue", text);
      task = task.cue(cue.place(), cue.on(), cue.off());
    }
    for (String text : stimulations) {
      Pulse pulse = pulse("--stimulate", text);
      task = task.stimulate(pulse.place(), pulse.on(), pulse.off());
    }
    task = noMemory ? task.withoutMemory() : task;
    return until == null ? task : task.until(until);
  }

  private static Pulse pulse(String option, String text) {
    Matcher parts = PULSE.matcher(text.strip());
    if (!parts.matches()) {
      throw new PrimacyException(
          option + " takes PLACE:ON-OFF, as in 14:500-1000, but is given '" + text + "'");
    }
    return new Pulse(
        Place.numbered(Integer.parseInt(parts.group(1))),
        Double.parseDouble(parts.group(2)),
        Double.parseDouble(parts.group(3)));
  }

  private void warnOfSurprises(Trial trial) {
    List<Place> early = trial.earlySaccades().stream().map(Saccade::place).toList();
    if (!early.equals(List.of(Place.CENTRE))) {
      warn(
          early.isEmpty()
              ? "the fixation point went off before the eye had found it"
              : "the eye did not keep to the fixation point, and went to " + early + " meanwhile");
    }
    List<Place> visited = trial.places();
    for (Pulse cue : trial.task().cues()) {
      Place place = cue.place();
      if (!visited.contains(place) && !early.contains(place)) {
        String missed = "the eye never went to place " + place;
        warn(
            visited.stream()
                .filter(eye -> !place.isVisibleFrom(eye))
                .findFirst()
                .map(eye -> missed + ", which is off the retina when it looks at " + eye)
                .orElse(missed));
      }
    }
  }
}
