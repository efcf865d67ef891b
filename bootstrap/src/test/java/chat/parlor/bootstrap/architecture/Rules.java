package chat.parlor.bootstrap.architecture;

import static chat.parlor.bootstrap.architecture.Layer.APPLICATION;
import static chat.parlor.bootstrap.architecture.Layer.BOOTSTRAP;
import static chat.parlor.bootstrap.architecture.Layer.DOMAIN;
import static chat.parlor.bootstrap.architecture.Layer.PERSISTENCE;
import static chat.parlor.bootstrap.architecture.Layer.isInternal;
import static chat.parlor.bootstrap.architecture.Layer.within;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.onlyHaveDependenciesWhere;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Optional;
import java.util.function.BiPredicate;

/** The architecture, for any root package, so that it can also be tried on code that breaks it. */
record Rules(String root) {
  private static final String PURE_JDK =
      "java\\.(lang|lang\\.(invoke|runtime)|math|text|time|time\\.temporal"
          + "|util|util\\.(function|regex|stream))\\.[^.]+|java\\.io\\.Serializable";
  private static final String IMPURE_JDK =
      "java\\..*\\.(System|Runtime|Process\\w*|Thread\\w*|Clock|InstantSource|Date|Calendar"
          + "|Timer\\w*|\\w*Random|Scanner|ServiceLoader)(\\$.*)?";
  private static final String IMPURE_CALLS =
      "now|random|randomUUID|parallel|parallelStream|wait|printStackTrace|getResource\\w*";

  ArchRule everyClassIsInAModule() {
    return classes()
        .should(ArchConditions.be(describe("in a listed module", type -> layer(type).isPresent())));
  }

  ArchRule modulesUseOnlyTheModulesListedForThem() {
    return only("a listed module", (from, to) -> layer(to).map(from::mayUse).orElse(true));
  }

  ArchRule modulesUseOnlyTheLibrariesListedForThem() {
    return only(
        "a listed library",
        (from, to) -> layer(to).isPresent() || from.mayUseLibrary(to.getPackageName()));
  }

  ArchRule internalPackagesStayInTheirModule() {
    return only(
        "not another module's internal package",
        (from, to) ->
            !isInternal(to.getPackageName())
                || layer(to).filter(from::mayUseInternalsOf).isPresent());
  }

  /** What is public is promised, and would promise any internal type that it names. */
  ArchRule noPublicSignatureNamesAnInternalType() {
    return classes().that(describe("are API", PublicApi::includes)).should(new PublicApi());
  }

  /** The dialects prove that the public API is enough, so they get no way round it. */
  ArchRule theDialectsUseOnlyThePublicApi() {
    var ports = root + ".application.storage";
    return only(
        "neither a storage port nor an internal package of the core",
        (from, to) ->
            from != Layer.DIALECTS
                || layer(to).filter(owner -> owner == DOMAIN || owner == APPLICATION).isEmpty()
                || !(within(to.getPackageName(), ports) || isInternal(to.getPackageName())));
  }

  /** The server makes the pool and checks that it connects, but has no way to run a statement. */
  ArchRule sqlStaysInThePersistenceAdapter() {
    return only(
        "not SQL",
        (from, to) ->
            from == PERSISTENCE
                || !within(
                    to.getPackageName(),
                    "java.sql",
                    "javax.sql",
                    "org.jdbi",
                    "org.h2",
                    "org.postgresql")
                || (from == BOOTSTRAP
                    && to.getSimpleName()
                        .matches("Connection|DataSource|Driver|DriverManager|SQLException")));
  }

  ArchRule theDomainUsesOnlyThePureJdk() {
    return only(
        "free of I/O, clocks and threads",
        (from, to) ->
            from != DOMAIN
                || !within(to.getPackageName(), "java", "javax")
                || (to.getName().matches(PURE_JDK) && !to.getName().matches(IMPURE_JDK)));
  }

  /** For what hides in classes that are otherwise pure, such as {@code Instant.now()}. */
  ArchRule theDomainCallsNothingImpure() {
    return noClasses()
        .that(
            describe(
                "are the domain's", (JavaClass type) -> layer(type).equals(Optional.of(DOMAIN))))
        .should()
        .accessTargetWhere(
            describe(
                "the target reads a clock, does I/O, draws lots or uses threads",
                access ->
                    within(access.getTargetOwner().getPackageName(), "java")
                        && access.getName().matches(IMPURE_CALLS)));
  }

  ArchRule packagesFormNoCycle() {
    return slices().assignedFrom(new EachPackage(root)).should().beFreeOfCycles();
  }

  ArchRule nothingStaticIsMutable() {
    return noFields()
        .that()
        .areStatic()
        .should(ArchConditions.be(describe("mutable", StaticState::isMutable)));
  }

  private ArchRule only(String what, BiPredicate<Layer, JavaClass> allowed) {
    return classes()
        .should(
            onlyHaveDependenciesWhere(
                describe(
                    "the target is " + what,
                    dependency -> {
                      var to = dependency.getTargetClass().getBaseComponentType();
                      return to.isPrimitive()
                          || layer(dependency.getOriginClass())
                              .map(from -> allowed.test(from, to))
                              .orElse(true);
                    })));
  }

  private Optional<Layer> layer(JavaClass type) {
    return Layer.of(root, type.getPackageName());
  }

  // A pattern such as "root.(**)" would leave out the root package itself.
  private record EachPackage(String root) implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      var name = type.getPackageName();
      return within(name, root) ? SliceIdentifier.of(name) : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "each package";
    }
  }
}
