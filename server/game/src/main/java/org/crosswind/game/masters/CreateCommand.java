package org.crosswind.game.masters;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Lines;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** The dungeon master (DM) command {@code create}, which makes an object from an archetype. */
public final class CreateCommand extends MasterCommand {
  /** The most objects that one command makes of a kind that does not stack. */
  private static final int MAX_SEPARATE = 100;

  private static final int MAX_MAGIC = 127;
  private static final int MOST_WORDS_IN_NAME = 12;
  private static final Pattern FORM =
      Pattern.compile("(?:(\\d+) +(?:([+-]?\\d+) +)?)?(\\S+) *(.*)");
  private static final Pattern FIELD =
      Pattern.compile("(\\S+) +(?:\"([^\"]*)\"|([^\" ]+))(?: +|$)");
  private static final ImmutableSet<ObjectType> NEED_SPELLS =
      ImmutableSet.of(ObjectType.WAND, ObjectType.ROD, ObjectType.SCROLL, ObjectType.SPELLBOOK);

  private final Content content;
  private final ObjectFactory objects;
  private final Enchanter enchanter;
  private final MapStocker stocker;
  private final Patcher patcher;
  private final Movement movement;

  public CreateCommand(
      Content content,
      ObjectFactory objects,
      Enchanter enchanter,
      MapStocker stocker,
      Patcher patcher,
      Movement movement) {
    super(
        "create (COUNT (MAGIC)) ARCHETYPE (of SPELL | of ARTIFACT) (FIELD VALUE)...",
        "Makes objects, and puts the last on your stack. Creatures and large things appear beside you, and the rest in your inventory. Put a value with spaces in double quotes.");
    this.content = content;
    this.objects = objects;
    this.enchanter = enchanter;
    this.stocker = stocker;
    this.patcher = patcher;
    this.movement = movement;
  }

  @Override
  String perform(Player master, Input input) {
    Matcher form = FORM.matcher(input.text());
    expect(form.matches());
    GameObject model = objects.create(form.group(3));
    if (model == null) {
      throw new Refusal(
          "There is no archetype '"
              + PlayerText.plain(form.group(3))
              + "'. 'dumpallarchetypes WORD' searches them.");
    }
    Refusal.unless(model.type() != ObjectType.PLAYER, "Players cannot be created.");
    boolean stacks = model.get(IntField.NROF) > 0;
    int count =
        form.group(1) == null
            ? 1
            : number(form.group(1), 1, stacks ? Integer.MAX_VALUE : MAX_SEPARATE);
    if (stacks) {
      model.set(IntField.NROF, count);
    }
    if (form.group(2) != null) {
      model.set(IntField.MAGIC, number(form.group(2).replace("+", ""), -MAX_MAGIC, MAX_MAGIC));
    }
    String rest = form.group(4);
    setFields(
        model,
        rest.startsWith("of ")
            ? applySpellOrArtifact(model, Lines.words(rest.substring(3)))
            : rest);
    Refusal.unless(
        !NEED_SPELLS.contains(model.type()) || model.firstItem() != null,
        "That needs a spell: add 'of SPELL'.");
    patcher.touched(model);
    GameObject last = model;
    for (int made = 0; made < (stacks ? 1 : count); made++) {
      last = deliver(objects.copy(model), master);
    }
    Selection.push(master, last);
    return "Created " + Selection.label(last) + ".";
  }

  /**
   * Gives the object the spell or artifact named by as many of the words as possible, and returns
   * the others.
   */
  private String applySpellOrArtifact(GameObject model, List<String> words) {
    for (int used = Math.min(words.size(), MOST_WORDS_IN_NAME); used > 0; used--) {
      String name = String.join(" ", words.subList(0, used));
      if (enchanter.makeArtifact(model, name) || addSpell(model, name)) {
        return String.join(" ", words.subList(used, words.size()));
      }
    }
    throw new Refusal(
        "That is neither a spell nor an artifact that a " + model.name() + " can be.");
  }

  private boolean addSpell(GameObject model, String name) {
    Optional<Archetype> spell =
        content.archetypesOf(ObjectType.SPELL).stream()
            .filter(each -> each.id().equals(name) || each.name().equalsIgnoreCase(name))
            .findFirst();
    spell.ifPresent(
        found -> {
          model.inventory().addApart(objects.create(found));
          model.set(TextField.RANDOMITEMS, null);
        });
    return spell.isPresent();
  }

  private void setFields(GameObject model, String text) {
    Matcher field = FIELD.matcher(text);
    for (int at = 0; at < text.length(); at = field.end()) {
      expect(field.region(at, text.length()).lookingAt());
      patcher.patch(model, field.group(1), requireNonNullElse(field.group(2), field.group(3)));
    }
  }

  private GameObject deliver(GameObject object, Player master) {
    Square here = master.square();
    if (!object.is(Flag.AUTO_APPLY)) {
      stocker.stock(object, here.map().difficulty());
    }
    if (!object.is(Flag.ALIVE) && object.parts().isEmpty()) {
      return master.body().inventory().add(object);
    }
    movement.moveQuietly(object, requireNonNullElse(movement.roomNear(object, here), here));
    return object;
  }
}
