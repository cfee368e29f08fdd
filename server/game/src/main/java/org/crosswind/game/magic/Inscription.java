package org.crosswind.game.magic;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.Applying;
import org.crosswind.game.movement.Triggering;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Tone;
import org.crosswind.game.skills.Attempt;
import org.crosswind.game.skills.Technique;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The inscription skill, which writes words in the marked book, or with no words the readied spell
 * on the marked scroll.
 */
public record Inscription(
    Tariff tariff,
    ObjectFactory objects,
    Applying applying,
    Afflictions afflictions,
    Awards awards,
    Fortune fortune,
    Dice dice,
    Events events,
    boolean allowsDenied)
    implements Technique {
  /** Words are about to be written in a book. */
  public record Writing(GameObject book, GameObject writer, String words, Stoppable.Outcome outcome)
      implements Stoppable {}

  private static final int BOOK_SIZE = 4096;
  private static final Tone ERROR = MessageType.SKILL_ERROR.plain();
  private static final Tone FAILURE = MessageType.SKILL_FAILURE.plain();
  private static final Tone MISSING = MessageType.SKILL_MISSING.plain();

  /**
   * A player's words as a message that is safe to show and to save. Refuses more than so many
   * characters.
   */
  public static String fitToWrite(String words, int room) {
    return fitToWrite(words, room, Cast.ERROR, Cast.ERROR);
  }

  private static String fitToWrite(String words, int room, Tone tooLong, Tone forbidden) {
    String text = PlayerText.plain(words);
    Refusal.unless(text.length() <= room, tooLong, "There is no room for so many words.");
    Refusal.unless(
        !Ascii.toLowerCase(text).contains("endmsg") && !text.startsWith("@"),
        forbidden,
        "Writing cannot start with @ or hold the word endmsg.");
    return text;
  }

  @Override
  public long perform(Attempt attempt) {
    Player player = attempt.player();
    GameObject item =
        Needs.present(player.marked(), ERROR, "Mark the book or scroll to write on first.");
    return attempt.words().isEmpty()
        ? writeSpell(
            attempt,
            item,
            Needs.present(
                SpellRange.of(player), ERROR, "Ready the spell to write first, with cast."))
        : writeWords(attempt, item);
  }

  /**
   * Handles the inscribe command of the protocol, which names the scroll and the spell by their
   * tags.
   */
  public void request(Player player, int scrollTag, int spellTag) {
    GameObject body = player.body();
    GameObject skill =
        Needs.present(
            Skills.find(body, SkillKind.INSCRIPTION),
            MISSING,
            "You need the skill inscription, or a pen readied.");
    GameObject scroll =
        Needs.present(
            body.inventory().find(item -> item.tag() == scrollTag),
            "You do not carry that scroll.");
    GameObject spell = Needs.present(SpellLore.withTag(body, spellTag), "You know no such spell.");
    TurnCost.turns(body, 1);
    awards.gain(
        body,
        writeSpell(new Attempt(awards, body, skill, Direction.STAY, ""), scroll, spell),
        skill);
  }

  private static void check(GameObject writer, GameObject item, ObjectType type) {
    Refusal.unless(
        Skills.find(writer, SkillKind.LITERACY) != null,
        MISSING,
        "Writing takes the literacy skill, which you do not have.");
    Refusal.unless(!writer.is(Flag.IS_BLIND), ERROR, "You cannot write while you are blind.");
    Refusal.unless(item.type() == type, ERROR, "Spells go on scrolls, and words in books.");
    Needs.paid(item, ERROR);
    PileLimits.requireRoomToSplit(item);
  }

  private long writeWords(Attempt attempt, GameObject stack) {
    check(attempt.body(), stack, ObjectType.BOOK);
    String before = Strings.nullToEmpty(stack.get(TextField.MSG));
    String text = fitToWrite(attempt.words(), BOOK_SIZE - before.length(), FAILURE, ERROR);
    if (events.stopped(new Writing(stack, attempt.body(), text, new Stoppable.Outcome()))) {
      return text.length();
    }
    GameObject book = objects.split(stack, 1);
    book.set(TextField.MSG, before + text);
    attempt.body().inventory().add(book);
    attempt.succeed("You write in the " + book.name() + ".");
    return text.length();
  }

  private long writeSpell(Attempt attempt, GameObject stack, GameObject intended) {
    GameObject body = attempt.body();
    check(body, stack, ObjectType.SCROLL);
    Tariff.Price price = tariff.of(body, intended);
    price.require(body, FAILURE);
    if (!allowsDenied) {
      Mastery.requireOpenPath(body, intended, FAILURE);
    }
    if (stack.inventory().find(ObjectType.SPELL) != null
        && fortune.low(body, 0, 2 * stack.get(IntField.LEVEL)) > attempt.level()) {
      attempt.fail("You read out the old spell as you scrape it off.");
      applying.apply(attempt.player(), stack);
      return 0;
    }
    if (events.stopped(new Triggering(stack, body, intended))) {
      return 0;
    }
    price.charge(body);
    if (fortune.low(body, 0, Math.max(0, 4 * intended.get(IntField.LEVEL) - 1))
        >= attempt.level()) {
      failWriting(attempt, intended);
      return 0;
    }
    boolean confused = body.is(Flag.CONFUSED);
    GameObject spell = confused ? dice.pick(SpellLore.known(body)) : intended;
    GameObject scroll = objects.split(stack, 1);
    fill(scroll, spell, Math.max(attempt.level(), intended.get(IntField.LEVEL)));
    long earned = attempt.worth(scroll) * attempt.level() * (confused ? 1 : 2);
    body.inventory().add(scroll);
    attempt.succeed(
        confused
            ? "You write something, but you are not sure what."
            : "You write a scroll of " + spell.name() + ".");
    return earned;
  }

  private void fill(GameObject scroll, GameObject spell, int level) {
    SpellLore.known(scroll).forEach(GameObject::destroy);
    GameObject written = objects.copy(spell);
    written.set(Flag.STARTEQUIP, false);
    scroll.inventory().addApart(written);
    scroll.set(IntField.LEVEL, level);
    scroll.set(IntField.PATH_ATTUNED, spell.get(IntField.PATH_REPELLED));
    scroll.set(
        IntField.VALUE,
        (long) scroll.archetype().get(IntField.VALUE)
            * spell.get(IntField.VALUE)
            * (level + 50)
            / Math.max(1, spell.get(IntField.LEVEL) + 50));
    scroll.set(LongField.EXP, scroll.get(IntField.VALUE) / 5);
  }

  private void failWriting(Attempt attempt, GameObject spell) {
    GameObject body = attempt.body();
    boolean tooHard = spell.get(IntField.LEVEL) > attempt.level() || body.is(Flag.CONFUSED);
    attempt.fail("The spell will not stay on the page.");
    if (tooHard && fortune.low(body, 0, 1) == 1) {
      afflictions.deplete(body, IntField.INT);
    } else if (tooHard || fortune.high(body, 0, Math.max(0, body.get(IntField.INT) - 1)) < 15) {
      afflictions.confuse(body);
    }
  }
}
