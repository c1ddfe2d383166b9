package io.sasim.gateway.storage;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;

interface EntryRows extends Repository<EntryRow, EntryRow.Key> {
    EntryRow save(EntryRow row);

    @NativeQuery("select * from entry where fabric = ?1 and number >= ?2 order by fabric, number")
    List<EntryRow> from(long fabric, long first);

    @NativeQuery("select octet_length(content) from entry where fabric = ?1 fetch first ?2 rows only")
    List<Long> firstSizes(long fabric, int most);

    @Modifying
    @NativeQuery("delete from entry where fabric = ?1 and number < ?2")
    void eraseBefore(long fabric, long number);

    @Modifying
    @NativeQuery("delete from entry where fabric = ?1 fetch first ?2 rows only")
    void eraseSome(long fabric, int most);
}
