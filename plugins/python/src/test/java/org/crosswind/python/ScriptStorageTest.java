package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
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
  @ValueSource(strings = {"1 / 0", "while True: pass", "exit()"})
  void aScriptThatEndsInATransactionLeavesNoChangeAndNoLock(String ending) {
    stage.tick(Checkpoints.INTERVAL);
    stage.crash();
    python.start(Duration.ofSeconds(2), Runnable::run);
    hero = stage.resume("Ada");
    String open = "db = sqlite3.connect(at('bank.db'))\n";
    run(
        open
            + "db.executescript('PRAGMA locking_mode = EXCLUSIVE; CREATE TABLE t(a); INSERT INTO t VALUES (1)')\n"
            + "db.execute('INSERT INTO t VALUES (20)')\n"
            + ending);
    assertThat(takeTroubles()).hasSize(ending.equals("exit()") ? 0 : 1);
    run(open + "with db: db.execute('INSERT INTO t VALUES (300)')");
    restart();
    assertThat(run(open + "who.Write(str(db.execute('SELECT sum(a) FROM t').fetchone()[0]))"))
        .isEqualTo("301");
  }

  @Test
  void aConnectionThatIsKeptOutlivesAnyNumberThatAreDropped() {
    run(
        """
        plain, rich = sqlite3.connect(at('a.db')), sqlite3.connect(at('a.db'))
        plain.execute('PRAGMA foreign_keys = ON')
        rich.execute('CREATE TEMP TABLE scrap AS SELECT 7')
        for _ in range(2000): sqlite3.connect(at('a.db')).execute('SELECT 1')
        assert plain.execute('PRAGMA foreign_keys').fetchall() == [(1,)]
        assert rich.execute('SELECT * FROM scrap').fetchall() == [(7,)]
        """);
    assertThat(takeTroubles()).isEmpty();
  }

  @Test
  void whatIsTooLargeToSaveIsRefusedAsItIsWritten() {
    String refusals =
        run(
            """
            def refusal(action):
                try: action()
                except (OSError, sqlite3.Error) as error: who.Write(str(error)[-40:])
            file, shelf, db = open(at('notes'), 'w'), shelve.open(at('shelf')), sqlite3.connect(at('a.db'))
            file.write('kept')
            shelf['a'] = 'kept'
            db.executescript("CREATE TABLE t(a); INSERT INTO t VALUES ('kept'); PRAGMA max_page_count = 9999999")
            refusal(lambda: file.write('é' * (33 << 20)))
            refusal(lambda: shelf.update(a='x' * (65 << 20)))
            refusal(lambda: shelf.update({'k' * 9000: 1}))
            refusal(lambda: db.execute('INSERT INTO t VALUES (zeroblob(40 << 20)), (zeroblob(40 << 20))'))
            db.commit()
            """);
    assertThat(refusals).containsSubsequence("64 MB", "64 MB", "16384 characters", "full");
    restart();
    assertThat(
            run(
                "who.Write(str([open(at('notes')).read(), dict(shelve.open(at('shelf'))), sqlite3.connect(at('a.db')).execute('SELECT a FROM t').fetchall()]))"))
        .isEqualTo("['kept', {'a': 'kept'}, [('kept',)]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "tr-TR", "de-DE", "th-TH-u-ca-buddhist-nu-thai"})
  void theMachinesLocaleChangesNothing(String language) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      run(
          """
          import time
          try: divmod(1, 2, 3)
          except TypeError as error: assert '3' in str(error), error
          assert 'éI'.lower() == 'éi' and 'éi'.upper() == 'ÉI' and float('INF') > 0
          assert 'é'.encode('ISO-8859-1') == b'\\xe9' and f'{1234.5:,.1f} {255:X}' == '1,234.5 FF'
          assert time.strftime('%Y %B %a %j', time.gmtime(0)) == '1970 January Thu 001'
          open(at('bank'), 'w').write('100')
          """);
      restart();
    } finally {
      Locale.setDefault(usual);
    }
    run("open(at('bank'), 'w').write('200')");
    restart();
    assertThat(run("who.Write(open(at('bank')).read())")).isEqualTo("200");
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
