package org.crosswind.game.hooks;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.EventFields;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * An event object in another object's inventory, which names a plugin and a script.
 *
 * @param connector the event object; null for the fields of 1.x
 */
public record Hook(String plugin, String script, String options, @Nullable GameObject connector) {
  /** The object's hook of that kind. Of several, only the newest counts. */
  public static @Nullable Hook of(GameObject owner, HookKind kind) {
    GameObject newest = null;
    for (GameObject item = owner.firstItem(); item != null; item = item.above()) {
      newest = connects(item, kind) ? item : newest;
    }
    if (newest != null) {

      return new Hook(
          EventFields.plugin(newest), EventFields.script(newest), newest.name(), newest);
    }
    String script = owner.extra(kind.field());
    return script == null
        ? null
        : new Hook(
            requireNonNullElse(owner.extra(kind.field() + "_plugin"), "Python"),
            script,
            Strings.nullToEmpty(owner.extra(kind.field() + "_options")),
            null);
  }

  /** Only an event object can earn its holder turns, so one is made for the time field of 1.x. */
  public static void connectTimeField(GameObject owner, ObjectFactory objects) {
    Hook hook = owner.extra(HookKind.TIME.field()) == null ? null : of(owner, HookKind.TIME);
    GameObject connector =
        hook == null || hook.connector != null ? null : objects.create(StockName.EVENT_TIME.id());
    if (hook != null && connector != null) {
      EventFields.setScript(connector, hook.plugin, hook.script);
      connector.set(TextField.NAME, Strings.emptyToNull(hook.options));
      owner.inventory().add(connector);
    }
  }

  static boolean connects(GameObject item, HookKind kind) {
    return item.type() == ObjectType.EVENT_CONNECTOR && item.get(IntField.SUBTYPE) == kind.number();
  }
}
