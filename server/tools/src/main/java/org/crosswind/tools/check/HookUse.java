package org.crosswind.tools.check;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.game.fields.EventFields;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.python.PythonPlugin;
import org.jspecify.annotations.Nullable;

/**
 * A hook as a file gives it.
 *
 * @param placed the event object, or the object that has the fields of 1.x
 * @param scriptKey with optionsKey, the fields that hold the script and its options
 */
record HookUse(
    Placed placed,
    String plugin,
    String script,
    String options,
    String scriptKey,
    String optionsKey) {
  static List<HookUse> in(Placed placed) {
    Attributes object = placed.object();
    if (object.type() == ObjectType.EVENT_CONNECTOR) {
      return List.of(
          new HookUse(
              placed,
              EventFields.plugin(object),
              EventFields.script(object),
              object.name(),
              "slaying",
              "name"));
    }
    var found = new ArrayList<HookUse>();
    for (HookKind kind : object.extras().isEmpty() ? new HookKind[0] : HookKind.values()) {
      String script = object.extra(kind.field());
      if (script != null) {
        found.add(
            new HookUse(
                placed,
                Objects.requireNonNullElse(
                    object.extra(kind.field() + "_plugin"), PythonPlugin.TITLE),
                script,
                Strings.nullToEmpty(object.extra(kind.field() + "_options")),
                kind.field(),
                kind.field() + "_options"));
      }
    }
    return found;
  }

  /** The map path of the dialog that it speaks; null if it is another kind of hook. */
  @Nullable String dialog() {
    return script.endsWith("/npc_dialog.py") && placed.sets(optionsKey)
        ? MapPaths.normalise(options)
        : null;
  }
}
