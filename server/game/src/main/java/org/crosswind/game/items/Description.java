package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.stream.Stream;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.treasure.Material;
import org.crosswind.game.fields.DeviceFields;
import org.crosswind.game.fields.LampFields;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Qualities;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.races.Dragon;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The lines that examining an object gives. */
final class Description {
  private static final Tone MAGIC = MessageType.SPELL_INFO.in(Tone.Colour.BLUE);

  private final Catalogue<Material> materials;
  private final Catalogue<Archetype> archetypes;

  Description(Catalogue<Material> materials, Catalogue<Archetype> archetypes) {
    this.materials = materials;
    this.archetypes = archetypes;
  }

  void tell(Player player, GameObject item) {
    GameObject viewer = player.body();
    boolean several = item.count() > 1;
    String customName = item.get(TextField.CUSTOM_NAME);
    tell(
        player,
        Tone.EXAMINE,
        (several ? "Those are " + item.count() + " " : "That is: ")
            + Qualities.withName(item, Dragon.hasDragonRace(viewer)),
        item.isIdentified() ? "" : doubt(item, several ? "them" : "it"),
        customName == null ? "" : "You call " + (several ? "them " : "it ") + customName + ".");
    tell(player, MAGIC, item.isIdentified() ? spellOrSkill(item) : "");
    tell(
        player,
        Tone.EXAMINE,
        detailsByType(item, viewer),
        material(item),
        slots(item, viewer),
        weight(item),
        item.is(Flag.IS_BUILDABLE) ? "A builder can change it." : "",
        lore(item));
  }

  private static void tell(Player player, Tone tone, String... lines) {
    String text =
        Stream.of(lines).map(String::strip).filter(line -> !line.isEmpty()).collect(joining("\n"));
    if (!text.isEmpty()) {
      player.tell(tone, text);
    }
  }

  private static String doubt(GameObject item, String pronoun) {
    return "There may be more to "
        + pronoun
        + (item.is(Flag.NO_SKILL_IDENT)
            ? ", but a try at identifying " + pronoun + " has failed."
            : ", but no skill of yours can tell.");
  }

  /** What the item's spell, or the skill that it lends or teaches, does. */
  private String spellOrSkill(GameObject item) {
    String skill = item.get(TextField.SKILL);
    return switch (item.type()) {
      case SKILL_TOOL, SKILLSCROLL ->
          skill == null
              ? ""
              : archetypes.all().stream()
                  .filter(
                      each ->
                          each.type() == ObjectType.SKILL
                              && skill.equals(each.get(TextField.SKILL)))
                  .findFirst()
                  .map(Description::message)
                  .orElse("It is for a skill that nobody has heard of.");
      case SPELLBOOK, SCROLL, WAND, ROD, POTION -> message(item.inventory().find(ObjectType.SPELL));
      default -> "";
    };
  }

  private static String detailsByType(GameObject item, GameObject viewer) {
    if (item.is(Flag.MONSTER)) {
      return CreatureTraits.condition(item, viewer);
    }
    return switch (item.type()) {
      case WAND -> item.isIdentified() ? "Charges left: " + DeviceFields.charges(item) + "." : "";
      case BOOK ->
          item.get(TextField.MSG) == null ? "Its pages are blank." : "There is writing in it.";
      case LAMP -> "Fuel left: " + new LampFields(item).fuel() + ".";
      case POWER_CRYSTAL -> "Mana stored: " + item.get(IntField.SP) + ".";
      default -> "";
    };
  }

  private String material(GameObject item) {
    String name = item.get(TextField.MATERIALNAME);
    Material material = materials.find(name);
    return name == null
        ? ""
        : "Material: " + (material == null ? name : material.description()) + ".";
  }

  /** What is inside counts only if the thing can be lifted. */
  private static String weight(GameObject item) {
    long grams =
        Hands.isPortable(item)
            ? item.totalWeight()
            : (long) item.get(IntField.WEIGHT) * item.count();
    return grams <= 0 ? "" : "Weight: " + ItemNames.kilograms(grams) + ".";
  }

  private static String message(@Nullable Attributes thing) {
    return thing == null ? "" : Strings.nullToEmpty(thing.get(TextField.MSG));
  }

  private static String slots(GameObject item, GameObject viewer) {
    String needed =
        IntField.BODY_SLOTS.stream()
            .filter(slot -> item.get(slot) < 0)
            .map(
                slot ->
                    BodySlots.word(slot)
                        + (item.get(slot) < -1 ? " (" + -item.get(slot) + ")" : ""))
            .collect(joining(", "));
    return needed.isEmpty()
        ? ""
        : "Body slots: "
            + needed
            + (BodySlots.suit(viewer, item) ? "." : ". Your body has no place for it.");
  }

  /**
   * The msg of an identified item. Other objects use their msg for something else, such as
   * dialogue.
   */
  private static String lore(GameObject item) {
    String lore = message(item);
    return item.type().isIdentifiable()
            && item.isIdentified()
            && item.type() != ObjectType.BOOK
            && item.get(IntField.MOVE_ON) == 0
            && !lore.startsWith("@")
        ? lore
        : "";
  }
}
