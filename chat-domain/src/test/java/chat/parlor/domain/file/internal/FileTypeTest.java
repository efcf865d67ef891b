package chat.parlor.domain.file.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileTypeTest {
  @ParameterizedTest
  @CsvSource({
    "JPEG, ffd8ffe000104a46494600",
    "JPEG, ffd8ffe1001845786966",
    "PNG, 89504e470d0a1a0a0000000d49484452",
    "WEBP, 524946462400000057454250565038",
    "MP4, 000000206674797069736f6d00000200",
    "MP4, 00000018667479706d70343200000000",
    "WEBM_VIDEO WEBM_AUDIO, 1a45dfa39f4286810142f7810142f2810442f381084282847765626d42878104",
    "WEBM_VIDEO WEBM_AUDIO, 1a45dfa3a34286810142f7810142f2810442f381084282886d6174726f736b61",
    "MP3, 49443304000000000023545353",
    "MP3, fffb90640000",
    "MP3, 00000000fff3408400",
    "OGG, 4f676753000200000000",
    "WAV, 524946462408000057415645666d7420",
    "PDF, 255044462d312e370a25e2e3cfd30a00",
    "PDF, efbbbf0a255044462d312e340a00",
    "ZIP, 504b0304140000000800",
    "ZIP, 504b0506000000000000",
    "TEXT, 3c68746d6c3e3c7363726970743e",
    "TEXT, fffe48006900",
    "'', 7f454c46020101000000",
    "'', 4d5a9000030000000400",
    "'', 474946383961010001008000",
    "'', 0000001c667479706176696600000000",
    "'', 52494646240000004156492000",
    "'', 00"
  })
  void aHeadPassesForItsOwnTypesAndNoOther(String types, String hex) {
    byte[] head = HexFormat.of().parseHex(hex);

    assertThat(
            Stream.of(FileType.values())
                .filter(type -> type.matches(head))
                .map(FileType::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(types);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void textWithAByteOrderMarkIsTextWhereverItIsCutOff(String encoding) {
    byte[] bytes = "\uFEFF明天的会议 😀\r\n\tok".getBytes(Charset.forName(encoding));

    for (int length = 4; length <= bytes.length; length++) {
      assertThat(FileType.TEXT.matches(Arrays.copyOf(bytes, length))).as("%s", length).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251", "Shift_JIS", "GBK"})
  void textWithNoMarkIsText(String encoding) {
    String log = "Привет, мир\r\n\033[31merror\033[0m\f";

    assertThat(FileType.TEXT.matches(log.getBytes(Charset.forName(encoding)))).isTrue();
  }

  @Test
  void binaryIsNotTextEvenBehindAByteOrderMark() {
    var random = new Random(1);
    for (int round = 0; round < 100; round++) {
      byte[] noise = new byte[FileType.HEAD_BYTES];
      random.nextBytes(noise);
      assertThat(FileType.TEXT.matches(noise)).isFalse();
    }
    assertThat(FileType.TEXT.matches("\377\376a\0\0\0\1\0".getBytes(ISO_8859_1))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "audio/webm;codecs=opus, audio/webm",
    "' Text/Plain ; charset=utf-8', text/plain",
    "application/x-zip-compressed, application/zip",
    "audio/x-wav, audio/wav"
  })
  void aDeclaredTypeIsReducedToItsUsualName(String declared, String name) {
    assertThat(FileType.parse(declared).mediaType()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text/html", "image/svg+xml", "", ";", "image/png, text/html"})
  void anyOtherTypeIsRefusedWithTheList(String declared) {
    assertThatThrownBy(() -> FileType.parse(declared))
        .hasMessageStartingWith("content_type must be one of image/jpeg, image/png");
  }
}
