package org.crosswind.app.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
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
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Printable;
import org.crosswind.game.Game;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.crosswind.storage.ChangeCodec;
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
      try {
        Map<String, String> entries =
            writing
                ? write(ChangeCodec.read(in), Lines.words(subject))
                : SavedGame.await(store.read(subject));
        out.writeBoolean(true);
        ChangeCodec.writeEntries(entries, out);
      } catch (IOException e) {
        out.writeBoolean(false);
        out.writeUTF(Printable.of(String.valueOf(e.getMessage())));
      }
    } catch (IOException e) {
      LOG.debug("A caller left the admin socket", e);
    }
  }

  /** It goes by way of the game's thread, so that nobody enters between the check and the write. */
  private Map<String, String> write(List<Change> changes, List<String> characters)
      throws IOException {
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
                            throw new Failure(
                                "The server has made the change, but cannot save it yet: "
                                    + fault.getMessage(),
                                fault);
                          });
                },
                game.core.mailbox));
    return Map.of();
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

  /** The command's end. */
  record Caller(Path folder) implements SavedGame {
    @Override
    public Map<String, String> read(String prefix) throws IOException {
      return call(prefix, null);
    }

    @Override
    public void write(List<Change> changes, Collection<String> characters) throws IOException {
      call(String.join(" ", characters), changes);
    }

    private Map<String, String> call(String subject, @Nullable List<Change> changes)
        throws IOException {
      try (var channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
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
        return ChangeCodec.readEntries(in);
      } catch (IOException e) {
        throw new IOException(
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
