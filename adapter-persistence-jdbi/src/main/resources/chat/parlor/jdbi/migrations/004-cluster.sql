-- How Parlors on one database find each other, and what the others have changed. Rows last ten
-- minutes. Only one process opens an H2 database, so there they stay empty.

CREATE TABLE IF NOT EXISTS parlor_nodes (
  id        UUID PRIMARY KEY,
  signed_at TIMESTAMP(6) WITH TIME ZONE NOT NULL
);

-- A number from a sequence would not do as a cursor: a lower one can be committed later.
CREATE TABLE IF NOT EXISTS parlor_notices (
  transaction_id BIGINT NOT NULL,
  node_id        UUID NOT NULL,
  user_id        UUID NOT NULL,
  kind           VARCHAR NOT NULL,
  subject_id     UUID NOT NULL,
  rev            BIGINT NOT NULL,
  noted_at       TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  PRIMARY KEY (transaction_id, user_id, kind, subject_id, rev)
);

CREATE INDEX IF NOT EXISTS parlor_notices_age ON parlor_notices (noted_at);
