package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListingTest {
  private static Network everything() {
    var net = Network.builder("all \"of\" it");
    var tau = net.parameter("tau", 2e-9);
    var input = net.input("in_1", Shape.of(3, 3)).withNoise(Noise.gaussian(1), 0.5);
    var v = net.additive("v", Shape.of(3, 3)).decay(tau).floor(-1).withNoise(0.5);
    var w = net.weights("w", Wiring.dense(9, 1)).ceiling(1);
    var fixed = net.weights("fixed", Wiring.dense(1, 9));
    var out =
        net.shunting("out", 1).excitedBy(v.through(Signal.logistic(4)).via(w)).gatedBy(input.sum());
    var z = net.habituativeGate("z", out);
    v.excitedBy(input.convolved(Kernel.gaussian(1, 1), Kernel.Edge.WRAP).delayed(2, 0))
        .inhibitedBy(out.dividedBy(z).via(fixed));
    w.learning(LearningLaw.oja(0.1), v, out);
    var spike = net.when("spike", v.eachAbove(1).and(out.allBelow(tau).negate())).set(v, 0);
    spike.setAll(out, spike.firing().sum()).present(input, Stimulus.cells(0));
    return net.build();
  }

  @Test
  void everyFeatureIsListed() {
    assertThat(everything().equations())
        .isEqualTo(
            """
            tau = 2e-9, a parameter    [1]
            in_1 is an input, noise every 0.5    [9]
            dv/dt = -tau * v + convolved(in_1)(t - 2; before 0: 0) - filter(fixed, out / z) + 0.5 * dW/dt, at least -1    [9]
            dw/dt = 0.1 * out * (v_i - out * w), at most 1    [9]
            fixed is fixed    [9]
            dout/dt = sum(in_1) * (1 - out) * filter(w, logistic(v; slope 4))    [1]
            dz/dt = 0.01 * (1 - z) - z * 0.1 * out    [1]
            spike when ((v > 1) and not all(out < tau)): v <- 0, all of out <- sum(firing(spike)), a stimulus to in_1    [9]
            """);
  }

  @Test
  void latexKeepsNamesAsText() {
    assertThat(everything().latex())
        .isEqualTo(
            """
            \\begin{align*}
            {\\tau} &= 2 \\cdot 10^{-9},\\quad \\text{a parameter} \\\\
            \\text{in\\_1} &\\text{ is an input, noise every 0.5} \\\\
            \\frac{dv}{dt} &= -{\\tau} \\cdot v + \\operatorname{convolved}\\left(\\text{in\\_1}\\right)(t - 2;\\, \\text{before 0: }0) - \\operatorname{filter}\\left(\\mathit{fixed}, \\frac{\\mathit{out}}{z}\\right) + 0.5 \\cdot \\frac{dW}{dt},\\quad \\text{at least }-1 \\\\
            \\frac{dw}{dt} &= 0.1 \\cdot \\mathit{out} \\cdot \\left({v}_i - \\mathit{out} \\cdot w\\right),\\quad \\text{at most }1 \\\\
            \\mathit{fixed} &\\text{ is fixed} \\\\
            \\frac{d\\mathit{out}}{dt} &= \\operatorname{sum}\\left(\\text{in\\_1}\\right) \\cdot \\left(1 - \\mathit{out}\\right) \\cdot \\operatorname{filter}\\left(w, \\operatorname{logistic}\\left(4 \\left(v\\right)\\right)\\right) \\\\
            \\frac{dz}{dt} &= 0.01 \\cdot \\left(1 - z\\right) - z \\cdot 0.1 \\cdot \\mathit{out} \\\\
            \\mathit{spike} &\\text{ when }(\\left[v > 1\\right] \\land \\lnot \\operatorname{all}(\\mathit{out} < {\\tau})):\\; v \\leftarrow 0,\\; \\text{all of }\\mathit{out} \\leftarrow \\operatorname{sum}\\left(\\mathit{firing}(\\mathit{spike})\\right),\\; \\text{a stimulus to }\\text{in\\_1}
            \\end{align*}
            """);
  }

  @Test
  void theDiagramFollowsEachTermToItsSources() {
    assertThat(everything().diagram().toGraphviz())
        .isEqualTo(
            """
            digraph "all \\"of\\" it" {
              rankdir=BT;
              "in_1" [label="in_1 [3 x 3]", shape=plaintext];
              "v" [label="v [3 x 3]", shape=box];
              "w" [label="w [9]", shape=parallelogram];
              "out" [label="out [1]", shape=box];
              "z" [label="z [1]", shape=ellipse];
              "spike" [label="spike [3 x 3]", shape=diamond];
              "in_1" -> "v" [label="convolved, delay 2", arrowhead=normal];
              "out" -> "v" [label="fixed", arrowhead=tee];
              "z" -> "v" [label="fixed", arrowhead=tee];
              "v" -> "w" [label="", arrowhead=vee, style=dashed];
              "out" -> "w" [label="", arrowhead=vee, style=dashed];
              "v" -> "out" [label="w", arrowhead=normal];
              "in_1" -> "out" [label="sum", arrowhead=obox];
              "out" -> "z" [label="", arrowhead=dot];
              "v" -> "spike" [label="", arrowhead=vee, style=dashed];
              "out" -> "spike" [label="", arrowhead=vee, style=dashed];
              "spike" -> "v" [label="", arrowhead=vee, style=dashed];
              "spike" -> "out" [label="", arrowhead=vee, style=dashed];
              "spike" -> "in_1" [label="", arrowhead=vee, style=dashed];
            }
            """);
  }

  @Test
  void differentThingsGetDifferentNames() {
    var net = Network.builder();
    var x = net.additive("x", 2);
    Signal first = Math::tanh;
    x.excitedBy(
        x.through(first).minus(x.through(Math::exp)),
        x.through(first).named("f"),
        x.sum().named("f"));
    x.inhibitedBy(x.select(0, 0), x.select(1, 1));
    assertThat(net.build().equations())
        .isEqualTo(
            """
            f = f3(x)    [2]
            f2 = sum(x)    [1]
            dx/dt = f3(x) - f4(x) + f + f2 - (select(x) + select2(x))    [2]
            """);
    assertThat(x.through(first).minus(x.through(Math::exp))).hasToString("f(x) - f2(x)");
  }

  @Test
  void signalsDescribeThemselves() {
    Signal own =
        new Signal() {
          @Override
          public double apply(double w) {
            return -w;
          }

          @Override
          public String describe(String argument) {
            return "minus " + argument;
          }
        };
    List<Signal> signals =
        List.of(
            Signal.linear(2),
            Signal.threshold(-1),
            Signal.threshold(1),
            Signal.threshold(0),
            Signal.power(2),
            Signal.slowerThanLinear(3),
            Signal.sigmoid(1, 3),
            Signal.step(1),
            Signal.logistic(1),
            Signal.tanh(),
            Signal.exp(),
            Signal.of("g", own),
            own);
    assertThat(signals.stream().map(signal -> signal.describe("t")))
        .containsExactlyElementsOf(
            signals.stream().map(signal -> Term.time().through(signal).toString()).toList())
        .containsExactly(
            "linear(t; gain 2)",
            "[t + 1]+",
            "[t - 1]+",
            "[t]+",
            "[t]+^2",
            "slowerThanLinear(t; half 3)",
            "sigmoid(t; half 1, power 3)",
            "(t > 1)",
            "logistic(t)",
            "tanh(t)",
            "exp(t)",
            "g(t)",
            "minus t");
  }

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
