package org.crosswind.game.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosswind.content.Internal;

/**
 * The event bus, which lets a feature announce what happened without knowing who listens. Listeners
 * run at once, in the order they were added.
 */
public final class Events {
  private final Map<Class<?>, List<Consumer<Object>>> listeners = new HashMap<>();
  private final Map<Call<?>, Object> handlers = new HashMap<>();

  @SuppressWarnings(
      "unchecked") // A listener is only ever given events of the class it is filed under.
  public <E> void on(Class<E> kind, Consumer<E> listener) {
    listeners.computeIfAbsent(kind, unused -> new ArrayList<>()).add((Consumer<Object>) listener);
  }

  public void fire(Object event) {
    for (Consumer<Object> listener : listeners.getOrDefault(event.getClass(), List.of())) {
      listener.accept(event);
    }
  }

  /**
   * Fires an event, and tells whether a listener stopped it. Those after that one do not hear of
   * it.
   */
  public boolean stopped(Stoppable event) {
    for (Consumer<Object> listener : listeners.getOrDefault(event.getClass(), List.of())) {
      if (!event.outcome().isStopped()) {
        listener.accept(event);
      }
    }
    return event.outcome().isStopped();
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
