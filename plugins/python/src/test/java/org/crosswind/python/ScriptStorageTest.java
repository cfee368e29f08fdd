package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptStorageTest extends ScriptedTest {
  private static final String IMPORTS =
      "import os, shelve, sqlite3\nat = lambda name: os.path.join(Crossfire.LocalDirectory(), name)\n";

  private Actor hero;

  @BeforeEach
  void enter() {
    stage.content("arc", "Object event_apply\ntype 116\nsubtype 1\ninvisible 1\nend\n");
    python.start();
    hero = stage.newPlayer();
  }

  private String run(String body) {
    return python.run(hero, IMPORTS + body);
  }

  private void restart() {
    python.restart();
    hero = stage.resume("Ada");
  }

  @Test
  void filesAndShelvesOutliveTheServerEvenIfNeverClosed() {
    run(
        """
        open(at('notes/día 1'), 'w').write('één\\n')
        print('twee', file=open(at('scrap'), 'a'))
        with open(at('big'), 'wb') as big:
            big.write(bytes(range(256)) * 400)
        shelve.open(at('plain'))['Zoë'] = [1, {'a': 'é'}]
        lazy = shelve.open(at('lazy'), writeback=True)
        lazy['list'] = []
        lazy['list'].append(2)
        """);
    restart();
    run(
        """
        assert list(open(at('notes/día 1'))) == ['één\\n'] and os.listdir(at('notes')) == ['día 1']
        assert dict(shelve.open(at('plain'))) == {'Zoë': [1, {'a': 'é'}]} and shelve.open(at('lazy'))['list'] == [2]
        with open(at('big'), 'r+b') as big:
            assert big.read() == bytes(range(256)) * 400
            big.truncate(3)
        os.rename(at('scrap'), at('kept'))
        """);
    restart();
    assertThat(
            run(
                "who.Write(f\"{os.path.getsize(at('big'))} {os.path.exists(at('scrap'))} {open(at('kept')).read()}\")"))
        .isEqualTo("3 False twee");
    assertThat(local).isEmptyDirectory();
  }

  @Test
  void aFileOnDiskIsReadUntilAScriptChangesIt() throws IOException {
    Files.writeString(local.resolve("log"), "old\r\n");
    Files.writeString(local.resolve("stale"), "");
    run("open(at('log'), 'a').write('new')\nos.remove(at('stale'))");
    restart();
    assertThat(run("who.Write(f\"{open(at('log')).readlines()} {os.listdir(at(''))}\")"))
        .isEqualTo("['old\\n', 'new'] ['log']");
    assertThat(local.resolve("log")).hasContent("old");
  }

  @Test
  void anExistingDatabaseOpensAndKeepsWhatIsCommitted() throws SQLException {
    try (Connection old = DriverManager.getConnection("jdbc:sqlite:" + local.resolve("bank.db"));
        Statement statement = old.createStatement()) {
      statement.executeUpdate(
          "PRAGMA journal_mode=WAL; CREATE TABLE account(name TEXT PRIMARY KEY, silver INT); INSERT INTO account VALUES ('Old', 5)");
    }
    String open = "db = sqlite3.connect(at('bank.db'))\n";
    run(
        open
            + """
        with db:
            assert db.execute('INSERT INTO account VALUES (:name, :silver)', {'silver': 2 ** 40, 'name': 'Zoë'}).lastrowid == 2
        try:
            db.execute("INSERT INTO account VALUES ('Old', 0)")
            assert False
        except sqlite3.IntegrityError:
            db.execute("INSERT INTO account VALUES ('Uncommitted', 0)")
        """);
    restart();
    run(
        open
            + "db.executemany('INSERT INTO account VALUES (?, 1)', [(str(n),) for n in range(3000)])\ndb.commit()");
    restart();
    assertThat(
            run(
                open
                    + "db.row_factory = sqlite3.Row\nwho.Write(' '.join(f\"{row['name']} {row[1]}\" for row in db.execute('SELECT * FROM account WHERE silver != 1')))\nwho.Write(str(db.execute('SELECT count(*) FROM account').fetchone()[0]))"))
        .isEqualTo("Old 5 Zoë 1099511627776\n3002");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void aCrashAtAnyTickNeitherLosesNorDoublesADeposit(int ticks) {
    String open = "db = sqlite3.connect(at('bank.db'))\nshelf = shelve.open(at('bank'))\n";
    hero.give("ruby", "nrof 10");
    run(
        open
            + "db.executescript('CREATE TABLE vault(n); INSERT INTO vault VALUES (0)')\nshelf['n'] = 0");
    stage.tick(Checkpoints.INTERVAL);
    run(
        open
            + "who.CheckInventory('ruby').Quantity -= 4\nshelf['n'] += 1\ndb.execute('UPDATE vault SET n = n + 3')\ndb.commit()");
    stage.tick(ticks);
    stage.crash();
    python.start();
    hero = stage.resume("Ada");
    assertThat(
            hero.carried("ruby")
                + " "
                + run(
                    open
                        + "who.Write(f\"{shelf['n']} {db.execute('SELECT n FROM vault').fetchone()[0]}\")"))
        .isIn(ticks == 5 ? List.of("6 1 3") : List.of("10 0 0", "6 1 3"));
  }
}
