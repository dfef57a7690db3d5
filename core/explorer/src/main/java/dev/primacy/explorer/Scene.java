package dev.primacy.explorer;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one run shows. Each call changes the scene and returns it. */
public final class Scene {
  static final int MAX_PANELS = 24;

  record Interval(String row, double start, double end, String text) {}

  final List<Panel> panels = new ArrayList<>();
  final Map<String, String> results = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  final List<Interval> intervals = new ArrayList<>();
  final List<Panel.Guide> marks = new ArrayList<>();
  String timeLabel = "time";
  @Nullable Double focus;
  @Nullable Supplier<Network> network;
  @Nullable String java;
  @Nullable String command;

  /** An empty scene. */
  public Scene() {}

  /** Adds a panel under the others; there can be 24. All share one time axis. */
  public Scene add(Panel panel) {
    Require.count("the number of panels", panels.size() + 1, 1, MAX_PANELS);
    panels.add(panel);
    return this;
  }

  /** States a result above the panels, such as what was recalled. */
  public Scene result(String label, String text) {
    results.put(label, text);
    return this;
  }

  /** Adds a warning or a remark under the results. */
  public Scene note(String text) {
    notes.add(text);
    return this;
  }

  /** Adds a labelled stretch of time to a row above the panels, such as a sound that was heard. */
  public Scene interval(String row, double start, double end, String text) {
    Require.nonNegative("the length of an interval", end - start);
    intervals.add(new Interval(row, start, end, text));
    return this;
  }

  /** Marks a moment in every panel. */
  public Scene mark(double time, String label) {
    marks.add(new Panel.Guide(Require.finite("the time of a mark", time), label));
    return this;
  }

  /** Sets the moment that is shown until the reader picks another; the end unless given. */
  public Scene focus(double time) {
    focus = Require.finite("the time in focus", time);
    return this;
  }

  /** Names the time axis. */
  public Scene timeLabel(String label) {
    timeLabel = label;
    return this;
  }

  /** Offers a diagram and equations. The network is asked for only while one of them is shown. */
  public Scene network(Supplier<Network> source) {
    network = source;
    return this;
  }

  /** Offers Java that repeats the run. Write typed text into it by {@link Code#literal}. */
  public Scene java(String source) {
    java = source;
    return this;
  }

  /** Offers a command that repeats the run. Its words are quoted for a POSIX shell. */
  public Scene command(List<String> words) {
    command = Code.shell(words);
    return this;
  }
}
