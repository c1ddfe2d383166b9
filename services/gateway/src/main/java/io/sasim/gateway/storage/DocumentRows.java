package io.sasim.gateway.storage;

import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;

interface DocumentRows extends Repository<DocumentRow, DocumentRow.Key> {
    DocumentRow save(DocumentRow row);

    Optional<DocumentRow> findById(DocumentRow.Key key);

    @Modifying
    @NativeQuery("delete from document where fabric = ?1")
    void erase(long fabric);
}
