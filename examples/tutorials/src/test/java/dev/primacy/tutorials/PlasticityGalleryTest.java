package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PlasticityGalleryTest {
  @Test
  void ojasRuleFindsThePrincipalComponentAtLengthOne() {
    double[] w = PlasticityGallery.oja().sample(300);
    double rate = 0.01;
    double weak = 0.3 * 0.3;
    // Near the component, the angle is an Ornstein-Uhlenbeck process with this deviation.
    double scatter = Math.sqrt(rate * weak / (2 * (1 - weak)));
    assertThat(Math.atan2(w[1], w[0])).isCloseTo(Math.atan2(0.8, 0.6), within(3.3 * scatter));
    // Euler's steps of 0.05 add about a quarter of this to the length.
    assertThat(Math.hypot(w[0], w[1])).isCloseTo(1, within(rate * 0.05 * weak));
  }

  @Test
  void theBcmRuleAnswersOnePatternWithTheInverseOfItsShareOfTime() {
    double[] responses = PlasticityGallery.bcm().sample(300);
    // The threshold rises while its pattern is on, so its mean then is a little above y^2 / 2.
    double meanThreshold = 1 - 10 * Math.tanh(1 / 20.0);
    // The response ripples by rate |a|^2 y times the area of the threshold's ripple, 0.025.
    double ripple = 0.01 * 1.09 * 2 * 0.025;
    assertThat(responses).containsExactly(new double[] {1 / meanThreshold, 0}, within(ripple));
  }
}
