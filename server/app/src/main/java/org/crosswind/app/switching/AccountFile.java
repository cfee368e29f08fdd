package org.crosswind.app.switching;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.text.Source;

/** The C server's table of accounts. */
final class AccountFile {
  record Account(String name, String password, List<String> characters, Source source) {}

  private AccountFile() {}

  static List<Account> read(Layout layout, ImportBatch batch) {
    var accounts = new ArrayList<Account>();
    for (Row row : batch.records(Kind.ACCOUNTS, layout.accounts())) {
      try {
        List<String> fields = row.fields("NAME:PASSWORD:LAST_LOGIN:CHARACTERS");
        accounts.add(
            new Account(
                row.name(),
                fields.get(1),
                Splitter.on(';').trimResults().omitEmptyStrings().splitToList(fields.get(3)),
                row.source()));
      } catch (Unusable fault) {
        batch.report.left(Kind.ACCOUNTS, row.name(), fault);
      }
    }
    return accounts;
  }

  static String line(String name, String hash, List<String> characters, long now) {
    return name + ":" + hash + ":" + now + ":" + String.join(";", characters) + ":" + now + ":\n";
  }
}
