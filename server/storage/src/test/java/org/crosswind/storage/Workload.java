package org.crosswind.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.MemoryStore;

/** Seeded checkpoints in the shape of a game's, with the state that each one leads to. */
final class Workload {
  private static final List<String> NAMES = List.of("ada", "bert", "cleo", "dirk", "edda", "finn");

  /** The game after no checkpoint, after one, and so on. */
  final List<Map<String, String>> states = new ArrayList<>(List.of(Map.of()));

  private final MemoryStore model = new MemoryStore();
  private final Random random;

  Workload(Random random) {
    this.random = random;
  }

  Map<String, String> last() {
    return states.get(states.size() - 1);
  }

  List<Change> next() {
    var changes = new ArrayList<>(List.of(Change.put("world/clock", "" + states.size())));
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      switch (random.nextInt(12)) {
        case 0 -> changes.add(new Change.Erase("home/" + name + "/"));
        case 1 -> changes.add(Change.put("account/" + name + "/password", objects(1)));
        case 2 -> changes.add(Change.put("script/bank|0000" + random.nextInt(3), objects(30)));
        case 3 -> changes.add(Change.put("map/guild//" + random.nextInt(9) + ",0", objects(3)));
        case 4, 5 -> {
          for (int x = random.nextInt(40); x >= 0; x--) {
            changes.add(Change.put("home/" + name + "/room//" + x + ",0", objects(2)));
          }
        }
        default -> {
          changes.add(Change.put("character/" + name + "/sheet", objects(4)));
          changes.add(Change.put("character/" + name + "/belongings", objects(100)));
        }
      }
    }
    model.write(changes).join();
    states.add(model.read("").join());
    return changes;
  }

  private String objects(int most) {
    var text = new StringBuilder();
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      text.append("arch garnet\nname grenat é\nnrof ")
          .append(random.nextInt(9999))
          .append("\nend\n");
    }
    return text.toString();
  }
}
