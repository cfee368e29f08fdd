package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;

/**
 * A player who trades beads over the market's counter, banks them, and leaves them in a private
 * den, until the server dies.
 */
final class Trader implements AutoCloseable {
  static final int BEADS = 1_000_000;
  private static final Pattern BALANCE = Pattern.compile("balance (\\d+)");

  private static final String BANK =
      """
      import Crossfire, os, sqlite3
      who = Crossfire.WhoAmI()
      amount = int(Crossfire.ScriptParameters())
      db = sqlite3.connect(os.path.join(Crossfire.LocalDirectory(), 'bank.db'))
      with db:
          db.execute('CREATE TABLE IF NOT EXISTS entry (name TEXT, beads INT)')
          if amount:
              who.CheckArchInventory('bead').Quantity -= amount
              db.execute('INSERT INTO entry VALUES (?, ?)', (who.Name, amount))
      balance, = db.execute('SELECT SUM(beads) FROM entry WHERE name = ?', (who.Name,)).fetchone()
      who.Write(f'balance {balance or 0}')
      """;

  private final TestClient client;
  private final Ledger ledger;
  private boolean atHome;

  static void writeWorld(Path folder) {
    String room = "arch map;width 1;height 1;end;arch tile;%s;end;arch way;slaying %s;end;";
    new Folder(folder.resolve("data"))
        .write(
            "things.arc",
            """
            Object tile\nface tile.111\nis_floor 1\nno_pick 1\nend
            Object way\nface tile.111\ntype 66\nno_pick 1\nend
            Object bead\nface tile.111\nnrof 1\nweight 1\nend
            """)
        .pictures("tile.111")
        .write(
            "maps/market",
            (room.formatted("unique 1", "/den;unique 1") + "arch bead;nrof " + BEADS + ";end")
                .replace(';', '\n'))
        .write("maps/den", room.formatted("unique 0", "/market").replace(';', '\n'))
        .write("maps/python/bank.py", BANK)
        .write(
            "maps/python/events/init/bank.py",
            "import Crossfire\nCrossfire.RegisterCommand('bank', '/python/bank', 0)\n");
  }

  /** Counts its beads, and ends in the market. */
  Trader(TestClient client) {
    this.client = client;
    client.goTo("/market");
    takeExit();
    int home = beadsAt(0);
    takeExit();
    ledger = new Ledger(new Ledger.Holdings(beadsAt(client.tag), home, bank(0)));
  }

  Ledger ledger() {
    return ledger;
  }

  int beadsInMarket() {
    client.type("run_stop");
    return beadsAt(0);
  }

  int tick() {
    return client.ticks;
  }

  private int beadsAt(int location) {
    return client.at(location).stream()
        .filter(item -> item.name().contains("bead"))
        .mapToInt(TestClient.Item::count)
        .sum();
  }

  private void takeExit() {
    int way = client.item(0, "way").tag();
    client.send("apply " + way);
    client.until(
        () -> client.at(0).stream().anyMatch(it -> it.name().equals("way") && it.tag() != way));
    atHome = !atHome;
  }

  private int bank(int amount) {
    String reply = client.type("bank " + amount);
    Matcher balance = BALANCE.matcher(reply);
    assertThat(balance.find()).as(reply).isTrue();
    return Integer.parseInt(balance.group(1));
  }

  void playUntilKilled(Random random) {
    try {
      while (true) {
        move(random);
      }
    } catch (UncheckedIOException e) {
      assertThat(e.getCause()).isInstanceOfAny(EOFException.class, SocketException.class);
    }
  }

  /** The pack is never emptied, so that the bank has a pile to add to. */
  private void move(Random random) {
    Ledger.Holdings now = ledger.latest();
    int amount = 1 + random.nextInt(500);
    int place = random.nextInt(5);
    if (place == 0 || (atHome && now.pack() == 0)) {
      takeExit();
      return;
    }
    boolean banking = place == 1 && now.pack() > 0;
    int there = banking ? now.bank() : atHome ? now.home() : BEADS;
    boolean giving = now.pack() > amount && (there < amount || random.nextBoolean());
    int given = giving ? amount : -Math.min(amount, there);
    if (given == 0) {
      return;
    }
    ledger.ask(now.moved(given, atHome && !banking ? given : 0, banking ? given : 0));
    if (banking) {
      client.send(command("bank " + given));
    } else {
      client.send(command((giving ? "drop " : "take ") + Math.abs(given) + " bead"));
    }
    client.until(() -> beadsAt(client.tag) == ledger.latest().pack());
    ledger.confirm(new Ledger.Moment(System.nanoTime(), client.ticks));
  }

  private static String command(String line) {
    return "ncom " + TestClient.bytes(2, 0) + TestClient.bytes(4, 0) + line;
  }

  @Override
  public void close() {
    client.close();
  }
}
