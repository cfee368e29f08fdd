package org.crosswind.game.maps;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.crosswind.content.Content;
import org.crosswind.content.FileStamp;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the maps, in play or swapped out, whose files have changed since they were read, and starts
 * them afresh.
 */
public final class MapEdits {
  /** A map whose file has changed. */
  public static final class Edit {
    private final MapState state;
    private final MapVersion old;
    private final MapVersion.Read read;
    private final List<Problem> faults;

    private Edit(MapState state, MapVersion old, MapVersion.Read read, List<Problem> faults) {
      this.state = state;
      this.old = old;
      this.read = read;
      this.faults = faults;
    }

    public MapAddress address() {
      return state.address;
    }

    public FileStamp stamp() {
      return read.version().stamp();
    }

    /** The faults that the version in use does not have. */
    public List<Problem> faults() {
      return faults;
    }

    public boolean isBroken() {
      return read.file() == null
          || faults.stream().anyMatch(fault -> fault.severity() == Problem.Severity.ERROR);
    }

    /** Whether players' saves hold every square of it, so that its file no longer counts. */
    public boolean isKeptWhole() {
      return state.keptWhole;
    }
  }

  private final LoadedMaps maps;
  private final Content content;
  private final Checkpoints checkpoints;
  private final Executor background;

  public MapEdits(LoadedMaps maps, Content content, Checkpoints checkpoints, Executor background) {
    this.maps = maps;
    this.content = content;
    this.checkpoints = checkpoints;
    this.background = background;
  }

  /**
   * Reads the changed files on another thread, where the result arrives too.
   *
   * @param redefined whether definitions have changed, which may have mended a map that had errors
   */
  public CompletableFuture<List<Edit>> find(boolean redefined) {
    maps.forgetReadAhead();
    List<MapState> states = List.copyOf(maps.states().values());
    // A map that is being read may have been read just before it was saved.
    CompletableFuture<?>[] loads = maps.opening().toArray(CompletableFuture<?>[]::new);
    return CompletableFuture.allOf(loads)
        .handleAsync(
            (done, failure) ->
                states.stream()
                    .map(state -> findEdit(state, redefined))
                    .filter(Objects::nonNull)
                    .toList(),
            background);
  }

  private @Nullable Edit findEdit(MapState state, boolean redefined) {
    MapVersion old = state.version;
    if (old == null) {
      return null;
    }
    boolean saved = !old.stamp().equals(MapVersion.stamp(content, state.address.file()));
    if (!saved && (!redefined || errors(old) == 0)) {
      return null;
    }
    var problems = new Problems();
    MapVersion.Read read = MapVersion.read(content, state.address.file(), problems);
    return saved || errors(read.version()) < errors(old)
        ? new Edit(state, old, read, problems.beyond(old.faults()))
        : null;
  }

  private static long errors(MapVersion version) {
    return version.faults().stream()
        .filter(fault -> fault.severity() == Problem.Severity.ERROR)
        .count();
  }

  /** The edited map, if it is in play. */
  public @Nullable GameMap inPlay(Edit edit) {
    return edit.state.map;
  }

  /** Whether the map is being brought back into play just now, and so cannot be replaced yet. */
  public boolean isOpening(Edit edit) {
    return edit.state.map == null && edit.state.loading != null;
  }

  /**
   * Resets the map, and if it was in play loads the new version. Call it between turns, for an edit
   * that is not broken.
   */
  public CompletableFuture<?> apply(Edit edit) {
    MapState state = edit.state;
    if (maps.states().get(state.address.toString()) != state) {
      return CompletableFuture.completedFuture(state);
    }
    checkpoints.take();
    // The saved game decides whether a unique item is still there, because somebody may have taken
    // it. Moving it in the file must not make a second.
    for (String square : edit.old.movedFrom(state.keptKeys, edit.read.version())) {
      if (!state.keptKeys.contains(square)) {
        checkpoints.include(Change.put(state.address.storeKey() + square, ""));
      }
    }
    checkpoints.take();
    boolean wasInPlay = state.map != null;
    maps.forget(state);
    return wasInPlay ? maps.loadAgain(state, edit.read) : CompletableFuture.completedFuture(state);
  }
}
