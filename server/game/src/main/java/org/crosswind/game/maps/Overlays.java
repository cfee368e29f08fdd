package org.crosswind.game.maps;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.GameMap;

/**
 * Map overlays: what a dungeon master (DM) has added to a map, kept in the store and laid over the
 * map's file each time that is read.
 */
public final class Overlays {
  private static final String KEY = "overlay";

  private final LoadedMaps maps;
  private final Content content;
  private final Executor background;
  private final Mailbox mailbox;
  private final Checkpoints checkpoints;

  public Overlays(
      LoadedMaps maps,
      Content content,
      Executor background,
      Mailbox mailbox,
      Checkpoints checkpoints) {
    this.maps = maps;
    this.content = content;
    this.background = background;
    this.mailbox = mailbox;
    this.checkpoints = checkpoints;
  }

  /** Saves what is on the map and not in its file, and answers with the number of objects. */
  public CompletableFuture<Integer> save(GameMap map) {
    MapState state = maps.stateOf(map);
    MapAddress address = MapAddress.parse(map.path());
    Refusal.unless(state != null && !state.keptWhole, "Everything on this map is kept already.");
    Refusal.unless(
        content.findMapFile(address.file()) != null, "This map has no file to lay an overlay on.");
    List<Blueprint> now = map.snapshot().objects();
    return mailbox
        .receive(
            CompletableFuture.supplyAsync(
                () ->
                    added(
                        MapReader.<MapFile>logged(
                                problems -> content.readMap(address.file(), problems))
                            .objects(),
                        now),
                background))
        .thenApply(
            added -> {
              checkpoints.include(
                  new Change.Put(address.storeKey() + KEY, () -> ObjectWriter.text(added)));
              return added.size();
            });
  }

  public void erase(GameMap map) {
    checkpoints.include(new Change.Erase(MapAddress.parse(map.path()).storeKey() + KEY));
  }

  private record Placed(Archetype archetype, String square) {
    Placed(Blueprint object) {
      this(object.archetype(), UniqueSquares.key(object.x(), object.y()));
    }
  }

  /**
   * The file accounts for what is still where it put it, for what has only moved, and for what its
   * random treasures left.
   */
  private static List<Blueprint> added(List<Blueprint> file, List<Blueprint> now) {
    Multiset<Placed> unseen = HashMultiset.create(Lists.transform(file, Placed::new));
    Set<String> stocked = squares(file, object -> object.is(Flag.AUTO_APPLY));
    Set<String> unique = squares(now, UniqueSquares::isUniqueFloor);
    List<Blueprint> notInFile =
        now.stream().filter(object -> !unseen.remove(new Placed(object))).toList();
    Multiset<Archetype> moved =
        HashMultiset.create(unseen.stream().map(Placed::archetype).toList());
    return notInFile.stream()
        .filter(object -> !moved.remove(object.archetype()))
        .filter(object -> object.is(Flag.NO_PICK) || !stocked.contains(new Placed(object).square()))
        .filter(
            object ->
                !UniqueSquares.isUniqueItem(object)
                    && !unique.contains(new Placed(object).square()))
        .toList();
  }

  private static Set<String> squares(List<Blueprint> objects, Predicate<Blueprint> test) {
    return objects.stream()
        .filter(test)
        .map(object -> new Placed(object).square())
        .collect(Collectors.toSet());
  }
}
