package chat.parlor.redis;

/**
 * The Lua of the presence board. Each node has a set of its users, and one sorted set holds when
 * each of those lapses, by Redis's clock.
 *
 * <p>Every script takes that sorted set and the caller's own list as its keys, and the lease in
 * milliseconds as its first argument.
 */
final class PresenceScripts {
  private static final String START =
      """
      local leases, own = KEYS[1], KEYS[2]
      local time = redis.call('TIME')
      local now = time[1] * 1000 + math.floor(time[2] / 1000)
      local function others(from, to)
        local lists = {}
        for _, list in ipairs(redis.call('ZRANGEBYSCORE', leases, from, to)) do
          if list ~= own then lists[#lists + 1] = list end
        end
        return lists
      end
      """;

  // The keys outlast the lease by far, so that a dead node's users are there to be taken.
  private static final String HOLD =
      """
      redis.call('ZADD', leases, now + ARGV[1], own)
      redis.call('EXPIRE', leases, 300)
      redis.call('EXPIRE', own, 300)
      """;

  private static final String FIND =
      """
      local found, living = {}, others(now, '+inf')
      for i = first, #ARGV do
        for _, list in ipairs(living) do
          if redis.call('SISMEMBER', list, ARGV[i]) == 1 then
            found[#found + 1] = ARGV[i]
            break
          end
        end
      end
      return found
      """;

  /** Takes a count, that many users to add, and users to remove. Gives those found elsewhere. */
  static final String MARK =
      START
          + """
          local first, last = 3, 2 + ARGV[2]
          if last >= first then redis.call('SADD', own, unpack(ARGV, first, last)) end
          if last < #ARGV then redis.call('SREM', own, unpack(ARGV, last + 1)) end
          """
          + HOLD
          + FIND;

  /** Takes users, and gives those found elsewhere. */
  static final String ELSEWHERE = START + "local first = 2\n" + FIND;

  /** Gives the keys of the other lists that count. */
  static final String LIVING = START + "return others(now, '+inf')";

  /** Gives the size of the caller's list. */
  static final String RENEW = START + HOLD + "return {tostring(redis.call('SCARD', own))}";

  /** Takes a count, and gives at most that many users of a dead node. */
  static final String TAKE_ABANDONED =
      START
          + """
          for _, list in ipairs(others('-inf', now - 1)) do
            local users = redis.call('SPOP', list, ARGV[2])
            if #users > 0 then return users end
            redis.call('ZREM', leases, list)
          end
          return {}
          """;

  /** Ends the lease now. Whoever is still listed counts as abandoned. */
  static final String LEAVE = "redis.call('ZADD', KEYS[1], 'XX', 0, KEYS[2]) return {}";

  private PresenceScripts() {}
}
