package dev.primacy.cli.views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.explorer.Explorer;
import dev.primacy.explorer.View;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. It needs chromium and chromedriver on the PATH. */
@EnabledIfSystemProperty(named = "primacy.browser", matches = "true")
class ExplorerPageTest {
  private static final CountDownLatch SLOW_RUN_STARTED = new CountDownLatch(1);
  private static final CountDownLatch SLOW_RUN_STOPPED = new CountDownLatch(1);
  private static final String COLOURED_PIXELS =
      """
      const canvas = arguments[0];
      const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels.filter((red, k) => k % 4 === 0 && Math.abs(red - pixels[k + 2]) > 15).length;
      """;

  @TempDir static Path downloads;
  private static Explorer explorer;
  private static Chromium page;

  @BeforeAll
  static void start() {
    View[] views =
        Stream.concat(Stream.of(ModelViews.all()), Stream.of(own())).toArray(View[]::new);
    explorer = Explorer.start(0, Duration.ofHours(1), views);
    page = new Chromium(downloads);
  }

  @AfterAll
  static void stop() {
    explorer.close();
    if (page != null) {
      page.close();
    }
  }

  @AfterEach
  void nothingWentWrongInTheConsole() {
    assertThat(page.errors()).isEmpty();
  }

  /** It diverges when blowUp is 1, and never ends when stall is 1. */
  private static View own() {
    var net = Network.builder("own");
    var blowUp = net.parameter("blowUp", 0);
    net.parameter("stall", 0);
    var x = net.additive("x", 1).startingAt(1);
    x.drivenBy(x.times(x).times(blowUp));
    net.additive("sheet", Shape.of(5, 6)).drivenBy(Term.time());
    net.additive("line", 30).drivenBy(Term.time());
    return View.of(
        net.build(),
        2,
        sim -> {
          if (sim.parameters().get("stall") == 1) {
            SLOW_RUN_STARTED.countDown();
            try {
              sim.integrateWith(Integrator.rk4(1e-9));
              sim.run(2);
            } catch (PrimacyException interrupted) {
              SLOW_RUN_STOPPED.countDown();
            }
          }
        });
  }

  private static void open(String settings) {
    page.resize(1280, 800);
    page.open(explorer.address() + "#" + settings);
  }

  private static WebElement control(String name, String part) {
    return page.find("[data-name='" + name + "'] " + part);
  }

  private static void press(CharSequence... keys) {
    new Actions(page.driver).sendKeys(keys).perform();
    page.settle();
  }

  private static void tabTo(WebElement target) {
    for (int presses = 0; !page.driver.switchTo().activeElement().equals(target); presses++) {
      assertThat(presses).as("presses of Tab").isLessThan(40);
      new Actions(page.driver).sendKeys(Keys.TAB).perform();
    }
  }

  private static void type(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    page.settle();
  }

  private static String result() {
    return page.find("#results dd").getText();
  }

  private static void awaitAddress(String ending) {
    page.until(() -> page.driver.getCurrentUrl().endsWith(ending));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "store",
        "competitive-field",
        "masking-field",
        "cartword",
        "running-speech",
        "list-parse",
        "own"
      })
  void everyViewDrawsEveryTabAndFitsAPhone(String view) {
    open(view);
    assertCurvesFit(1280);
    page.resize(360, 740);
    assertCurvesFit(360);

    showTab("diagram");
    page.until(() -> !"0".equals(page.find("#diagram img").getDomProperty("naturalWidth")));
    page.find("#full-size").click();
    WebElement image = page.find("#diagram img");
    assertThat(image.getDomProperty("width")).isEqualTo(image.getDomProperty("naturalWidth"));
    assertNothingSticksOut(360);
    showTab("equations");
    assertThat(page.find("#equations").getText()).contains("/dt");
    showTab("java");
    assertThat(page.find("#java pre").getText()).contains("var ");
  }

  private static void assertCurvesFit(int width) {
    page.until(
        () -> {
          int chart = page.find(".course canvas").getRect().getWidth();
          return chart > width / 3 && chart < width;
        });
    page.until(
        () -> (Long) page.driver.executeScript(COLOURED_PIXELS, page.find(".course canvas")) > 100);
    assertNothingSticksOut(width);
  }

  private static void showTab(String tab) {
    page.find("[data-tab=" + tab + "]").click();
    page.settle();
    assertNothingSticksOut(360);
  }

  private static void assertNothingSticksOut(int width) {
    assertThat((Long) page.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
  }

  @Test
  void theKeyboardAloneMovesASliderTimeAndTheTabs() {
    open("store");
    WebElement slider = control("inputGain", "[type=range]");
    tabTo(slider);
    press(Keys.END);
    assertThat(result()).isEqualTo("F E D C B A");
    press(Keys.ARROW_LEFT);
    assertThat(slider.getDomAttribute("aria-valuetext")).isEqualTo("9.12");

    tabTo(page.find("[data-tab=activity]"));
    press(Keys.END);
    assertThat(page.find("#command pre").getText())
        .isEqualTo("./primacy store --variant 2 --set inputGain=9.12 A B C D E F");
    press(Keys.ARROW_RIGHT);

    tabTo(page.find("#play"));
    press(Keys.TAB, Keys.HOME);
    assertThat(page.texts(".bars .value")).hasSize(12).containsOnly("0");
    press(Keys.ARROW_RIGHT);
    assertThat(page.find("#clock").getText()).isEqualTo("time = 1.5");
    assertThat(page.texts(".strip .now")).containsExactly("A");
    page.find("#play").sendKeys(Keys.SPACE);
    page.until(() -> page.find("#clock").getText().equals("time = 300"));
    page.until(() -> "Play".equals(page.find("#play").getDomAttribute("aria-label")));
  }

  @Test
  void theAddressHoldsTheSettingsAndBackUndoesAReset() {
    open("store");
    WebElement slider = control("inputGain", "[type=range]");
    new Actions(page.driver)
        .clickAndHold(slider)
        .moveByOffset(40, 0)
        .moveByOffset(300, 0)
        .release()
        .perform();
    type(control("list", "input"), "x y&z");
    page.find(".u-over").click();
    page.until(
        () ->
            page.driver
                .getCurrentUrl()
                .matches(".*#store/activity/[45].*\\?inputGain=10&list=x\\+y%26z"));
    List<String> shown = page.texts(".bars li");

    page.open(page.driver.getCurrentUrl());
    assertThat(result()).isEqualTo("y&z x");
    assertThat(page.texts(".bars li")).isEqualTo(shown);
    assertThat(control("inputGain", ".number").getDomProperty("value")).isEqualTo("10");

    page.find("#reset").sendKeys(Keys.ENTER);
    page.until(() -> page.find("#results").getText().contains("A B C D E F"));
    awaitAddress("#store");
    page.driver.navigate().back();
    page.until(() -> page.find("#results").getText().contains("y&z x"));
  }

  @Test
  void aChoiceChangesTheControlsAndTheMenuRemembersThem() {
    open("cartword?items=1+*+5&feedbak=1");
    assertThat(result()).isEqualTo("1 4 5");
    assertThat(page.find("#notes").getText()).contains("feedbak");
    control("preset", "select").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    page.settle();
    assertThat(page.driver.switchTo().activeElement()).isEqualTo(control("preset", "select"));
    assertThat(control("phonemes", "input").getDomProperty("value")).isEqualTo("W IH * D OW");
    awaitAddress("#cartword?preset=long");

    page.find("nav a").click();
    page.until(() -> page.find("#results").getText().contains("A B C D E F"));
    page.find("nav a:nth-child(4)").click();
    page.until(() -> page.find("#results").getText().contains("W IH N D OW"));
  }

  @Test
  void aBadValueShowsItsMessageBesideItsControlUntilItIsMended() {
    open("store?trackingRate=-1");
    assertThat(control("trackingRate", ".message").getText()).contains("must be from");
    assertThat(page.find("[data-file]").isEnabled()).isFalse();
    control("trackingRate", ".undo").click();
    page.settle();
    assertThat(page.texts(".message, #trouble")).containsOnly("");
    assertThat(result()).isEqualTo("A B C D E F");
  }

  @Test
  void aDivergenceStaysBesideTheSliderThatCausedIt() {
    open("own");
    control("blowUp", "[type=range]").sendKeys(Keys.END);
    page.settle();
    control("stall", "[type=range]").sendKeys(Keys.HOME);
    page.settle();
    assertThat(control("blowUp", ".message").getText()).contains("'x'");
    assertThat(control("stall", ".message").getText()).isEmpty();

    // x(t) = 1 / (1 + t)
    control("blowUp", "[type=range]").sendKeys(Keys.HOME);
    page.settle();
    assertThat(page.texts(".bars .value")).containsExactly("0.333");
  }

  @Test
  void aNewDragCancelsTheRunBeforeIt() {
    open("own");
    control("stall", "[type=range]").sendKeys(Keys.END);
    page.until(() -> SLOW_RUN_STARTED.getCount() == 0);
    control("stall", "[type=range]").sendKeys(Keys.HOME);
    page.until(() -> SLOW_RUN_STOPPED.getCount() == 0);
    page.settle();
    assertThat(page.find("#trouble").getText()).isEmpty();
  }

  @Test
  void typedTextStaysText() {
    String markup = "<b>bold</b> <img/src=x> &amp;";
    open("store");
    type(control("list", "input"), markup);
    assertThat(result()).isEqualTo(markup);
    assertThat(page.texts(".strip span")).containsExactly(markup.split(" ", -1));
    type(control("decay", ".number"), markup);
    assertThat(control("decay", ".message").getText()).contains(markup);
    assertThat(page.texts("main b, main img")).isEmpty();
  }

  @Test
  void theButtonsSaveThePlotAndTheData() throws IOException {
    open("store?list=uno+dos");
    for (String file : List.of("plot.svg", "data.csv")) {
      page.find("[data-file='" + file + "']").click();
      Path saved = downloads.resolve("store-" + file);
      page.until(() -> saved.toFile().length() > 0);
      assertThat(Files.readString(saved)).contains("Working layer x", "uno", "dos");
    }
  }
}
