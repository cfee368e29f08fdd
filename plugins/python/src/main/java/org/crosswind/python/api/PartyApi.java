package org.crosswind.python.api;

import java.util.List;
import java.util.Objects;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.jspecify.annotations.Nullable;

/** Parties, which the game knows by the name on their members' sheets. */
final class PartyApi {
  record PartyName(String text) {}

  final ApiSection<PartyName> api =
      new ApiSection<>(
          "Party",
          "",
          "Players who share experience.",
          a -> ScriptHandle.argument(a, 0, PartyName.class));
  private final Roster roster;
  private final Commands commands;

  PartyApi(Roster roster, Commands commands) {
    this.roster = roster;
    this.commands = commands;
    api.attribute("Name: str", "Its name.", PartyName::text);
    api.attribute(
        "Password: str",
        "Its password, or empty.",
        self ->
            members(self).stream()
                .findFirst()
                .map(member -> member.sheet().get(SheetKeys.PARTY_PASSWORD))
                .orElse(""));
    api.attribute(
        "Next: Party | None",
        "The next in `GetParties()`.",
        self -> CrossfireApi.after(all(), self));
    api.function("GetPlayers() -> list[Player]", "Its members.", (self, a) -> members(self));
  }

  static @Nullable PartyName of(Player player) {
    String name = player.sheet().get(SheetKeys.PARTY);
    return name.isEmpty() ? null : new PartyName(name);
  }

  List<PartyName> all() {
    return roster.all().stream().map(PartyApi::of).filter(Objects::nonNull).distinct().toList();
  }

  private List<Player> members(PartyName party) {
    return roster.all().stream().filter(player -> party.equals(of(player))).toList();
  }

  /** The player is asked for the password, if the party has one. */
  void join(Player player, @Nullable PartyName party) {
    if (!Objects.equals(party, of(player))) {
      commands.run(player, party == null ? "party leave" : "party join " + party.text, 0);
    }
  }
}
