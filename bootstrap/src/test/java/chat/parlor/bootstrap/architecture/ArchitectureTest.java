package chat.parlor.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final String ROOT = "chat.parlor";
  private static final String BROKEN_ROOT = ArchitectureTest.class.getPackageName() + ".broken";
  private static final JavaClasses PARLOR =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);
  private static final JavaClasses BROKEN = new ClassFileImporter().importPackages(BROKEN_ROOT);

  /** A rule, and what it must find in the broken fixture. */
  record Case(String name, Function<Rules, ArchRule> rule, String... breaches) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> rules() {
    return List.of(
        new Case("membership", Rules::everyClassIsInAModule, "Stray"),
        new Case(
            "modules",
            Rules::modulesUseOnlyTheModulesListedForThem,
            "Impure.outward",
            "Nosy.otherAdapter"),
        new Case(
            "libraries",
            Rules::modulesUseOnlyTheLibrariesListedForThem,
            "Leaky.library",
            "Nosy.jdbi"),
        new Case(
            "internals",
            Rules::internalPackagesStayInTheirModule,
            "Nosy.hidden",
            "Outsider.plumbing"),
        new Case(
            "signatures",
            Rules::noPublicSignatureNamesAnInternalType,
            "Exposed> names",
            "Exposed.field",
            "Exposed.<init>",
            "Exposed.result",
            "Exposed.typeArgument",
            "Exposed.bound",
            "Base.inherited"),
        new Case(
            "dialects", Rules::theDialectsUseOnlyThePublicApi, "Shortcut.port", "Shortcut.hidden"),
        new Case(
            "SQL",
            Rules::sqlStaysInThePersistenceAdapter,
            "Leaky.sql",
            "Nosy.jdbi",
            "Wiring.statement"),
        new Case(
            "pure types",
            Rules::theDomainUsesOnlyThePureJdk,
            "Impure.file",
            "Impure.clock",
            "Impure.thread",
            "Impure.pool"),
        new Case(
            "pure calls", Rules::theDomainCallsNothingImpure, "Instant.now", "UUID.randomUUID"),
        new Case("cycles", Rules::packagesFormNoCycle, "Impure.outward", "Leaky.inward"),
        new Case(
            "static state",
            Rules::nothingStaticIsMutable,
            "Leaky.count",
            "Leaky.CACHE",
            "Leaky.IDS",
            "Leaky.BYTES",
            "Leaky.SHARED"));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void parlorKeepsTheRule(Case each) {
    each.rule().apply(new Rules(ROOT)).check(PARLOR);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theRuleFailsOnCodeThatBreaksIt(Case each) {
    var result = each.rule().apply(new Rules(BROKEN_ROOT)).evaluate(BROKEN);

    assertThat(String.join("\n", result.getFailureReport().getDetails())).contains(each.breaches());
  }

  @Test
  void everyMavenModuleHasAnAllowList() throws IOException {
    var modules =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(Path.of("../pom.xml")))
            .results()
            .map(match -> match.group(1))
            // An instrument, and no part of the product: nothing depends on it.
            .filter(module -> !module.equals("benchmarks"))
            // It has no code.
            .filter(module -> !module.equals("parlor-bom"));

    assertThat(modules)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Layer.values()).map(layer -> layer.artifact).toList());
  }

  @Test
  void everyModuleIsCheckedAndHoldsOnlyItsOwnPackages() {
    assertThat(PARLOR)
        .allSatisfy(
            type -> {
              var layer = Layer.of(ROOT, type.getPackageName()).orElseThrow();
              assertThat(type.getSource().orElseThrow().getUri().toString())
                  .contains("/" + layer.artifact + "/");
            })
        .map(type -> Layer.of(ROOT, type.getPackageName()).orElseThrow())
        .contains(Layer.values());
  }
}
