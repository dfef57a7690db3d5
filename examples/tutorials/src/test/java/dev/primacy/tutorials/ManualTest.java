package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the pages under docs true to the code and to each other. */
class ManualTest {
  private static final List<String> SOURCES =
      Checkout.files("examples/tutorials/src", ".java").stream().map(Checkout::read).toList();

  static Stream<Page> pages() {
    return Stream.concat(
            Stream.of(Checkout.ROOT.resolve("README.md")), Checkout.files("docs", ".md").stream())
        .filter(Files::exists)
        .map(Page::read);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySnippetIsCutFromATutorial(Page page) {
    assertThat(page.snippetsMissingFrom(SOURCES)).as("snippets of %s", page).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkResolves(Page page) {
    assertThat(page.brokenLinks()).as("broken links of %s", page).isEmpty();
  }

  @Test
  void theIndexLinksEveryPage() {
    Path index = Checkout.ROOT.resolve("docs/README.md");
    assertThat(Checkout.read(index))
        .contains(
            Checkout.files("docs", ".md").stream()
                .filter(page -> !page.equals(index))
                .map(page -> "(" + page.getFileName() + ")")
                .toList());
  }

  @Test
  void aSnippetThatSkipsALineIsCaught() {
    var page = new Page(Path.of("page.md"), "```java\na();\nb();\n```\n```java\na();\nc();\n```\n");
    assertThat(page.snippetsMissingFrom(List.of("  a();\n  b();\n  c();")))
        .containsExactly("\na();\nc();\n");
  }

  @Test
  void aMissingFileOrHeadingIsCaught(@TempDir Path folder) throws IOException {
    String text = "## A `b`, c\n[1](a.md#a-b-c) [2](#d) ![3](e.svg) `x[0](f)` [4](https://g)";
    assertThat(Page.read(Files.writeString(folder.resolve("a.md"), text)).brokenLinks())
        .containsExactly("#d", "e.svg");
  }
}
