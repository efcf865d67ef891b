package chat.parlor.testkit.internal.search;

import java.util.List;

/** Texts in many scripts, each with queries that find it and near misses that find no text here. */
public final class Phrasebook {
  public static final List<Phrase> ALL =
      List.of(
          of("Meet at the Café Müller", "cafe|CAFÉ|caf|muller meet|m", "afe|cafes|cafe tea"),
          of("Straße nach Łódź", "strasse|lodz", "trasse"),
          of("re\u0301sume\u0301 of Ｗｉｄｅ co\u00adop", "résumé|wide|coop", "sume"),
          of("ΟΔΟΣ Привет ёлка", "οδος|οδοσ|прив|елка", "ривет"),
          of(
              "see https://example.org/a_b?x=100% l'école",
              "example.org|100%|ecole|b", "xample|%|_|*"),
          of(
              "cats AND dogs",
              "\"cats\"|-dogs|cats & !dogs|cat:*|(dogs)|'cats'\\",
              "cats OR mice|c?ts|ca*ts"),
          of("internationalization", "internationaliza", "internationalisation"),
          of("明天的会议取消了", "会议|议|了|明天的会议取消了|取消 明天", "议会|会取|明天的会取消"),
          of("甲乙丙 乙丙丁", "甲乙丙|丙丁", "甲乙丙丁"),
          of("新しいiPhone15をコーヒー屋で𠮷田さんと", "iphone|コーヒー|ｺｰﾋｰ|しい|𠮷|𠮷田|iphone15を", "phone|ゴーヒー"),
          of("내일 회의가 취소되었습니다", "회의|취소|내", "의가|하"),
          of("พรุ่งนี้ยกเลิกการประชุม", "ประชุม|ยก|ม|เลิก", "ประชม"),
          of("ສະບາຍດີ", "ບາຍ", "ບາດ"),
          of("សួស្តី\u200bពិភពលោក", "ពិភព|សួស្តីពិភព", "ពភព"),
          of("မင်္ဂလာပါ", "လာပါ", "လပါ"),
          of("कल की बैठक रद्द किताब", "बैठक|किता|रद्द", "ठक|ताब|कताब"),
          of("مَرْحَبًا يا أحمـــد", "مرحبا|احمد|أَحْمَد", "رحبا"),
          of("שָׁלוֹם עולם", "שלום|עוֹלָם", "לום"),
          of("great👍🏽job ❤️ 🇩🇪🇫🇷", "👍|👍🏿|job|❤|🇫🇷|🇩🇪", "👎|🇪🇫"));

  private Phrasebook() {}

  public record Phrase(String text, List<String> finds, List<String> misses) {}

  private static Phrase of(String text, String finds, String misses) {
    return new Phrase(text, List.of(finds.split("\\|", -1)), List.of(misses.split("\\|", -1)));
  }
}
