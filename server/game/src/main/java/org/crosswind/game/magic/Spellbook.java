package org.crosswind.game.magic;

import java.util.stream.Collectors;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Literacy;
import org.crosswind.world.GameObject;

/**
 * The spellbook, from which a player learns a spell. It takes the spell's skill at the spell's
 * level, and literacy no more than ten below; the book is used up, learnt or not.
 */
public record Spellbook(
    SpellLore lore,
    Readiness readiness,
    Mishaps mishaps,
    Identification identification,
    Awards awards,
    Fortune fortune,
    StatBonuses bonuses)
    implements Behaviour {
  private static final int MAX_LEVELS_ABOVE_LITERACY = 10;
  private static final int BLESSED_BONUS = 5;
  private static final Tone ERROR = MessageType.APPLY_ERROR.plain();
  private static final Tone DESCRIPTION = MessageType.SPELL_INFO.in(Tone.Colour.BLUE);

  /** A spellbook has none of the styles of a readable, and so its opening has no type. */
  private static final Tone OPENING = MessageType.NONE.in(Tone.Colour.NAVY);

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player reader = Player.of(user);
    if (reader == null) {
      return false;
    }
    Literacy.requireSight(reader);
    GameObject spell =
        Needs.present(
            self.inventory().find(ObjectType.SPELL), Tone.APPLY_FAILED, "The pages hold no spell.");
    int level = spell.get(IntField.LEVEL);
    if (self.isCursedOrDamned()) {
      reader.tell(
          ERROR, "The " + self.name() + (self.is(Flag.DAMNED) ? " is damned." : " is cursed."));
      mishaps.ofCursedWriting(user, 7 * (level + 4));
      if (self.is(Flag.DAMNED) && fortune.high(user, 1, 10) == 1) {
        lore.forget(user, spell.name());
      }
      identification.identify(self).consume(1);
      return true;
    }
    if (SpellLore.known(user, spell.name()) != null) {
      identification.identify(self);
      throw new Refusal(Tone.APPLY_FAILED, "You know " + spell.name() + " already.");
    }
    GameObject spellSkill = readiness.skillFor(user, spell, ERROR);
    Refusal.unless(
        spellSkill == null || spellSkill.get(IntField.LEVEL) >= level,
        ERROR,
        "The spell in it takes level " + level + " in " + spell.get(TextField.SKILL) + ".");
    GameObject literacy = Literacy.requireSkillFor(user, self);
    int literacyLevel = literacy.get(IntField.LEVEL) + (self.is(Flag.BLESSED) ? BLESSED_BONUS : 0);
    Refusal.unless(
        level <= literacyLevel + MAX_LEVELS_ABOVE_LITERACY || reader.isDungeonMaster(),
        Tone.APPLY_FAILED,
        "You do not read well enough to follow it. That takes level "
            + (level - MAX_LEVELS_ABOVE_LITERACY)
            + " in literacy.");
    if (!self.is(Flag.IDENTIFIED)) {
      reader.tell(Tone.APPLIED, summary(spell));
    }
    study(user, identification.identify(self), spell, literacy, literacyLevel);
    return true;
  }

  private static String summary(GameObject spell) {
    String skill = spell.get(TextField.SKILL);
    String paths =
        SpellPath.in(spell.get(IntField.PATH_ATTUNED)).stream()
            .map(SpellPath::title)
            .collect(Collectors.joining(" and "));
    return "The book teaches "
        + spell.name()
        + ", of level "
        + spell.get(IntField.LEVEL)
        + (skill == null ? "" : " in " + skill)
        + (paths.isEmpty() ? "" : ", on the path of " + paths)
        + ".";
  }

  private void study(
      GameObject user, GameObject book, GameObject spell, GameObject literacy, int literacyLevel) {
    int learningStat = user.get(spell.get(IntField.GRACE) != 0 ? IntField.WIS : IntField.INT);
    if (user.is(Flag.CONFUSED)) {
      Player.tell(user, Tone.APPLY_FAILED, "The letters swim, and you read them all wrong.");
      mishaps.ofReading(
          user,
          -fortune.low(user, 0, spell.get(IntField.LEVEL)),
          Math.max(spell.get(IntField.SP), spell.get(IntField.GRACE)));
    } else if (book.is(Flag.STARTEQUIP)
        || fortune.low(user, 0, 100) - 5 * literacyLevel
            < bonuses.whole(StatBonuses.Table.INT_WIS_LEARN_SPELL, learningStat)) {
      Player.tell(user, OPENING, "You study " + ItemNames.base(book, false) + ".");
      String description = spell.get(TextField.MSG);
      if (description != null) {
        Player.tell(user, DESCRIPTION, description.strip());
      }
      lore.teach(user, spell, false);
      awards.gain(
          user, book.is(Flag.STARTEQUIP) ? 0 : awards.worth(user, book, literacy), literacy);
    } else {
      Sounds.playTo(user, Notice.SoundKind.SPELL, book, "fumble");
      Player.tell(
          user, Tone.APPLY_FAILED, "The spell slips from your mind, and the book crumbles.");
    }
    book.consume(1);
  }
}
