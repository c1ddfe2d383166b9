package io.sasim.gateway.storage;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;

interface ExtentRows extends Repository<ExtentRow, ExtentRow.Key> {
    ExtentRow save(ExtentRow row);

    void deleteById(ExtentRow.Key key);

    @NativeQuery("select * from extent where fabric = ?1 and medium = ?2 and number between ?3 and ?4")
    List<ExtentRow> between(long fabric, String medium, long first, long last);

    /** The medium and the number of each extent. It reads the index alone. */
    @NativeQuery("select medium, number from extent where fabric = ?1")
    List<Object[]> places(long fabric);

    @Modifying
    @NativeQuery("delete from extent where fabric = ?1 fetch first ?2 rows only")
    int eraseSome(long fabric, int most);
}
