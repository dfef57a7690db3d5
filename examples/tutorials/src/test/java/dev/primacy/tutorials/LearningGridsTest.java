package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.circuits.GridCells;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class LearningGridsTest {
  /** Of the 15 cells of three seeds. */
  private static long grids(double speed) {
    GridCells cells = GridCells.builder().build();
    return LongStream.rangeClosed(1, 3)
        .boxed()
        .flatMap(
            seed ->
                cells
                    .learn(LearningGrids.walk(speed, seed), LearningGrids.SECONDS, 2, seed)
                    .stream())
        .filter(map -> map.gridness(cells.spacing()) > 0.3)
        .count();
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void gridsFormOnASlowWalkAndNotOnAFastOne() {
    assertThat(grids(10)).isGreaterThanOrEqualTo(3);
    assertThat(grids(20)).isLessThanOrEqualTo(1);
  }
}
