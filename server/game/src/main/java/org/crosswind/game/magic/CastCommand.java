package org.crosswind.game.magic;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The commands {@code cast} and {@code invoke}, which ready a spell or cast it at once. A client
 * may give the spell's tag in place of its name.
 */
public final class CastCommand extends Command {
  /** A player has picked a spell to ready or to cast. */
  public record Chosen(Player player, GameObject spell) {}

  private final boolean atOnce;
  private final Casting casting;
  private final Readiness readiness;
  private final Tariff tariff;
  private final Ranges ranges;
  private final Events events;

  public CastCommand(
      boolean atOnce,
      Casting casting,
      Readiness readiness,
      Tariff tariff,
      Ranges ranges,
      Events events) {
    super(
        (atOnce ? "invoke" : "cast") + " (SPELL (WORDS))",
        Group.PLAYING,
        atOnce ? 1 : 0.2,
        (atOnce
                ? "Casts a spell now, the way you face, without changing what you fire."
                : "Readies a spell, so that firing casts it.")
            + " Some spells take further words, as in 'create food waybread'. With no spell, it lists those you know.");
    this.atOnce = atOnce;
    this.casting = casting;
    this.readiness = readiness;
    this.tariff = tariff;
    this.ranges = ranges;
    this.events = events;
  }

  @Override
  public void run(Player player, Input input) {
    GameObject body = player.body();
    Integer tag = Ints.tryParse(input.first());
    String text = input.text().strip();
    GameObject spell =
        text.isEmpty()
            ? null
            : tag == null ? SpellLore.match(body, text) : SpellLore.withTag(body, tag);
    if (spell == null) {
      list(player, Ascii.toLowerCase(text));
      return;
    }
    String words =
        (tag != null
                ? input.rest()
                : text.substring(Math.min(text.length(), spell.name().length())).strip())
            .replaceFirst("^of ", "");

    readiness.skillFor(body, spell);
    events.fire(new Chosen(player, spell));
    if (atOnce) {
      casting.cast(
          new Cast(
              body,
              body,
              spell,
              player.facing(),
              SpellRange.withCount(spell, words, input.count())));
    } else {
      SpellRange.ready(player, spell, words);
      ranges.select(player, Ranges.Slot.SPELL);
      String reagents = spell.extra(Reagents.KEY);
      player.tell(
          Tone.SUCCESS,
          "You ready "
              + spell.name()
              + "."
              + (reagents == null ? "" : " Each casting uses up " + reagents + "."));
    }
  }

  private void list(Player player, String start) {
    List<GameObject> spells =
        SpellLore.known(player.body()).stream()
            .filter(spell -> Ascii.toLowerCase(spell.name()).startsWith(start))
            .sorted(
                Comparator.comparing(CastCommand::skillOf)
                    .thenComparingInt(spell -> spell.get(IntField.LEVEL))
                    .thenComparing(GameObject::name))
            .toList();
    Refusal.unless(
        !spells.isEmpty(),
        start.isEmpty()
            ? "You know no spells."
            : "You know no spell like '" + PlayerText.plain(start) + "'.");
    var lines = new StringJoiner("\n").add("[fixed]" + row("Spell", "Skill", "Level", "Cost"));
    for (GameObject spell : spells) {
      lines.add(
          "[fixed]"
              + row(
                  spell.name(),
                  skillOf(spell),
                  spell.get(IntField.LEVEL),
                  Mastery.isDenied(player.body(), spell)
                      ? "denied"
                      : tariff.of(player.body(), spell).highest()));
    }
    player.tell(Tone.SUCCESS, lines.toString());
  }

  private static String skillOf(GameObject spell) {
    return Strings.nullToEmpty(spell.get(TextField.SKILL));
  }

  private static String row(String name, String skill, Object level, Object cost) {
    return String.format(Locale.ROOT, "%-30s %-12s %5s %6s", name, skill, level, cost);
  }
}
