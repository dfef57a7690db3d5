package dev.primacy.kernel.internal.loops;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.AbstractTestUnit;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;

/**
 * Hands the tests to PIT. Its own JUnit 5 plugin finds tests by running them all, in each of the
 * hundreds of JVMs that it starts; and loops that were compiled before a mutation would hide it.
 */
public final class MutationRun implements TestPluginFactory, Configuration {
  private final Launcher launcher = LauncherFactory.create();
  private ResultCollector lastMutant;

  public MutationRun() {}

  @Override
  public TestUnitFinder testUnitFinder() {
    return (type, unused) -> type.getName().endsWith("Test") ? methodsOf(type) : List.of();
  }

  private List<TestUnit> methodsOf(Class<?> type) {
    TestPlan plan =
        launcher.discover(
            request().selectors(selectClass(type)).filters(TagFilter.excludeTags("slow")).build());
    return plan.getRoots().stream()
        .flatMap(engine -> plan.getChildren(engine).stream())
        .flatMap(container -> plan.getChildren(container).stream())
        .<TestUnit>map(method -> new Method(new Description(method.getUniqueId(), type)))
        .toList();
  }

  private final class Method extends AbstractTestUnit {
    Method(Description description) {
      super(description);
    }

    @Override
    public void execute(ResultCollector mutant) {
      if (!mutant.equals(lastMutant)) {
        lastMutant = mutant;
        LoopClasses.forget();
      }
      mutant.notifyStart(getDescription());
      var results = new SummaryGeneratingListener();
      launcher.execute(
          request().selectors(selectUniqueId(getDescription().getName())).build(), results);
      results.getSummary().getFailures().stream()
          .findFirst()
          .ifPresentOrElse(
              failure -> mutant.notifyEnd(getDescription(), failure.getException()),
              () -> mutant.notifyEnd(getDescription()));
    }
  }

  @Override
  public TestSuiteFinder testSuiteFinder() {
    return type -> List.of();
  }

  @Override
  public Optional<PitHelpError> verifyEnvironment() {
    return Optional.empty();
  }

  @Override
  public Configuration createTestFrameworkConfiguration(
      TestGroupConfig groups,
      ClassByteArraySource classes,
      Collection<String> excludedRunners,
      Collection<String> includedMethods) {
    return this;
  }

  @Override
  public String name() {
    return "primacy";
  }

  @Override
  public String description() {
    return "The JUnit Platform, with fresh loops for each mutant";
  }
}
