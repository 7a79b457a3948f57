-- Format 1. For PostgreSQL, TEXT is given the collation "C" and BLOB becomes BYTEA.
-- Times are microseconds since 1970, and days are YYYY-MM-DD.

CREATE TABLE tenants (
    tenant BIGINT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    -- The random name under which its originals are kept.
    shelf TEXT NOT NULL,
    last_seq BIGINT NOT NULL,
    last_hash TEXT NOT NULL,
    last_at BIGINT NOT NULL,
    last_serial BIGINT NOT NULL
);

CREATE TABLE definitions (
    tenant BIGINT NOT NULL,
    definition BIGINT NOT NULL,
    -- type, schema or config
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (tenant, definition)
);

-- A document has the number of its first version's serial.
CREATE TABLE documents (
    tenant BIGINT NOT NULL,
    document BIGINT NOT NULL,
    id TEXT NOT NULL,
    folder TEXT,
    deleted_at BIGINT,
    PRIMARY KEY (tenant, document)
) WITHOUT ROWID;
CREATE UNIQUE INDEX documents_by_id ON documents (tenant, id);
CREATE INDEX documents_by_folder ON documents (tenant, folder) WHERE folder IS NOT NULL;
CREATE INDEX documents_in_bin ON documents (tenant, deleted_at) WHERE deleted_at IS NOT NULL;

CREATE TABLE tags (
    tenant BIGINT NOT NULL,
    document BIGINT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (tenant, document, tag)
) WITHOUT ROWID;
CREATE INDEX tags_by_tag ON tags (tenant, tag);

-- Only status and the four decided_ columns ever change, and only once.
CREATE TABLE versions (
    tenant BIGINT NOT NULL,
    serial BIGINT NOT NULL,
    document BIGINT NOT NULL,
    version BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    -- Empty for always.
    effective_from TEXT NOT NULL,
    status TEXT NOT NULL,
    decided_seq BIGINT,
    decided_at BIGINT,
    decided_by TEXT,
    decided_reason TEXT,
    recorded_at BIGINT NOT NULL,
    actor TEXT NOT NULL,
    reason TEXT,
    doc_type_id TEXT,
    definition BIGINT,
    digest TEXT,
    outcome TEXT NOT NULL,
    language TEXT NOT NULL,
    file_name TEXT,
    file_sha256 TEXT,
    file_size BIGINT,
    source_sha256 TEXT,
    findings TEXT NOT NULL,
    data TEXT,
    PRIMARY KEY (tenant, serial)
);
CREATE UNIQUE INDEX versions_by_document ON versions (tenant, document, version);
CREATE INDEX versions_not_accepted ON versions (tenant, status) WHERE status <> 'accepted';
CREATE INDEX versions_by_file ON versions (tenant, file_sha256) WHERE file_sha256 IS NOT NULL;

-- The record as it was given, with the text of its pages and their boxes.
CREATE TABLE sources (
    tenant BIGINT NOT NULL,
    serial BIGINT NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (tenant, serial)
);

-- Purging takes an entry's salt and detail, and leaves its seal, so that the chain holds.
CREATE TABLE log (
    tenant BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    recorded_at BIGINT NOT NULL,
    action TEXT NOT NULL,
    actor TEXT NOT NULL,
    document BIGINT,
    version BIGINT,
    seal TEXT NOT NULL,
    hash TEXT NOT NULL,
    salt TEXT,
    detail TEXT,
    PRIMARY KEY (tenant, seq)
) WITHOUT ROWID;
CREATE INDEX log_by_document ON log (tenant, document);

-- The index: each segment has the terms of a run of serials, sorted and cut into blocks.
CREATE TABLE segments (
    tenant BIGINT NOT NULL,
    segment BIGINT NOT NULL,
    first_serial BIGINT NOT NULL,
    last_serial BIGINT NOT NULL,
    words BIGINT NOT NULL,
    languages TEXT NOT NULL,
    PRIMARY KEY (tenant, segment)
);

CREATE TABLE blocks (
    tenant BIGINT NOT NULL,
    segment BIGINT NOT NULL,
    last_term BLOB NOT NULL,
    first_term BLOB NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (tenant, segment, last_term)
);

CREATE TABLE vectors (
    tenant BIGINT NOT NULL,
    model TEXT NOT NULL,
    serial BIGINT NOT NULL,
    dimensions BIGINT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (tenant, model, serial)
);

-- What a purge has still to do outside its transaction. An empty sha256 stands for the database.
CREATE TABLE erasures (
    tenant BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    sha256 TEXT NOT NULL,
    PRIMARY KEY (tenant, seq, sha256)
);
