package dev.primacy.kernel;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static final String KERNEL = "dev.primacy.kernel";

  @Test
  @Tag("slow")
  void packagesDependInOneDirection() throws URISyntaxException {
    Path classes =
        Path.of(Network.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy(KERNEL, KERNEL + ".support")
        .layer("equilibria")
        .definedBy(KERNEL + ".internal.equilibria")
        .layer("stepping")
        .definedBy(KERNEL + ".internal.stepping")
        .layer("loops")
        .definedBy(KERNEL + ".internal.loops")
        .layer("graph")
        .definedBy(KERNEL + ".internal.graph")
        .whereLayer("equilibria")
        .mayOnlyAccessLayers("stepping", "loops", "graph")
        .whereLayer("stepping")
        .mayOnlyAccessLayers("loops", "graph")
        .whereLayer("loops")
        .mayOnlyAccessLayers("graph")
        .whereLayer("graph")
        .mayNotAccessAnyLayer()
        .check(
            new ClassFileImporter()
                .withImportOption(place -> !place.contains("module-info"))
                .importPath(classes));
  }
}
