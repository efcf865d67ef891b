-- The search index on PostgreSQL. It is made from the messages, and both tables may be emptied
-- together: it is then made again. Neither has a foreign key, whose check would lock a
-- conversation's row against the writer.

-- only postgresql
CREATE TABLE IF NOT EXISTS parlor_search_progress (
  conversation_number BIGINT PRIMARY KEY,
  rev                 BIGINT NOT NULL,
  seq                 BIGINT NOT NULL
);

-- One row for a run of messages. A term is a hash of a word, and its positions say which of the
-- messages have it. oldest and newest are the numbers of the first and the last.
-- only postgresql
CREATE TABLE IF NOT EXISTS parlor_search_blocks (
  conversation_number BIGINT NOT NULL,
  first_seq           BIGINT NOT NULL,
  last_seq            BIGINT NOT NULL,
  oldest              BIGINT NOT NULL,
  newest              BIGINT NOT NULL,
  terms               TSVECTOR NOT NULL,
  PRIMARY KEY (conversation_number, first_seq)
);

-- Hashes do not compress, and statistics on them would outlive the messages.
-- only postgresql
ALTER TABLE parlor_search_blocks
  ALTER COLUMN terms SET STORAGE EXTERNAL,
  ALTER COLUMN terms SET STATISTICS 0;

-- only postgresql
CREATE INDEX IF NOT EXISTS parlor_search_terms ON parlor_search_blocks USING GIN (terms);
