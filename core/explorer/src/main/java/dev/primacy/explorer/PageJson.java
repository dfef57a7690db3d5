package dev.primacy.explorer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the page's scripts read. It changes with them, and is no promise to other clients. */
final class PageJson {
  private static final int MOST_SAMPLES = 1001;
  private static final int MOST_VALUES = 600_000;
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private PageJson() {}

  static Reply of(Map<String, View> views) {
    ArrayNode list = JSON.createArrayNode();
    views.forEach(
        (id, view) ->
            list.addObject().put("id", id).put("title", view.title()).put("about", view.about()));
    return reply(list);
  }

  static Reply of(Controls controls, PrimacyException failure) {
    ObjectNode answer = withControls(controls);
    answer
        .putObject("fault")
        .put("control", failure instanceof BadValue bad ? bad.control : null)
        .put("message", failure.getMessage());
    return reply(answer);
  }

  static Reply of(Controls controls, Scene scene, @Nullable String tab, Diagrams diagrams) {
    ObjectNode answer = withControls(controls);
    ObjectNode json =
        answer
            .putObject("scene")
            .put("timeLabel", scene.timeLabel)
            .put("focus", scene.focus)
            .put("java", scene.java)
            .put("command", scene.command)
            .put("hasNetwork", scene.network != null)
            .putPOJO("notes", scene.notes);
    ArrayNode results = json.putArray("results");
    scene.results.forEach((label, text) -> results.addArray().add(label).add(text));
    write(json.putArray("marks"), scene.marks);
    ArrayNode intervals = json.putArray("intervals");
    for (Scene.Interval one : scene.intervals) {
      ObjectNode interval = intervals.addObject().put("row", one.row()).put("text", one.text());
      interval.put("start", one.start()).put("end", one.end());
    }
    ArrayNode panels = json.putArray("panels");
    var colors = new Colors();
    for (Panel panel : scene.panels) {
      write(panels.addObject(), panel, MOST_VALUES / scene.panels.size(), colors);
    }
    if (scene.network != null && "equations".equals(tab)) {
      json.put("equations", equations(scene.network.get()));
    } else if (scene.network != null && "diagram".equals(tab)) {
      try {
        json.put("diagram", diagrams.svg(scene.network.get().diagram()));
      } catch (PrimacyException e) {
        json.put("noDiagram", e.getMessage());
      }
    }
    return reply(answer);
  }

  /** The listing opens with the parameters' defaults, which the sliders have overtaken. */
  private static String equations(Network network) {
    String listing = network.equations();
    long skipped = network.parameters().stream().mapToLong(p -> p.name().lines().count()).sum();
    return String.join("\n", listing.lines().skip(skipped).toList());
  }

  private static ObjectNode withControls(Controls controls) {
    ObjectNode answer = JSON.createObjectNode();
    ArrayNode list = answer.putArray("controls");
    for (Control control : controls.declared()) {
      ObjectNode json = list.addObject().put("name", control.name());
      if (control instanceof Control.Text text) {
        json.put("kind", "text").put("hint", text.hint()).put("initial", text.examples().get(0));
        json.putPOJO("examples", text.examples());
      } else if (control instanceof Control.Choice choice) {
        json.put("kind", "choice").put("hint", choice.hint());
        json.put("initial", choice.options().get(0)).putPOJO("options", choice.options());
      } else if (control instanceof Control.Help help) {
        json.put("kind", "help").put("text", help.text());
      } else if (control instanceof Control.Numeric number) {
        Slider slider = number.slider();
        json.put("kind", "slider").put("hint", slider.hint).put("symbol", number.symbol());
        json.put("initial", Code.literal(number.initial())).put("folded", number.folded());
        json.put("least", slider.least).put("most", slider.most);
        json.put("scale", slider.scale.name().toLowerCase(Locale.ROOT));
      }
    }
    return answer;
  }

  private static void write(ObjectNode json, Panel panel, int mostValues, Colors colors) {
    Recording recording = panel.recording;
    json.put("title", panel.title).put("rows", recording.shape().rows());
    json.put("heatMap", panel.isHeatMap()).putPOJO("labels", panel.labels());
    if (!panel.isHeatMap()) {
      json.putPOJO("colors", colors.of(panel.labels()));
    }
    if (panel.range != null) {
      json.putArray("range").add(panel.range.least()).add(panel.range.most());
    }
    write(json.putArray("thresholds"), panel.thresholds);
    int[] kept = thinned(recording.sampleCount(), mostValues / recording.size());
    double[] times = recording.times();
    json.putPOJO("times", IntStream.of(kept).mapToDouble(k -> times[k]).toArray());
    double[][] traces = new double[recording.size()][kept.length];
    for (int k = 0; k < kept.length; k++) {
      double[] sample = recording.sample(kept[k]);
      for (int cell = 0; cell < sample.length; cell++) {
        traces[cell][k] = sample[cell];
      }
    }
    json.putPOJO("traces", traces);
  }

  private static void write(ArrayNode json, List<Panel.Guide> guides) {
    guides.forEach(guide -> json.addObject().put("at", guide.at()).put("label", guide.label()));
  }

  /** Evenly spread samples, with the first and the last. */
  private static int[] thinned(int count, int room) {
    int kept = Math.min(count, Math.max(2, Math.min(room, MOST_SAMPLES)));
    return IntStream.range(0, kept)
        .map(k -> (int) ((long) k * (count - 1) / Math.max(1, kept - 1)))
        .toArray();
  }

  private static Reply reply(JsonNode json) {
    try {
      return new Reply("application/json", JSON.writeValueAsString(json));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
