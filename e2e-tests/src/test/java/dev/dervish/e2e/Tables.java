package dev.dervish.e2e;

import dev.dervish.study.Sha256;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The gateway's database, as an auditor sees it. */
final class Tables {
    private Tables() {}

    /** Every row of the read models, with binary values as their hashes. */
    static List<String> dump(Cluster cluster) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(cluster.infrastructure.jdbcUrl())) {
            for (String table : List.of(
                    "tenants",
                    "api_keys",
                    "studies",
                    "study_events",
                    "sites",
                    "site_requests",
                    "site_days",
                    "site_asides",
                    "site_runs",
                    "site_events")) {
                try (ResultSet row = connection.createStatement().executeQuery("SELECT * FROM " + table)) {
                    while (row.next()) {
                        StringJoiner cells = new StringJoiner("|", table + " ", "");
                        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                            cells.add(
                                    row.getObject(column) instanceof byte[] bytes
                                            ? (bytes.length == 0 ? "" : Sha256.of(bytes))
                                            : row.getString(column));
                        }
                        rows.add(cells.toString());
                    }
                }
            }
        }
        return rows.stream().sorted().toList();
    }

    static void drop(Cluster cluster) throws SQLException {
        try (Connection connection = DriverManager.getConnection(cluster.infrastructure.jdbcUrl())) {
            connection.createStatement().execute("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        }
    }
}
