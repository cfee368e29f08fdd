package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import org.crosswind.game.commands.Command;
import org.crosswind.game.dialogue.Dialogue;
import org.crosswind.game.dialogue.Exchange;
import org.crosswind.python.files.Folders;
import org.crosswind.python.runtime.PyValues;
import org.python.core.PyObject;

/** The module's functions about the event in hand, and about what runs scripts. */
final class EventFunctions {
  private static final int PLUGIN_VERSION = 2044;
  private static final ImmutableList<Command.Group> KINDS =
      ImmutableList.of(Command.Group.PLAYING, Command.Group.TALKING, Command.Group.DUNGEON_MASTER);

  private final ApiSection<ScriptCall> api;
  private final Map<String, PyObject> privateDictionaries = new HashMap<>();
  private final PyObject sharedDictionary = PyValues.dictionary();

  EventFunctions(ApiSection<ScriptCall> api) {
    this.api = api;
  }

  void define(ScriptServices services, Folders folders, ScriptTimers timers) {
    api.function(
        "WhoAmI() -> Object | Map | None", "What the event happens to.", (call, a) -> call.who);
    api.function(
        "WhoIsActivator() -> Object | None",
        "Who or what brings it about.",
        (call, a) -> call.activator);
    api.function(
        "WhoIsOther() -> Object | int | None", "The event's third party.", (call, a) -> call.other);
    api.function(
        "WhatIsMessage() -> str | None",
        "The event's text, such as what was said.",
        (call, a) -> Strings.emptyToNull(call.message));
    api.function(
        "WhatIsEvent() -> Object | None",
        "The event object that names this script.",
        (call, a) -> call.connector);
    api.function(
        "ScriptName() -> str", "The script's file.", (call, a) -> folders.among(call.script));
    api.function(
        "ScriptParameters() -> str | None",
        "The event object's name, what followed a command, or a global event's name.",
        (call, a) -> Strings.emptyToNull(call.parameters));
    api.function(
        "GetReturnValue() -> int", "The script's answer so far.", (call, a) -> call.answer);
    api.procedure(
        "SetReturnValue(answer: int)",
        "Any answer but 0 vetoes what was about to happen.",
        (call, a) -> call.answer = a.integer(0));
    api.function(
        "GetPrivateDictionary() -> dict",
        "A dictionary for this script's file. It lasts until the server stops.",
        (call, a) ->
            privateDictionaries.computeIfAbsent(call.script, unused -> PyValues.dictionary()));
    api.function(
        "GetSharedDictionary() -> dict",
        "A dictionary for all scripts. It lasts until the server stops.",
        (call, a) -> sharedDictionary);
    api.procedure(
        "Log(level: int, message: str)",
        "Writes to the server's log, at `LogError`, `LogInfo`, `LogDebug` or `LogMonster`.",
        (call, a) -> services.log(a.integer(0), a.text(1)));
    api.function(
        "PluginVersion() -> int",
        "The version of the C server's module that this one follows.",
        (call, a) -> PLUGIN_VERSION);
    api.procedure(
        "RegisterCommand(name: str, script: str, turns: float, kind: int = 0)",
        "Adds a command for playing (0), for talking (1) or for dungeon masters (2). The script's path is among the maps, without .py.",
        (call, a) -> {
          checkArgument(a.real(2) >= 0, "a command cannot take a negative time");
          checkArgument(
              a.integer(3, 0) >= 0 && a.integer(3, 0) < KINDS.size(),
              "a command's kind is 0, 1 or 2");
          services.registerCommand(
              a.text(0), a.text(1) + ".py", a.real(2), KINDS.get(a.integer(3, 0)));
        });
    api.procedure(
        "RegisterGlobalEvent(event: int)",
        "Has a global event's scripts run. All do from the start, except those of `CLOCK`.",
        (call, a) -> services.subscribe(GlobalEvent.of(a.integer(0)), true));
    api.procedure(
        "UnregisterGlobalEvent(event: int)",
        "Stops a global event's scripts from running.",
        (call, a) -> services.subscribe(GlobalEvent.of(a.integer(0)), false));
    api.function(
        "DestroyTimer(timer: int) -> int",
        "Cancels a timer. Returns 0, or -1 for a number that no timer can have.",
        (call, a) -> timers.destroy(a.integer(0)));
    conversation();
    folders(folders);
  }

  private void conversation() {
    api.procedure(
        "NPCSay(npc: Object, text: str)",
        "In a conversation, has an object answer.",
        (call, a) ->
            checkArgument(
                exchange(call).answer(ScriptHandle.object(a, 0), a.text(1)),
                "too many have answered"));
    api.procedure(
        "AddReply(word: str, sentence: str)",
        "In a conversation, offers the player a word to say next.",
        (call, a) ->
            checkArgument(
                exchange(call).offer(a.text(0), a.text(1)), "too many replies are on offer"));
    api.procedure(
        "SetPlayerMessage(sentence: str, manner: int = 1)",
        "In a conversation, has the player be heard to say this, in a manner of `ReplyType`.",
        (call, a) ->
            exchange(call)
                .reword(
                    a.text(0),
                    Dialogue.Manner.values()[Ints.constrainToRange(a.integer(1, 1), 0, 2)]));
  }

  private static Exchange exchange(ScriptCall call) {
    Exchange exchange = call.exchange;
    if (exchange == null) {
      throw new IllegalArgumentException("only the script of a say event is in a conversation");
    }
    return exchange;
  }

  private void folders(Folders folders) {
    api.function(
        "DataDirectory() -> str",
        "The folder of the world's content.",
        (call, a) -> folders.data().toString());
    api.function(
        "MapDirectory() -> str",
        "The folder of maps, within the data folder. Every layer's files are seen there.",
        (call, a) -> folders.data().relativize(folders.maps()).toString());
    api.function(
        "LocalDirectory() -> str",
        "The folder whose files are part of the saved game.",
        (call, a) -> folders.local().toString());
    api.function(
        "ConfigDirectory() -> str",
        "The folder of the configuration.",
        (call, a) -> folders.configuration().toString());
    api.function(
        "TempDirectory() -> str",
        "The system's folder for temporary files.",
        (call, a) -> System.getProperty("java.io.tmpdir"));
    api.function(
        "PlayerDirectory() -> str",
        "Where the C server keeps characters, within the local folder. Here they are in the database.",
        (call, a) -> "players");
    api.function(
        "UniqueDirectory() -> str",
        "Where the C server keeps unique squares, within the local folder. Here they are in the database.",
        (call, a) -> "unique-items");
  }
}
