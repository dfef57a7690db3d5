package dev.primacy.tutorials;

import dev.primacy.listparse.MotorNumberMap;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.List;

/** A number map releases a list as movements, and noise in it swaps items of equal rank. */
public final class Spoonerisms {
  private Spoonerisms() {}

  /** Prints two performances, and draws {@code motor-number-map.svg}. */
  public static void main(String[] args) {
    var motor = MotorNumberMap.builder().positions(4).build();
    System.out.println(motor.perform("A B A C").lists()); // [[A, B, A, C]]

    var lists = List.of(List.of("A", "B", "A", "C"), List.of("W", "X", "Y", "Z"));
    var slip = motor.toBuilder().noise(0.1).build().perform(lists, 0);
    System.out.println(slip.lists()); // [[A, X, A, C], [W, B, Y, Z]]

    Figure.stack(
            Plot.traces(slip.numberMap()).title("The map counts the movements of each list"),
            Plot.heatMap(slip.keys())
                .title("A B A C and then W X Y Z, with noise")
                .yLabel("item")
                .xLabel("time (100 ms)"))
        .size(720, 460)
        .save(Output.folder(args).resolve("motor-number-map.svg"));
  }
}
