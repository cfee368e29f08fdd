package org.crosswind.protocol.view;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.stats.Gear;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.GameObject;

/** The figures one client has been told, and the stats packet with those that changed. */
final class StatsView {
  private static final int ARMOUR = 16;
  private static final int SPEED = 17;
  private static final int WEAPON_SPEED = 19;
  private static final int RANGE = 20;
  private static final int TITLE = 21;
  private static final int FLAGS = 25;
  private static final int WEIGHT_LIMIT = 26;
  private static final int EXPERIENCE = 28;
  private static final int ATTUNED = 29;
  private static final int RACE_STATS = 32;
  private static final int BASE_STATS = 39;
  private static final int APPLIED_STATS = 46;
  private static final int RESISTANCES = 100;

  private static final int FIRST_VERSION_WITH_RESISTANCES = 1025;
  private static final int FRACTION = 100_000;

  /** What anyone can reach in a statistic before race is added. */
  private static final int NATURAL_LIMIT = 20;

  private final Player player;
  private final PlayerStats stats;
  private final StatNumbers numbers;
  private final ClientOptions options;
  private final Outbox out;
  private final long[] sent = new long[256];
  private final Map<Integer, String> sentTexts = new HashMap<>();
  private final Packet packet = Packet.of("stats");
  private final int empty = packet.size();
  private long revisions = -1;
  private String range = "";

  StatsView(
      Player player, PlayerStats stats, StatNumbers numbers, ClientOptions options, Outbox out) {
    this.player = player;
    this.stats = stats;
    this.numbers = numbers;
    this.options = options;
    this.out = out;
    Arrays.fill(sent, Long.MIN_VALUE);
  }

  /** Looks at everything again, as when the client has asked for more. */
  void invalidate() {
    revisions = -1;
  }

  void update() {
    GameObject body = player.body();
    small(FLAGS, (player.orders().isFiring() ? 1 : 0) | (player.orders().isRunning() ? 2 : 0));
    long now = (long) body.revision() + body.inventory().revision() + player.sheet().revision();
    if (now != revisions || !range.equals(player.range())) {
      revisions = now;
      range = player.range();
      figures(body);
      skills(body);
      if (options.isOn(ClientOptions.Option.EXTENDED_STATS)) {
        origins(body);
      }
    }
    if (packet.size() > empty) {
      out.send(packet);
      packet.truncate(empty);
    }
  }

  private void figures(GameObject body) {
    StatNumbers.FIGURES.forEach((field, number) -> small(number, body.get(field)));
    if (changed(EXPERIENCE, body.get(LongField.EXP))) {
      packet.u64(body.get(LongField.EXP));
    }
    large(SPEED, (int) Math.round(body.speed() * FRACTION));
    large(WEAPON_SPEED, (int) Math.round(body.get(RealField.WEAPON_SPEED) * FRACTION));
    large(WEIGHT_LIMIT, stats.weightLimit(body));
    if (options.version() < FIRST_VERSION_WITH_RESISTANCES) {
      small(ARMOUR, body.get(IntField.RESIST_PHYSICAL));
    } else {
      for (int i = 0; i < StatNumbers.RESISTED.size(); i++) {
        small(RESISTANCES + i, body.get(StatNumbers.RESISTED.get(i).resistance()));
      }
    }
    if (options.isOn(ClientOptions.Option.SPELLMON)) {
      large(ATTUNED, body.get(IntField.PATH_ATTUNED));
      large(ATTUNED + 1, body.get(IntField.PATH_REPELLED));
      large(ATTUNED + 2, body.get(IntField.PATH_DENIED));
    }
    text(RANGE, range);
    text(TITLE, "Player: " + player.name() + " " + player.title());
  }

  private void skills(GameObject body) {
    for (GameObject skill = body.firstItem(); skill != null; skill = skill.above()) {
      Integer number = skill.type() == ObjectType.SKILL ? numbers.ofSkill(skill) : null;
      int level = Ints.constrainToRange(skill.get(IntField.LEVEL), 0, 255);
      if (number != null && changed(number, skill.get(LongField.EXP) << 8 | level)) {
        packet.u8(level).u64(skill.get(LongField.EXP));
      }
    }
  }

  /** Sends what each statistic is made of: race, base and applied. */
  private void origins(GameObject body) {
    var endowment = new Endowment(player);
    Gear gear = stats.refresh(player);
    // Clients show a stat as depleted when it is below base plus applied, so depletion is left out.
    GameObject depletion =
        body.inventory()
            .find(item -> StockName.DEPLETION.is(item.archetype()) && item.is(Flag.APPLIED));
    int offset = 0;
    for (IntField stat : StatNumbers.STATS.keySet()) {
      small(RACE_STATS + offset, NATURAL_LIMIT + body.archetype().get(stat));
      small(BASE_STATS + offset, endowment.stat(stat));
      small(
          APPLIED_STATS + offset, gear.total(stat) - (depletion == null ? 0 : depletion.get(stat)));
      offset++;
    }
  }

  /** If the value is new, notes it and writes the stat's number. */
  private boolean changed(int stat, long value) {
    if (sent[stat] == value) {
      return false;
    }
    sent[stat] = value;
    packet.u8(stat);
    return true;
  }

  private void small(int stat, int value) {
    if (changed(stat, value)) {
      packet.u16(Ints.constrainToRange(value, Short.MIN_VALUE, Short.MAX_VALUE));
    }
  }

  private void large(int stat, int value) {
    if (changed(stat, value)) {
      packet.u32(value);
    }
  }

  private void text(int stat, String value) {
    if (!value.equals(sentTexts.put(stat, value))) {
      packet.u8(stat).shortText(value);
    }
  }
}
