package org.crosswind.game.skills;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The harvesting skills, such as mining and fishing, which get one of the crops held by whatever is
 * on the next square.
 */
public final class Harvesting implements Technique {
  /** Every outcome has this type, even a catch. */
  private static final Tone TONE = MessageType.SKILL_FAILURE.in(Tone.Colour.WHITE);

  private static final String TREASURE_KEY = "harvestitems";
  private static final String WHEN_EXHAUSTED = "harvest_exhaust_replacement";

  private final Repertoire repertoire;
  private final Treasures treasures;
  private final MapStocker stocker;
  private final ObjectFactory objects;
  private final Movement movement;
  private final PlayerStats stats;
  private final Dice dice;

  public Harvesting(
      Repertoire repertoire,
      Treasures treasures,
      MapStocker stocker,
      ObjectFactory objects,
      Movement movement,
      PlayerStats stats,
      Dice dice) {
    this.repertoire = repertoire;
    this.treasures = treasures;
    this.stocker = stocker;
    this.objects = objects;
    this.movement = movement;
    this.stats = stats;
    this.dice = dice;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    String verb = HarvestTerms.verbOf(attempt.skill());
    var gear =
        new HarvestTerms(
            requireNonNullElse(repertoire.takeUpTool(body, attempt.skill()), attempt.skill()));
    Refusal.unless(
        gear.object().extra("harvest_race") != null,
        TONE,
        "You need the right tool to " + verb + ".");
    Square square = attempt.square().next(attempt.direction());
    List<GameObject> crops = square == null ? List.of() : cropsOn(square, gear);
    Refusal.unless(!crops.isEmpty(), TONE, "There is nothing there to " + verb + ".");

    GameObject crop = dice.pick(crops);
    var terms = new HarvestTerms(crop);
    TurnCost.turns(body, gear.turnsFor(body));
    long levelsAbove = (long) attempt.level() - terms.level();
    if (new Fortune(dice).high(body, 0, 100)
        >= 10 + (levelsAbove > 0 ? Math.min(20, 2 * levelsAbove) : levelsAbove)) {
      Player.tell(body, TONE, "You " + verb + " for a while, with no luck.");
      return 0;
    }
    GameObject source = requireNonNull(crop.holder());
    gather(attempt, crop);
    if (crops.size() == 1 && crop.isDestroyed()) {
      exhaust(source);
    }
    return terms.experience();
  }

  private List<GameObject> cropsOn(Square square, HarvestTerms gear) {
    var crops = new ArrayList<GameObject>();
    for (GameObject source : square.objects()) {
      stocker.ripen(source);
      String list = source.extra(TREASURE_KEY);
      if (list != null) {
        source.setExtra(TREASURE_KEY, null);
        treasures.give(list, source, Generation.at(square.map().difficulty()));
      }
      if (!source.is(Flag.ALIVE)) {
        source.contents().stream()
            .filter(crop -> new HarvestTerms(crop).yieldsTo(gear))
            .forEach(crops::add);
      }
    }
    return crops;
  }

  /** A crop with no count never runs out. */
  private void gather(Attempt attempt, GameObject crop) {
    GameObject body = attempt.body();
    GameObject one = objects.copy(crop);
    one.set(IntField.NROF, Math.min(1, crop.get(IntField.NROF)));
    one.setExtra("harvestable", null);
    String name = ItemNames.counted(one);
    if (one.is(Flag.MONSTER)) {
      Square room = movement.roomNear(one, attempt.square());
      Refusal.unless(
          room != null, TONE, "There is no room here for " + name + ", which gets away.");
      movement.move(one, requireNonNull(room), body);
    } else {
      Refusal.unless(
          body.totalWeight() + one.totalWeight() <= stats.weightLimit(body),
          TONE,
          "You cannot carry " + name + " as well, and have to leave it.");
      PileLimits.requireRoom(body.inventory());
      body.inventory().add(one);
    }
    Player.tell(body, TONE, "You turn up " + name + ".");
    if (crop.get(IntField.NROF) > 0) {
      crop.consume(1);
    }
  }

  private void exhaust(GameObject source) {
    String replacement = source.extra(WHEN_EXHAUSTED);
    Square square = source.square();
    if (replacement != null && square != null) {
      GameObject remains = objects.create(replacement);
      if (remains != null) {
        square.addBelow(source, remains);
      }
      source.destroy();
    }
  }
}
