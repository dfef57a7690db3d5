package dev.primacy.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Wiring;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** A network of the user's own, as the page gets it. */
class NetworkViewTest {
  /** dx/dt = -leak x + gain I + blowUp x^2, under a unit input. */
  private static NetworkView leaky() {
    var net = Network.builder("leaky");
    var leak = net.parameter("leak", 1);
    var gain = net.parameter("gain", -2);
    var blowUp = net.parameter("blowUp", 0);
    var input = net.input("input", 1);
    Layer x = net.additive("x", 1).decay(leak);
    x.drivenBy(input.times(gain), x.times(x).times(blowUp));
    return View.of(net.build(), 4, sim -> sim.present(input, Stimulus.pattern(1)));
  }

  private static JsonNode answer(View view, String query, String form) throws IOException {
    try (var client = new Client(view)) {
      return client.json("/" + view.title() + "/run" + query, form);
    }
  }

  @Test
  void eachNamedParameterGetsASliderAroundItsDefault() throws IOException {
    JsonNode controls = answer(leaky().with(Slider.of("leak", 0.5, 9)), "", "").get("controls");
    assertThat(controls)
        .map(c -> c.get("name").asText() + " " + c.get("least") + " " + c.get("most"))
        .containsExactly(
            "leak 0.5 9.0",
            "gain -6.0 0.0",
            "blowUp -1.0 1.0",
            "duration 0.4 40.0",
            "seed 0.0 100.0");
    assertThatThrownBy(() -> leaky().with(Slider.of("lek", 0, 1))).hasMessageContaining("'lek'");
  }

  @Test
  void theCurveIsTheSolutionForTheSlidersValues() throws IOException {
    JsonNode x = answer(leaky(), "", "leak=0.5&gain=3&duration=6").at("/scene/panels/1");
    double[] times = Client.numbers(x.get("times"));
    double[] trace = Client.numbers(x.at("/traces/0"));
    assertThat(times).hasSize(501).startsWith(0).endsWith(6);
    for (int k = 0; k < times.length; k++) {
      assertThat(trace[k]).isCloseTo(6 * (1 - Math.exp(-times[k] / 2)), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gain=1&leak=-1 | leak | 0 or more",
        "leak=abc | leak | 'abc' is not a number",
        "leak=0,5 | leak | decimals with a point",
        "leak=1d | leak | is not a number",
        "leak=NaN | leak | is not a number",
        "leak=1e999 | leak | finite",
        "duration=0 | duration | above 0",
        "seed=1.5 | seed | whole number"
      })
  void aBadValueIsTracedToItsControl(String form, String control, String cause) throws IOException {
    JsonNode answer = answer(leaky(), "", form);
    assertThat(answer.at("/fault/control").asText()).isEqualTo(control);
    assertThat(answer.at("/fault/message").asText()).contains(cause);
    assertThat(answer.get("controls")).hasSize(5);
    assertThat(answer.has("scene")).isFalse();
  }

  @Test
  void aDivergingRunGivesItsMessageAndNoFile() throws IOException {
    try (var client = new Client(leaky())) {
      String form = "gain=5&blowUp=1";
      assertThat(client.json("/leaky/run", form).at("/fault/message").asText()).contains("'x'");
      assertThat(client.post("/leaky/data.csv", form).status()).isEqualTo(400);
    }
  }

  @Test
  void theEquationsDoNotStateADefaultThatASliderHasChanged() throws IOException {
    assertThat(answer(leaky(), "?tab=equations", "leak=2").at("/scene/equations").asText())
        .startsWith("input is an input")
        .contains("dx/dt = -leak * x");
  }

  @Test
  void showsWhatChangesAndNamesWhatIsTooLarge() throws IOException {
    var net = Network.builder("parts");
    net.parameter("duration", 1);
    Layer sheet = net.additive("sheet", Shape.of(40, 50)).drivenBy(Term.constant(1));
    net.additive("huge", 10_001);
    net.weights("fixed", Wiring.dense(2, 2));
    net.when("spike", sheet.anyAbove(0.3)).set(sheet, 0);
    JsonNode answer = answer(View.of(net.build(), 1, sim -> {}), "", "");

    JsonNode panels = answer.at("/scene/panels");
    assertThat(panels.findValuesAsText("title")).containsExactly("sheet", "spike, times fired");
    assertThat(panels.at("/0/rows").asInt()).isEqualTo(40);
    assertThat(Client.numbers(panels.at("/1/traces/0"))).startsWith(0).endsWith(3);
    assertThat(answer.at("/scene/notes/0").asText()).startsWith("Left out: huge.");
    assertThat(answer.get("controls").findValuesAsText("name")).contains("duration", "duration'");
  }

  @Test
  void namesStayTextInEveryFile() throws Exception {
    String name = "=<script>\"a\",&</script>";
    var net = Network.builder("odd");
    net.additive(name, 1).startingAt(0.25);
    try (var client = new Client(View.of(net.build(), 1, sim -> {}))) {
      assertThat(client.post("/odd/data.csv", "").body().lines())
          .hasSize(502)
          .startsWith(
              "layer,cell,label,time,value", "\"'=<script>\"\"a\"\",&</script>\",0,0,0,0.25");
      String diagram = client.json("/odd/run?tab=diagram", "").at("/scene/diagram").asText();
      for (String svg : new String[] {diagram, client.post("/odd/plot.svg", "").body()}) {
        var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        var document = parser.parse(new InputSource(new StringReader(svg)));
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent()).contains("<script>");
      }
    }
  }

  @Test
  void theJavaRepeatsANoisyRunExactly(@TempDir Path folder) throws Exception {
    var net = Network.builder("noisy");
    var input = net.input("input", 1);
    Layer x = net.additive("x", 1).decay(net.parameter("τ \"\\u000a", 1)).withNoise(0.3);
    x.excitedBy(input);
    Network network = net.build();
    Consumer<Simulation> setUp =
        sim -> {
          sim.run(1);
          sim.set(input, 2);
        };
    JsonNode scene =
        answer(View.of(network, 3, setUp).showing(x), "", "%CF%84+%22%5Cu000a=2&seed=7&duration=5")
            .get("scene");

    String source =
        """
        import dev.primacy.kernel.*;
        import java.util.Map;
        public class Replay {
          public static Simulation run(Network network, java.util.function.Consumer<Simulation> setUp) {
            %s
            return sim;
          }
        }
        """
            .formatted(scene.get("java").asText());
    String file = Files.writeString(folder.resolve("Replay.java"), source).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      var run = loader.loadClass("Replay").getMethod("run", Network.class, Consumer.class);
      var sim = (Simulation) run.invoke(null, network, setUp);
      assertThat(sim.parameters().values()).containsExactly(2.0);
      assertThat(Client.numbers(scene.at("/panels/0/traces/0"))).endsWith(sim.value(x, 0));
    }
  }
}
