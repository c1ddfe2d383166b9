package io.sasim.gateway.storage;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;

/** The queries of all repositories are SQL, because loading the parser of JPQL would lengthen every start. */
interface FabricRows extends Repository<FabricRow, Long> {
    FabricRow save(FabricRow row);

    Optional<FabricRow> findById(long id);

    @NativeQuery("select * from fabric order by id")
    List<FabricRow> all();

    @NativeQuery("select * from fabric where listed and name = ?1")
    Optional<FabricRow> listed(String name);

    /** Whatever else has the name, such as the fabric's own past before a reset, is no longer listed. */
    @Modifying(flushAutomatically = true)
    @NativeQuery("update fabric set listed = false where listed and lower(name) = lower(?1) and id <> ?2")
    void unlistOthers(String name, long id);

    @Modifying
    @NativeQuery("update fabric set listed = false where id = ?1")
    void unlist(long id);

    @Modifying
    @NativeQuery("delete from fabric where id = ?1")
    void erase(long id);

    @NativeQuery("select commits from folder")
    long commits();

    @Modifying
    @NativeQuery("update folder set commits = ?1")
    void countCommits(long commits);
}
