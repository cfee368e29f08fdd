package org.crosswind.game.reload;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.FileStamp;
import org.crosswind.content.LayerWatcher;
import org.crosswind.content.Reviser;
import org.crosswind.content.Revision;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.maps.MapEdits;
import org.crosswind.game.players.Roster;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reloads the definitions, and then the maps. Files are read on other threads, and what they say
 * comes into force between ticks. One reload runs at a time.
 */
public final class Reloader {
  private static final Logger LOG = LoggerFactory.getLogger(Reloader.class);

  private final Content content;
  private final Supplier<Reviser> reviser;
  private final Renewal renewal;
  private final MapEdits edits;
  private final MapExchange exchange;
  private final Roster roster;
  private final Events events;
  private final Executor background;
  private final Mailbox mailbox;

  /**
   * The version of each map that was last turned down, so that saving another file does not repeat
   * why.
   */
  private final Map<MapAddress, FileStamp> turnedDown = new HashMap<>();

  private boolean running;
  private boolean wanted;
  private boolean asked;

  public Reloader(
      Content content,
      Renewal renewal,
      MapEdits edits,
      MapExchange exchange,
      Roster roster,
      Events events,
      Executor background,
      Mailbox mailbox) {
    this.content = content;
    this.reviser = Suppliers.memoize(() -> new Reviser(content));
    this.renewal = renewal;
    this.edits = edits;
    this.exchange = exchange;
    this.roster = roster;
    this.events = events;
    this.background = background;
    this.mailbox = mailbox;
  }

  /** Reloads whenever a file of the content's layers is saved, until the watcher is closed. */
  public LayerWatcher watch() throws IOException {
    var watcher =
        LayerWatcher.start(content.layers(), files -> mailbox.execute(() -> request(false)));
    if (!running) {
      running = true;
      // Something may have been saved between the loading and the watching.
      wanted = true;
      mailbox.then(
          mailbox.receive(CompletableFuture.runAsync(() -> reviser.get().prepare(), background)),
          done -> finish(() -> {}),
          failure -> finish(() -> LOG.error("Fault in preparing to reload", failure)));
    }
    return watcher;
  }

  /**
   * @param inFull whether to read the definitions even if their files seem the same, and to repeat
   *     what is wrong
   */
  public void request(boolean inFull) {
    Refusal.unless(!content.layers().isEmpty(), "This world has no files to be read again.");
    wanted = true;
    asked |= inFull;
    if (!running) {
      start();
    }
  }

  private void start() {
    boolean inFull = asked;
    running = true;
    wanted = false;
    asked = false;
    var report = new ReloadReport(roster);
    CompletableFuture<Optional<Revision>> reading =
        CompletableFuture.supplyAsync(
            () -> inFull ? Optional.of(reviser.get().read()) : reviser.get().readNews(),
            background);
    mailbox.then(
        mailbox
            .receive(reading)
            .thenCompose(
                read -> mailbox.receive(edits.find(read.isPresent() && adopt(read.get(), report))))
            .thenCompose(found -> exchangeMaps(found, inFull, report)),
        done -> finish(() -> report.finish(inFull)),
        failure ->
            finish(
                () -> {
                  LOG.error("Fault in a reload", failure);
                  report.refusal("The reload failed: " + failure);
                }));
  }

  private void finish(Runnable reporting) {
    running = false;
    reporting.run();
    if (wanted) {
      start();
    }
  }

  private boolean adopt(Revision revision, ReloadReport report) {
    report.faults(revision.faults());
    if (revision.isBroken()) {
      report.refusal("The definitions stay as they were, because the new ones have errors.");
      return false;
    }
    renewal.apply(revision.adopt());
    revision.files().forEach(file -> report.took(String.valueOf(file.getFileName())));
    return true;
  }

  private CompletableFuture<Void> exchangeMaps(
      List<MapEdits.Edit> found, boolean inFull, ReloadReport report) {
    events.fire(new Reloaded());
    var loads = new ArrayList<CompletableFuture<?>>();
    for (MapEdits.Edit edit : found) {
      String obstacle = exchange.obstacle(edit);
      if (obstacle == null) {
        turnedDown.remove(edit.address());
        report.faults(edit.faults());
        report.took(edit.address().toString());
        loads.add(exchange.exchange(edit));
      } else if (!edit.stamp().equals(turnedDown.put(edit.address(), edit.stamp())) || inFull) {
        report.faults(edit.faults());
        report.refusal(edit.address() + " stays as it was, because " + obstacle + ".");
      }
    }
    return CompletableFuture.allOf(loads.toArray(CompletableFuture<?>[]::new));
  }
}
