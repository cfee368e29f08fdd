package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.Game;
import org.crosswind.game.dialogue.Exchange;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.movement.FreeSpots;
import org.crosswind.game.players.Player;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** The methods that make, move and remove objects, and have them act. */
final class ObjectMethods {
  private static final int ALWAYS_APPLY = 1;
  private static final int ALWAYS_UNAPPLY = 2;
  private static final int IGNORE_CURSE = 32;

  private final ApiSection<GameObject> api;
  private final Game game;
  private final Puppetry puppetry;
  private final ArchetypeApi archetypes;
  private final ScriptServices services;

  ObjectMethods(
      ApiSection<GameObject> api, Game game, ArchetypeApi archetypes, ScriptServices services) {
    this.api = api;
    this.game = game;
    this.archetypes = archetypes;
    this.services = services;
    puppetry = game.quests.puppetry;
  }

  void define(ScriptTimers timers) {
    making();
    moving();
    using();
    api.procedure(
        "Say(text: str)",
        "Has it speak. In a conversation this is heard after the player's words.",
        (self, a) -> say(self, a.text(0)));
    api.alias("Speak");
    api.function(
        "CreateTimer(delay: int, mode: int) -> int",
        "Has its timer hook run after so many seconds (mode 1) or ticks (mode 2). Returns the timer's number; -1 if there are too many, -2 without such a hook, -3 for another mode. Timers are not saved.",
        (self, a) -> timers.create(self, a.whole(0), a.integer(1)));
    api.function(
        "Event(activator: Object, other: Object, message: str, fix: int = 0) -> int",
        "Runs its user hook, and returns the answer. `fix` has no effect.",
        (self, a) ->
            game.quests.hooks.run(
                new Occasion(
                    HookKind.USER,
                    self,
                    ScriptHandle.objectOrNone(a, 0),
                    ScriptHandle.objectOrNone(a, 1),
                    a.text(2),
                    null)));
  }

  private void say(GameObject self, String text) {
    Exchange exchange = services.current().exchange;
    if (exchange == null || !exchange.answer(self, text)) {
      puppetry.say(self, text);
    }
  }

  private static GameObject thing(GameObject object) {
    checkArgument(Player.of(object) == null, "that cannot be done to a player");
    return object.head();
  }

  private void making() {
    api.function(
        "CreateObject(name: str) -> Object | None",
        "Makes an object inside it, as `CreateObjectByName` would. Returns the stack that this joined.",
        (self, a) ->
            Optional.ofNullable(archetypes.create(a.text(0)))
                .map(self.inventory()::add)
                .orElse(null));
    api.function(
        "Clone(shallow: int) -> Object",
        "A twin that is nowhere yet: with 0 including what it holds, with 1 empty.",
        (self, a) -> {
          checkArgument(a.whole(0) == 0 || a.whole(0) == 1, "Clone takes 0 or 1");
          GameObject twin = game.core.objects.create(self.head().snapshotAlone());
          twin.set(IntField.TYPE, twin.type() == ObjectType.PLAYER ? 0 : twin.get(IntField.TYPE));
          if (a.whole(0) == 0) {
            // A player may nest one deeper than a twin can be saved, so each item is checked.
            self.head()
                .contents()
                .forEach(item -> twin.inventory().addApart(game.core.objects.copy(item)));
          }
          return twin;
        });
    api.function(
        "Split(count: int) -> Object",
        "Takes so many from the stack. They are nowhere until they are put somewhere.",
        (self, a) -> {
          checkArgument(
              a.whole(0) > 0 && a.whole(0) <= self.count(),
              "cannot take %s of %s",
              a.whole(0),
              self.count());
          return game.core.objects.split(thing(self), a.integer(0));
        });
    api.procedure(
        "Remove()",
        "Destroys it. If it lay on a map, what it held falls there.",
        (self, a) -> {
          ScriptCall call = services.current();
          if (call.who == self && self.place() == null) {
            thing(self).destroy();
          } else {
            game.combat.remains.destroy(thing(self));
          }
        });
  }

  private void moving() {

    api.function(
        "InsertInto(holder: Object) -> Object",
        "Puts it inside another. Returns the stack that it joined.",
        (self, a) -> {
          GameObject holder = ScriptHandle.object(a, 0).head();
          GameObject item = thing(self);
          checkArgument(
              holder != item && !holder.isInside(item), "an object cannot be put inside itself");
          return puppetry.insert(item, holder);
        });
    api.function(
        "Teleport(map: Map, x: int, y: int) -> int",
        "Puts it on that square. Returns 0, or 1 if the square is off the map or has no free square within three steps.",
        (self, a) -> {
          Square square = MapApi.square(ScriptHandle.argument(a, 0, GameMap.class), a, 1);
          if (square == null || FreeSpots.first(self.head(), square) == null) {
            return 1;
          }
          puppetry.place(self.head(), square);
          return 0;
        });
    api.procedure(
        "Reposition(x: int, y: int)",
        "Moves it on its own map, to that square or the nearest with room.",
        (self, a) ->
            Optional.ofNullable(near(self, a))
                .ifPresent(square -> game.mechanisms.teleports.onto(self.head(), square, self)));
    api.function(
        "Move(direction: int) -> int",
        "Takes one step, and tells whether the way was free.",
        (self, a) -> puppetry.step(self, Direction.of(a.integer(0))));
    api.function(
        "MoveTo(x: int, y: int) -> int",
        "Takes one step of the way to a square. Returns 0 if it was there already, 1 if it moved, and 2 if it could not.",
        (self, a) ->
            switch (puppetry.approach(self.head(), near(self, a))) {
              case ARRIVED -> 0;
              case CLOSER -> 1;
              case BLOCKED -> 2;
            });
    api.procedure(
        "Take(item: Object)",
        "Has it pick something up, from wherever that is.",
        (self, a) -> puppetry.take(self, thing(ScriptHandle.object(a, 0))));
    api.procedure(
        "Drop(item: Object)",
        "Has it drop something.",
        (self, a) -> puppetry.drop(self, thing(ScriptHandle.object(a, 0))));
  }

  private static @Nullable Square near(GameObject self, PyArguments coordinates) {
    Square here = self.square();
    return here == null ? null : MapApi.square(here.map(), coordinates, 0);
  }

  private void using() {
    api.function(
        "Apply(other: Object, flags: int) -> int",
        "Has whichever of the two is alive use the other, and tells whether that has a use. Flag 1 never takes off, 2 only takes off, and 32 does so despite a curse.",
        (self, a) -> {
          GameObject other = ScriptHandle.object(a, 0);
          return (self.is(Flag.ALIVE) && !other.is(Flag.ALIVE))
              ? apply(self, other, a.integer(1))
              : apply(other, self, a.integer(1));
        });
    api.procedure(
        "ActivateRune(victim: Object)",
        "Springs this rune or trap on someone.",
        (self, a) -> game.mechanisms.traps.spring(self, ScriptHandle.object(a, 0)));
    api.function(
        "CheckTrigger(cause: Object) -> int",
        "Sets off this trigger as if by that object. Returns 1 for a handle, or if an altar took all of it.",
        (self, a) -> {
          GameObject cause = ScriptHandle.object(a, 0);
          if (self.type() == ObjectType.TRIGGER) {
            return game.core.behaviours.of(self).stream()
                .anyMatch(behaviour -> behaviour.onApply(self, cause));
          }
          game.core
              .behaviours
              .of(self)
              .forEach(behaviour -> behaviour.onMoveOn(self, cause, cause));
          return cause.isDestroyed();
        });
  }

  private boolean apply(GameObject user, GameObject item, int flags) {
    boolean worn = item.is(Flag.APPLIED);
    if ((flags & (worn ? ALWAYS_APPLY : ALWAYS_UNAPPLY)) != 0) {
      return true;
    } else if (worn && (flags & IGNORE_CURSE) != 0 && item.holder() == user) {
      game.items.equipment.release(user, item);
      return true;
    }
    return puppetry.apply(user, item);
  }
}
