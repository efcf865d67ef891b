package chat.parlor.ws;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.ws.TestServer.Person;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/** One server for a class, and for each test a new Ada and Bob in a room that Ada owns. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class SharedServerTest {
  static final String SEND = "{'type':'send','ref':%d,'conversation_id':'%s','content':'%s'}";
  static final String PING = "{'type':'ping','ref':'ping'}";

  final TestServer server = new TestServer();
  Person ada;
  Person bob;
  ConversationId room;

  @BeforeEach
  void meet() {
    ada = server.person();
    bob = server.person();
    room = server.room(ada, bob);
  }

  @AfterEach
  void hangUp() {
    server.hangUpAll();
  }

  @AfterAll
  void stop() {
    server.close();
  }
}
