package org.crosswind.game.wiring;

import java.util.Arrays;
import java.util.function.Predicate;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Examining;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.shops.Till;
import org.crosswind.game.skills.DisarmingTraps;
import org.crosswind.game.skills.FindingTraps;
import org.crosswind.game.skills.Harvesting;
import org.crosswind.game.skills.Hiding;
import org.crosswind.game.skills.Hurling;
import org.crosswind.game.skills.Identifying;
import org.crosswind.game.skills.Jumping;
import org.crosswind.game.skills.Levitation;
import org.crosswind.game.skills.Lockpicking;
import org.crosswind.game.skills.Meditation;
import org.crosswind.game.skills.Oratory;
import org.crosswind.game.skills.ReadySkillCommand;
import org.crosswind.game.skills.Repertoire;
import org.crosswind.game.skills.Sensing;
import org.crosswind.game.skills.Singing;
import org.crosswind.game.skills.SkillScroll;
import org.crosswind.game.skills.SkillShortcut;
import org.crosswind.game.skills.SkillsCommand;
import org.crosswind.game.skills.Stealing;
import org.crosswind.game.skills.Striking;
import org.crosswind.game.skills.Techniques;
import org.crosswind.game.skills.UseSkillCommand;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** Builds and registers skills, skill tools and skill scrolls. */
public final class SkillsWiring {
  public final Techniques techniques;
  public final Repertoire repertoire;

  public SkillsWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      MonstersWiring monsters,
      ShopsWiring shops) {
    techniques = new Techniques(combat.awards);
    repertoire = new Repertoire(combat.skillTools, combat.ranges, items.equipment, core.content);
    core.behaviours.add(
        new SkillScroll(combat.skillTools, core.config.bonuses(), combat.fortune, core.content),
        ObjectType.SKILLSCROLL);
    core.behaviours.passive(ObjectType.SKILL);
    core.events.on(
        Equipment.Equipped.class,
        equipped -> repertoire.onEquipped(equipped.wearer(), equipped.item()));
    core.events.handle(
        SkillUser.BY_PLAYER,
        (user, skill, direction) -> {
          techniques.use(techniques.attempt(user, skill, direction, ""));
          return true;
        });
    core.events.handle(
        SkillUser.BY_MONSTER,
        (user, skill, direction) ->
            techniques.tryForMonster(techniques.attempt(user, skill, direction, "")));
    thievery(core, items, combat, mechanisms, monsters);
    appraisal(core, combat, shops);
    fighting(core, items, combat);
    techniques.add(new Oratory(monsters.pets, combat.fortune), SkillKind.ORATORY);
    techniques.add(new Singing(combat.fortune), SkillKind.SINGING);
    techniques.add(new Meditation(), SkillKind.MEDITATION);
    techniques.add(new Levitation(core.objects, items.sensations), SkillKind.LEVITATION);
    techniques.add(
        new Harvesting(
            repertoire,
            core.treasures,
            core.stocker,
            core.objects,
            core.movement,
            core.stats,
            core.dice),
        SkillKind.HARVESTING);
    techniques.passive("Nobody knows how to set traps any more.", SkillKind.SET_TRAP);
    techniques.passive(
        "Climbing speeds you over hills and mountains by itself.", SkillKind.CLIMBING);
    techniques.passive(
        "That skill comes into play when you use a wand, a rod or a scroll.",
        SkillKind.USE_MAGIC_ITEM);
    techniques.passive(
        "That skill comes into play when you cast its spells.", kinds(SkillKind::usesMana));
    commands(core);
  }

  private void thievery(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      MonstersWiring monsters) {
    var hiding = new Hiding(combat.fortune, combat.awards);
    techniques.add(hiding, SkillKind.HIDING);
    core.events.on(Walking.Stepped.class, stepped -> hiding.onStepped(stepped.player()));
    techniques.add(
        new Stealing(items.hands, monsters.senses, combat.fortune, core.config.settings()),
        SkillKind.STEALING);
    techniques.add(new FindingTraps(mechanisms.trapLore), SkillKind.FIND_TRAPS);
    techniques.add(new DisarmingTraps(mechanisms.trapLore), SkillKind.DISARM_TRAPS);
    techniques.add(
        new Lockpicking(mechanisms.doors, mechanisms.traps, combat.fortune, core.events),
        SkillKind.LOCKPICKING);
    core.events.on(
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

  private void appraisal(Core core, CombatWiring combat, ShopsWiring shops) {
    var identifying =
        new Identifying(core.identification, combat.awards, combat.fortune, core.dice);
    techniques.add(
        identifying,
        SkillKind.SMITHERY,
        SkillKind.BOWYER,
        SkillKind.JEWELER,
        SkillKind.ALCHEMY,
        SkillKind.THAUMATURGY,
        SkillKind.WOODSMAN,
        SkillKind.LITERACY);
    core.events.on(
        Examining.Studying.class,
        studying -> identifying.onStudying(studying.player(), studying.item()));
    for (Sensing sensing : Sensing.values()) {
      techniques.add(sensing, sensing.kind());
    }
    techniques.add(
        attempt -> {
          shops.quotes.sizeUpShop(attempt.player());
          return 0;
        },
        SkillKind.BARGAINING);
    core.events.on(
        Till.Bargained.class,
        deal -> {
          GameObject skill = Skills.find(deal.player().body(), SkillKind.BARGAINING);
          if (skill != null) {
            combat.awards.gain(deal.player().body(), deal.experience(), skill);
          }
        });
  }

  private void fighting(Core core, ItemsWiring items, CombatWiring combat) {
    techniques.add(new Striking(combat.brawling, combat.melee), kinds(SkillKind::isMelee));
    techniques.add(new Hurling(combat.throwing, items.equipment), SkillKind.THROWING);
    techniques.add(
        new Jumping(core.movement, combat.brawling, combat.melee, core.stats, core.events),
        SkillKind.JUMPING);
    techniques.passive("To shoot, ready a bow and fire.", SkillKind.MISSILE_WEAPON);
  }

  private void commands(Core core) {
    core.commands.add(new SkillsCommand(core.config));
    core.commands.add(new UseSkillCommand(repertoire, techniques));
    core.commands.add(new ReadySkillCommand(repertoire));
    core.commands.add(
        new SkillShortcut(
            "search",
            "Looks for traps on your square and those around it, and in doors and chests there. One look may miss some.",
            SkillKind.FIND_TRAPS,
            repertoire,
            techniques));
    core.commands.add(
        new SkillShortcut(
            "disarm",
            "Tries to disarm the traps beside you that have been found. A failure may set one off.",
            SkillKind.DISARM_TRAPS,
            repertoire,
            techniques));
    core.commands.add(
        new SkillShortcut(
            "throw [ITEM]",
            "Throws something the way you face: the item named, or else the marked one, or else one made for throwing.",
            SkillKind.THROWING,
            repertoire,
            techniques));
  }

  private static SkillKind[] kinds(Predicate<SkillKind> test) {
    return Arrays.stream(SkillKind.values()).filter(test).toArray(SkillKind[]::new);
  }
}
