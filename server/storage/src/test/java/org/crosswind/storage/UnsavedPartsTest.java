package org.crosswind.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Part;
import org.crosswind.game.saves.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsavedPartsTest {
  private static final String SHEET = "character/ada/sheet";
  private static final String BELONGINGS = "character/ada/belongings";

  @TempDir Path folder;

  @Test
  void aPartWaitsWholeForItsNextGoodSnapshotAndCostsNoOther() throws IOException {
    try (var store = H2Store.open(folder)) {
      store.write(List.of(Change.put(SHEET, "1"), Change.put(BELONGINGS, "1"))).join();
      var broken = new Change.Put(BELONGINGS, () -> List.<String>of().get(0));

      assertThatThrownBy(store.write(List.of(broken, Change.put("b", "2")))::join)
          .hasCauseInstanceOf(Store.Incomplete.class);
      assertThatThrownBy(store.write(List.of(Change.put(SHEET, "3")))::join)
          .hasMessageContaining("the character ada");
      store.write(List.of(Change.put("c", "4"))).join();
      assertThat(store.unsaved()).containsOnlyKeys(Part.of(SHEET));
      assertThat(store.read("").join())
          .isEqualTo(Map.of(SHEET, "1", BELONGINGS, "1", "b", "2", "c", "4"));

      store.write(List.of(Change.put(BELONGINGS, "5"))).join();
      assertThat(store.unsaved()).isEmpty();
      assertThat(store.read("character/").join())
          .isEqualTo(Map.of("ada/sheet", "3", "ada/belongings", "5"));
    }
  }

  @Test
  void erasingThePartEndsItsTrouble() throws IOException {
    try (var store = H2Store.open(folder)) {
      var failed = Change.failed("home/ada/den//0,0", new StackOverflowError());
      assertThatThrownBy(store.write(List.of(failed))::join)
          .hasMessageContaining("the private map ~ada/den");

      store.write(List.of(new Change.Erase("home/ada/"))).join();

      assertThat(store.unsaved()).isEmpty();
    }
  }
}
