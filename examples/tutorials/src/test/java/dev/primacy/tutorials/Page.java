package dev.primacy.tutorials;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`]*`");
  private static final Pattern LINK = Pattern.compile("(?:]\\(|(?:src|href)=\")([^)\"\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");

  static Page read(Path file) {
    return new Page(file, Checkout.read(file));
  }

  /** The Java blocks that are not a run of whole lines, indentation aside, of any source. */
  List<String> snippetsMissingFrom(List<String> sources) {
    List<String> unindented = sources.stream().map(Page::unindented).toList();
    return FENCED
        .matcher(text)
        .results()
        .filter(block -> block.group(1).equals("java"))
        .map(block -> unindented(block.group(2)))
        .filter(snippet -> unindented.stream().noneMatch(source -> source.contains(snippet)))
        .toList();
  }

  /** The relative links and images whose file or heading does not exist. */
  List<String> brokenLinks() {
    return LINK.matcher(INLINE_CODE.matcher(prose()).replaceAll(""))
        .results()
        .map(link -> link.group(1))
        .filter(target -> !target.contains(":") && !resolves(target))
        .toList();
  }

  private boolean resolves(String target) {
    String[] parts = target.split("#", 2);
    Path linked = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
    boolean toHeading = parts.length == 2 && linked.toString().endsWith(".md");
    return Files.exists(linked) && (!toHeading || read(linked).anchors().contains(parts[1]));
  }

  private List<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(heading -> heading.group(1).strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return FENCED.matcher(text).replaceAll("");
  }

  private static String unindented(String code) {
    return code.strip().lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
