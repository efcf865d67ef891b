package chat.parlor.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** One search, and the answer that reading every message gives. */
record Question(Kind kind, String path, List<String> expected) {
  private static final int PAGE = 50;
  private static final int OF_EACH_KIND = 24;

  /** What people type. */
  enum Kind {
    COMMON_WORD,
    MIDDLING_WORD,
    RARE_WORD,
    ABSENT_WORD,
    SHORT_PREFIX,
    WORDS_OF_ONE_MESSAGE,
    UNRELATED_WORDS,
    CHINESE;

    String title() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Of each kind, half are across all rooms, and a quarter each in the large and a small one. */
  static List<Question> about(Archive archive, Prose prose) {
    var random = new Random(3);
    var questions = new ArrayList<Question>();
    for (int i = 0; i < OF_EACH_KIND; i++) {
      for (var kind : Kind.values()) {
        var words = words(kind, prose, random);
        String path = "/search?q=" + URLEncoder.encode(String.join(" ", words), UTF_8);
        int first = i % 4 == 3 ? 1 + random.nextInt(Archive.OWN_ROOMS - 1) : 0;
        int last = i % 4 < 2 ? Archive.OWN_ROOMS - 1 : first;
        if (first == last) path += "&conversation_id=" + archive.rooms().get(first).value();
        questions.add(new Question(kind, path, answer(archive, words, first, last)));
      }
    }
    return questions;
  }

  /** The nanoseconds that it took. Fails if the answer is not the expected one. */
  long ask(Api searcher) {
    var answer = searcher.get(path).expectItems("/messages", expected.size());
    for (int i = 0; i < expected.size(); i++) {
      answer.expect("/messages/" + i + "/content", expected.get(i));
    }
    return answer.nanos();
  }

  private static List<String> words(Kind kind, Prose prose, Random random) {
    return switch (kind) {
      case COMMON_WORD -> List.of(prose.word(random.nextInt(50)));
      case MIDDLING_WORD -> List.of(prose.word(random.nextInt(100, 3_000)));
      case RARE_WORD -> List.of(prose.word(random.nextInt(20_000, Prose.WORDS)));
      case ABSENT_WORD -> List.of(prose.word(random.nextInt(3_000)) + "z");
      case SHORT_PREFIX ->
          List.of(prose.word(random.nextInt(100, 3_000)).substring(0, 1 + random.nextInt(2)));
      case WORDS_OF_ONE_MESSAGE ->
          List.of(prose.message().split(" ", -1)).subList(0, 2 + random.nextInt(3));
      // The worst for an index: each is everywhere, and they are seldom together.
      case UNRELATED_WORDS ->
          random.ints(2 + random.nextInt(2), 20, 500).mapToObj(prose::word).toList();
      case CHINESE ->
          List.of(prose.chineseWord(random.nextInt(3_000)).substring(random.nextInt(2)));
    };
  }

  private static List<String> answer(Archive archive, List<String> words, int first, int last) {
    var found = new ArrayList<String>();
    for (int i = archive.lines().size() - 1; i >= 0 && found.size() < PAGE; i--) {
      var line = archive.lines().get(i);
      if (line.room() >= first && line.room() <= last && hasAll(line.text(), words)) {
        found.add(line.text());
      }
    }
    return found;
  }

  private static boolean hasAll(String text, List<String> words) {
    for (String word : words) {
      if (!text.contains(word)) return false;
      boolean chinese = word.charAt(0) > 'z';
      if (!chinese && !text.startsWith(word) && !text.contains(" " + word)) return false;
    }
    return true;
  }
}
