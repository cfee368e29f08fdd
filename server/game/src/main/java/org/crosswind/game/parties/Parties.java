package org.crosswind.game.parties;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosswind.content.config.Settings;
import org.crosswind.game.accounts.Guesses;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The parties of the players in the game. A party lasts while it has a member, and other rules know
 * it by the name on their sheets.
 */
public final class Parties {
  static final int MAX_NAME = 32;

  private static final Tone TONE = MessageType.COMMUNICATION_PARTY.in(Tone.Colour.WHITE);

  /** The member who has been in it longest leads. */
  static final class Party {
    final String name;
    final List<Player> members = new ArrayList<>();
    final KillLog kills = new KillLog();
    String password = "";

    Party(String name) {
      this.name = name;
    }

    boolean opensTo(String given) {
      return password.isEmpty()
          || MessageDigest.isEqual(password.getBytes(UTF_8), given.getBytes(UTF_8));
    }
  }

  private final Map<String, Party> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Guesses guesses;

  /** With a limit on guesses of its own. */
  public Parties() {
    this(new Guesses(new Settings(Map.of()), InstantSource.system()));
  }

  public Parties(Guesses guesses) {
    this.guesses = guesses;
  }

  Collection<Party> all() {
    return byName.values();
  }

  @Nullable Party find(Player member) {
    return byName.get(member.sheet().get(SheetKeys.PARTY));
  }

  Party of(Player member) {
    Party party = find(member);
    if (party == null) {
      throw new Refusal("You are not in a party. 'help party' tells how to form or join one.");
    }
    return party;
  }

  Party named(String name) {
    Party party = byName.get(PlayerText.plain(name));
    if (party == null) {
      throw new Refusal("There is no party of that name. 'party form NAME' starts one.");
    }
    return party;
  }

  void form(Player founder, String typed) {
    String name = PlayerText.plain(typed);
    Refusal.unless(
        name.length() <= MAX_NAME, "A party's name has at most " + MAX_NAME + " characters.");
    Refusal.unless(!byName.containsKey(name), "There is a party of that name already.");
    leave(founder);
    admit(founder, new Party(name));
  }

  void join(Player player, String name, String password) {
    Party party = named(name);
    Refusal.unless(party != find(player), "You are in that party already.");
    Refusal.unless(
        party.password.isEmpty()
            || guesses.check(
                player.address(),
                "the party " + party.name,
                () -> party.opensTo(PlayerText.plain(password.strip()))),
        "That is not the party's password.");
    leave(player);
    admit(player, party);
  }

  private void admit(Player player, Party party) {
    tell(party, player.name() + " joins the party " + party.name + ".");
    player.tell(
        Tone.SUCCESS,
        (party.members.isEmpty() ? "You form the party " : "You join the party ")
            + party.name
            + ".");
    byName.put(party.name, party);
    party.members.add(player);
    player.sheet().put(SheetKeys.PARTY, party.name);
    player.sheet().put(SheetKeys.PARTY_PASSWORD, party.password);
  }

  void leave(Player player) {
    Party party = find(player);
    if (party != null) {
      suspend(player);
      forget(player);
      player.tell(Tone.SUCCESS, "You leave the party " + party.name + ".");
    }
  }

  private static void forget(Player player) {
    player.sheet().remove(SheetKeys.PARTY);
    player.sheet().remove(SheetKeys.PARTY_PASSWORD);
  }

  /**
   * Takes a player who is leaving the game out of its party. The sheet keeps the name, for {@link
   * #rejoin}.
   */
  public void suspend(Player player) {
    Party party = find(player);
    if (party != null && party.members.remove(player)) {
      tell(party, player.name() + " leaves the party " + party.name + ".");
      if (party.members.isEmpty()) {
        byName.remove(party.name);
      }
    }
  }

  /**
   * Puts a player who has entered the game back in its party, if it wants that and the password is
   * still the same.
   */
  public void rejoin(Player player) {
    String name = player.sheet().get(SheetKeys.PARTY);
    String password = player.sheet().get(SheetKeys.PARTY_PASSWORD);
    Rejoin wish = Rejoin.of(player);
    forget(player);
    Party party = byName.get(name);
    if (party == null && !name.isEmpty() && wish == Rejoin.ALWAYS) {
      party = new Party(name);
      party.password = password;
    }
    if (party != null && wish != Rejoin.NO && party.opensTo(password)) {
      admit(player, party);
    }
  }

  void setPassword(Player member, String typed) {
    Party party = of(member);
    Refusal.unless(
        typed.length() <= MAX_NAME, "A party's password has at most " + MAX_NAME + " characters.");
    party.password = PlayerText.plain(typed);
    party.members.forEach(each -> each.sheet().put(SheetKeys.PARTY_PASSWORD, party.password));
    String change =
        typed.isEmpty()
            ? " opens the party " + party.name + " to all."
            : " sets the password of the party " + party.name + " to " + party.password;
    party.members.forEach(
        each -> each.tell(each == member ? Tone.SUCCESS : TONE, member.name() + change));
  }

  /** Logs a kill for the killer's party, if it is a player who has one. */
  void logKill(GameObject killer, GameObject victim, long experience) {
    Player player = Player.of(killer);
    Party party = player == null ? null : find(player);
    if (party != null) {
      party.kills.add(victim.name(), killer.name(), experience);
    }
  }

  void say(Player speaker, String words) {
    Party party = of(speaker);
    String text = PlayerText.plain(words);
    for (Player member : party.members) {
      member.tell(
          TONE,
          "<"
              + party.name
              + "> "
              + (member == speaker ? "You say: " : speaker.name() + " says: ")
              + text);
    }
  }

  private static void tell(Party party, String text) {
    party.members.forEach(member -> member.tell(TONE, text));
  }
}
