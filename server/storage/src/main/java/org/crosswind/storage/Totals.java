package org.crosswind.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * The one row of the table {@code totals}, which says what the table {@code saved} should hold.
 *
 * @param checkpoint the number of the last checkpoint that was folded into it
 * @param keys the sum of {@link Checksums#ofKey} over its keys
 */
record Totals(long checkpoint, long keys) {
  static Totals read(Connection connection) throws SQLException, IOException {
    try (PreparedStatement select =
            connection.prepareStatement("SELECT folded, names, checksum FROM totals");
        ResultSet row = select.executeQuery()) {
      if (!row.next() || Checksums.of(row.getLong(1), row.getLong(2)) != row.getInt(3)) {
        throw new IOException("its totals do not match their checksum");
      }
      return new Totals(row.getLong(1), row.getLong(2));
    }
  }

  void write(Connection connection) throws SQLException {
    try (PreparedStatement merge =
        connection.prepareStatement("MERGE INTO totals KEY (id) VALUES (1, ?, ?, ?)")) {
      merge.setLong(1, checkpoint);
      merge.setLong(2, keys);
      merge.setInt(3, Checksums.of(checkpoint, keys));
      merge.executeUpdate();
    }
  }
}
