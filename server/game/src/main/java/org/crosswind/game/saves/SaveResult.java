package org.crosswind.game.saves;

import java.util.Set;
import org.crosswind.content.Internal;

/**
 * What became of a checkpoint.
 *
 * @param written whether the disk took it
 * @param unsaved the parts that it had to leave as they were
 * @param saverFailed whether a feature could not say what it has to save
 */
@Internal
public record SaveResult(boolean written, Set<Part> unsaved, boolean saverFailed) {
  public boolean isWhole() {
    return written && unsaved.isEmpty() && !saverFailed;
  }

  /**
   * @param key the start of a character's keys
   */
  public boolean savedCharacter(String key) {
    return written && !unsaved.contains(Part.of(key));
  }

  /** Whether all is saved that is not a character. */
  public boolean savedWorld() {
    return written
        && !saverFailed
        && unsaved.stream().allMatch(part -> part.kind() == Part.Kind.CHARACTER);
  }
}
