package dev.dervish.gateway.store;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Statements on one connection. Every value goes in as a parameter. */
public record Sql(Connection connection) {
    /** The database did not do as asked. */
    public static final class Failure extends RuntimeException {
        Failure(SQLException cause) {
            super("the database failed with state " + cause.getSQLState(), cause);
        }
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Returns how many rows it changed. */
    int update(String statement, Object... values) {
        try (PreparedStatement prepared = prepare(statement, values)) {
            return prepared.executeUpdate();
        } catch (SQLException failure) {
            throw new Failure(failure);
        }
    }

    <T> List<T> list(RowReader<T> reader, String query, Object... values) {
        try (PreparedStatement prepared = prepare(query, values);
                ResultSet rows = prepared.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException failure) {
            throw new Failure(failure);
        }
    }

    <T> Optional<T> first(RowReader<T> reader, String query, Object... values) {
        return list(reader, query, values).stream().findFirst();
    }

    static <T> T parse(Parser<T> parser, byte[] stored) throws SQLException {
        try {
            return parser.parseFrom(stored);
        } catch (InvalidProtocolBufferException damaged) {
            throw new SQLException("a stored value is damaged", damaged);
        }
    }

    boolean any(String query, Object... values) {
        return first(row -> true, query, values).isPresent();
    }

    private PreparedStatement prepare(String statement, Object... values) throws SQLException {
        PreparedStatement prepared = connection.prepareStatement(statement);
        for (int index = 0; index < values.length; index++) {
            prepared.setObject(index + 1, values[index]);
        }
        return prepared;
    }
}
