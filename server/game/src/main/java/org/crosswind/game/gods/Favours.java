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
import org.crosswind.game.magic.Workings;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The favours that a god grants a praying follower. On its treasure list each is an unseen book of
 * a certain name.
 */
public final class Favours {
  private interface Favour {
    /** Tells whether that is the god's whole answer. */
    boolean grant(Devotee devotee, Archetype terms);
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
    byName.put("grace limit", this::limit);
    byName.put("restore grace", (devotee, terms) -> forgive(devotee));
    byName.put("restore hitpoints", (devotee, terms) -> mend(devotee));
    byName.put("restore spellpoints", this::refill);
    byName.put("heal spell", this::heal);
    byName.put("remove curse", (devotee, terms) -> cleanse(devotee, false));
    byName.put("remove damnation", (devotee, terms) -> cleanse(devotee, true));
    byName.put(
        "heal depletion",
        (devotee, terms) -> {
          afflictions.cure(devotee.body(), Ailment.DEPLETION);
          return false;
        });
    byName.put("message", (devotee, terms) -> speak(devotee, "", terms));
    byName.put(
        "voice_behind",
        (devotee, terms) -> speak(devotee, "Someone speaks close behind you:\n", terms));
    byName.put(
        "enchant weapon",
        (devotee, terms) -> weapons.bless(devotee, FavourFields.levelsPerPlus(terms)));
  }

  /**
   * Tells whether that is the god's whole answer. Other books, such as "avatar", do nothing here.
   */
  boolean grant(Devotee devotee, Archetype book) {
    Favour favour = byName.get(book.name());
    return favour != null && favour.grant(devotee, book);
  }

  /**
   * What comes later on the list takes full grace, and at least so much. Possession is the
   * consolation.
   */
  private boolean limit(Devotee devotee, Archetype terms) {
    GameObject body = devotee.body();
    boolean wanting =
        body.get(IntField.GRACE) < Math.max(terms.get(IntField.GRACE), body.get(IntField.MAXGRACE));
    if (wanting) {
      castOn(body, objects.create(StockName.HOLY_POSSESSION.id()));
    }
    return wanting;
  }

  private boolean forgive(Devotee devotee) {
    GameObject body = devotee.body();
    boolean inDebt = body.get(IntField.GRACE) < 0;
    if (inDebt) {
      body.set(IntField.GRACE, fortune.high(body, 0, 9));
      devotee.tell("Your debts to heaven are forgiven.");
    }
    return inDebt;
  }

  private static boolean mend(Devotee devotee) {
    GameObject body = devotee.body();
    boolean hurt = body.get(IntField.HP) < body.get(IntField.MAXHP);
    if (hurt) {
      body.set(IntField.HP, body.get(IntField.MAXHP));
      devotee.tell("Every wound you have closes.");
    }
    return hurt;
  }

  /**
   * The book's maxsp is a percentage of the follower's. Mana below half of that is raised above
   * half.
   */
  private boolean refill(Devotee devotee, Archetype terms) {
    GameObject body = devotee.body();
    long most = (long) body.get(IntField.MAXSP) * FavourFields.manaPercent(terms) / 100;
    if (body.get(IntField.SP) < most / 2) {
      body.set(IntField.SP, most * fortune.high(body, 1000, 1999) / 2000);
      devotee.tell("Mana pours into you from above.");
    }
    return false;
  }

  /** The book's slaying names the spell. One that finds nothing to cure is no answer. */
  private boolean heal(Devotee devotee, Archetype terms) {
    return spells.stream()
        .filter(spell -> spell.name().equals(FavourFields.spellName(terms)))
        .limit(1)
        .anyMatch(spell -> castOn(devotee.body(), objects.create(spell)));
  }

  /** Tells whether it worked. The follower did not ask for the spell, and is not told why not. */
  private boolean castOn(GameObject body, @Nullable GameObject spell) {
    try {
      if (spell != null) {
        workings.of(spell).work(new Cast(body, body, spell, Direction.STAY));
      }
      return spell != null;
    } catch (Refusal needless) {
      return false;
    }
  }

  private static boolean cleanse(Devotee devotee, boolean evenDamned) {
    List<GameObject> tainted =
        Reach.inside(devotee.body()).stream()
            .filter(item -> item.is(Flag.DAMNED) ? evenDamned : item.is(Flag.CURSED))
            .toList();
    for (GameObject item : tainted) {
      Stream.of(Flag.CURSED, Flag.DAMNED, Flag.KNOWN_CURSED).forEach(flag -> item.set(flag, false));
    }
    if (!tainted.isEmpty()) {
      devotee.tell("A shadow lifts from what you carry.");
    }
    return !tainted.isEmpty();
  }

  private static boolean speak(Devotee devotee, String opening, Archetype terms) {
    devotee.tell(opening + Strings.nullToEmpty(terms.get(TextField.MSG)).strip());
    return true;
  }
}
