package dev.primacy.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The parts from which a view is made. */
class ControlsTest {
  private static final Parameters MODEL =
      Parameters.of(
          Parameter.positive("gain", "A", 0.02),
          Parameter.within("share", "p", 0.7, 0.5, 0.9),
          Parameter.count("cells", "n", 0, 0, 2000),
          Parameter.nonNegative("decay", "B", 0.1),
          Parameter.nonNegative("unused", "u", 1));

  @Test
  void aModelsOtherParametersAreFoldedAndStayInTheirRanges() {
    var controls = new Controls(Map.of("decay", "0.10", "share", "0.8"));
    assertThat(controls.parameters(MODEL, List.of(Slider.of("decay", 0, 5)), Set.of("unused")))
        .isEqualTo(Map.of("share", 0.8));
    assertThat(controls.declared())
        .map(Control.Numeric.class::cast)
        .map(
            c -> List.of(c.name(), c.folded(), c.slider().scale, c.slider().least, c.slider().most))
        .containsExactly(
            List.of("decay", false, Slider.Scale.LINEAR, 0.0, 5.0),
            List.of("gain", true, Slider.Scale.LOGARITHMIC, 0.0002, 0.06),
            List.of("share", true, Slider.Scale.LINEAR, 0.5, 0.9),
            List.of("cells", true, Slider.Scale.WHOLE, 0.0, 10.0));
  }

  @Test
  void aBadValueGivesTheDefaultUntilAllAreDeclared() {
    var controls = new Controls(Map.of("list", "x".repeat(401), "mode", "c", "gain", "0"));
    assertThat(controls.text("list", "", "a b")).isEqualTo("a b");
    assertThat(controls.choice("mode", "", List.of("a", "b"))).isEqualTo("a");
    assertThat(controls.parameters(MODEL, List.of(), Set.of())).isEmpty();
    assertThatThrownBy(controls::requireReadable)
        .hasMessageContaining("400")
        .hasFieldOrPropertyWithValue("control", "list");
  }

  @Test
  void mistakesInAViewAreNamed() {
    var controls = new Controls(Map.of());
    controls.text("a", "", "");
    assertThatThrownBy(() -> controls.slider(Slider.of("a", 0, 1), 0))
        .hasMessage("two controls are called 'a'");
    assertThatThrownBy(() -> Slider.of("b", 1, 1)).hasMessageContaining("must end above");
    assertThatThrownBy(() -> Slider.logarithmic("b", 0, 1)).hasMessageContaining("above 0");
  }

  @Test
  void aLabelKeepsItsColourAndARepeatGetsAnother() {
    var colors = new Colors();
    assertThat(colors.of(List.of("to", "be", "to"))).containsExactly(0, 1, 2);
    assertThat(colors.of(List.of("word", "be"))).containsExactly(2, 1);
  }

  @Test
  void selectedCellsKeepTheirNumbers() {
    var all = Recording.of("x", new double[] {0}, new double[][] {{1, 2, 3}});
    assertThat(Panel.of("x", all.select(0, 2)).labels()).containsExactly("0", "2");
  }
}
