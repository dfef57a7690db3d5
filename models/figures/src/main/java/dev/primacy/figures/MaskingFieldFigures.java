package dev.primacy.figures;

import dev.primacy.kernel.support.Require;
import dev.primacy.maskingfield.Epoch;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.RecordedTrial;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Pictures of a Masking Field that chooses and learns. */
public final class MaskingFieldFigures {
  private MaskingFieldFigures() {}

  /** The chunks that compete for a list, above the working memory that holds it. */
  public static Figure competition(MaskingField field, List<String> list) {
    RecordedTrial trial = field.record(list);
    Plot cells =
        Plot.traces(trial.cells())
            .yLabel("chunk activity")
            .threshold(field.parameters().get("threshold"), "choice");
    // In deferred mode the memory no longer changes by the time that the cells start.
    Plot memory = Plot.traces(trial.memory()).yLabel("working memory");
    Figure figure = field.isDeferred() ? cells : Figure.stack(cells, memory);
    return figure.title("Input " + String.join(" ", list));
  }

  /**
   * The worst weight error by epoch, under the resets if there were any, or else the chunks in use.
   */
  public static Figure learning(List<Epoch> epochs) {
    Require.count("the number of epochs", epochs.size(), 1, Integer.MAX_VALUE);
    int lists = epochs.get(0).trials().size();
    Plot top =
        epochs.stream().anyMatch(epoch -> epoch.resets() > 0)
            ? curve("resets", epochs, Epoch::resets)
            : curve("distinct chunks", epochs, Epoch::distinct).yRange(0, 1.05 * lists);
    return Figure.stack(top, curve("worst weight error", epochs, Epoch::weightError))
        .title("Learning " + lists + " lists");
  }

  private static Plot curve(String name, List<Epoch> epochs, ToDoubleFunction<Epoch> measure) {
    double[] values = epochs.stream().mapToDouble(measure).toArray();
    return Plot.of("epoch", name).add(Series.line("", values).withMarkers());
  }
}
