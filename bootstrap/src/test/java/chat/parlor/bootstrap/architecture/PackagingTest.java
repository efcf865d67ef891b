package chat.parlor.bootstrap.architecture;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a host's build sees of each library. */
class PackagingTest {
  private static final Path ROOT = Path.of("..");
  private static final Set<String> NOT_LIBRARIES = Set.of("parlor-bom", "examples", "benchmarks");

  static List<String> libraries() throws IOException {
    return find("pom.xml", "<module>(.*)</module>").stream()
        .filter(module -> !NOT_LIBRARIES.contains(module))
        .toList();
  }

  @Test
  void theBomListsEveryLibraryAndNothingElse() throws IOException {
    var listed = find("parlor-bom/pom.xml", "(?s)<dependency>.*?<artifactId>(.*?)<");

    assertThat(listed).containsExactlyInAnyOrderElementsOf(libraries());
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void theModuleIsNamedAfterItsRootPackage(String library) throws IOException {
    var root = packages(library).stream().min(comparingInt(Path::getNameCount)).orElseThrow();
    var name = sources(library).relativize(root).toString().replaceAll("[/\\\\]", ".");

    assertThat(find(library + "/pom.xml", "<module.name>(.*)<"))
        .containsExactly(name.replace(".internal", ""));
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void everyPackageIsNullMarked(String library) throws IOException {
    assertThat(packages(library))
        .isNotEmpty()
        .allSatisfy(
            folder ->
                assertThat(folder.resolve("package-info.java"))
                    .content()
                    .containsPattern("(?m)^@NullMarked$"));
  }

  private static Path sources(String library) {
    return ROOT.resolve(library).resolve("src/main/java");
  }

  private static List<Path> packages(String library) throws IOException {
    try (var files = Files.walk(sources(library))) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .map(Path::getParent)
          .distinct()
          .toList();
    }
  }

  private static List<String> find(String file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(ROOT.resolve(file)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
