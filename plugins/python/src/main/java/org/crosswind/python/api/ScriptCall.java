package org.crosswind.python.api;

import org.crosswind.content.maps.MapPaths;
import org.crosswind.game.dialogue.Exchange;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** What one run of a script is about. */
public final class ScriptCall {
  final String script;
  final @Nullable Object who;
  final @Nullable Object activator;
  @Nullable Object other;
  String message = "";
  String parameters = "";
  @Nullable GameObject connector;
  @Nullable Exchange exchange;
  int count;
  int answer;

  /**
   * @param script its path among the maps
   */
  public ScriptCall(String script, @Nullable Object who, @Nullable Object activator) {
    this.script = MapPaths.normalise(script);
    this.who = who;
    this.activator = activator;
  }

  public static ScriptCall of(Hook hook, Occasion occasion) {
    ScriptCall call =
        new ScriptCall(hook.script(), occasion.owner(), occasion.activator())
            .with(occasion.other(), occasion.message())
            .given(hook.options(), 0);
    call.connector = hook.connector();
    call.exchange = occasion.exchange();
    return call;
  }

  public ScriptCall with(@Nullable Object third, String text) {
    other = third;
    message = text;
    return this;
  }

  /**
   * @param typedCount the number that a player typed before a command
   */
  public ScriptCall given(String options, int typedCount) {
    parameters = options;
    count = typedCount;
    return this;
  }

  public String script() {
    return script;
  }

  public int answer() {
    return answer;
  }

  /** What the event happens to. */
  public @Nullable Object subject() {
    return who;
  }
}
