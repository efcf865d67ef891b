package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Registration;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes every call that an {@link Actor} offers, with valid arguments. It finds them by reflection,
 * so a new call is covered without anyone remembering it.
 */
public final class EveryCall {
  private static final Set<Class<?>> NAMING_A_CONVERSATION =
      Set.of(
          ConversationId.class,
          MessageId.class,
          AttachmentId.class,
          Target.class,
          Draft.class,
          Forward.class);

  private static final Set<String> TAKING_AN_EMAIL = Set.of("addByEmail", "ensureAdministrator");

  private final Map<Class<?>, Object> arguments = new HashMap<>();
  private final UploadId upload;

  /**
   * @param message one with a file. It and its conversation are what the calls are about
   * @param user the user whom they are about
   */
  public EveryCall(Message message, UserId user) {
    var conversation = message.conversationId();
    upload = FileBehaviour.fileOf(message).uploadId();
    Stream.of(
            user,
            conversation,
            message.id(),
            upload,
            FileBehaviour.fileOf(message).id(),
            new InvitationId(UUID.randomUUID()),
            new InviteLinkId(UUID.randomUUID()),
            Behaviour.draft(conversation, "hello"),
            Forward.of(message.id(), List.of(conversation)),
            HistoryQuery.all(),
            PageRequest.first(),
            ConversationQuery.all(),
            InviteLinkOptions.unlimited(),
            NewRoom.named("new"),
            RoomQuery.all(),
            RoomUpdate.empty().withName("renamed"),
            NewUpload.of("a.txt", "text/plain", 1),
            PreferenceUpdate.empty().withMuted(true),
            ProfileUpdate.empty().withBio("new"),
            Registration.of(Site.newTag(), Site.newTag() + "@example.com", Behaviour.PASSWORD),
            Role.ADMIN,
            SiteRole.ADMIN,
            Duration.ofHours(1))
        .forEach(value -> arguments.put(value.getClass(), value));
    arguments.put(Target.class, Target.conversation(conversation));
    arguments.put(Long.class, 1L);
    arguments.put(InputStream.class, InputStream.nullInputStream());
    arguments.put(long.class, 1L);
    arguments.put(int.class, 1);
  }

  public static boolean namesAConversation(Method call) {
    return Arrays.stream(call.getParameterTypes()).anyMatch(NAMING_A_CONVERSATION::contains);
  }

  /** Makes the chosen calls, each of which must be refused with a code that matches. */
  public void assertRefused(String codes, Actor actor, Predicate<Method> chosen) {
    var outcomes = new TreeMap<String, String>();
    for (var feature : Actor.class.getMethods()) {
      if (!feature.getReturnType().isInterface() || feature.getParameterCount() > 0) continue;
      for (var call : feature.getReturnType().getMethods()) {
        if (call.isDefault() || !chosen.test(call)) continue;
        outcomes.put(
            "%s.%s/%d".formatted(feature.getName(), call.getName(), call.getParameterCount()),
            outcomeOf(() -> make(call, invoke(feature, actor))));
      }
    }
    assertThat(outcomes).isNotEmpty();
    outcomes.values().removeIf(outcome -> !outcome.equals(ACCEPTED) && outcome.matches(codes));
    assertThat(outcomes).as("calls that were not refused as %s", codes).isEmpty();
  }

  private void make(Method call, @Nullable Object feature) {
    var values =
        Arrays.stream(call.getParameters()).map(parameter -> argument(call, parameter)).toArray();
    if (invoke(call, feature, values) instanceof Future<?> future) Waits.result(future);
  }

  private Object argument(Method call, Parameter parameter) {
    var type = parameter.getType();
    // An emoji is also a valid message, query and reason.
    if (type == String.class) {
      return TAKING_AN_EMAIL.contains(call.getName()) ? "someone@example.com" : "👍";
    }
    if (type == Collection.class) {
      var item = ((ParameterizedType) parameter.getParameterizedType()).getActualTypeArguments()[0];
      return List.of(Objects.requireNonNull(arguments.get((Class<?>) item)));
    }
    if (type == List.class) {
      return parameter.getParameterizedType().getTypeName().contains("UploadId")
          ? List.of(upload)
          : List.of(1);
    }
    return Objects.requireNonNull(
        arguments.get(type), () -> "EveryCall needs a " + type + " for " + call);
  }

  private static @Nullable Object invoke(Method method, @Nullable Object target, Object... values) {
    try {
      return method.invoke(target, values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Refusal refusal) throw refusal;
      throw new IllegalStateException(method + " failed.", e);
    }
  }
}
