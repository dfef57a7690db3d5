package dev.primacy.maskingfield;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The search for the sequential preset: a grid over the three unprinted constants, tried on seeded
 * fields. It takes the passing point with the most passing neighbours, to stay clear of the edges.
 */
final class PresetSearch {
  /** Places in the three lists of values. */
  record Point(int floor, int surround, int masking) {
    Map<String, Double> values() {
      return Map.of(
          "floor", FLOORS[floor],
          "itemSurround", SURROUNDS[surround],
          "maskingPerCell", MASKINGS[masking]);
    }

    boolean touches(Point other) {
      return Math.abs(floor - other.floor) <= 1
          && Math.abs(surround - other.surround) <= 1
          && Math.abs(masking - other.masking) <= 1;
    }
  }

  private static final double[] FLOORS = {1, 0.3, 0.1, 0.05, 0.03, 0.02, 0.014, 0.01, 0.007, 0.005};
  private static final double[] SURROUNDS = {100, 1000, 3000, 10_000};
  private static final double[] MASKINGS = {1e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6};
  private static final List<String> LONGEST = Fields.list("1 2 3 4");
  // A stalled competition fails without running for long.
  private static final double TIME_LIMIT = 30;

  private final List<MaskingField> fields = new ArrayList<>();

  /** Draws fields of four items, balanced and unbalanced, with seeds from the given one up. */
  PresetSearch(long seed, int seeds) {
    for (long each = seed; each < seed + seeds; each++) {
      fields.add(MaskingField.full(4).seed(each).build());
      fields.add(Fields.unbalanced(4).seed(each).build());
    }
  }

  /** The points at which chunks lead in turn in every field, each with its shortest lead. */
  Map<Point, Double> passing() {
    Map<Point, Double> passing = new LinkedHashMap<>();
    for (int f = 0; f < FLOORS.length; f++) {
      for (int l = 0; l < SURROUNDS.length; l++) {
        for (int h = 0; h < MASKINGS.length; h++) {
          var point = new Point(f, l, h);
          double shortest = shortestLead(point);
          if (shortest > 0) {
            passing.put(point, shortest);
          }
        }
      }
    }
    return passing;
  }

  static Point best(Map<Point, Double> passing) {
    Comparator<Point> byNeighbours =
        Comparator.comparingLong(point -> passing.keySet().stream().filter(point::touches).count());
    return passing.keySet().stream().max(byNeighbours.thenComparing(passing::get)).orElseThrow();
  }

  /**
   * How long the briefest lead lasts, over the lists of 1 to 4 items. It is 0 unless the chunks for
   * each beginning of a list lead in turn, none before its last item, and the last one is chosen.
   */
  static double shortestLead(MaskingField field, List<String> longest) {
    double period = field.parameters().get("pulse") + field.parameters().get("gap");
    double shortest = Double.POSITIVE_INFINITY;
    for (int length = longest.size(); length > 0; length--) {
      List<String> list = longest.subList(0, length);
      List<Lead> leads = field.leads(list);
      boolean inTurn =
          leads.size() == length
              && IntStream.range(0, length)
                  .allMatch(
                      k ->
                          leads.get(k).chunk().hasJust(field.itemsOf(list.subList(0, k + 1)))
                              && leads.get(k).onset() >= k * period)
              && field.recognize(list).winner().isPresent();
      if (!inTurn) {
        return 0;
      }
      shortest =
          leads.stream().mapToDouble(l -> l.offset() - l.onset()).reduce(shortest, Math::min);
    }
    return shortest;
  }

  private double shortestLead(Point point) {
    double shortest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < fields.size() && shortest > 0; k++) {
      MaskingField.Builder builder = fields.get(k).toBuilder().set("timeLimit", TIME_LIMIT);
      point.values().forEach(builder::set);
      shortest = Math.min(shortest, shortestLead(builder.build(), LONGEST));
    }
    return shortest;
  }
}
