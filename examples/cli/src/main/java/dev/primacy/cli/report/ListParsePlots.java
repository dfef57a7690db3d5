package dev.primacy.cli.report;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.figures.RecallFigures;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.Arrays;

/** The names under which 0.1.0 offered {@link ListParseFigures}, and the report's unit of time. */
public final class ListParsePlots {
  private ListParsePlots() {}

  /** The same as {@link RecallFigures#byPosition}. */
  public static Plot byPosition(String measure) {
    return RecallFigures.byPosition(measure);
  }

  /** The same as {@link ListParseFigures#storage}. */
  public static Plot storage(ListParse model, StudyList list) {
    return ListParseFigures.storage(model, list);
  }

  /** The same as {@link ListParseFigures#performance}. */
  public static Figure performance(Performance performance) {
    return ListParseFigures.performance(performance);
  }

  static double seconds(double units) {
    return units * ListParse.MILLISECONDS_PER_UNIT / 1000;
  }

  static double[] seconds(double[] units) {
    return Arrays.stream(units).map(ListParsePlots::seconds).toArray();
  }
}
