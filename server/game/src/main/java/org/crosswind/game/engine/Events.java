package org.crosswind.game.engine;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The event bus, which lets a feature announce what happened without knowing who listens. Listeners
 * run at once: the features' in their stated order, and then any others in the order they were
 * added.
 */
public final class Events {
  /**
   * @param feature the feature that added it, if one did
   */
  private record Listener(@Nullable Class<?> feature, Consumer<Object> action) {}

  private final Map<Class<?>, List<Listener>> listeners = new HashMap<>();
  private final Map<Call<?>, Object> handlers = new HashMap<>();
  private @Nullable Class<?> installing;

  @SuppressWarnings(
      "unchecked") // A listener is only ever given events of the class it is filed under.
  public <E> void on(Class<E> kind, Consumer<E> listener) {
    listeners
        .computeIfAbsent(kind, unused -> new ArrayList<>())
        .add(new Listener(installing, (Consumer<Object>) listener));
  }

  public void fire(Object event) {
    for (Listener listener : listeners.getOrDefault(event.getClass(), List.of())) {
      listener.action.accept(event);
    }
  }

  /**
   * Fires an event, and tells whether a listener stopped it. Those after that one do not hear of
   * it.
   */
  public boolean stopped(Stoppable event) {
    for (Listener listener : listeners.getOrDefault(event.getClass(), List.of())) {
      if (!event.outcome().isStopped()) {
        listener.action.accept(event);
      }
    }
    return event.outcome().isStopped();
  }

  /** Runs a feature's installation, and notes the listeners that it adds as that feature's. */
  @Internal
  public void listenAs(Class<?> feature, Runnable install) {
    installing = feature;
    install.run();
    installing = null;
  }

  /** Sorts an event's listeners by their features. Those of any other feature come last. */
  @Internal
  public void order(Class<?> kind, List<Class<?>> features) {
    ToIntFunction<Listener> place =
        listener -> {
          int index = listener.feature == null ? -1 : features.indexOf(listener.feature);
          return index < 0 ? features.size() : index;
        };
    listeners
        .computeIfAbsent(kind, unused -> new ArrayList<>())
        .sort(Comparator.comparingInt(place));
  }

  /** For each event, the features that listen to it, in the order in which they hear it. */
  @Internal
  public SetMultimap<Class<?>, Class<?>> listeningFeatures() {
    SetMultimap<Class<?>, Class<?>> found = LinkedHashMultimap.create();
    listeners.forEach(
        (kind, all) ->
            all.stream()
                .map(Listener::feature)
                .filter(Objects::nonNull)
                .forEach(feature -> found.put(kind, feature)));
    return found;
  }

  /** Sets the one handler of a call. */
  @Internal
  public <T> void handle(Call<T> call, T handler) {
    handlers.put(call, handler);
  }

  /** Whoever handles a call now. It is asked for at each use, because it may be set later. */
  @Internal
  @SuppressWarnings("unchecked") // A handler is only ever filed under a call of its own type.
  public <T> T handler(Call<T> call) {
    return (T) handlers.getOrDefault(call, call.unhandled());
  }
}
