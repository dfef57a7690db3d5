package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ListingTest {
  @Test
  void equationsReadAsAPaperPrintsThem() {
    var net = Network.builder();
    var input = net.input("I", 3);
    var z = net.habituativeGate("z", input).depletion(0.1, 3);
    var w = net.weights("w", Wiring.dense(3, 2));
    var c = net.shunting("c", 2).decay(0.5).bounds(-1, 1).rate(2);
    var f = c.through(Signal.sigmoid(0.75)).named("f");
    c.excitedBy(input.times(z).via(w), f).inhibitedBy(f.offSurround());
    w.learning(LearningLaw.instar(0.01), input, f);
    assertThat(net.build().equations())
        .isEqualTo(
            """
            I is an input    [3]
            dz/dt = 0.01 * (1 - z) - z * (0.1 * I + 3 * I * I)    [3]
            f = sigmoid(c; half 0.75)    [2]
            dw/dt = 0.01 * f_j * (I_i - w)    [6]
            dc/dt = 2 * (-0.5 * c + (1 - c) * (filter(w, I * z) + f) - (1 + c) * others(f))    [2]
            """);
  }
}
