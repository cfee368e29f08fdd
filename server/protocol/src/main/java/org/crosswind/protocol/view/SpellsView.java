package org.crosswind.protocol.view;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Reagents;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.Tariff;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The client's list of spells. It follows the inventory, and each spell's price and damage follow
 * the player's levels and paths.
 */
final class SpellsView implements View {
  private record Shown(int mana, int grace, int damage) {}

  private final Player player;
  private final Tariff tariff;
  private final StatNumbers numbers;
  private final Client client;
  private Map<Integer, Shown> sent = Map.of();
  private long revisions = -1;
  private long basis;

  SpellsView(Player player, Tariff tariff, StatNumbers numbers, Client client) {
    this.player = player;
    this.tariff = tariff;
    this.numbers = numbers;
    this.client = client;
  }

  @Override
  public void update() {
    GameObject body = player.body();
    long now = (long) body.revision() + body.inventory().revision();
    if (now == revisions || !client.options().isOn(ClientOptions.Option.SPELLMON)) {
      return;
    }
    revisions = now;
    long before = basis;
    basis = basis(body);
    if (basis != before) {
      compare(body);
    }
  }

  /**
   * A digest of all that the list depends on, which changes far less often than the player does.
   */
  private static long basis(GameObject body) {
    long digest =
        Objects.hash(
            body.get(IntField.LEVEL),
            body.get(IntField.PATH_ATTUNED),
            body.get(IntField.PATH_REPELLED),
            body.get(IntField.PATH_DENIED));
    for (GameObject item = body.firstItem(); item != null; item = item.above()) {
      if (item.type() == ObjectType.SPELL || item.type() == ObjectType.SKILL) {
        digest =
            (digest * 1_000_003 + item.tag()) * 1_000_003
                + (item.type() == ObjectType.SPELL ? item.revision() : item.get(IntField.LEVEL));
      }
    }
    return digest;
  }

  private void compare(GameObject body) {
    var current = new HashMap<Integer, Shown>();
    for (GameObject spell : SpellLore.known(body)) {
      Tariff.Price price = tariff.of(body, spell);
      var shown =
          new Shown(
              small(price.mana()),
              small(price.grace()),
              small(new Cast(body, body, spell, Direction.STAY).damage()));
      current.put(spell.tag(), shown);
      Shown before = sent.get(spell.tag());
      if (before == null) {
        add(spell, shown);
      } else if (!before.equals(shown)) {
        client
            .out()
            .send(
                Packet.of("updspell")
                    .u8(0b111)
                    .u32(spell.tag())
                    .u16(shown.mana)
                    .u16(shown.grace)
                    .u16(shown.damage));
      }
    }
    sent.keySet().stream()
        .filter(tag -> !current.containsKey(tag))
        .forEach(tag -> client.out().send(Packet.of("delspell").u32(tag)));
    sent = current;
  }

  private void add(GameObject spell, Shown shown) {
    Packet packet =
        Packet.of("addspell")
            .u32(spell.tag())
            .u16(small(spell.get(IntField.LEVEL)))
            .u16(small(spell.get(IntField.CASTING_TIME)))
            .u16(shown.mana)
            .u16(shown.grace)
            .u16(shown.damage)
            .u8(
                spell.get(TextField.SKILL) == null
                    ? 0
                    : requireNonNullElse(numbers.ofSkill(spell), 0))
            .u32(spell.get(IntField.PATH_ATTUNED))
            .u32(client.pictures().introduce(spell.face()))
            .shortText(spell.name())
            .longText(Strings.nullToEmpty(spell.get(TextField.MSG)));
    if (client.options().get(ClientOptions.Option.SPELLMON) >= 2) {
      packet.u8(usage(spell)).shortText(Strings.nullToEmpty(spell.extra(Reagents.KEY)));
    }
    client.out().send(packet);
  }

  /**
   * What follows the spell's name: 1 for another spell, 2 for optional words, 3 for words that it
   * needs.
   */
  private static int usage(GameObject spell) {
    return switch (SpellKind.of(spell)) {
      case RUNE -> spell.get(TextField.OTHER_ARCH) == null ? 1 : 0;
      case CREATE_FOOD, CREATE_MISSILE -> 2;
      case SUMMON_MONSTER -> spell.get(TextField.RANDOMITEMS) == null ? 0 : 2;
      case MAKE_MARK -> 3;
      default -> 0;
    };
  }

  static int small(int value) {
    return Ints.constrainToRange(value, Short.MIN_VALUE, Short.MAX_VALUE);
  }
}
