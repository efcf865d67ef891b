package chat.parlor.application.internal.cluster;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.hub.Audience;
import chat.parlor.application.internal.hub.Peers;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** The other nodes, as a backplane reaches them. */
final class Sharing implements Peers {
  private static final System.Logger LOG = System.getLogger(Sharing.class.getName());

  private final Core core;
  private final Packets packets;
  private final Backplane.Link link;
  private final Relay relay;
  private final Elsewhere elsewhere;
  private final Herald herald;
  private final LateChanges lateChanges = new LateChanges();

  /** No packet arrives before this has listened for something, and so none before it is whole. */
  Sharing(Core core, UUID node, Backplane backplane, Consumer<List<ConversationId>> onListening) {
    this.core = core;
    packets = new Packets(node);
    link = backplane.open(core.epoch(), this::receive);
    relay =
        new Relay(link.bus(), packets, addresses -> onListening.accept(watchedAmong(addresses)));
    elsewhere = new Elsewhere(link.presence());
    herald = new Herald(core, link.presence(), elsewhere, relay);
  }

  void start() {
    core.hub().join(this);
    relay.want(Notice.EVERY_NODE, true);
    relay.start();
    herald.start();
  }

  Backplane.Link link() {
    return link;
  }

  void forgetOldChanges() {
    lateChanges.forgetOld();
  }

  void stopPresence() {
    herald.stop();
  }

  void stop() {
    herald.awaitEnd();
    relay.stop();
    link.close();
  }

  @Override
  public void spread(List<Notice> notices) {
    lateChanges.keep(notices);
    relay.spread(notices);
  }

  @Override
  public List<Notice.Change> askAgain(Notice.Gap gap) {
    relay.spread(List.of(gap));
    return lateChanges.in(gap);
  }

  @Override
  public void listen(UUID address) {
    relay.want(address, true);
  }

  @Override
  public void ignore(UUID address) {
    relay.want(address, false);
  }

  @Override
  public boolean sharesPresence() {
    return true;
  }

  @Override
  public void presenceMoved(UserId user) {
    herald.movedHere(user);
  }

  @Override
  public void lookUp(UserId user, Consumer<Boolean> then) {
    herald.lookUp(user, then);
  }

  @Override
  public Set<UserId> onlineAmong(Collection<UserId> users) {
    return elsewhere.among(users);
  }

  @Override
  public Set<UserId> allOnline() {
    return elsewhere.all();
  }

  @Override
  public Map<ConversationId, Set<UserId>> onlineIn(
      Stores stores, List<Conversation> conversations) {
    return elsewhere.in(stores, conversations);
  }

  private void receive(byte[] packet) {
    var notices = packets.unpack(packet);
    if (notices.isEmpty()) return;
    try {
      core.hub().update(audience -> notices.forEach(notice -> take(audience, notice)));
    } catch (RuntimeException failure) {
      LOG.log(
          Level.ERROR,
          "Could not announce another node's change, so all subscriptions end.",
          failure);
      core.hub().endAll(EndReason.MISSED_EVENTS);
    }
  }

  private void take(Audience audience, Notice notice) {
    if (notice instanceof Notice.PresenceMoved moved) {
      herald.movedElsewhere(moved);
      return;
    }
    if (notice instanceof Notice.Gap gap) {
      relay.spread(List.copyOf(lateChanges.in(gap)));
      return;
    }
    audience.take(notice);
    // It may have been overtaken by a later one.
    if (notice instanceof Notice.PortraitChanged portrait) {
      audience.repairs().doubt(portrait.user());
    }
  }

  private List<ConversationId> watchedAmong(Set<UUID> addresses) {
    return core.hub()
        .ask(
            audience ->
                addresses.stream()
                    .map(ConversationId::new)
                    .filter(audience.repairs()::isWatched)
                    .toList());
  }
}
