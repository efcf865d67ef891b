package chat.parlor.jdbi.internal.sql;

import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.UserId;
import java.lang.reflect.Type;
import java.sql.Types;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.config.ConfigRegistry;

/**
 * Binds Parlor's single values to statements. It takes texts, numbers and flags too: for each
 * statement JDBI would ask some twenty factories in turn before it came to theirs.
 */
public final class Values implements ArgumentFactory.Preparable {
  private static final Map<Type, Function<Object, Argument>> BY_TYPE =
      Map.ofEntries(
          as(UserId.class, Types.OTHER, UserId::value),
          as(LoginId.class, Types.OTHER, LoginId::value),
          as(ConversationId.class, Types.OTHER, ConversationId::value),
          as(MessageId.class, Types.OTHER, MessageId::value),
          as(InvitationId.class, Types.OTHER, InvitationId::value),
          as(InviteLinkId.class, Types.OTHER, InviteLinkId::value),
          as(Instant.class, Types.TIMESTAMP_WITH_TIMEZONE, Arguments::utc),
          asItIs(String.class, Types.VARCHAR),
          asItIs(Long.class, Types.BIGINT),
          asItIs(long.class, Types.BIGINT),
          asItIs(Integer.class, Types.INTEGER),
          asItIs(int.class, Types.INTEGER),
          asItIs(Boolean.class, Types.BOOLEAN),
          asItIs(boolean.class, Types.BOOLEAN));

  @Override
  public Optional<Function<Object, Argument>> prepare(Type type, ConfigRegistry config) {
    return Optional.ofNullable(BY_TYPE.get(type));
  }

  private static <T> Map.Entry<Type, Function<Object, Argument>> as(
      Class<T> type, int nullType, Function<T, Object> convert) {
    return Map.entry(type, binder(nullType, value -> convert.apply(type.cast(value))));
  }

  private static Map.Entry<Type, Function<Object, Argument>> asItIs(Type type, int nullType) {
    return Map.entry(type, binder(nullType, value -> value));
  }

  private static Function<Object, Argument> binder(int nullType, Function<Object, Object> convert) {
    return value ->
        (position, statement, context) -> {
          if (value == null) statement.setNull(position, nullType);
          else statement.setObject(position, convert.apply(value));
        };
  }
}
