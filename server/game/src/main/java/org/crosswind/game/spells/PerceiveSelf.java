package org.crosswind.game.spells;

import java.util.StringJoiner;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.races.Dragon;
import org.crosswind.world.GameObject;

/**
 * The perceive self spell, which tells casters their god, their abilities, their depleted stats and
 * what they are immune to.
 */
public record PerceiveSelf(Worship worship) implements Working {
  private static final Tone TONE = MessageType.SPELL_PERCEIVE_SELF.plain();

  @Override
  public void work(Cast cast) {
    GameObject body = cast.onlyPlayer().body();
    Archetype god = worship.godOf(body);
    var lines =
        new StringJoiner("\n")
            .add("You follow " + (god == null ? "no god" : god.name()) + ".")
            .add("You are: " + CreatureTraits.of(body));
    GameObject depletion = Ailment.DEPLETION.in(body);
    if (depletion != null) {
      IntField.STATS.stream()
          .filter(stat -> depletion.get(stat) < 0)
          .forEach(
              stat ->
                  lines.add(
                      "Your " + stat.key() + " is depleted by " + -depletion.get(stat) + "."));
    }
    if (body.get(IntField.GLOW_RADIUS) > 0) {
      lines.add("You give off light.");
    }
    body.contents().stream()
        .filter(item -> item.type() == ObjectType.SIGN && item.isInvisible())
        .forEach(
            immunity ->
                lines.add(
                    "You are immune to "
                        + immunity.name()
                        + " up to level "
                        + immunity.get(IntField.LEVEL)
                        + "."));
    Dragon dragon = Dragon.of(body);
    if (dragon != null) {
      AttackType focus = dragon.focus();
      lines.add("Your growth is focused on " + (focus == null ? "nothing" : focus.title()) + ".");
      Dragon.ELEMENTS.stream()
          .filter(element -> dragon.rank(element) > 0)
          .forEach(
              element ->
                  lines.add(
                      "Your rank in " + element.title() + " is " + dragon.rank(element) + "."));
    }
    Player.tell(body, TONE, lines.toString());
  }
}
