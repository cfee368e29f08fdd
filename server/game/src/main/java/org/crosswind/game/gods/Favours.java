package org.crosswind.game.gods;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The favours that a god grants a praying follower. On its treasure list each is an unseen book of
 * a certain name.
 */
public final class Favours {
  private interface Favour {
    /** Returns true if the rest of the god's treasure list is skipped. */
    boolean grant(Devotee devotee, Archetype book);
  }

  private final Map<String, Favour> byName = new HashMap<>();
  private final List<Archetype> spells;
  private final ObjectFactory objects;
  private final Workings workings;
  private final Fortune fortune;

  public Favours(
      Content content,
      ObjectFactory objects,
      Workings workings,
      Afflictions afflictions,
      WeaponBlessing weapons,
      Fortune fortune) {
    spells = content.archetypesOf(ObjectType.SPELL);
    this.objects = objects;
    this.workings = workings;
    this.fortune = fortune;
    byName.put("grace limit", this::graceLimit);
    byName.put("restore grace", (devotee, book) -> restoreGrace(devotee));
    byName.put("restore hitpoints", (devotee, book) -> restoreHitPoints(devotee));
    byName.put("restore spellpoints", this::restoreMana);
    byName.put("heal spell", this::castHealSpell);
    byName.put("remove curse", (devotee, book) -> removeCurse(devotee, false));
    byName.put("remove damnation", (devotee, book) -> removeCurse(devotee, true));
    byName.put(
        "heal depletion",
        (devotee, book) -> {
          if (afflictions.cure(devotee.body(), Ailment.DEPLETION)) {
            devotee.tell("What was drained from you is given back.");
          }
          return false;
        });
    byName.put("message", (devotee, book) -> speak(devotee, Tone.Colour.BLACK, book));
    byName.put(
        "voice_behind",
        (devotee, book) -> {
          devotee.tell("Someone speaks close behind you:");
          return speak(devotee, Tone.Colour.WHITE, book);
        });
    byName.put(
        "enchant weapon",
        (devotee, book) -> weapons.bless(devotee, FavourFields.levelsPerPlus(book)));
  }

  /**
   * Returns true if the rest of the treasure list is skipped. Other books, such as "avatar", do
   * nothing here.
   */
  boolean grant(Devotee devotee, Archetype book) {
    Favour favour = byName.get(book.name());
    return favour != null && favour.grant(devotee, book);
  }

  /**
   * Stops the rest of the list unless the follower has full grace, and at least that of the book.
   * Such a follower gets holy possession's own bonuses instead, without any of the god's.
   */
  private boolean graceLimit(Devotee devotee, Archetype book) {
    GameObject body = devotee.body();
    boolean tooLittle =
        body.get(IntField.GRACE) < Math.max(book.get(IntField.GRACE), body.get(IntField.MAXGRACE));
    GameObject possession = tooLittle ? objects.create(StockName.HOLY_POSSESSION.id()) : null;
    if (possession != null) {
      possession.set(IntField.SUBTYPE, SpellKind.CHANGE_ABILITY.number());
      castOn(body, possession);
    }
    return tooLittle;
  }

  private boolean restoreGrace(Devotee devotee) {
    GameObject body = devotee.body();
    boolean inDebt = body.get(IntField.GRACE) < 0;
    if (inDebt) {
      body.set(IntField.GRACE, fortune.high(body, 0, 9));
      devotee.tell("Your debts to heaven are forgiven.");
    }
    return inDebt;
  }

  private static boolean restoreHitPoints(Devotee devotee) {
    GameObject body = devotee.body();
    boolean hurt = body.get(IntField.HP) < body.get(IntField.MAXHP);
    if (hurt) {
      body.set(IntField.HP, body.get(IntField.MAXHP));
      devotee.tell("Every wound you have closes.");
    }
    return hurt;
  }

  /** Mana that is below half of the book's target is raised to between half and all of it. */
  private boolean restoreMana(Devotee devotee, Archetype book) {
    GameObject body = devotee.body();
    long most = (long) body.get(IntField.MAXSP) * FavourFields.manaPercent(book) / 100;
    if (body.get(IntField.SP) < most / 2) {
      body.set(IntField.SP, most * fortune.high(body, 1000, 1999) / 2000);
      devotee.tell("Mana pours into you from above.");
    }
    return false;
  }

  /** If the spell finds nothing to cure, the god goes on to the next entry. */
  private boolean castHealSpell(Devotee devotee, Archetype book) {
    return spells.stream()
        .filter(spell -> spell.name().equals(FavourFields.spellName(book)))
        .limit(1)
        .anyMatch(spell -> castOn(devotee.body(), objects.create(spell)));
  }

  /** Tells whether it worked. The follower did not ask for the spell, and is not told why not. */
  private boolean castOn(GameObject body, GameObject spell) {
    try {
      workings.of(spell).work(new Cast(body, body, spell, Direction.STAY));
      return true;
    } catch (Refusal needless) {
      return false;
    }
  }

  private static boolean removeCurse(Devotee devotee, boolean evenDamned) {
    List<GameObject> cursed =
        Reach.inside(devotee.body()).stream()
            .filter(item -> item.is(Flag.DAMNED) ? evenDamned : item.is(Flag.CURSED))
            .toList();
    for (GameObject item : cursed) {
      Stream.of(Flag.CURSED, Flag.DAMNED, Flag.KNOWN_CURSED).forEach(flag -> item.set(flag, false));
    }
    if (!cursed.isEmpty()) {
      devotee.tell("A shadow lifts from what you carry.");
    }
    return !cursed.isEmpty();
  }

  private static boolean speak(Devotee devotee, Tone.Colour colour, Archetype book) {
    devotee
        .player()
        .tell(
            MessageType.SKILL_PRAY.in(colour),
            Strings.nullToEmpty(book.get(TextField.MSG)).strip());
    return true;
  }
}
