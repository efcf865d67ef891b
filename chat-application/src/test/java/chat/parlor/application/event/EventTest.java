package chat.parlor.application.event;

import static java.time.Instant.EPOCH;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The behaviour tests compare events, and are only as strict as their equality. */
class EventTest {
  static Stream<Method> factories() {
    return Stream.of(Event.class.getClasses())
        .flatMap(type -> Stream.of(type.getMethods()))
        .filter(method -> method.getName().equals("of"));
  }

  @ParameterizedTest
  @MethodSource("factories")
  void anEventIsItsFields(Method of) throws ReflectiveOperationException {
    var event = of.invoke(null, arguments(of));
    var twin = of.invoke(null, arguments(of));
    assertThat(event).isEqualTo(twin).hasSameHashCodeAs(twin);

    for (int at = 0; at < of.getParameterCount(); at++) {
      var field = of.getParameters()[at];
      var changed = arguments(of);
      changed[at] = sample(field.getType(), 2);
      var other = of.invoke(null, changed);

      assertThat(other).as(field.getName()).isNotEqualTo(event);
      assertThat(other.getClass().getMethod(field.getName()).invoke(other)).isEqualTo(changed[at]);
    }
  }

  @Test
  void eventsOfDifferentTypesDifferThoughTheySayTheSame() throws ReflectiveOperationException {
    var events = new ArrayList<>();
    for (var of : factories().toList()) events.add(of.invoke(null, arguments(of)));

    assertThat(events).hasSize(Event.class.getClasses().length).doesNotHaveDuplicates();
  }

  private static Object[] arguments(Method of) {
    return Stream.of(of.getParameterTypes()).map(type -> sample(type, 1)).toArray();
  }

  private static Object sample(Class<?> type, long number) {
    var boxed = MethodType.methodType(type).wrap().returnType();
    return samples(number).stream().filter(boxed::isInstance).findFirst().orElseThrow();
  }

  /** A value of each type that an event holds. Each differs from that of another number. */
  private static List<Object> samples(long number) {
    var id = new UUID(0, number);
    var user =
        User.builder()
            .id(new UserId(id))
            .username("ada")
            .displayName("Ada")
            .createdAt(EPOCH)
            .updatedAt(EPOCH)
            .build();
    var room =
        Conversation.builder()
            .id(new ConversationId(id))
            .kind(ConversationKind.ROOM)
            .createdBy(user.id())
            .createdAt(EPOCH)
            .updatedAt(EPOCH)
            .build();
    var membership =
        Membership.builder()
            .conversationId(room.id())
            .userId(user.id())
            .role(Role.MEMBER)
            .joinedAt(EPOCH)
            .build();
    var message =
        Message.builder()
            .id(new MessageId(id))
            .conversationId(room.id())
            .senderId(user.id())
            .content("hello")
            .createdAt(EPOCH)
            .build();
    var invitation =
        Invitation.builder()
            .id(new InvitationId(id))
            .roomId(room.id())
            .inviterId(user.id())
            .inviteeId(user.id())
            .status(InvitationStatus.PENDING)
            .createdAt(EPOCH)
            .expiresAt(EPOCH)
            .build();
    var presence = Presence.offline(EPOCH.plusSeconds(number));
    return List.<Object>of(
        number,
        List.of("emoji " + number),
        user,
        user.id(),
        room,
        room.id(),
        membership,
        message,
        message.id(),
        presence,
        OwnView.builder().rev(number).build(),
        Member.of(user, membership, presence),
        InvitationView.of(invitation, room, user));
  }
}
