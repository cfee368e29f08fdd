package org.crosswind.game.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.saves.Store;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads maps away from the game's thread, from their files, the store or their swapped form. */
final class MapReader {
  private static final Logger LOG = LoggerFactory.getLogger(MapReader.class);

  static final String HEADER_KEY = "header";
  static final String CLOSED = "That place is closed.";

  /**
   * Files read ahead of a player who may take an exit. Each is used once, so a map that resets is
   * read anew.
   */
  private static final int MAX_READ_AHEAD = 128;

  private static final Duration READ_AHEAD_LIFE = Duration.ofMinutes(5);

  /**
   * @param fresh straight from the file, so still to be stocked with treasure
   * @param restored saved as they were
   * @param keptKeys the squares that the store has something for
   */
  record Reading(
      MapHeader header, List<Blueprint> fresh, List<Blueprint> restored, Set<String> keptKeys) {}

  private final Content content;
  private final Store store;
  private final Executor background;
  private final Cache<String, CompletableFuture<MapVersion.Read>> readAhead =
      CacheBuilder.newBuilder()
          .maximumSize(MAX_READ_AHEAD)
          .expireAfterWrite(READ_AHEAD_LIFE)
          .build();

  MapReader(Content content, Store store, Executor background) {
    this.content = content;
    this.store = store;
    this.background = background;
  }

  void readAhead(String file) {
    var unused = readAhead.asMap().computeIfAbsent(file, this::parse);
  }

  void forgetReadAhead() {
    readAhead.invalidateAll();
  }

  CompletableFuture<MapVersion.Read> file(String file) {
    CompletableFuture<MapVersion.Read> ready = readAhead.asMap().remove(file);
    return ready != null ? ready : parse(file);
  }

  private CompletableFuture<MapVersion.Read> parse(String file) {
    return CompletableFuture.supplyAsync(
        () -> logged(problems -> MapVersion.read(content, file, problems)), background);
  }

  static <T> T logged(Function<Problems, @Nullable T> reader) {
    return Problems.logging(LOG, problems -> Optional.<T>ofNullable(reader.apply(problems)))
        .orElseThrow(() -> new Refusal(CLOSED));
  }

  CompletableFuture<Reading> read(MapAddress address, Supplier<CompletableFuture<MapFile>> source) {
    return store
        .read(address.storeKey())
        .thenComposeAsync(
            saved -> {
              var restored = new ArrayList<Blueprint>();
              var squares = new TreeMap<>(saved);
              String header = squares.remove(HEADER_KEY);
              squares.forEach(
                  (key, text) ->
                      restored.addAll(
                          logged(
                              p ->
                                  content
                                      .savedBinder(p)
                                      .readAll(new Lines(address.storeKey() + key, text, p)))));
              if (header != null) {
                MapHeader whole =
                    logged(
                        p -> MapHeader.read(new Lines(address.storeKey() + HEADER_KEY, header, p)));
                return CompletableFuture.completedFuture(
                    new Reading(whole, List.of(), restored, saved.keySet()));
              }
              return source
                  .get()
                  .thenApply(
                      file ->
                          new Reading(
                              file.header(),
                              UniqueSquares.without(file.objects(), saved.keySet()),
                              restored,
                              saved.keySet()));
            },
            background);
  }

  /** A swapped map is its text, compressed: a tile of the continent takes about 10 kB. */
  CompletableFuture<byte[]> pack(MapFile snapshot) {
    return CompletableFuture.supplyAsync(
        () -> {
          var bytes = new ByteArrayOutputStream();
          try (var out = new DeflaterOutputStream(bytes)) {
            out.write(snapshot.text().getBytes(UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return bytes.toByteArray();
        },
        background);
  }

  CompletableFuture<Reading> unpack(
      MapAddress address, CompletableFuture<byte[]> packed, Set<String> keptKeys) {
    return packed.thenApplyAsync(
        bytes -> {
          try (var in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            String text = new String(in.readAllBytes(), UTF_8);
            MapFile file =
                logged(
                    p ->
                        MapFile.read(
                            new Lines("swapped " + address, text, p), content.savedBinder(p)));
            return new Reading(file.header(), List.of(), file.objects(), keptKeys);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        background);
  }
}
