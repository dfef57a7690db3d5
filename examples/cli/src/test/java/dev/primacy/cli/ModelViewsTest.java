package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.primacy.cli.views.ModelViews;
import dev.primacy.explorer.Code;
import dev.primacy.explorer.Explorer;
import dev.primacy.kernel.support.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The six views, and that the Java and the command which they offer give what they show. */
class ModelViewsTest {
  private static final Explorer EXPLORER = Explorer.start(0, ModelViews.all());
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @AfterAll
  static void close() {
    EXPLORER.close();
  }

  static Stream<String> views() {
    return Stream.of(
        "store", "competitive-field", "masking-field", "cartword", "running-speech", "list-parse");
  }

  /** Settings are written as in an address, but not encoded. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "store?list=-x it's \"q\" \\u000a $HOME `pwd` %s <b>&inputGain=0.3&on=3&threshold=0.04",
        "competitive-field?pattern=0.3, 0.1, 0.2&signal=faster than linear&exponent=3&ceiling=2",
        "masking-field?phonemes=tack&filterGain=4&maskingPerCell=2e4",
        "cartword?items=1 * 5&feedback=2.5&noiseDraws=20",
        "running-speech?phonemes=dog K * T&lookAhead=2",
        "list-parse?list=do re mi&ioi=333&speed=1.5"
      })
  void theJavaAndTheCommandGiveWhatIsShown(String address) throws Exception {
    JsonNode scene = scene(address);
    assertJavaGives(scene);
    if (!address.startsWith("competitive-field")) {
      assertCommandGives(scene);
    }
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  @ValueSource(
      strings = {
        "store?list=to be or not to be",
        "store?variant=0",
        "store?variant=2B&poolGain=0.5",
        "store?variant=3-pgs&list=a b a",
        "competitive-field?halfPoint=0.5&duration=7&on=2",
        "competitive-field?signal=linear&gain=2&decay=0.5",
        "competitive-field?signal=slower than linear",
        "masking-field?phonemes=myself&start=after the list",
        "masking-field?phonemes=Z Z&timeLimit=20",
        "cartword?items=1 _ 3&feedback=0",
        "cartword?preset=timed&items=1 _ 3",
        "cartword?preset=long",
        "cartword?preset=large&phonemes=delivery",
        "running-speech?phonemes=big _ ZH cat&masking=2",
        "list-parse?preset=anticipating",
        "list-parse?preset=monkey&list=a b c d e&boost=0.4",
        "list-parse?list=A B C D E F G H"
      })
  void theyDoSoUnderEveryChoice(String address) throws Exception {
    theJavaAndTheCommandGiveWhatIsShown(address);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "store?inputGain=0.02 | A B C D E F",
        "store?inputGain=10 | F E D C B A",
        "masking-field?phonemes=T AE K | T AE K",
        "masking-field?phonemes=myself | M AY",
        "masking-field?phonemes=myself&start=after the list | M AY S EH L F",
        "cartword?items=1 * 5 | 1 4 5",
        "running-speech?phonemes=big black cat | big black cat"
      })
  void theFirstResultIsTheModels(String address, String result) throws IOException {
    assertThat(scene(address).at("/results/0/1").asText()).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "store?list= | list | at least one item",
        "store?variant=9 | variant | is none of",
        "store?decay=-1 | decay | decay (B) must be",
        "competitive-field?pattern=1 x | pattern | 'x' is not a number",
        "masking-field?phonemes=K QQ&filterGain=2 | phonemes | QQ",
        "cartword?items=1 9&feedback=2 | items | 9",
        "running-speech?phonemes=K QQ&masking=2 | phonemes | QQ",
        "list-parse?list=a a | list | none may repeat",
        "list-parse?ioi=1 | ioi | ms"
      })
  void aBadValueIsTracedToItsControl(String address, String control, String cause)
      throws IOException {
    JsonNode fault = JSON.readTree(post(address, "run")).get("fault");
    assertThat(fault.get("control").asText()).isEqualTo(control);
    assertThat(fault.get("message").asText()).contains(cause);
  }

  @ParameterizedTest
  @MethodSource("views")
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void everyExampleChoiceAndEndOfAFeaturedSliderRuns(String view) throws IOException {
    for (JsonNode control : JSON.readTree(post(view, "run")).get("controls")) {
      List<JsonNode> values = new ArrayList<>();
      control.path("examples").forEach(values::add);
      control.path("options").forEach(values::add);
      if (control.has("least") && !control.get("folded").asBoolean()) {
        values.addAll(List.of(control.get("least"), control.get("most")));
      }
      for (JsonNode value : values) {
        String address = view + "?" + control.get("name").asText() + "=" + value.asText();
        assertThat(scene(address).get("results")).as(address).isNotEmpty();
      }
    }
    assertThat(post(view, "plot.svg")).contains("<svg");
  }

  private void assertJavaGives(JsonNode scene) throws Exception {
    Path csv = folder.resolve("explored.csv");
    String source =
        scene.get("java").asText().replace("\"explored.csv\"", Code.literal(csv.toString()));
    String file = Files.writeString(folder.resolve("Explored.java"), source).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file))
        .as(source)
        .isZero();
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      var main = loader.loadClass("Explored").getMethod("main", String[].class);
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }

    List<String> results = new ArrayList<>();
    scene.get("results").forEach(r -> results.add(r.get(0).asText() + ": " + r.get(1).asText()));
    assertThat(printed.toString(UTF_8).lines())
        .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
        .containsExactlyElementsOf(results);
    assertHoldsTheFirstPanel(Files.readAllLines(csv), scene.at("/panels/0"));
  }

  /** The page may show fewer samples and cells than the file has, but none that differs. */
  private static void assertHoldsTheFirstPanel(List<String> csv, JsonNode panel) {
    List<String> times =
        Arrays.stream(Run.numbers(panel.get("times"))).mapToObj(Numbers::text).toList();
    List<String[]> rows =
        csv.stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(row -> times.contains(Numbers.text(Double.parseDouble(row[0]))))
            .toList();
    List<double[]> columns = new ArrayList<>();
    for (int column = 1; column < rows.get(0).length; column++) {
      int at = column;
      columns.add(rows.stream().mapToDouble(row -> Double.parseDouble(row[at])).toArray());
    }
    assertThat(panel.get("traces"))
        .isNotEmpty()
        .allMatch(trace -> columns.stream().anyMatch(c -> Arrays.equals(c, Run.numbers(trace))));
  }

  private static void assertCommandGives(JsonNode scene) throws Exception {
    List<String> words = splitByTheShell(scene.get("command").asText());
    int options = words.contains("--") ? words.indexOf("--") : words.size();
    words.add(options, "--json");
    JsonNode json = Run.of("", words.subList(1, words.size()).toArray()).json();
    JsonNode first = json.at("/results/0");
    List<String> shown = new ArrayList<>();
    scene.get("results").forEach(result -> shown.add(result.get(1).asText()));
    List<Double> marks =
        scene.get("marks").findValues("at").stream().map(JsonNode::asDouble).toList();
    switch (words.get(1)) {
      case "store" -> {
        assertThat(shown)
            .containsExactly(
                String.join(" ", Run.strings(json.get("recall"))), json.get("gradient").asText());
        JsonNode traces = scene.at("/panels/0/traces");
        for (int item = 0; item < traces.size(); item++) {
          assertThat(Run.numbers(traces.get(item)))
              .endsWith(json.at("/activity/" + item).asDouble());
        }
      }
      case "chunk" -> {
        assertThat(shown.get(0)).isEqualTo(first.get("winner").asText("none"));
        if (!first.get("winner").isNull()) {
          assertThat(shown.get(2)).isEqualTo(Numbers.fixed(first.get("time").asDouble(), 2));
        }
      }
      case "hear" -> {
        assertThat(shown)
            .containsExactly(first.get("percept").asText(), first.get("winner").asText("none"));
        assertThat(scene.get("intervals").findValues("start"))
            .isEqualTo(first.get("episodes").findValues("onset"));
      }
      case "listen" -> {
        assertThat(shown.get(1)).isEqualTo(String.join(" ", first.findValuesAsText("percept")));
        assertThat(first.findValues("time").stream().mapToDouble(JsonNode::asDouble).toArray())
            .containsExactly(marks.stream().mapToDouble(t -> t).toArray(), within(0.01));
      }
      default -> {
        List<String> items = Run.strings(scene.at("/panels/0/labels"));
        assertThat(shown.get(0).split(" ", -1))
            .containsExactlyElementsOf(
                Arrays.stream(Run.numbers(json.get("order")))
                    .mapToObj(k -> items.get((int) k - 1))
                    .toList());
        JsonNode lastMove = scene.at("/intervals/" + (scene.get("intervals").size() - 1));
        double[] selected = Run.numbers(json.get("selectionTimes"));
        assertThat(100 * (lastMove.get("start").asDouble() - marks.get(0)))
            .isCloseTo(selected[selected.length - 1], within(1e-6));
      }
    }
  }

  private static List<String> splitByTheShell(String command) throws Exception {
    Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + command).start();
    return new ArrayList<>(
        new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList());
  }

  private static JsonNode scene(String address) throws IOException {
    JsonNode answer = JSON.readTree(post(address, "run"));
    assertThat(answer.get("fault")).as(address).isNull();
    return answer.get("scene");
  }

  private static String post(String address, String work) throws IOException {
    String[] parts = (address + (address.contains("?") ? "" : "?")).split("\\?", 2);
    String form = URLEncoder.encode(parts[1], UTF_8).replace("%3D", "=").replace("%26", "&");
    URLConnection connection =
        EXPLORER.address().resolve(parts[0] + "/" + work).toURL().openConnection();
    connection.setDoOutput(true);
    connection.getOutputStream().write(form.getBytes(UTF_8));
    try (var body = connection.getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
