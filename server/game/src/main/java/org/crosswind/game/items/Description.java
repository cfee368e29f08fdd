package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.Objects;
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
import org.crosswind.game.races.Dragon;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The lines that examining an object gives. */
final class Description {
  private final Catalogue<Material> materials;
  private final Catalogue<Archetype> archetypes;

  Description(Catalogue<Material> materials, Catalogue<Archetype> archetypes) {
    this.materials = materials;
    this.archetypes = archetypes;
  }

  String of(GameObject item, GameObject viewer) {
    boolean several = item.count() > 1;
    boolean dragon = Dragon.hasDragonRace(viewer);
    String customName = item.get(TextField.CUSTOM_NAME);
    Material material = materials.find(item.get(TextField.MATERIALNAME));
    return Stream.of(
            (several ? "Those are " + item.count() + " " : "That is: ")
                + ItemNames.withState(item)
                + " "
                + Qualities.of(item, dragon),
            item.isIdentified()
                ? ""
                : "There may be more to " + (several ? "them" : "it") + " than you can tell.",
            customName == null ? "" : "You call " + (several ? "them " : "it ") + customName + ".",
            detailsByType(item, viewer),
            material == null ? "" : "Material: " + material.description() + ".",
            slots(item, viewer),
            item.is(Flag.NO_PICK) || item.totalWeight() == 0
                ? ""
                : "Weight: " + ItemNames.kilograms(item.totalWeight()) + ".",
            item.is(Flag.IS_BUILDABLE) ? "A builder can change it." : "",
            lore(item))
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  private String detailsByType(GameObject item, GameObject viewer) {
    if (item.is(Flag.MONSTER)) {
      return CreatureTraits.condition(item, viewer);
    }
    if (!item.isIdentified()) {
      return "";
    }
    return switch (item.type()) {
      case SKILL_TOOL, SKILLSCROLL ->
          archetypes.all().stream()
              .filter(
                  skill ->
                      skill.type() == ObjectType.SKILL
                          && Objects.equals(skill.get(TextField.SKILL), item.get(TextField.SKILL)))
              .findFirst()
              .map(Description::message)
              .orElse("");
      case SPELLBOOK, SCROLL, ROD, POTION -> message(item.inventory().find(ObjectType.SPELL));
      case WAND ->
          message(item.inventory().find(ObjectType.SPELL))
              + "Charges left: "
              + DeviceFields.charges(item)
              + ".";
      case BOOK ->
          item.get(TextField.MSG) == null ? "Its pages are blank." : "There is writing in it.";
      case LAMP -> "Fuel left: " + new LampFields(item).fuel() + ".";
      default -> "";
    };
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
