package chat.parlor.bootstrap.edge;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.edge.Document.Route;
import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sends mistakes to every route of the served documents, and in every kind of frame. None may be
 * answered as the server's fault. {@code -Dparlor.seed} picks other mistakes.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
abstract class BadInputSweep {
  static final String ADMINISTRATOR = "root@example.com";

  private static final long SEED = Long.getLong("parlor.seed", 1);
  private static final Set<String> FAULTS =
      Set.of("internal_error", "overloaded", "stopping", "storage_unavailable", "outcome_unknown");

  private static final Set<String> UNREAD =
      Set.of("bad_request", "invalid_input", "invalid_json", "body_too_large");

  ServerProcess server;
  Visitor stranger;
  Document document;

  /** The native document, and that of each dialect that the settings turn on. */
  final List<Document> documents = new ArrayList<>();

  /** The settings of a server on an empty database. */
  abstract Map<String, String> settings() throws SQLException;

  @BeforeAll
  final void start(@TempDir Path folder) throws SQLException {
    var settings = settings();
    server = new ServerProcess(folder).with(settings);
    server
        .with("PARLOR_ADMIN_EMAIL", ADMINISTRATOR)
        .with("PARLOR_ADMIN_PASSWORD", Visitor.PASSWORD)
        .start();
    stranger = Visitor.of(server);
    document = Document.servedTo(stranger, "");
    documents.add(document);
    if (!settings.containsKey("PARLOR_DIALECTS")) return;
    for (String dialect : settings.get("PARLOR_DIALECTS").split(",", -1)) {
      documents.add(Document.servedTo(stranger, "/dialects/" + dialect));
    }
  }

  @AfterAll
  final void stop() {
    server.close();
  }

  @Test
  void noMistakeInARequestIsAnsweredWithA5xx() {
    var faults = new ConcurrentLinkedQueue<String>();

    var neverReached = new ArrayList<String>();
    for (var api : documents) {
      api.routes().parallelStream()
          .filter(route -> !sweep(api, route, faults))
          .map(Route::name)
          .forEachOrdered(neverReached::add);
    }

    assertThat(faults).as("seed %d, with the log: %s", SEED, server.err()).isEmpty();
    assertThat(neverReached)
        .as("routes for whose ids the scene needs more")
        .isSubsetOf("GET /avatars/{key}");
  }

  @Test
  void noMistakeInAFrameIsAnsweredAsAFaultOrClosesTheSocket() {
    var person = new Api(server).signUp(Visitor.newName());
    var scene =
        new Scene(document, stranger, stranger.signIn(person.fetch("/me").get("email").asText()));
    var fields = frameFields();

    try (var socket = person.api().connect()) {
      for (String type : frameTypes(socket)) {
        var good = JsonNodeFactory.instance.objectNode().put("type", type).put("ref", 1);
        for (String name : List.of("conversation_id", "message_id", "content", "seq")) {
          good.set(name, scene.value(name, fields.get(name)));
        }
        var mistakes = new Mistakes(document, scene, SEED + type.hashCode());
        var frames = new ArrayList<>(mistakes.objects(good, fields));
        frames.addAll(
            mistakes.objects(
                good.deepCopy().without("conversation_id"), Map.of("to", fields.get("to"))));
        frames.forEach(frame -> assertThat(socket.send(asMap(frame))).isTrue());
        socket.call(asMap(good));
      }
      socket.call(Map.of("type", "ping"));

      assertThat(socket.received("error"))
          .as("seed %d, with the log: %s", SEED, server.err())
          .hasSizeGreaterThan(100)
          .noneMatch(error -> FAULTS.contains(error.get("code").asText()));
    }
  }

  /** Says whether any request got past the ids in the path. */
  private boolean sweep(Document api, Route route, Collection<String> faults) {
    var login = route.isForAdministrators() ? stranger.signIn(ADMINISTRATOR) : stranger.signUp();
    var scene = new Scene(api, stranger, login);
    if (route.path().endsWith("/leave")) scene.handOn();
    boolean reached = !route.path().contains("{");
    for (var attempt : attempts(api, route, scene)) {
      var reply = route.call(scene.ada(), attempt.target(), attempt.body());
      if (reply.status() >= 500) {
        faults.add(
            "%s %.300s %.300s gave %s"
                .formatted(route.name(), attempt.target(), attempt.body(), reply.body()));
      }
      reached |= reply.status() != 404 && !isUnread(route, reply);
    }
    return reached;
  }

  private static boolean isUnread(Route route, Reply reply) {
    if (!route.isNative()) return List.of(400, 413, 422).contains(reply.status());
    return reply.status() >= 400
        && UNREAD.contains(Json.parse(reply.body()).required("code").asText());
  }

  /** The good request comes last, since it may use up what the path names. */
  private List<Attempt> attempts(Document api, Route route, Scene scene) {
    var mistakes = new Mistakes(api, scene, SEED + route.name().hashCode());
    var good = scene.body(route.body());
    String path = scene.path(route, Map.of());
    String target = path + scene.query(route, "");
    String body = route.body().isMissingNode() ? "" : good.toString();
    var attempts = new ArrayList<Attempt>();
    for (var parameter : route.parameters()) {
      String name = parameter.get("name").asText();
      for (String value : mistakes.parameters()) {
        switch (parameter.get("in").asText()) {
          case "path" ->
              attempts.add(
                  new Attempt(
                      scene.path(route, Map.of(name, value)) + scene.query(route, ""), body));
          case "query" ->
              attempts.add(new Attempt(path + scene.query(route, name) + name + "=" + value, body));
          default -> {}
        }
      }
    }
    if (!body.isEmpty()) {
      mistakes.bodies().forEach(wrong -> attempts.add(new Attempt(target, wrong)));
      mistakes
          .objects(good, api.fields(route.body()))
          .forEach(wrong -> attempts.add(new Attempt(target, wrong.toString())));
    }
    attempts.add(new Attempt(path, body));
    attempts.add(new Attempt(target, body));
    return attempts;
  }

  /** The server lists them when it is sent one that it does not know. */
  private static List<String> frameTypes(ChatSocket socket) {
    socket.send(Map.of("type", "?"));
    String rule = socket.await("error").at("/fields/type").asText();
    var types = List.of(rule.substring("must be ".length()).split(", | or "));
    assertThat(types).contains("send", "ping");
    return types;
  }

  /** A send has the fields of a new message. */
  private Map<String, JsonNode> frameFields() {
    var fields = document.fields(document.root().requiredAt("/components/schemas/NewMessage"));
    for (String name : List.of("type", "ref", "conversation_id", "to", "message_id")) {
      fields.put(name, Json.parse("{\"type\":\"string\"}"));
    }
    fields.put("seq", Json.parse("{\"type\":\"integer\"}"));
    return fields;
  }

  private static Map<String, JsonNode> asMap(JsonNode frame) {
    return frame.propertyStream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private record Attempt(String target, String body) {}
}
