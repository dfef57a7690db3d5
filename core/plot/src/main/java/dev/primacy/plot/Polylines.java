package dev.primacy.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Drops the points of a line that make no visible difference. Every spike stays. */
final class Polylines {
  private static final double TOLERANCE = 0.12;
  private static final double COLUMN = 0.5;

  private Polylines() {}

  /** Thins a path of straight segments, given in pixels. */
  static Shape thinned(Shape line) {
    var thinned = new Path2D.Double();
    List<Point2D> run = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator it = line.getPathIterator(null); !it.isDone(); it.next()) {
      if (it.currentSegment(point) == PathIterator.SEG_MOVETO) {
        append(thinned, columnExtremes(run));
        run.clear();
      }
      run.add(new Point2D.Double(point[0], point[1]));
    }
    append(thinned, columnExtremes(run));
    return thinned;
  }

  /** The first, highest, lowest and last point of each stay within a narrow column. */
  private static List<Point2D> columnExtremes(List<Point2D> points) {
    List<Point2D> kept = new ArrayList<>();
    int first = 0;
    while (first < points.size()) {
      int end = first;
      int low = first;
      int high = first;
      while (end < points.size()
          && Math.abs(points.get(end).getX() - points.get(first).getX()) < COLUMN) {
        low = points.get(end).getY() < points.get(low).getY() ? end : low;
        high = points.get(end).getY() > points.get(high).getY() ? end : high;
        end++;
      }
      IntStream.of(first, low, high, end - 1)
          .sorted()
          .distinct()
          .forEach(i -> kept.add(points.get(i)));
      first = end;
    }
    return kept;
  }

  /** Appends what the algorithm of Douglas and Peucker (1973) keeps. */
  private static void append(Path2D path, List<Point2D> points) {
    if (points.isEmpty()) {
      return;
    }
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    Deque<Integer> pending = new ArrayDeque<>(List.of(points.size() - 1));
    int from = 0;
    while (!pending.isEmpty()) {
      int to = pending.getFirst();
      int furthest = furthest(points, from, to);
      if (furthest < 0) {
        path.lineTo(points.get(to).getX(), points.get(to).getY());
        from = pending.removeFirst();
      } else {
        pending.addFirst(furthest);
      }
    }
  }

  /** The point furthest from the chord, or -1 if all are close to it. */
  private static int furthest(List<Point2D> points, int from, int to) {
    var chord = new Line2D.Double(points.get(from), points.get(to));
    int furthest = -1;
    double greatest = TOLERANCE * TOLERANCE;
    for (int i = from + 1; i < to; i++) {
      double distance = chord.ptSegDistSq(points.get(i));
      if (distance > greatest) {
        greatest = distance;
        furthest = i;
      }
    }
    return furthest;
  }
}
