package org.crosswind.game.magic;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.jspecify.annotations.Nullable;

/**
 * The spells that a creature knows. They are objects in its inventory, which a client's list
 * follows by itself.
 */
public final class SpellLore {
  private static final String DIRECT = "spelldirect_";

  private final Content content;
  private final ObjectFactory objects;

  public SpellLore(Content content, ObjectFactory objects, Sounds sounds) {
    this.content = content;
    this.objects = objects;
  }

  public static List<GameObject> known(GameObject creature) {
    return Inventories.all(creature, ObjectType.SPELL);
  }

  /** The known spell with exactly that name. */
  public static @Nullable GameObject known(GameObject creature, String name) {
    return Inventories.named(creature, ObjectType.SPELL, name);
  }

  /**
   * The known spell that the text names or starts with the name of, or else the only one whose name
   * starts with the text.
   */
  public static @Nullable GameObject match(GameObject creature, String text) {
    String typed = Ascii.toLowerCase(text);
    List<GameObject> spells = known(creature);
    GameObject whole =
        spells.stream()
            .filter(spell -> (typed + " ").startsWith(Ascii.toLowerCase(spell.name()) + " "))
            .max(Comparator.comparingInt(spell -> spell.name().length()))
            .orElse(null);
    List<GameObject> begun =
        spells.stream().filter(spell -> Ascii.toLowerCase(spell.name()).startsWith(typed)).toList();
    return whole == null && begun.size() == 1 ? begun.get(0) : whole;
  }

  /**
   * A new spell, by the name of its archetype, its own name, or the start of only one. Refuses if
   * there is none.
   */
  public GameObject create(String name) {
    List<Archetype> all = content.archetypesOf(ObjectType.SPELL);
    List<Archetype> found =
        Stream.<Predicate<Archetype>>of(
                spell -> spell.id().equals(name),
                spell -> spell.name().equals(name) && spell.id().startsWith("spell_"),
                spell -> spell.name().equals(name) && !spell.id().startsWith(DIRECT),
                spell -> spell.name().startsWith(name) && !spell.id().startsWith(DIRECT))
            .map(test -> all.stream().filter(test).toList())
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElseThrow(() -> new Refusal("There is no spell by that name."));
    Refusal.unless(
        found.size() == 1,
        "That could be any of: "
            + found.stream().map(Archetype::id).sorted().collect(joining(", "))
            + ".");
    return objects.create(found.get(0));
  }

  /**
   * Gives the pupil a copy of the spell, and tells whether it was new.
   *
   * @param gift whether it is a god's special prayer, which is marked startequip
   */
  public boolean teach(GameObject pupil, GameObject spell, boolean gift) {
    if (known(pupil, spell.name()) != null) {
      return false;
    }
    GameObject learnt = objects.copy(spell);
    learnt.set(Flag.STARTEQUIP, gift);
    pupil.inventory().addApart(learnt);
    Sounds.playTo(pupil, Notice.SoundKind.SPELL, spell, "learn");
    Player.tell(
        pupil,
        Tone.APPLIED,
        "You know "
            + spell.name()
            + " now. Type 'cast "
            + spell.name()
            + "' to ready it, or bind that to a key.");
    return true;
  }

  /** The known spell that a client names by its tag. */
  static @Nullable GameObject withTag(GameObject creature, int tag) {
    return creature.inventory().find(item -> item.tag() == tag && item.type() == ObjectType.SPELL);
  }

  /** Tells whether the creature knew a spell of that name. */
  public boolean forget(GameObject creature, String name) {
    return forget(creature, name, MessageType.APPLY_CURSED.in(Tone.Colour.NAVY));
  }

  @Internal
  public boolean forget(GameObject creature, String name, Tone tone) {
    GameObject spell = known(creature, name);
    if (spell != null) {
      spell.destroy();
      Player.tell(creature, tone, "You no longer know " + name + ".");
    }
    return spell != null;
  }
}
