package chat.parlor.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkWithinTheProjectLeadsToAFileAndAHeading() {
    assertThat(Manual.pages())
        .isNotEmpty()
        .allSatisfy(page -> assertThat(brokenLinks(page)).isEmpty());
  }

  @Test
  void theReadmeLinksEveryPageOfTheManual() {
    var linked = links(Manual.ROOT.resolve("README.md"));

    assertThat(Manual.pages())
        .filteredOn(page -> page.getParent().endsWith("docs"))
        .map(page -> "docs/" + page.getFileName())
        .isNotEmpty()
        .isSubsetOf(linked);
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    var page = folder.resolve("a.md");
    Files.writeString(page, "# It's `on`\n[1](#its-on) [2](a.md#off) [3](b.md) [4](a.md)");

    assertThat(brokenLinks(page)).containsExactly("a.md#off", "b.md");
  }

  private static List<String> brokenLinks(Path page) {
    return links(page).stream().filter(link -> !leadsSomewhere(page, link)).toList();
  }

  private static List<String> links(Path page) {
    return LINK.matcher(prose(page)).results().map(link -> link.group(1)).toList();
  }

  private static boolean leadsSomewhere(Path page, String link) {
    var parts = link.split("#", 2);
    var target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || anchors(target).contains(parts[1]));
  }

  private static List<String> anchors(Path page) {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) {
    return CODE.matcher(Manual.read(page)).replaceAll("");
  }
}
