package chat.parlor.testkit.internal.conversation;

import static chat.parlor.domain.message.Delivery.DELIVERED;
import static chat.parlor.domain.message.Delivery.READ;
import static chat.parlor.domain.message.Delivery.SENT;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.message.Delivery;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How far a message has come, by the furthest marker of anyone but its sender. */
public abstract class DeliveryBehaviour extends Behaviour {
  @Test
  void theFurthestMarkerCountsAndTheSendersOwnDoesNot() {
    var room = roomWith(bob, cy);
    sendMany(ada, room, 3);
    bob.messages().send(room, "mine");
    assertThat(deliveries(ada, room)).containsExactly(SENT, SENT, SENT, SENT);

    ada.conversations().markRead(room, 4);
    bob.conversations().markRead(room, 1);
    cy.conversations().markDelivered(room, 2);

    for (var member : List.of(ada, bob, cy)) {
      assertThat(deliveries(member, room)).containsExactly(READ, DELIVERED, SENT, READ);
    }
  }

  @Test
  void aMessageStaysReadWhenItsReaderLeaves() {
    var room = roomWith(bob);
    ada.messages().send(room, "hello");
    bob.conversations().markRead(room, 1);
    bob.rooms().leave(room);

    assertThat(deliveries(ada, room)).containsExactly(READ);
  }

  @Test
  void aPlainMemberOfAChannelLearnsNothingOfTheOthers() {
    var news = NewRoom.named("news").withKind(ConversationKind.CHANNEL);
    var channel = ada.rooms().create(news.withMembers(List.of(bob.id(), cy.id()))).id();
    ada.messages().send(channel, "hello");
    bob.conversations().markRead(channel, 1);

    assertThat(deliveries(ada, channel)).containsExactly(READ);
    assertThat(deliveries(bob, channel)).containsExactly(READ);
    assertThat(deliveries(cy, channel)).containsExactly(SENT);
  }

  private static List<Delivery> deliveries(Actor reader, ConversationId conversation) {
    var ids = transcript(reader, conversation).stream().map(Message::id).toList();
    return ids.stream().map(reader.messages().deliveries(ids)::get).toList();
  }
}
