package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.Optional;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.Game;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyObject;

/**
 * The attributes of an object that are worked out: its names, its looks, where it is and whom it
 * knows.
 */
final class ObjectAttributes {
  private final ApiSection<GameObject> api;
  private final Game game;

  ObjectAttributes(ApiSection<GameObject> api, Game game) {
    this.api = api;
    this.game = game;
  }

  void define() {
    api.members.add(
        new ApiSection.Member(
            "Exists: bool",
            "False once the object has been removed or its map unloaded. Anything else then raises ReferenceError.",
            a -> Py.newBoolean(((ScriptHandle) a.get(0)).exists()),
            null));
    identity();
    whereabouts();
    relations();
    keys();
  }

  private void identity() {
    api.attribute(
        "Name: str",
        "The name as a player sees it, such as \"sword +1 (wielded)\". Setting it sets the plural too.",
        ItemNames::withState,
        (self, a) -> rename(self, a.text(0)));
    api.attribute(
        "NamePl: str",
        "The plain name of several.",
        GameObject::pluralName,
        (self, a) -> self.set(TextField.NAME_PL, a.text(0)));
    api.attribute("NameSingular: str", "The plain name of one.", GameObject::name);
    api.function(
        "QueryName() -> str", "The same as `Name`.", (self, a) -> ItemNames.withState(self));
    api.attribute(
        "Message: str | None",
        "Its text, which ends in a line break.",
        self -> self.get(TextField.MSG),
        (self, a) ->
            self.set(
                TextField.MSG,
                !a.has(0) || a.text(0).isEmpty()
                    ? null
                    : a.text(0).endsWith("\n") ? a.text(0) : a.text(0) + "\n"));
    api.attribute(
        "Count: int", "A number that no other object has while the server runs.", GameObject::tag);
    api.attribute(
        "Quantity: int",
        "How many there are, which is 1 for a thing that never stacks. Lowering it to 0 removes a stack.",
        GameObject::count,
        (self, a) -> resize(self, a.whole(0)));
    api.attribute("ArchName: str", "The name of its archetype.", self -> self.archetype().id());
    api.attribute("Archetype: Archetype", "Its archetype.", GameObject::archetype);
    api.attribute(
        "OtherArchetype: Archetype | None",
        "What it makes or turns into.",
        self -> game.core.content.archetypes().find(self.get(TextField.OTHER_ARCH)));
    api.attribute(
        "Material: dict",
        "What it is made of, under the keys \"Name\" and \"Number\".",
        ObjectAttributes::material);
    Faces faces = game.core.content.faces();
    api.attribute(
        "Face: str",
        "The name of its picture.",
        self -> self.shownFace().name(),
        (self, a) -> self.setFace(known(faces.find(a.text(0)), "face", a)));
    api.attribute(
        "Anim: str",
        "The name of its animation, or empty.",
        self -> Optional.ofNullable(self.animation()).map(Animation::name).orElse(""),
        (self, a) -> animate(self, known(faces.findAnimation(a.text(0)), "animation", a)));
  }

  private static void rename(GameObject self, String name) {
    checkArgument(Player.of(self) == null, "a player's name cannot be changed");
    self.rename(name, name);
  }

  private static void resize(GameObject self, long quantity) {
    if (quantity < 0) {
      throw Py.TypeError("a quantity cannot be negative");
    } else if (quantity == 0 && self.get(IntField.NROF) > 0 && Player.of(self) == null) {
      self.destroy();
    } else if (quantity != self.count()) {
      self.set(IntField.NROF, quantity);
    }
  }

  private static PyObject material(GameObject self) {
    PyObject material = PyValues.dictionary();
    material.__setitem__(PyValues.of("Name"), PyValues.of(self.get(TextField.MATERIALNAME)));
    material.__setitem__(PyValues.of("Number"), PyValues.of(self.get(IntField.MATERIAL)));
    return material;
  }

  private static <T> T known(@Nullable T found, String kind, PyArguments name) {
    if (found == null) {
      throw Py.TypeError("there is no " + kind + " " + name.get(0).__repr__());
    }
    return found;
  }

  private static void animate(GameObject self, Animation animation) {
    self.setAnimation(animation);
    animation.frames().stream().findFirst().ifPresent(self::setFace);
  }

  /** A player aboard a ship is still somewhere. */
  private static Optional<Square> square(GameObject self) {
    return Optional.ofNullable(Player.of(self) == null ? self.square() : self.location());
  }

  private void whereabouts() {
    Puppetry puppetry = game.quests.puppetry;
    api.attribute(
        "Map: Map | None",
        "The map it lies on; None while it is inside something. Setting it moves it to that map's entrance.",
        self -> square(self).map(Square::map).orElse(null),
        (self, a) ->
            puppetry.place(
                self.head(), MapApi.entrance(ScriptHandle.argument(a, 0, GameMap.class))));
    api.attribute(
        "X: int",
        "Its column; 0 while it is on no map.",
        self -> square(self).map(Square::x).orElse(0));
    api.attribute(
        "Y: int",
        "Its row; 0 while it is on no map.",
        self -> square(self).map(Square::y).orElse(0));
    api.attribute("Env: Object | None", "What holds it.", GameObject::holder);
    api.attribute(
        "Inventory: Object | None",
        "The newest thing it holds. Follow `Below` for the rest.",
        self -> ripe(self).firstItem() == null ? null : self.inventory().top());
    api.attribute("Above: Object | None", "The next object up in its pile.", GameObject::above);
    api.attribute("Below: Object | None", "The next object down in its pile.", GameObject::below);
    api.attribute(
        "Direction: int",
        "The way it points, as one of `Direction` or 0.",
        self ->
            Optional.ofNullable(Player.of(self))
                .map(player -> player.facing().number())
                .orElse(self.get(IntField.DIRECTION)),
        (self, a) -> {
          self.set(IntField.DIRECTION, Player.of(self) == null ? a.whole(0) : 0);
          puppetry.face(self, Direction.of(a.integer(0)));
        });
    api.alias("Facing");
    api.function(
        "OutOfMap(x: int, y: int) -> int",
        "Whether those coordinates are off its map and the loaded maps joined to it.",
        (self, a) ->
            square(self).map(here -> here.map().squareAt(a.integer(0), a.integer(1))).isEmpty());
    api.function(
        "CheckArchInventory(archetype: str) -> Object | None",
        "The newest thing it holds of that archetype.",
        (self, a) -> ofArchetype(ripe(self), a.text(0)));
    api.function(
        "CheckInventory(name: str) -> Object | None",
        "The same, or failing that a thing whose name starts so or whose `Slaying` is that.",
        (self, a) -> described(ripe(self), a.text(0)));
  }

  private GameObject ripe(GameObject self) {
    game.core.stocker.ripen(self);
    return self;
  }

  private static @Nullable GameObject ofArchetype(GameObject self, String id) {
    return self.inventory().find(item -> item.archetype().id().equals(id));
  }

  private static @Nullable GameObject described(GameObject self, String text) {
    GameObject exact = ofArchetype(self, text);
    return exact != null
        ? exact
        : self.inventory()
            .find(
                item ->
                    item.name().startsWith(text)
                        || text.equals(item.get(TextField.SLAYING))
                        || ItemNames.withState(item).startsWith(text));
  }

  private void relations() {
    api.attribute(
        "Owner: Object | None",
        "Who answers for a pet, missile or spell. It is not saved.",
        Owners::of,
        (self, a) -> Owners.set(self, ScriptHandle.objectOrNone(a, 0)));
    api.attribute(
        "Enemy: Object | None",
        "Whom it is fighting. It is not saved.",
        Foes::of,
        (self, a) -> Foes.set(self, ScriptHandle.objectOrNone(a, 0)));
    api.attribute("CurrentWeapon: Object | None", "The weapon it wields.", Melee::weaponOf);
    api.attribute(
        "Container: Object | None",
        "The container that a player has open.",
        self -> Optional.ofNullable(Player.of(self)).map(Player::openContainer).orElse(null));
    api.attribute(
        "DungeonMaster: int",
        "Whether it is a dungeon master.",
        self -> Optional.ofNullable(Player.of(self)).map(Player::isDungeonMaster).orElse(false));
    api.attribute("Money: int", "What it can spend, in silver coins.", game.shops.purses::wealth);
  }

  /** A key is saved as one word. */
  private static String key(PyArguments arguments) {
    String key = CharMatcher.whitespace().replaceFrom(arguments.text(0), '_');
    checkArgument(!key.isEmpty(), "a key cannot be empty");
    return key;
  }

  private void keys() {
    api.function(
        "ReadKey(key: str) -> str",
        "The text saved with the object under a key, or empty.",
        (self, a) -> Strings.nullToEmpty(self.extra(key(a))));
    api.function(
        "WriteKey(key: str, value: str, add: int = 0) -> int",
        "Saves a line of text under a key, and tells whether it did. A key that has no text yet needs `add`.",
        (self, a) -> {
          boolean allowed = a.integer(2, 0) != 0 || self.extra(key(a)) != null;
          if (allowed) {
            self.setExtra(key(a), a.text(1));
          }
          return allowed;
        });
    api.function(
        "GetResist(attack_type: int) -> int",
        "Its resistance in percent to one of `AttackTypeNumber`.",
        (self, a) -> resistance(a).map(self::get).orElse(0));
    api.procedure(
        "SetResist(attack_type: int, percent: int)",
        "Sets a resistance.",
        (self, a) -> resistance(a).ifPresent(field -> self.set(field, a.whole(1))));
  }

  private static Optional<IntField> resistance(PyArguments arguments) {
    return Optional.of(arguments.integer(0))
        .filter(number -> number >= 0 && number < AttackType.ALL.size())
        .map(number -> AttackType.ALL.get(number).resistance());
  }
}
