package chat.parlor.jdbi.internal.sql;

import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.UserId;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;

/** Binds Parlor's values to statements. */
public final class Arguments {
  /** H2's arrays hold 65,536 at most. */
  private static final int CHUNK = 10_000;

  private Arguments() {}

  public static void register(Jdbi jdbi) {
    jdbi.registerArgument(new As<UserId>(Types.OTHER, UserId::value) {});
    jdbi.registerArgument(new As<LoginId>(Types.OTHER, LoginId::value) {});
    jdbi.registerArgument(new As<ConversationId>(Types.OTHER, ConversationId::value) {});
    jdbi.registerArgument(new As<MessageId>(Types.OTHER, MessageId::value) {});
    jdbi.registerArgument(new As<InvitationId>(Types.OTHER, InvitationId::value) {});
    jdbi.registerArgument(new As<InviteLinkId>(Types.OTHER, InviteLinkId::value) {});
    jdbi.registerArgument(new As<Instant>(Types.TIMESTAMP_WITH_TIMEZONE, Arguments::utc) {});
  }

  /** A time that both drivers store as it is, whatever the JVM's zone. */
  public static OffsetDateTime utc(Instant time) {
    return time.atOffset(ZoneOffset.UTC);
  }

  /** An SQL array of one UUID for each item. */
  public static <T> Argument uuids(Collection<T> items, Function<T, UUID> value) {
    return array("uuid", items.stream().map(value).toArray(UUID[]::new));
  }

  /** An SQL array of one number for each item. */
  public static <T> Argument longs(Collection<T> items, Function<T, Long> value) {
    return array("int8", items.stream().map(value).toArray(Long[]::new));
  }

  /** An SQL array of these texts. */
  public static Argument texts(Collection<String> items) {
    return array("varchar", items.toArray(String[]::new));
  }

  /** Runs a query that takes arrays for any number of items, and not at all for none. */
  public static <T, R> List<R> inChunks(Collection<T> items, Function<List<T>, List<R>> query) {
    var all = List.copyOf(items);
    var results = new ArrayList<R>();
    for (int start = 0; start < all.size(); start += CHUNK) {
      results.addAll(query.apply(all.subList(start, Math.min(all.size(), start + CHUNK))));
    }
    return results;
  }

  /** Like {@link #inChunks}, for a query whose rows are keys with their values. */
  public static <T, K, V> Map<K, V> mapInChunks(
      Collection<T> items, Function<List<T>, List<Map.Entry<K, V>>> query) {
    return inChunks(items, query).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Argument array(String type, Object[] values) {
    return (position, statement, context) ->
        statement.setArray(position, statement.getConnection().createArrayOf(type, values));
  }

  /** Binds a {@code T} as the JDBC object that it converts to. */
  private abstract static class As<T> extends AbstractArgumentFactory<T> {
    private final Function<T, Object> convert;

    As(int nullType, Function<T, Object> convert) {
      super(nullType);
      this.convert = convert;
    }

    @Override
    protected Argument build(T value, ConfigRegistry config) {
      return (position, statement, context) -> statement.setObject(position, convert.apply(value));
    }
  }
}
