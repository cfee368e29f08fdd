package org.crosswind.game.towns;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.text.Lines;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Carries out the actions of Animator files. */
public final class Cues implements Performance.Stagehand {
  private static final Tone NOTICE = MessageType.MISC.in(Tone.Colour.NAVY);
  private static final Tone MESSAGE = MessageType.MISC.in(Tone.Colour.GREEN);

  private final Puppetry puppetry;
  private final Walking walking;
  private final Travel travel;
  private final Mailbox mailbox;
  private final Connections connections;
  private final ObjectFactory objects;
  private final Roster roster;

  public Cues(
      Puppetry puppetry,
      Walking walking,
      Travel travel,
      Mailbox mailbox,
      Connections connections,
      ObjectFactory objects,
      Roster roster) {
    this.puppetry = puppetry;
    this.walking = walking;
    this.travel = travel;
    this.mailbox = mailbox;
    this.connections = connections;
    this.objects = objects;
    this.roster = roster;
  }

  @Override
  public boolean perform(Performance performance, Screenplay.Cue cue) {
    GameObject actor = performance.actor;
    Player player = Player.of(actor);
    Square here = requireNonNull(actor.location());
    List<String> words = Lines.words(cue.text());
    switch (cue.verb()) {
      case "say" -> puppetry.say(actor, cue.text());
      case "notice" -> Player.tell(actor, NOTICE, cue.text());
      case "message" ->
          roster.on(here.map()).forEach(listener -> listener.tell(MESSAGE, cue.text()));
      case "apply" -> Optional.ofNullable(player).ifPresent(puppetry::applyUnderfoot);
      case "apply_object" ->
          underfoot(actor, cue.text())
              .or(() -> carried(actor, cue.text()))
              .ifPresent(item -> puppetry.apply(actor, item));
      case "pickup" ->
          Optional.ofNullable(actor.below()).ifPresent(item -> puppetry.take(actor, item));
      case "pickup_object" ->
          underfoot(actor, cue.text()).ifPresent(item -> puppetry.take(actor, item));
      case "drop_object" ->
          carried(actor, cue.text()).ifPresent(item -> puppetry.drop(actor, item));
      case "trigger" -> connections.signal(here.map(), Integer.parseInt(cue.text()), true, null);
      case "invisible" -> performance.setInvisible(Screenplay.isYes(cue.text()));
      case "wizard" -> performance.wizard = Screenplay.isYes(cue.text());
      case "ghosted" -> ghost(performance, here, Screenplay.isYes(cue.text()));
      case "teleport" ->
          teleport(
              actor,
              new Destination(
                  words.get(2), Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1))));
      case "moveto" -> {
        Square goal =
            here.map().squareAt(Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)));
        return puppetry.approach(actor, goal) != Puppetry.Approach.CLOSER || actor.square() == goal;
      }
      default -> moveOrTurn(performance, player, cue.verb());
    }
    return true;
  }

  private static Optional<GameObject> underfoot(GameObject actor, String name) {
    return Optional.ofNullable(actor.square())
        .map(square -> square.find(item -> item != actor && item.name().equals(name)));
  }

  private static Optional<GameObject> carried(GameObject actor, String name) {
    return Optional.ofNullable(actor.inventory().find(item -> item.name().equals(name)));
  }

  /** Stopping, firing and moving the camera only take time, as on the C server. */
  private void moveOrTurn(Performance performance, @Nullable Player player, String verb) {
    for (Direction direction : Direction.COMPASS) {
      String name = direction.title().replaceFirst("(north|south)(.)", "$1_$2");
      if (verb.equals("turn_" + name)) {
        puppetry.face(performance.actor, direction);
      } else if (verb.equals(name) && performance.wizard) {
        puppetry.glide(performance.actor, direction);
      } else if (verb.equals(name) && player == null) {
        puppetry.step(performance.actor, direction);
      } else if (verb.equals(name) && player != null) {

        Puppetry.attempt(player.body(), () -> walking.go(player, direction));
        player.orders().setHeading(Direction.STAY);
      }
    }
  }

  /** The actor leaves a copy of its body behind, and goes on unseen and through walls. */
  private void ghost(Performance performance, Square here, boolean ghosted) {
    performance.removeGhostBody();
    performance.wizard = ghosted;
    performance.setInvisible(ghosted);
    if (ghosted) {
      GameObject ghostBody = objects.create(performance.actor.snapshotAlone());
      ghostBody.set(IntField.TYPE, ObjectType.NONE.number());
      ghostBody.set(RealField.SPEED, 0);
      Stream.of(Flag.ALIVE, Flag.MONSTER).forEach(flag -> ghostBody.set(flag, false));
      Stream.of(Flag.NO_SAVE, Flag.NO_PICK).forEach(flag -> ghostBody.set(flag, true));
      here.addApart(ghostBody);
      performance.ghostBody = ghostBody;
    }
  }

  private void teleport(GameObject actor, Destination destination) {
    mailbox.then(
        travel.prepare(destination),
        square -> {
          if (actor.isInPlay()) {
            puppetry.place(actor, square);
          }
        },
        failure ->
            Player.tell(actor, Tone.FAILURE, "The way to " + destination.path() + " is closed."));
  }
}
