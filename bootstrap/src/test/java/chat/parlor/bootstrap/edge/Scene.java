package chat.parlor.bootstrap.edge;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.edge.Document.Route;
import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.Reply;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Two new users and what they have made, to fill a route's parameters with. Each thing is made when
 * it is first needed. An id of a kind that is not known here is taken from the list above it.
 */
final class Scene {
  private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

  private final Document document;
  private final Visitor stranger;
  private final Visitor ada;
  private final Map<String, String> made = new HashMap<>();
  private Visitor bob;

  /** Ada, who calls, is the user of this login. */
  Scene(Document document, Visitor stranger, JsonNode login) {
    this(document, stranger, login.get("access_token").asText());
  }

  Scene(Document document, Visitor stranger, String token) {
    this.document = document;
    this.stranger = stranger;
    ada = stranger.withToken(token);
  }

  Visitor ada() {
    return ada;
  }

  /** The route's path, with real ids but for those that are given. */
  String path(Route route, Map<String, String> given) {
    return PARAMETER
        .matcher(route.path())
        .replaceAll(
            match -> {
              String name = match.group(1);
              if (given.containsKey(name)) return given.get(name);
              if (isNumbered(route, name)) return number(meaningOf(route, name)).orElse("1");
              String above = route.path().substring(0, match.start() - 1);
              if (above.endsWith("}/invitations")) return once("sent", this::invitationFromAda);
              return URLEncoder.encode(
                  known(name).orElseGet(() -> firstOf(above)), StandardCharsets.UTF_8);
            });
  }

  /** Makes Bob the room's owner, so that Ada may leave it. */
  void handOn() {
    String member = "/rooms/" + room() + "/members/" + once("bob", this::bob);
    ada.call("PATCH", member, "{\"role\":\"owner\"}").expect(200);
  }

  /** Good values for the required parameters but one, ready for a further parameter. */
  String query(Route route, String except) {
    var query = new StringBuilder("?");
    for (var parameter : route.parameters()) {
      String name = parameter.get("name").asText();
      boolean needed =
          parameter.get("in").asText().equals("query") && parameter.path("required").asBoolean();
      if (!needed || name.equals(except)) continue;
      var value = value(name, document.resolve(parameter.get("schema")));
      query.append(
          name
              + "="
              + URLEncoder.encode(value.path(0).asText(value.asText()), StandardCharsets.UTF_8)
              + "&");
    }
    return query.toString();
  }

  /** A body that should be accepted: the required fields, and those that usually must be there. */
  ObjectNode body(JsonNode schema) {
    var body = JsonNodeFactory.instance.objectNode();
    var wanted = new HashSet<>(Set.of("content", "text", "email", "room_id"));
    schema.path("required").forEach(name -> wanted.add(name.asText()));
    document
        .fields(schema)
        .forEach(
            (name, field) -> {
              if (wanted.contains(name)) body.set(name, value(name, field));
            });
    return body;
  }

  JsonNode value(String name, JsonNode schema) {
    var json = JsonNodeFactory.instance;
    if (schema.has("enum")) return schema.get("enum").get(0);
    return switch (schema.path("type").asText()) {
      case "array" ->
          json.arrayNode()
              .add(value(name.replaceFirst("s$", ""), document.resolve(schema.path("items"))));
      case "object" -> body(schema);
      case "boolean" -> json.booleanNode(true);
      case "integer", "number" ->
          json.numberNode(
              number(name)
                  .map(Long::parseLong)
                  .orElse(Math.max(1, schema.path("minimum").asLong())));
      default -> json.textNode(known(name).orElseGet(() -> text(schema)));
    };
  }

  private static String text(JsonNode schema) {
    return switch (schema.path("format").asText()) {
      case "uuid" -> UUID.randomUUID().toString();
      case "date-time" -> "2100-01-01T00:00:00Z";
      default -> schema.path("example").asText(Visitor.newName());
    };
  }

  private Optional<String> known(String name) {
    if (name.endsWith("password")) return Optional.of(Visitor.PASSWORD);
    return Optional.ofNullable(
        switch (name) {
          case "username" -> Visitor.newName();
          case "email" -> Visitor.newName() + "@example.com";
          case "refresh_token" -> stranger.signUp().get(name).asText();
          case "emoji" -> "👍";
          case "user_id", "member_id", "to", "recipient" -> once("bob", this::bob);
          case "room_id", "conversation_id", "target_id" -> room();
          case "message_id", "reply_to_id", "up_to" ->
              once("message", () -> send("[]").get("id").asText());
          case "invitation_id" -> once(name, this::invitationToAda);
          case "upload_id" -> once(name, this::upload);
          case "attachment_id" ->
              once(name, () -> send("['" + upload() + "']").at("/attachments/0/id").asText());
          case "link_id" ->
              once(name, () -> id(ada.post("/rooms/" + room() + "/invite-links", "{}")));
          default -> null;
        });
  }

  /** Messenger has one path whose id is a chat's for reading, and a message's for changing. */
  private static String meaningOf(Route route, String name) {
    if (!name.equals("id")) return name;
    return route.method().equals("GET") ? "chat_id" : "message_id";
  }

  private boolean isNumbered(Route route, String name) {
    return route.parameters().stream()
        .filter(parameter -> parameter.get("name").asText().equals(name))
        .anyMatch(
            parameter ->
                document.resolve(parameter.get("schema")).path("type").asText().equals("integer"));
  }

  /** The integer id of Bob, the room or the message. The native API shows none, so ChatX tells. */
  private Optional<String> number(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "user_id", "other_user_id", "member_id", "participant_id" ->
              once(
                  "bob's number",
                  () -> {
                    once("bob", this::bob);
                    return fromChatx(bob, "/auth/users/me", "/user_id");
                  });
          case "chat_id", "target_chat_id" ->
              once(
                  "room's number",
                  () -> {
                    room();
                    return fromChatx(ada, "/chat/chats/groups", "/chats/0/chat_id");
                  });
          case "message_id" ->
              once(
                  "message's number",
                  () -> {
                    send("[]");
                    return fromChatx(
                        ada,
                        "/chat/chats/" + number("chat_id").orElseThrow() + "/messages",
                        "/messages/0/message_id");
                  });
          default -> null;
        });
  }

  private static String fromChatx(Visitor caller, String path, String pointer) {
    return caller.under("/dialects/chatx").get(path).expect(200).requiredAt(pointer).asText();
  }

  private String firstOf(String list) {
    String path = PARAMETER.matcher(list).replaceAll(match -> known(match.group(1)).orElse("none"));
    var reply = ada.get(path);
    String id = reply.status() == 200 ? Json.parse(reply.body()).at("/0/id").asText() : "";
    return id.isEmpty() ? UUID.randomUUID().toString() : id;
  }

  private String bob() {
    var his = stranger.signUp();
    bob = stranger.withToken(his.get("access_token").asText());
    return his.at("/user/id").asText();
  }

  private String room() {
    return once(
        "room",
        () -> {
          String room =
              id(
                  ada.post(
                      "/rooms", "{'name':'general','member_ids':['%s']}", once("bob", this::bob)));
          bob.post("/rooms/" + room + "/messages", "{'content':'hello'}").expect(201);
          return room;
        });
  }

  private JsonNode send(String attachments) {
    return ada.post(
            "/rooms/" + room() + "/messages",
            "{'content':'hi','attachment_ids':" + attachments + "}")
        .expect(201);
  }

  private String invitationFromAda() {
    String guest = stranger.signUp().at("/user/id").asText();
    return id(ada.post("/rooms/" + room() + "/invitations", "{'user_id':'%s'}", guest));
  }

  private String invitationToAda() {
    once("bob", this::bob);
    String his = id(bob.post("/rooms", "{'name':'his'}"));
    return id(
        bob.post(
            "/rooms/" + his + "/invitations",
            "{'user_id':'%s'}",
            ada.get("/me").expect(200).get("id").asText()));
  }

  private String upload() {
    var upload =
        ada.post("/uploads", "{'file_name':'a.txt','content_type':'text/plain','size':2}")
            .expect(201);
    var url = stranger.server().resolve(upload.get("upload_url").asText());
    assertThat(url.getAuthority()).isEqualTo(stranger.server().getAuthority());
    stranger
        .send(
            HttpRequest.newBuilder(url)
                .header("Content-Type", "text/plain")
                .PUT(BodyPublishers.ofString("hi")))
        .expect(200);
    return upload.get("id").asText();
  }

  private static String id(Reply created) {
    return created.expect(201).get("id").asText();
  }

  // Not computeIfAbsent: making one thing may make another.
  private String once(String name, Supplier<String> maker) {
    if (!made.containsKey(name)) made.put(name, maker.get());
    return made.get(name);
  }
}
