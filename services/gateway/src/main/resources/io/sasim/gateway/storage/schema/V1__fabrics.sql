-- Format 1. A migration that has been released never changes: add another, and raise Schema.CURRENT.
-- Every content column is sealed with a checksum: see Seal.

create table folder (
    commits bigint not null
);
insert into folder values (0);

-- A reset makes a new row. A row that is not listed is half created, reset or deleted, and is swept away with what it owns.
create table fabric (
    id bigint primary key,
    name varchar not null,
    listed boolean not null,
    ttl_nanos bigint,
    -- For the list of fabrics.
    clock_mode varchar not null,
    devices int not null,
    ports bigint not null,
    -- The behaviour version of the checkpoint and the entries after it, and what was said when it last changed.
    behaviour int not null,
    notice varchar,
    -- In ticks: how far a realtime clock has run past the last entry.
    idle_time bigint not null,
    -- Entries are numbered from 0. Those before first_entry were dropped; the checkpoint covers those before covered_entries.
    first_entry bigint not null,
    covered_entries bigint not null,
    next_entry bigint not null,
    checkpointed boolean not null,
    history_bytes bigint not null,
    -- The blocks that are not all zeros, and the sum of the checksums of their extents' places.
    blocks bigint not null,
    extent_digest bigint not null,
    checksum int not null
);

create table entry (
    fabric bigint not null,
    number bigint not null,
    content varbinary not null,
    primary key (fabric, number)
);

create table document (
    fabric bigint not null,
    kind varchar not null,
    content varbinary not null,
    primary key (fabric, kind)
);

-- Eight blocks, from block 8 * number. A medium is a drive's name, a slash and its serial.
create table extent (
    fabric bigint not null,
    medium varchar not null,
    number bigint not null,
    present int not null,
    content varbinary not null,
    primary key (fabric, medium, number)
);
