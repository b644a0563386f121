package dev.dervish.gateway.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.dervish.platform.Settings;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.flywaydb.core.Flyway;

/** PostgreSQL or H2, whichever the JDBC URL names when the service starts. */
@Singleton
class Database {
    private final HikariDataSource pool = new HikariDataSource();

    Database() {
        pool.setJdbcUrl(Settings.require("database.url"));
        Settings.find("database.user").ifPresent(pool::setUsername);
        Settings.find("database.password").ifPresent(pool::setPassword);
        pool.setAutoCommit(false);
        pool.setConnectionTimeout(TimeUnit.SECONDS.toMillis(5));
    }

    void migrate() {
        Flyway.configure(Database.class.getClassLoader())
                .dataSource(pool)
                .load()
                .migrate();
    }

    /** The pool rolls back what a failure leaves. */
    <T> T transaction(Function<Sql, T> work) {
        try (Connection connection = pool.getConnection()) {
            T result = work.apply(new Sql(connection));
            connection.commit();
            return result;
        } catch (SQLException failure) {
            throw new Sql.Failure(failure);
        }
    }

    /** For work that holds rows which other gateways wait for. If this one freezes or is cut off, PostgreSQL ends it. */
    <T> T sharedTransaction(Function<Sql, T> work) {
        return transaction(sql -> {
            if (pool.getJdbcUrl().startsWith("jdbc:postgresql:")) {
                sql.update("SET LOCAL idle_in_transaction_session_timeout = '10s'");
            }
            return work.apply(sql);
        });
    }

    @PreDestroy
    void close() {
        pool.close();
    }
}
