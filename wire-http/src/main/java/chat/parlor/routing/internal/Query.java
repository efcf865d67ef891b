package chat.parlor.routing.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Times;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A query string, read strictly. Javalin drops a parameter that it cannot decode, which would turn
 * a broken bound into no bound. A parameter with an empty value is absent.
 */
public final class Query {
  // It comes back in the Link header, and a server fails a response whose headers outgrow 8 KiB.
  private static final int MAX_ENCODED_LENGTH = 4_096;
  private static final String CURSOR = "cursor";
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?[0-9]+");
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private final List<Parameter> parameters;

  private record Parameter(String name, String value) {
    String encoded() {
      return URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
    }
  }

  private Query(List<Parameter> parameters) {
    this.parameters = parameters;
  }

  static Query parse(String raw) {
    var parameters = new ArrayList<Parameter>();
    for (String pair : raw.split("&", -1)) {
      String[] halves = pair.split("=", 2);
      if (halves.length < 2 || halves[1].isEmpty()) continue;
      String name = decode("query", halves[0]);
      parameters.add(new Parameter(name, decode(name, halves[1])));
    }
    var query = new Query(parameters);
    if (query.withoutCursor().length() > MAX_ENCODED_LENGTH) {
      throw Refusal.invalid(
          "query", "must have at most " + MAX_ENCODED_LENGTH + " characters once percent-encoded");
    }
    return query;
  }

  public Optional<String> text(String name) {
    List<Parameter> found = parameters.stream().filter(each -> each.name().equals(name)).toList();
    if (found.size() > 1) throw Refusal.invalid(name, "must be given only once");
    return found.stream().findFirst().map(Parameter::value);
  }

  /** The items of a parameter that has commas between them. None if it is absent. */
  public List<String> list(String name) {
    return text(name).stream()
        .flatMap(all -> Stream.of(all.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  public <E extends Enum<E>> Optional<E> choice(String name, List<E> choices) {
    return text(name).map(value -> Choices.parse(name, value, choices));
  }

  /** Whether a parameter is {@code true}. Absent, it is not. */
  public boolean flag(String name) {
    String value = text(name).orElse("false");
    if (!value.matches("true|false")) throw Refusal.invalid(name, "must be true or false");
    return value.equals("true");
  }

  public Optional<Long> integer(String name) {
    return text(name).map(value -> parseInteger(name, value));
  }

  /** A whole number from {@code min} to {@code max}. */
  public Optional<Integer> integer(String name, int min, int max) {
    var value = integer(name);
    if (value.filter(number -> number < min || number > max).isPresent()) {
      throw Refusal.invalid(name, "must be from " + min + " to " + max);
    }
    return value.map(Long::intValue);
  }

  public Optional<Instant> time(String name) {
    return text(name).map(value -> Times.parse(name, value));
  }

  /** The {@code limit}, brought within an int so that the core refuses it with its own range. */
  public Optional<Integer> limit() {
    return integer("limit").map(limit -> (int) Math.max(0, Math.min(limit, Integer.MAX_VALUE)));
  }

  /** The page asked for, of the default size unless there is a {@code limit}. */
  public PageRequest page() {
    return pageOr(PageRequest.first());
  }

  /** The page asked for, which is the whole list unless there is a {@code limit}. */
  public PageRequest pageOrAll() {
    return pageOr(PageRequest.all());
  }

  /** This query, encoded, with {@code cursor} in place of its own. */
  String at(String cursor) {
    return withoutCursor() + new Parameter(CURSOR, cursor).encoded();
  }

  private PageRequest pageOr(PageRequest unlimited) {
    PageRequest first = limit().map(PageRequest::first).orElse(unlimited);
    return text(CURSOR).map(first::after).orElse(first);
  }

  private String withoutCursor() {
    return parameters.stream()
        .filter(each -> !each.name().equals(CURSOR))
        .map(each -> each.encoded() + "&")
        .collect(Collectors.joining());
  }

  /** Whether {@code raw} has a percent sign that two hexadecimal digits do not follow. */
  static boolean hasBrokenEscape(String raw) {
    return BROKEN_ESCAPE.matcher(raw).find();
  }

  static long parseInteger(String name, String value) {
    if (!WHOLE_NUMBER.matcher(value).matches()) {
      throw Refusal.invalid(name, "must be a whole number");
    }
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw Refusal.invalid(name, "is out of range");
    }
  }

  private static String decode(String field, String raw) {
    if (hasBrokenEscape(raw)) throw notEncoded(field);
    // By way of Latin-1, which keeps every byte: URLDecoder would replace bad UTF-8 in silence.
    String bytes = URLDecoder.decode(new String(raw.getBytes(UTF_8), ISO_8859_1), ISO_8859_1);
    if (bytes.indexOf(0) >= 0) throw Refusal.invalid(field, "must not contain U+0000");
    try {
      return UTF_8.newDecoder().decode(ISO_8859_1.encode(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw notEncoded(field);
    }
  }

  private static Refusal notEncoded(String field) {
    return Refusal.invalid(field, "must be percent-encoded UTF-8");
  }
}
