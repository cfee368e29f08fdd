package org.crosswind.game.skills;

import java.util.Arrays;
import java.util.function.Predicate;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.mechanisms.Doors;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.monsters.Senses;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.shops.Quotes;
import org.crosswind.game.shops.Till;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.traps.Traps;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;

/** Installs skills, skill tools and skill scrolls. */
@Internal
public final class SkillsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var skillTools = setup.get(SkillTools.class);
    var fortune = setup.get(Fortune.class);
    var techniques = setup.share(new Techniques(setup.get(Awards.class)));
    var repertoire =
        setup.share(
            new Repertoire(
                skillTools, setup.get(Ranges.class), setup.get(Equipment.class), setup.content));
    setup.behaviours.add(
        new SkillScroll(skillTools, setup.config.bonuses(), fortune, setup.content),
        ObjectType.SKILLSCROLL);
    setup.behaviours.passive(ObjectType.SKILL);
    setup.events.on(
        Equipment.Equipped.class,
        equipped -> repertoire.onEquipped(equipped.wearer(), equipped.item()));
    setup.events.handle(
        SkillUser.BY_PLAYER,
        (user, skill, direction) -> {
          techniques.use(techniques.attempt(user, skill, direction, ""));
          return true;
        });
    setup.events.handle(
        SkillUser.BY_MONSTER,
        (user, skill, direction) ->
            techniques.tryForMonster(techniques.attempt(user, skill, direction, "")));
    var gestures = setup.get(Gestures.class);
    techniques.beforeUse(
        attempt -> {
          if (attempt.skill().get(TextField.ANIM_SUFFIX) != null) {
            gestures.begin(attempt.player(), attempt.skill());
          }
        });
    thievery(setup);
    appraisal(setup);
    fighting(setup);
    techniques.add(new Oratory(setup.get(Pets.class), fortune), SkillKind.ORATORY);
    techniques.add(new Singing(fortune), SkillKind.SINGING);
    techniques.add(new Meditation(), SkillKind.MEDITATION);
    techniques.add(new Levitation(setup.objects), SkillKind.LEVITATION);
    techniques.add(
        new Harvesting(
            repertoire,
            setup.get(Treasures.class),
            setup.get(MapStocker.class),
            setup.objects,
            setup.get(Movement.class),
            setup.get(PlayerStats.class),
            setup.dice),
        SkillKind.HARVESTING);
    techniques.passive("Nobody knows how to set traps any more.", SkillKind.SET_TRAP);
    techniques.passive(
        "Climbing speeds you over hills and mountains by itself.", SkillKind.CLIMBING);
    techniques.passive(
        "That skill comes into play when you use a wand, a rod or a scroll.",
        SkillKind.USE_MAGIC_ITEM);
    techniques.passive(
        "That skill comes into play when you cast its spells.", kinds(SkillKind::usesMana));
    commands(setup);
  }

  private static void thievery(Setup setup) {
    var fortune = setup.get(Fortune.class);
    var techniques = setup.get(Techniques.class);
    var trapLore = setup.get(TrapLore.class);
    var repertoire = setup.get(Repertoire.class);
    var hiding = new Hiding(fortune, setup.get(Awards.class));
    techniques.add(hiding, SkillKind.HIDING);
    setup.events.on(Walking.Stepped.class, stepped -> hiding.onStepped(stepped.player()));
    techniques.add(
        new Stealing(
            setup.get(Hands.class),
            setup.get(Senses.class),
            fortune,
            setup.settings,
            setup.config.bonuses().maxStat()),
        SkillKind.STEALING);
    techniques.add(new FindingTraps(trapLore), SkillKind.FIND_TRAPS);
    techniques.add(new DisarmingTraps(trapLore), SkillKind.DISARM_TRAPS);
    techniques.add(
        new Lockpicking(setup.get(Doors.class), setup.get(Traps.class), fortune, setup.events),
        SkillKind.LOCKPICKING);
    setup.events.on(
        Brawling.AtDoor.class,
        at -> {
          GameObject skill =
              at.player().orders().isRunning()
                  ? null
                  : repertoire.find(at.player().body(), SkillKind.LOCKPICKING);
          if (skill != null) {
            at.stop();
            techniques.use(techniques.attempt(at.player().body(), skill, at.direction(), ""));
          }
        });
  }

  private static void appraisal(Setup setup) {
    var awards = setup.get(Awards.class);
    var techniques = setup.get(Techniques.class);
    var quotes = setup.get(Quotes.class);
    var identifying =
        new Identifying(
            setup.get(Identification.class), awards, setup.get(Fortune.class), setup.dice);
    techniques.add(identifying, crafts());
    setup.events.on(
        Examining.Studying.class,
        studying -> identifying.onStudying(studying.player(), studying.item()));
    for (Sensing sensing : Sensing.values()) {
      techniques.add(sensing, sensing.kind());
    }
    techniques.add(
        attempt -> {
          quotes.sizeUpShop(attempt.player());
          return 0;
        },
        SkillKind.BARGAINING);
    setup.events.on(
        Till.Bargained.class,
        deal -> {
          GameObject skill = Skills.find(deal.player().body(), SkillKind.BARGAINING);
          if (skill != null) {
            awards.gain(deal.player().body(), deal.experience(), skill);
          }
        });
  }

  private static void fighting(Setup setup) {
    var techniques = setup.get(Techniques.class);
    var brawling = setup.get(Brawling.class);
    var melee = setup.get(Melee.class);
    techniques.add(new Striking(brawling, melee), kinds(SkillKind::isMelee));
    techniques.add(
        new Hurling(setup.get(Throws.class), setup.get(Equipment.class)), SkillKind.THROWING);
    techniques.add(
        new Jumping(
            setup.get(Movement.class), brawling, melee, setup.get(PlayerStats.class), setup.events),
        SkillKind.JUMPING);
    techniques.passive("To shoot, ready a bow and fire.", SkillKind.MISSILE_WEAPON);
  }

  private static void commands(Setup setup) {
    var repertoire = setup.get(Repertoire.class);
    var techniques = setup.get(Techniques.class);
    setup.commands.add(new SkillsCommand(setup.config));
    setup.commands.add(new UseSkillCommand(repertoire, techniques));
    setup.commands.add(new ReadySkillCommand(repertoire));
    setup.commands.add(
        new SkillShortcut(
            "search",
            "Looks for traps on your square and those around it, and in doors and chests there. One look may miss some.",
            SkillKind.FIND_TRAPS,
            repertoire,
            techniques));
    setup.commands.add(
        new SkillShortcut(
            "disarm",
            "Tries to disarm the traps beside you that have been found. A failure may set one off.",
            SkillKind.DISARM_TRAPS,
            repertoire,
            techniques));
    setup.commands.add(
        new SkillShortcut(
            "throw [ITEM]",
            "Throws something the way you face: the item named, or else the marked one, or else one made for throwing.",
            SkillKind.THROWING,
            repertoire,
            techniques));
  }

  /** The skills that identify items, and that also make them at a cauldron or a workbench. */
  public static SkillKind[] crafts() {
    return new SkillKind[] {
      SkillKind.SMITHERY,
      SkillKind.BOWYER,
      SkillKind.JEWELER,
      SkillKind.ALCHEMY,
      SkillKind.THAUMATURGY,
      SkillKind.WOODSMAN,
      SkillKind.LITERACY
    };
  }

  private static SkillKind[] kinds(Predicate<SkillKind> test) {
    return Arrays.stream(SkillKind.values()).filter(test).toArray(SkillKind[]::new);
  }
}
