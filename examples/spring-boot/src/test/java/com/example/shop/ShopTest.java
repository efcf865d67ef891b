package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.Parlor;
import chat.parlor.application.event.Event;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.TestClock;
import com.example.shop.ChatController.Line;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.client.HttpClientErrorException;

class ShopTest {
  private static final Instant NOON = Instant.parse("2030-01-01T12:00:00Z");

  private final TestClock clock = TestClock.at(NOON);
  @TempDir private Path data;
  private ConfigurableApplicationContext shop;

  @BeforeEach
  void start() {
    shop =
        new SpringApplicationBuilder(Shop.class)
            .initializers(
                (GenericApplicationContext beans) ->
                    beans.registerBean(Clock.class, () -> clock, bean -> bean.setPrimary(true)))
            .run("--server.port=0", "--shop.data=" + data, "--logging.level.root=warn");
  }

  @AfterEach
  void stop() {
    if (shop != null) shop.close();
  }

  @Test
  void customersHoldAConversationThatOutlivesARestart() {
    var room = visitor("ada").signUp().createRoom("general");
    visitor("bob").signUp().join(room);
    visitor("ada").send(room, "Hello");

    stop();
    clock.advance(Duration.ofMinutes(1));
    start();
    visitor("bob").send(room, "Hello again");

    assertThat(visitor("ada").latest(room))
        .containsExactly(
            new Line(2, "bob", "Hello again", NOON.plusSeconds(60)),
            new Line(1, "ada", "Hello", NOON));
  }

  @Test
  void theShopDecidesWhoIsCallingAndParlorWhatTheyMayDo() {
    var ada = visitor("ada").signUp();
    var room = ada.createRoom("general");
    var eve = visitor("eve");

    assertThatThrownBy(() -> eve.latest(room))
        .isInstanceOf(HttpClientErrorException.Unauthorized.class);
    eve.signUp();
    assertThatThrownBy(() -> eve.latest(room))
        .isInstanceOf(HttpClientErrorException.Forbidden.class)
        .hasMessageContaining("not_member");
    assertThatThrownBy(() -> ada.send(room, " "))
        .isInstanceOf(HttpClientErrorException.BadRequest.class)
        .hasMessageContaining("invalid_input");
  }

  @Test
  void aMessageStaysWhenTheShopsTransactionRollsBack() {
    var parlor = shop.getBean(Parlor.class);
    var customers = shop.getBean(Customers.class);
    var clerk = parlor.as(parlor.users().ensure("staff:1", "clerk").id());
    var room = clerk.rooms().create("news").id();
    var events = new EventRecorder();
    clerk.subscribe(events);

    shop.getBean(TransactionTemplate.class)
        .executeWithoutResult(
            transaction -> {
              customers.add("cy", "no password");
              var sent = clerk.messages().send(room, "Welcome, Cy");
              assertThat(events.awaitEvent(Event.MessageCreated.class).message().id())
                  .isEqualTo(sent.id());
              transaction.setRollbackOnly();
            });

    assertThat(customers.named("cy")).isEmpty();
    assertThat(clerk.messages().history(room))
        .extracting(message -> message.content())
        .containsExactly("Welcome, Cy");
  }

  private Visitor visitor(String name) {
    return new Visitor(shop.getEnvironment().getRequiredProperty("local.server.port"), name);
  }
}
