package dev.primacy.tutorials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every public type and method of the library has Javadoc, unless it inherits some. */
class JavadocTest {
  @Test
  void thePublicApiIsDocumented() throws IOException {
    List<Path> sources =
        Stream.of("core", "models")
            .flatMap(folder -> Checkout.files(folder, ".java").stream())
            .filter(file -> Checkout.ROOT.relativize(file).getName(3).endsWith("main"))
            .filter(file -> !Checkout.ROOT.relativize(file).toString().contains("internal"))
            .toList();
    assertThat(sources).anyMatch(file -> file.endsWith("Simulation.java"));
    assertThat(undocumented(sources)).isEmpty();
  }

  @Test
  void missingJavadocIsCaught(@TempDir Path folder) throws IOException {
    String source =
        """
        /** A. */ public class A {
          public void bare() {}
          /** B. */ public void described() {}
          @Override public String toString() { return ""; }
          class Hidden { public void unseen() {} }
          public interface Face { void implicit(); private void own() {} }
        }
        """;
    assertThat(undocumented(List.of(Files.writeString(folder.resolve("A.java"), source))))
        .containsExactly("A.bare", "A.Face", "A.Face.implicit");
  }

  private static List<String> undocumented(List<Path> sources) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      var task = (JavacTask) compiler.getTask(null, files, null, null, null, units);
      List<String> missing = new ArrayList<>();
      for (var unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          collect(Trees.instance(task), new TreePath(new TreePath(unit), type), "", missing);
        }
      }
      return missing;
    }
  }

  private static void collect(Trees trees, TreePath path, String prefix, List<String> missing) {
    String comment = trees.getDocComment(path);
    boolean bare = comment == null || comment.isBlank();
    if (path.getLeaf() instanceof ClassTree type && isPublic(type.getModifiers(), path)) {
      String name = prefix + type.getSimpleName();
      if (bare) {
        missing.add(name);
      }
      for (Tree member : type.getMembers()) {
        collect(trees, new TreePath(path, member), name + ".", missing);
      }
    } else if (path.getLeaf() instanceof MethodTree method
        && bare
        && isPublic(method.getModifiers(), path)
        && !method.getModifiers().toString().contains("@Override")) {
      missing.add(prefix + method.getName());
    }
  }

  private static boolean isPublic(ModifiersTree modifiers, TreePath path) {
    return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
        ? !modifiers.getFlags().contains(Modifier.PRIVATE)
        : modifiers.getFlags().contains(Modifier.PUBLIC);
  }
}
