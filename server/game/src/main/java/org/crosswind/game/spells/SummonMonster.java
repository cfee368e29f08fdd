package org.crosswind.game.spells;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Race;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A spell that summons monsters: its other_arch, or the best of its randomitems that the caster's
 * level allows (an entry's magic is its level), or with the race GODCULTMON some of the god's own.
 * They are pets unless the spell has the flag monster.
 */
public record SummonMonster(
    Summoning summoning, Pets pets, Worship worship, Content content, Dice dice)
    implements Working {
  private static final int MAX_SUMMONED = 50;

  private record Summons(String archetype, int count) {}

  @Override
  public boolean costsOnFailure() {
    return false;
  }

  @Override
  public void work(Cast cast) {
    Pets.requireRoom(cast.caster());
    Summons summons = summons(cast);
    long count =
        Math.min(
            MAX_SUMMONED,
            (long) summons.count + (cast.spell().get(IntField.DAM) == 0 ? 0 : cast.damage()));
    int side = dice.oneIn(2) ? 1 : -1;
    for (int i = 1;
        i <= count && cast.caster().location() != null && Pets.hasRoom(cast.caster());
        i++) {
      GameObject creature = summoning.create(cast, summons.archetype);
      Square square =
          i == 1
              ? summoning.requireRoom(cast, creature)
              : summoning.room(
                  cast, creature, cast.direction().turn(i / 2 * (i % 2 == 0 ? side : -side)));
      if (square != null) {
        if (creature.is(Flag.MONSTER)
            && !cast.spell().is(Flag.MONSTER)
            && Allegiance.sidesWithPlayers(Owners.responsible(cast.caster()))) {
          pets.adopt(creature, cast.caster());
        }
        Foes.set(creature, Foes.of(cast.caster()));
        creature.set(IntField.DIRECTION, cast.direction().number());
        summoning.deliver(creature, square);
      }
    }
  }

  private Summons summons(Cast cast) {
    String product = cast.product();
    if (product != null) {
      return new Summons(product, 1);
    }
    TreasureList list = content.treasures().find(cast.spell().get(TextField.RANDOMITEMS));
    if (list == null) {
      Refusal.unless(
          "GODCULTMON".equals(cast.spell().get(TextField.RACE)),
          "The spell does not say what it calls.");
      return cultMonsters(cast);
    }
    List<Treasure> allowed =
        list.entries().stream()
            .takeWhile(entry -> entry.get(Treasure.Figure.MAGIC) <= cast.level())
            .filter(entry -> !entry.arch().isEmpty())
            .toList();
    Refusal.unless(!allowed.isEmpty(), "Nothing answers a caster of your level.");
    Treasure chosen =
        allowed.stream()
            .filter(entry -> entry.arch().equals(cast.words().replace(' ', '_')))
            .findFirst()
            .orElse(allowed.get(allowed.size() - 1));
    return new Summons(chosen.arch(), Math.max(1, chosen.get(Treasure.Figure.NROF)));
  }

  private Summons cultMonsters(Cast cast) {
    Archetype god = worship.requireGodBehind(cast.caster());
    List<String> races = Worship.races(god, TextField.RACE);
    Refusal.unless(!races.isEmpty(), god.name() + " has no creatures to send.");
    // Each of the god's races is as likely as another, however many members it has.
    List<Archetype> candidates =
        Stream.of(dice.pick(races))
            .map(content.races()::find)
            .filter(Objects::nonNull)
            .flatMap(race -> race.members().stream())
            .filter(Race.Member::summoned)
            .map(member -> content.archetypes().find(member.archetype()))
            .filter(Objects::nonNull)
            .filter(kind -> kind.is(Flag.MONSTER) && kind.get(IntField.LEVEL) <= cast.level())
            .toList();
    Refusal.unless(!candidates.isEmpty(), god.name() + " has no creature that would follow you.");
    Archetype kind = dice.pick(candidates);
    return new Summons(
        kind.id(), dice.roll(kind.get(IntField.LEVEL) > cast.level() / 2 ? 1 : 2, 2));
  }
}
