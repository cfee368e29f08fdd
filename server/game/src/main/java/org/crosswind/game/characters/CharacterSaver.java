package org.crosswind.game.characters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Adds to each checkpoint the parts of each playing character that changed. */
public final class CharacterSaver implements Checkpoints.Saver {
  private static final class LastSaved {
    final String key;
    final String placeKey;
    int sheet = -1;
    int body = -1;
    int belongings = -1;
    @Nullable Square place;

    LastSaved(String key) {
      this.key = key;
      placeKey = key + CharacterText.PLACE;
    }

    void forget() {
      sheet = -1;
      belongings = -1;
      place = null;
    }
  }

  private final Roster roster;

  public CharacterSaver(Roster roster) {
    this.roster = roster;
  }

  @Override
  public void collect(List<Change> cut) {
    for (Player player : roster.all()) {
      LastSaved last =
          player
              .body()
              .role(LastSaved.class, () -> new LastSaved(Names.characterKey(player.name())));
      if (!Change.attempt(last.placeKey, cut, () -> changes(player, last))) {
        last.forget();
      }
    }
  }

  private static List<Change> changes(Player player, LastSaved last) {
    var changes = new ArrayList<Change>(0);
    GameObject body = player.body();
    if (last.sheet != player.sheet().revision() || last.body != body.revision()) {
      Map<String, String> entries = player.sheet().snapshot();
      Blueprint alone = body.snapshotAlone();
      changes.add(
          new Change.Put(
              last.key + CharacterText.SHEET, () -> CharacterText.sheet(entries, alone)));
    }
    if (last.belongings != body.inventory().revision()) {
      List<Blueprint> belongings = body.snapshotContents();
      changes.add(
          new Change.Put(last.key + CharacterText.BELONGINGS, () -> ObjectWriter.text(belongings)));
    }
    if (last.place != player.square()) {
      changes.add(new Change.Put(last.placeKey, Destination.of(player.square())::toString));
    }
    last.sheet = player.sheet().revision();
    last.body = body.revision();
    last.belongings = body.inventory().revision();
    last.place = player.square();
    return changes;
  }

  /** The changes that delete a character and its private maps. */
  static List<Change> erasure(String name) {
    return List.of(
        new Change.Erase(Names.characterKey(name)), new Change.Erase(MapAddress.homesOf(name)));
  }
}
