package org.crosswind.game.traps;

import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.mechanisms.Firewall;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Area;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Sets off runes and traps, whether they lie on the ground or are hidden in a door or chest. */
public final class Traps implements ActiveBehaviour {

  private static final int MAX_CASTINGS = 100;
  private static final int TURNS_SHOWN_WHEN_SPENT = 20;

  private final ObjectFactory objects;
  private final Connections connections;
  private final Harm harm;
  private final Diseases diseases;
  private final Events events;
  private final Dice dice;

  public Traps(
      ObjectFactory objects,
      Connections connections,
      Harm harm,
      Diseases diseases,
      Events events,
      Dice dice) {
    this.objects = objects;
    this.connections = connections;
    this.harm = harm;
    this.diseases = diseases;
    this.events = events;
    this.dice = dice;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    if (new TrapTerms(self).level() != 0 && mover.is(Flag.ALIVE)) {
      spring(self, mover);
    }
  }

  /** A trap on the ground flickers into sight now and then. */
  @Override
  public void onTurn(GameObject self) {
    var terms = new TrapTerms(self);
    if (terms.level() != 0 && self.square() != null) {
      boolean seen = dice.oneIn(terms.stealth());
      self.set(IntField.INVISIBLE, seen ? 0 : 1);
      TurnCost.turns(self, seen ? 1 : 0);
    }
  }

  /** Springs every trap that a door or container holds. */
  public void springInside(GameObject holder, GameObject victim) {
    holder.head().contents().stream()
        .filter(TrapTerms::isTrap)
        .forEach(trap -> spring(trap, victim));
  }

  /**
   * Sets off a trap. One that holds a spell casts it where the victim stands. Any other hurts a
   * living victim within a step of it.
   */
  public void spring(GameObject trap, GameObject victim) {
    var terms = new TrapTerms(trap);
    Square here = trap.location();
    Square there = victim.location();
    if (terms.charges() <= 0 || here == null || there == null) {
      return;
    }
    if (trap.get(IntField.CONNECTED) != 0) {
      connections.toggle(trap);
    }
    GameObject spell = Firewall.spellOf(trap, objects);
    if (spell == null && !(victim.is(Flag.ALIVE) && touches(here, victim))) {
      return;
    }
    String message = trap.get(TextField.MSG);
    if (message != null) {
      Player.tell(victim, MessageType.APPLY_TRAP.plain(), message);
    }
    show(trap);
    terms.addCharges(terms.isEverlasting() ? 0 : -1);
    if (spell == null) {
      hit(trap, victim);
    } else {
      cast(trap, spell, there);
    }
    if (terms.charges() <= 0) {
      terms.expireAfter(TURNS_SHOWN_WHEN_SPENT);
    }
  }

  private void hit(GameObject trap, GameObject victim) {
    harm.deal(victim, trap, trap.get(IntField.DAM), trap.get(IntField.ATTACKTYPE));
    GameObject disease = trap.inventory().find(ObjectType.DISEASE);
    if (disease != null && victim.isInPlay() && !PlayerDeath.isWaking(victim)) {
      diseases.infect(victim, disease);
    }
  }

  private static boolean touches(Square trap, GameObject victim) {
    Area reach = Area.around(trap, 1);
    return Stream.concat(Stream.of(victim), victim.parts().stream())
        .map(GameObject::location)
        .anyMatch(square -> square != null && reach.offsetOf(square) != null);
  }

  private void cast(GameObject trap, GameObject spell, Square target) {
    if (trap.place() != target) {
      target.addApart(trap);
    }
    for (int i = 0;
        i < Math.min(MAX_CASTINGS, new TrapTerms(trap).castings()) && trap.isInPlay();
        i++) {
      events.handler(SpellCaster.CALL).cast(trap, trap, spell, Direction.headingOf(trap));
    }
  }

  /** Briefly shows a picture of the trap on its square. */
  public void show(GameObject trap) {
    Square square = trap.location();
    GameObject picture = square == null ? null : objects.create(StockName.FOUND_TRAP.id());
    if (square != null && picture != null) {
      Animation animation = trap.animation();
      picture.setFace(
          animation == null || animation.frames().isEmpty()
              ? trap.face()
              : animation.frames().get(0));
      square.addApart(picture);
    }
  }
}
