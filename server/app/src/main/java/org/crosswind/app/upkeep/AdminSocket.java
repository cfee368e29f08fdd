package org.crosswind.app.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.crosswind.content.text.Printable;
import org.crosswind.game.Game;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Part;
import org.crosswind.game.saves.Store;
import org.crosswind.storage.ChangeCodec;
import org.crosswind.storage.Entries;
import org.crosswind.storage.Entry;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Unix socket in the state folder, through which commands reach a running server's saved game.
 * Only the server's own user can open it. A connection carries one request and its answer.
 */
public final class AdminSocket implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(AdminSocket.class);
  private static final String FILE = "crosswind.sock";

  /** The system limits a socket's path to a little over this. */
  private static final int MAX_PATH_BYTES = 100;

  private interface Use {
    void of(UnixDomainSocketAddress address) throws IOException;
  }

  private final Game game;
  private final Store store;
  private final Path file;
  private final ServerSocketChannel listener =
      ServerSocketChannel.open(StandardProtocolFamily.UNIX);
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setNameFormat("admin-%d").setDaemon(true).build());

  /** The caller holds the folder's lock, so a socket that is there is a dead server's. */
  public AdminSocket(Game game, Store store, Path folder) throws IOException {
    this.game = game;
    this.store = store;
    file = folder.resolve(FILE);
    try {
      Files.deleteIfExists(file);
      reach(folder, listener::bind);
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      threads.execute(this::accept);
    } catch (IOException | UnsupportedOperationException e) {
      listener.close();
      LOG.warn(
          "Cannot make {}, so backup, restore and account need the server stopped: {}",
          file,
          e.getMessage());
    }
  }

  private static void reach(Path folder, Use use) throws IOException {
    Path direct = folder.toAbsolutePath().resolve(FILE);
    if (direct.toString().getBytes(UTF_8).length <= MAX_PATH_BYTES) {
      use.of(UnixDomainSocketAddress.of(direct));
      return;
    }
    Path shortcuts = Files.createTempDirectory("crosswind");
    Path shortcut = shortcuts.resolve("s");
    try {
      use.of(
          UnixDomainSocketAddress.of(
              Files.createSymbolicLink(shortcut, folder.toAbsolutePath()).resolve(FILE)));
    } finally {
      Files.deleteIfExists(shortcut);
      Files.delete(shortcuts);
    }
  }

  private static DataInputStream in(SocketChannel channel) {
    return new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
  }

  private static DataOutputStream out(SocketChannel channel) {
    return new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
  }

  private void accept() {
    try {
      while (true) {
        SocketChannel caller = listener.accept();
        threads.execute(() -> answer(caller));
      }
    } catch (IOException | RejectedExecutionException e) {
      LOG.debug("The admin socket has closed", e);
    }
  }

  private void answer(SocketChannel caller) {
    try (caller;
        DataOutputStream out = out(caller)) {
      DataInputStream in = in(caller);
      boolean writing = in.readBoolean();
      String subject = in.readUTF();
      if (writing) {
        answerWrite(ChangeCodec.read(in), subject.lines().toList(), out);
      } else {
        answerRead(subject, out);
      }
    } catch (IOException e) {
      LOG.debug("A caller left the admin socket", e);
    }
  }

  /** The entries are sent as they are read, each under the rest of its key. */
  private void answerRead(String prefix, DataOutputStream out) throws IOException {
    out.writeBoolean(true);
    try {
      ChangeCodec.writeAll(
          sink ->
              entries(prefix)
                  .forEach(
                      entry ->
                          sink.accept(
                              new Entry(entry.key().substring(prefix.length()), entry.text()))),
          out);
    } catch (IOException e) {
      ChangeCodec.writeFailure(String.valueOf(e.getMessage()), out);
    }
  }

  /** Only a store on disk can be too large to read at once. */
  private Entries entries(String prefix) throws IOException {
    return store instanceof H2Store onDisk
        ? onDisk.entries(prefix)
        : prefixed(prefix, Entries.of(SavedGame.await(store.read(prefix))));
  }

  private static Entries prefixed(String prefix, Entries entries) {
    return sink ->
        entries.forEach(entry -> sink.accept(new Entry(prefix + entry.key(), entry.text())));
  }

  private void answerWrite(List<Change> changes, List<String> characters, DataOutputStream out)
      throws IOException {
    try {
      write(changes, characters);
      out.writeBoolean(true);
      ChangeCodec.writeEntries(Map.of(), out);
    } catch (IOException e) {
      out.writeBoolean(false);
      out.writeUTF(Printable.of(String.valueOf(e.getMessage())));
    }
  }

  /** It goes by way of the game's thread, so that nobody enters between the check and the write. */
  private void write(List<Change> changes, List<String> characters) throws IOException {
    SavedGame.await(
        CompletableFuture.allOf()
            .thenComposeAsync(
                start -> {
                  characters.forEach(this::refuseIfInUse);
                  characters.forEach(name -> game.core.maps.discardHomes(name, map -> false));
                  LOG.info("The operator changes {} saved entries", changes.size());
                  return store
                      .write(changes)
                      .exceptionally(
                          fault -> {
                            if (fault instanceof Store.Incomplete && !touchesUnsaved(changes)) {
                              return null;
                            }
                            throw new Failure(
                                "The server has made the change, but cannot save it yet: "
                                    + fault.getMessage(),
                                fault);
                          });
                },
                game.core.mailbox));
  }

  /** The write may have shared a transaction with another part that could not be saved. */
  private boolean touchesUnsaved(List<Change> changes) {
    return changes.stream()
        .anyMatch(
            change ->
                change instanceof Change.Put put
                    && store.unsaved().containsKey(Part.of(put.key())));
  }

  private void refuseIfInUse(String character) {
    if (game.characters.claims.isClaimed(character)) {
      throw new Failure(
          character + " is playing. Nothing was changed; try again when the character has left.");
    }
    if (game.core.maps.hasBusyHome(character, map -> !game.core.roster.on(map).isEmpty())) {
      throw new Failure("Somebody is in a private map of " + character + ". Nothing was changed.");
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
    Files.deleteIfExists(file);
  }

  /** The end of the socket that a subcommand uses to call the server. */
  record Caller(Path folder) implements SavedGame {
    @Override
    public Entries entries(String prefix) {
      return prefixed(prefix, sink -> call(prefix, null, sink));
    }

    @Override
    public void write(List<Change> changes, Collection<String> characters) throws IOException {
      call(String.join("\n", characters), changes, none -> {});
    }

    private void call(String subject, @Nullable List<Change> changes, Entries.Sink sink)
        throws IOException {
      try (var channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
        ChangeCodec.readAll(ask(channel, subject, changes), sink);
      } catch (EOFException e) {
        throw new IOException("the server stopped before it had sent everything", e);
      }
    }

    /** Returns the rest of the answer. */
    private DataInputStream ask(
        SocketChannel channel, String subject, @Nullable List<Change> changes) {
      try {
        reach(folder, channel::connect);
        DataOutputStream out = out(channel);
        out.writeBoolean(changes != null);
        out.writeUTF(subject);
        if (changes != null) {
          ChangeCodec.write(changes, out);
        }
        out.flush();
        DataInputStream in = in(channel);
        if (!in.readBoolean()) {
          throw new Failure(in.readUTF());
        }
        return in;
      } catch (IOException e) {
        throw new Failure(
            "Another process has the saved game in "
                + folder
                + " open, and did not answer. Run this as the server's user, and not while it starts or stops.",
            e);
      }
    }

    @Override
    public void close() {}
  }
}
