package chat.parlor.jdbi.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import org.jdbi.v3.core.statement.ColonPrefixSqlParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "SELECT 1",
        "SELECT a FROM t WHERE b = ? AND c = ANY(?) LIMIT ?",
        "UPDATE t SET a=:a,b_2=:b_2 WHERE (c = :room.id)\nAND d = :a",
        "SELECT ?::uuid[], a::text FROM unnest(?::int8[])",
        "SELECT :id::uuid",
        "SELECT 'a:b?', 'it''s :no', '' FROM t WHERE c LIKE :c ESCAPE '!'",
        "SELECT \"odd:name?\", 'one \" quote', ? FROM t",
        "SELECT a[1 : 2] FROM t WHERE b = ? :"
      })
  void aStatementIsReadAsJdbiReadsIt(String sql) {
    assertThat(new Placeholders().parse(sql, null))
        .isEqualTo(new ColonPrefixSqlParser().parse(sql, null));
  }
}
