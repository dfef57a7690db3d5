package dev.primacy.cli.report;

import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Movement;
import dev.primacy.listparse.StudyList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How far ahead LIST PARSE selects its plans.
 *
 * @param inOrder how many of the runs performed their list, once each
 * @param leads from each selection to the end of the movement before it, in milliseconds
 * @param reaches where each movement ended; its target is 1
 */
record Anticipation(
    int runs, int inOrder, DoubleSummaryStatistics leads, DoubleSummaryStatistics reaches) {
  // The least that a movement reaches at the defaults. Less would be a lead won by giving up.
  private static final double REACHED = 0.7;

  static Anticipation of(List<Performance> runs) {
    List<Performance> right = runs.stream().filter(Anticipation::inOrder).toList();
    var leads = new DoubleSummaryStatistics();
    var reaches = new DoubleSummaryStatistics();
    for (Performance run : right) {
      List<Movement> moves = run.movements();
      moves.forEach(move -> reaches.accept(move.endPosition()));
      for (int k = 1; k < moves.size(); k++) {
        double lead = moves.get(k - 1).ended().orElseThrow() - moves.get(k).selected();
        leads.accept(lead * ListParse.MILLISECONDS_PER_UNIT);
      }
    }
    return new Anticipation(runs.size(), right.size(), leads, reaches);
  }

  /** Whether each plan was selected once, in order, and made its movement. */
  static boolean inOrder(Performance run) {
    List<Integer> items = StudyList.of(run.plansAtGo().length).items();
    return run.movements().stream().map(Movement::item).toList().equals(items)
        && run.movements().stream().allMatch(move -> move.ended().isPresent());
  }

  /** Whether every list was performed in full, with every lead above this many milliseconds. */
  boolean leadsBy(double least) {
    return inOrder == runs && leads.getMin() > least && reaches.getMin() >= REACHED;
  }
}
