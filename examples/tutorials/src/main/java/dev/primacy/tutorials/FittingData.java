package dev.primacy.tutorials;

import dev.primacy.experiments.CurveModel;
import dev.primacy.experiments.Fit;
import dev.primacy.experiments.FitResult;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Score;
import dev.primacy.experiments.Sweep;
import dev.primacy.experiments.Target;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Simulates an experiment, scores it, fits two models to it and sweeps a parameter. */
public final class FittingData {
  private FittingData() {}

  /** Writes the trials and the sweep's rows to the folder given. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Path file = folder.resolve("trials.csv");

    RecallModel model = RecallModel.of(ListParse.human().build());
    StudyList list = StudyList.of(6);
    RecallModel subject = model.with(Map.of("noise", 0.025));
    subject.simulate(Task.SERIAL, list, 1000, 1, Parallel.allCores()).saveCsv(file);

    RecallData data = RecallData.read(file);
    data.notes().forEach(System.out::println);
    Score accuracy = data.score(Measure.ACCURACY);
    System.out.println(accuracy.at(0).lower() + " to " + accuracy.at(0).upper());

    FitResult fit =
        Fit.builder(model).add(model.target("six items", data, list)).free("noise").build().run();
    System.out.println(fit.parameters().get("noise") + ", RMSE " + fit.rmse());

    CurveModel decay =
        (p, seed) -> {
          double first = p.getOrDefault("first", 1.0);
          double rate = p.getOrDefault("rate", 0.0);
          return IntStream.range(0, 6).mapToDouble(i -> first * Math.exp(-rate * i)).toArray();
        };
    Target target = Target.of("accuracy", accuracy.values(), decay);
    FitResult rival =
        Fit.builder().add(target).free("first", 0, 1).free("rate", 0, 2).build().run();
    System.out.println(rival.parameters() + ", RMSE " + rival.rmse());

    Sweep sweep =
        Sweep.builder()
            .axis("F", 0.75, 1.25, 2)
            .axis("noise", 0.01, 0.02)
            .outputs(List.of("p1", "p2", "p3", "p4", "p5", "p6"))
            .build();
    CurveModel curve = (point, seed) -> model.with(point).curve(Task.SERIAL, list, 1, seed);
    sweep.run(curve, Parallel.allCores(), folder.resolve("sweep.csv"));
  }
}
