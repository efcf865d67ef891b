package chat.parlor.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Made-up text that costs an index what real text does: 50,000 words whose frequencies follow
 * Zipf's law, the common ones short. It is the same in every run.
 */
final class Prose {
  static final int WORDS = 50_000;
  static final int MESSAGE_BYTES = 100;

  /** Each letter about as often as in English. There is no z, which leaves it to absent words. */
  private static final String LETTERS =
      "eeeeeeeetttttttaaaaaaoooooiiiiinnnnnsssshhhhrrrrdddlllccuummwwffggyyppbvkjxq";

  private static final int IDEOGRAPHS = 3_000;

  private final Random random = new Random(1);
  private final double[] cumulative = new double[WORDS];
  private final List<String> latin;
  private final List<String> chinese;

  Prose() {
    double sum = 0;
    for (int rank = 0; rank < WORDS; rank++) {
      sum += 1 / (rank + 2.7);
      cumulative[rank] = sum;
    }
    latin = vocabulary(this::spell);
    chinese = vocabulary(rank -> ideograph() + ideograph());
  }

  /** The word of this rank; 0 is the most common. */
  String word(int rank) {
    return latin.get(rank);
  }

  /** A word of two characters. */
  String chineseWord(int rank) {
    return chinese.get(rank);
  }

  /** 100 bytes, and about 18 words. */
  String message() {
    var text = new StringBuilder();
    while (text.length() < MESSAGE_BYTES) text.append(word(rank())).append(' ');
    // Full stops in place of a word cut short, which would be one more rare word.
    text.setLength(text.lastIndexOf(" ", MESSAGE_BYTES));
    return text + ".".repeat(MESSAGE_BYTES - text.length());
  }

  /** About 100 bytes, with no spaces. */
  String chineseMessage() {
    var text = new StringBuilder();
    for (int i = 0; i < 16; i++) text.append(chineseWord(rank()));
    return text.append('。').toString();
  }

  private int rank() {
    int at = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[WORDS - 1]);
    return at < 0 ? -at - 1 : at;
  }

  private String spell(int rank) {
    var word = new StringBuilder();
    int length = 1 + (int) (Math.log(rank + 1.0) / 2) + random.nextInt(4);
    for (int i = 0; i < length; i++) word.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
    return word.toString();
  }

  private String ideograph() {
    return Character.toString('一' + (int) (IDEOGRAPHS * Math.pow(random.nextDouble(), 3)));
  }

  private static List<String> vocabulary(IntFunction<String> spelling) {
    var words = new LinkedHashSet<String>();
    while (words.size() < WORDS) words.add(spelling.apply(words.size()));
    return List.copyOf(words);
  }
}
