package org.crosswind.game.fields;

import com.google.common.base.Strings;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;

/** A view of an event object, which names the plugin and the script that it runs. */
@Internal
public final class EventFields {
  private EventFields() {}

  /** Empty if it names none. */
  public static String plugin(Attributes event) {
    return Strings.nullToEmpty(event.get(TextField.TITLE));
  }

  /** Empty if it names none. */
  public static String script(Attributes event) {
    return Strings.nullToEmpty(event.get(TextField.SLAYING));
  }

  public static void setScript(MutableAttributes event, String plugin, String script) {
    event.set(TextField.TITLE, plugin);
    event.set(TextField.SLAYING, script);
  }
}
