package org.crosswind.game.characters;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.crosswind.content.Content;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Lines;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.saves.Store;

/** Reads saved characters, away from the game's thread. */
public final class CharacterRecords {
  /** What the list of an account's characters shows. */
  public record Summary(
      String name, String calling, String race, int level, Face face, String map) {}

  /** A listing reads so many sheets at a time, which lets checkpoints pass between. */
  private static final int READ_AT_ONCE = 100;

  private final Store store;
  private final Content content;
  private final Executor background;
  private final Mailbox mailbox;

  public CharacterRecords(Store store, Content content, Executor background, Mailbox mailbox) {
    this.store = store;
    this.content = content;
    this.background = background;
    this.mailbox = mailbox;
  }

  /**
   * Reads one entry of a character as a login would, with any fault going to the lines' problems.
   *
   * @param entry the last part of its key, such as "sheet"
   */
  public static List<Blueprint> objectsIn(String entry, Lines lines, Content content) {
    return switch (entry) {
      case CharacterText.SHEET -> CharacterText.readSheet(lines, new Sheet(), content);
      case CharacterText.BELONGINGS -> content.savedBinder(lines.problems()).readAll(lines);
      default -> List.of();
    };
  }

  public CompletableFuture<Boolean> exists(String name) {
    return mailbox
        .receive(store.read(Names.characterKey(name) + CharacterText.SHEET))
        .thenApply(found -> !found.isEmpty());
  }

  CompletableFuture<CharacterText.Saved> read(String name) {
    String key = Names.characterKey(name);
    return mailbox.receive(
        store
            .read(key)
            .exceptionallyCompose(CharacterRecords::refuseIfDamaged)
            .thenApplyAsync(
                parts -> {
                  Refusal.unless(
                      parts.containsKey(CharacterText.SHEET),
                      "There is no character of that name.");
                  return CharacterText.read(key, parts, content);
                },
                background));
  }

  private static CompletableFuture<Map<String, String>> refuseIfDamaged(Throwable failure) {
    return CompletableFuture.failedFuture(
        Throwables.getRootCause(failure) instanceof Store.Damaged
            ? new Refusal(
                "That character's save is damaged. Ask the operator to bring it back from a backup.")
            : failure);
  }

  /** A character that cannot be read is still listed, by its name. */
  public CompletableFuture<List<Summary>> summaries(List<String> names) {
    List<CompletableFuture<Summary>> each =
        names.stream()
            .map(
                name ->
                    read(name)
                        .thenApply(CharacterRecords::summary)
                        .exceptionally(
                            failure -> new Summary(name, "", "", 0, content.faces().empty(), "")))
            .toList();
    return CompletableFuture.allOf(each.toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> each.stream().map(CompletableFuture::join).toList());
  }

  private static Summary summary(CharacterText.Saved saved) {
    Blueprint body = saved.body();
    Destination place = saved.place();
    return new Summary(
        body.name(),
        saved.sheet().get(SheetKeys.CLASS),
        body.archetype().name(),
        body.get(IntField.LEVEL),
        body.face(),
        place == null ? "" : place.path());
  }

  /**
   * The name of every saved character in lower case, with when it left the game if that is known.
   */
  public CompletableFuture<Map<String, Optional<Instant>>> everyone() {
    var found = new TreeMap<String, Optional<Instant>>();
    return mailbox.receive(
        store
            .groups(Names.CHARACTERS, "/")
            .thenCompose(
                names -> {
                  CompletableFuture<Void> done = CompletableFuture.allOf();
                  for (List<String> some : Iterables.partition(names, READ_AT_ONCE)) {
                    done = done.thenComposeAsync(earlier -> readLeftAt(some, found), background);
                  }
                  return done.thenApply(all -> found);
                }));
  }

  private CompletableFuture<Void> readLeftAt(
      List<String> names, Map<String, Optional<Instant>> found) {
    List<CompletableFuture<Optional<Instant>>> each =
        names.stream()
            .map(
                name ->
                    store
                        .read(Names.CHARACTERS + name + "/" + CharacterText.SHEET)
                        .thenApply(sheet -> CharacterText.leftAt(sheet.getOrDefault("", "")))
                        .exceptionally(damaged -> Optional.empty()))
            .toList();
    return CompletableFuture.allOf(each.toArray(CompletableFuture<?>[]::new))
        .thenRun(
            () ->
                Streams.forEachPair(
                    names.stream(), each.stream(), (name, left) -> found.put(name, left.join())));
  }
}
