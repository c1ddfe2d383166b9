package io.sasim.gateway.storage;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.ValidationMode;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;

/** The Spring Data repositories. They are set up by hand, so that a server with no data folder loads none of this. */
final class Tables implements AutoCloseable {
    private static final List<Class<?>> ENTITIES =
            List.of(FabricRow.class, EntryRow.class, DocumentRow.class, ExtentRow.class);

    final FabricRows fabrics;
    final EntryRows entries;
    final DocumentRows documents;
    final ExtentRows extents;

    private final EntityManagerFactory jpa;
    private final TransactionTemplate transactions;

    Tables(DataSource source) {
        LocalContainerEntityManagerFactoryBean setup = new LocalContainerEntityManagerFactoryBean();
        setup.setDataSource(source);
        setup.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        setup.setManagedTypes(
                PersistenceManagedTypes.of(ENTITIES.stream().map(Class::getName).toArray(String[]::new)));
        setup.setValidationMode(ValidationMode.NONE);
        setup.setJpaPropertyMap(Map.of(
                "hibernate.xml_mapping_enabled",
                false,
                "hibernate.physical_naming_strategy",
                "org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"));
        setup.afterPropertiesSet();
        jpa = requireNonNull(setup.getObject());
        transactions = new TransactionTemplate(new JpaTransactionManager(jpa));
        JpaRepositoryFactory repositories =
                new JpaRepositoryFactory(SharedEntityManagerCreator.createSharedEntityManager(jpa));
        fabrics = repositories.getRepository(FabricRows.class);
        entries = repositories.getRepository(EntryRows.class);
        documents = repositories.getRepository(DocumentRows.class);
        extents = repositories.getRepository(ExtentRows.class);
    }

    void inTransaction(Runnable work) {
        transactions.executeWithoutResult(status -> work.run());
    }

    @Override
    public void close() {
        jpa.close();
    }
}
