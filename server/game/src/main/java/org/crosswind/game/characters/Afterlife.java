package org.crosswind.game.characters;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.saves.Store;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.stats.Experience;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Characters that have died under permanent death, and their resurrection. One that can be raised
 * keeps its save, its name and its apartments, but its password and account are set aside until
 * then, so nobody can log in as it.
 */
public final class Afterlife {
  /**
   * What coming back costs.
   *
   * @param share one part in so many of the experience is lost; with 0, none
   * @param race what the character counts as from now on, if that changes
   */
  public record Price(long share, int constitution, @Nullable String race) {}

  private static final Logger LOG = LoggerFactory.getLogger(Afterlife.class);
  private static final String GRAVE = "grave/";

  private static final String NO_SOUL = "No soul is waiting to return.";
  private static final ImmutableSet<String> SAVE =
      ImmutableSet.of(CharacterText.SHEET, CharacterText.BELONGINGS, CharacterText.PLACE);

  private final Store store;
  private final Mailbox mailbox;
  private final Checkpoints checkpoints;
  private final Content content;
  private final ObjectFactory objects;
  private final Experience experience;
  private final boolean allowsResurrection;
  private final Set<String> beingRaised = new HashSet<>();

  public Afterlife(
      Store store,
      Mailbox mailbox,
      Checkpoints checkpoints,
      Content content,
      ObjectFactory objects,
      Experience experience,
      boolean allowsResurrection) {
    this.store = store;
    this.mailbox = mailbox;
    this.checkpoints = checkpoints;
    this.content = content;
    this.objects = objects;
    this.experience = experience;
    this.allowsResurrection = allowsResurrection;
  }

  public static boolean isDead(Player player) {
    return player.sheet().get(SheetKeys.DEAD);
  }

  /**
   * Call when a player enters. It removes a character whose death was saved just before a crash.
   */
  public void turnBack(Player player) {
    if (isDead(player)) {
      admit(player);
    }
  }

  /** Takes the player out of the game and out of its account. */
  public void admit(Player player) {
    String name = player.name();
    player.sheet().put(SheetKeys.DEAD, true);
    player.tell(
        Tone.SERVER,
        name
            + (allowsResurrection
                ? " is dead, until someone raises the corpse."
                : " is dead for good."));
    player.leave(allowsResurrection ? Player.Parting.RESTED : Player.Parting.DELETED);
    mailbox.then(
        mailbox.receive(store.read(Names.characterKey(name))),
        parts -> bury(name, parts),
        failure -> LOG.error("Could not bury {}", name, failure));
  }

  private void bury(String name, Map<String, String> parts) {
    String key = Names.characterKey(name);
    String owner = parts.get(Accounts.OWNER);
    if (owner != null) {
      checkpoints.include(Accounts.unlink(owner, name));
    }
    if (!allowsResurrection) {
      CharacterSaver.erasure(name).forEach(checkpoints::include);
      return;
    }
    parts.forEach(
        (part, text) -> {
          if (!SAVE.contains(part) && !part.startsWith(GRAVE)) {
            checkpoints.include(new Change.Erase(key + part));
            checkpoints.include(Change.put(key + GRAVE + part, text));
          }
        });
  }

  /** Brings a character back, to wake in its bed. The answer comes later, on the game's thread. */
  public void raise(String name, Price price, Consumer<String> answer) {
    String key;
    try {
      key = Names.characterKey(name);
    } catch (Refusal nobody) {
      answer.accept(NO_SOUL);
      return;
    }
    if (!beingRaised.add(key)) {
      answer.accept(NO_SOUL);
      return;
    }
    mailbox.then(
        mailbox
            .receive(store.read(key))
            .thenApply(parts -> revive(key, parts, price))
            .whenComplete((done, failure) -> beingRaised.remove(key)),
        answer,
        failure -> {
          if (failure instanceof Refusal refusal) {
            answer.accept(refusal.reason());
          } else {
            LOG.error("Could not raise {}", name, failure);
            answer.accept("The soul is out of reach.");
          }
        });
  }

  private String revive(String key, Map<String, String> parts, Price price) {
    Refusal.unless(parts.keySet().stream().anyMatch(part -> part.startsWith(GRAVE)), NO_SOUL);
    CharacterText.Saved saved = CharacterText.read(key, parts, content);
    Player player = Player.embody(objects.create(saved.body()), saved.sheet(), "");
    charge(player, price);
    player.sheet().remove(SheetKeys.DEAD);

    var changes = new ArrayList<Change>();
    changes.add(
        Change.put(
            key + CharacterText.SHEET,
            CharacterText.sheet(player.sheet().snapshot(), player.body().snapshotAlone())));
    changes.add(new Change.Erase(key + CharacterText.PLACE));
    changes.add(new Change.Erase(key + GRAVE));
    parts.forEach(
        (part, text) -> {
          if (part.equals(GRAVE + Accounts.OWNER)) {
            changes.addAll(Accounts.link(text, player.name()));
          } else if (part.startsWith(GRAVE)) {
            changes.add(Change.put(key + part.substring(GRAVE.length()), text));
          }
        });
    // At once, so that a second call finds the grave empty. The store retries a write that fails.
    var unused = store.write(changes);
    return player.name() + " lives again.";
  }

  private void charge(Player player, Price price) {
    GameObject body = player.body();
    if (price.share() > 0) {
      experience.adjust(player, body, -body.get(LongField.EXP) / price.share());
    }
    new Endowment(player).lowerStat(IntField.CON, price.constitution());
    if (price.race() != null) {
      body.set(TextField.RACE, price.race());
    }
  }
}
