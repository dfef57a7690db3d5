package dev.primacy.speech;

import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the awake cells expect of the ranks heard, as paths in a tree. Cells that match and mismatch
 * at the same ranks share a path, so a few hundred sums serve thousands of cells.
 */
final class ExpectationTree {
  private static final int ROOT = 0;

  /** One more rank on a path, with the two cells of the rank map of which either will do. */
  private record Node(int parent, int either, int or) {}

  private final int mapSize;
  private final int[] leaves;
  private final int[] parents;
  private final int[] eithers;
  private final int[] ors;

  ExpectationTree(List<AwakeCell> cells, RankMap map) {
    mapSize = map.size();
    Map<Node, Integer> nodes = new LinkedHashMap<>(Map.of(new Node(-1, 0, 0), ROOT));
    leaves = new int[cells.size()];
    for (int j = 0; j < leaves.length; j++) {
      AwakeCell cell = cells.get(j);
      for (int k = 0; k < cell.chunk.size() && cell.start + k < map.ranks; k++) {
        int either = map.cell(cell.start + k, cell.chunk.expected[2 * k]);
        int or = map.cell(cell.start + k, cell.chunk.expected[2 * k + 1]);
        // A symbol that the sound reached never mismatches more than one that it did not.
        var node =
            new Node(
                leaves[j],
                map.isForOthers(either) ? or : either,
                map.isForOthers(or) ? either : or);
        leaves[j] = nodes.computeIfAbsent(node, any -> nodes.size());
      }
    }
    parents = nodes.keySet().stream().mapToInt(Node::parent).toArray();
    eithers = nodes.keySet().stream().mapToInt(Node::either).toArray();
    ors = nodes.keySet().stream().mapToInt(Node::or).toArray();
  }

  /** The node at which a cell's path ends. */
  int leaf(int cell) {
    return leaves[cell];
  }

  /** For each node, the sum of {@code min(D[r, p], D[r, q])} along its path. */
  Term mismatch(Term mismatchMap) {
    return Term.of(
        "mismatchSoFar",
        parents.length,
        (in, sums) -> {
          sums[ROOT] = 0;
          for (int node = ROOT + 1; node < sums.length; node++) {
            sums[node] = sums[parents[node]] + Math.min(in[0][eithers[node]], in[0][ors[node]]);
          }
        },
        mismatchMap);
  }

  /** For each cell of the rank map, the total signal of the leading cells that expect it. */
  Term expectation(Term signalOfLeadingCells) {
    return Term.of(
        "expected",
        mapSize,
        (in, expected) -> {
          Arrays.fill(expected, 0);
          for (int j = 0; j < in[0].length; j++) {
            double signal = in[0][j];
            for (int node = leaves[j]; signal > 0 && node != ROOT; node = parents[node]) {
              expected[eithers[node]] += signal;
              expected[ors[node]] += ors[node] == eithers[node] ? 0 : signal;
            }
          }
        },
        signalOfLeadingCells);
  }
}
