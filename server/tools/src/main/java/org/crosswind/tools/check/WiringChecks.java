package org.crosswind.tools.check;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.mechanisms.Connections;

/** Finds connections that nothing sends on, or that nothing answers. */
record WiringChecks(EngineSupport engine, ScriptTexts scripts) {

  void check(MapSurvey map, Consumer<Finding> report) {
    map.connected.stream()
        .collect(Collectors.groupingBy(placed -> placed.object().get(IntField.CONNECTED)))
        .forEach(
            (number, circuit) -> {
              Placed sender = circuit.stream().filter(WiringChecks::sends).findFirst().orElse(null);
              Placed receiver =
                  circuit.stream()
                      .filter(placed -> !sends(placed) && engine.isWired(placed.object().type()))
                      .findFirst()
                      .orElse(null);
              if (sender == null
                  && receiver != null
                  && !circuit.stream().allMatch(WiringChecks::runsByItself)
                  && map.hooks.stream().noneMatch(hook -> scripts.maySignal(hook, number))) {
                report.accept(
                    receiver.warning(
                        "connection",
                        "connected",
                        "connection " + number + " has no sender, so nothing signals " + receiver));
              } else if (sender != null
                  && receiver == null
                  && map.hooks.stream()
                      .noneMatch(hook -> circuit.stream().anyMatch(member -> isOn(hook, member)))
                  && circuit.stream().noneMatch(WiringChecks::hasOwnEffect)) {
                report.accept(
                    sender.warning(
                        "connection",
                        "connected",
                        "connection "
                            + number
                            + " has no receiver, so "
                            + sender
                            + " signals nothing"));
              }
            });
  }

  private static boolean sends(Placed placed) {
    return Connections.sends(placed.object());
  }

  private static boolean isOn(HookUse hook, Placed member) {
    Placed holder = hook.placed().holder();
    return member.at("").equals((holder != null ? holder : hook.placed()).at(""));
  }

  /**
   * An ear or altar that speaks, or a checker that bars the way or takes something, is of use by
   * itself.
   */
  private static boolean hasOwnEffect(Placed placed) {
    Attributes object = placed.object();
    return switch (object.type()) {
      case MAGIC_EAR, ALTAR, TRIGGER_ALTAR -> object.get(TextField.MSG) != null;
      case CHECK_INV -> object.get(IntField.MOVE_BLOCK) != 0 || object.get(IntField.LAST_HEAL) != 0;
      default -> false;
    };
  }

  private static boolean runsByItself(Placed placed) {
    ObjectType type = placed.object().type();
    return (type == ObjectType.FIREWALL
            || type == ObjectType.TELEPORTER
            || type == ObjectType.DIRECTOR)
        && placed.object().get(RealField.SPEED) != 0;
  }
}
