package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of an event object, which names the plugin and the script that it runs. */
@Internal
public record EventFields(GameObject event) {
  public @Nullable String plugin() {
    return event.get(TextField.TITLE);
  }

  public @Nullable String script() {
    return event.get(TextField.SLAYING);
  }

  public void setScript(String plugin, String script) {
    event.set(TextField.TITLE, plugin);
    event.set(TextField.SLAYING, script);
  }
}
