package org.crosswind.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.EnumMultiset;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import org.crosswind.storage.FaultCase.Outcome;
import org.crosswind.storage.FlakyDisk.Operation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whatever fails and wherever a file is damaged, the next start has a whole state or refuses. The
 * property {@code faults} is the number of cases of each kind, and docs/saves.md has the counts.
 */
class FaultInjectionTest {
  private static final int CASES = Integer.getInteger("faults", 12);
  private static final long FIRST_SEED = Long.getLong("faults.seed", 0);

  private interface Trial {
    Outcome run(FaultCase game) throws IOException;
  }

  enum Fault {
    WRITE_FAILS(game -> game.failing(Operation.WRITE)),
    SYNC_FAILS(game -> game.failing(Operation.SYNC)),
    SNAPSHOT_FAILS(FaultCase::snapshotFails),
    POWER_CUT(FaultCase::powerCut),
    FILE_CUT(game -> game.damaged(game::cut)),
    BIT_FLIPPED(game -> game.damaged(game::flip)),
    STRUCTURE_FLIPPED(game -> game.damaged(game::flipOutsideText)),
    SECTOR_LOST(game -> game.damaged(game::loseSector)),
    BACKUP_CUT(game -> game.damagedBackup(game::cut)),
    BACKUP_FLIPPED(game -> game.damagedBackup(game::flip));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Trial trial;

    Fault(Trial trial) {
      this.trial = trial;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void endsInAWholeStateOrAClearRefusal(Fault fault) throws IOException {
    var outcomes = EnumMultiset.create(Outcome.class);
    var failures = new ArrayList<AssertionError>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      Path own = folder.resolve("seed" + seed);
      try {
        outcomes.add(fault.trial.run(new FaultCase(seed * 100 + fault.ordinal(), own)));
      } catch (AssertionError | IOException | RuntimeException e) {
        failures.add(new AssertionError(fault + " with seed " + seed + ": " + e, e));
      }
      MoreFiles.deleteRecursively(own, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    System.out.println(fault + " " + outcomes);

    assertThat(failures).isEmpty();
  }
}
