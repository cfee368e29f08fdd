package org.crosswind.python.api;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crosswind.game.Game;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.wiring.Core;
import org.crosswind.python.files.Folders;
import org.crosswind.python.runtime.NativeFunction;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.python.runtime.TimeBudget;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** Gathers the definition of the Crossfire module, and builds the module from it. */
public final class CrossfireApi {
  final List<ApiSection<?>> sections;
  private final Handles handles = new Handles();
  private final ScriptServices services;
  private final TimeBudget budget;
  private final Guard guard;

  /** It reads only the game's content until a script calls it, so any thread may build it. */
  public CrossfireApi(
      Game game, ScriptServices services, Folders folders, ScriptTimers timers, TimeBudget budget) {
    this.services = services;
    this.budget = budget;
    Core core = game.core;
    guard = core.guard;
    var archetypes = new ArchetypeApi(core.content.archetypes(), core.objects);
    var maps = new MapApi(game, archetypes, budget);
    var parties = new PartyApi(core.roster, core.commands);
    ApiSection<ScriptCall> functions = functions();
    new EventFunctions(functions).define(services, folders, timers);
    new WorldFunctions(functions, core).define(archetypes, maps, parties, game.shops.coinage);
    var objects =
        new ApiSection<GameObject>(
            "Object",
            "",
            "Anything in the game. A flag reads as 0 or 1.",
            a -> ScriptHandle.object(a, 0));
    new ObjectFields(objects).define();
    new ObjectAttributes(objects, game).define();
    new ObjectMethods(objects, game, archetypes, services).define(timers);
    new CreatureApi(objects, game, maps).define();
    MagicApi.define(objects, game);
    sections =
        List.of(
            functions,
            objects,
            new PlayerApi(game, parties, services).api,
            maps.api,
            archetypes.api,
            parties.api,
            new RegionApi(core.content.regions()).api);
  }

  /** An empty set of functions, for a further module that deals in the game's things. */
  public ApiSection<ScriptCall> functions() {
    return new ApiSection<>("", "", "", unused -> services.current());
  }

  static <T> @Nullable T after(List<T> all, T one) {
    return Iterables.get(all, all.indexOf(one) + 1, null);
  }

  public void install(PyModule module) {
    sections.forEach(section -> install(module, section));
    module.__setattr__("error", Py.makeClass("error", Py.Exception, new PyStringMap()));
    for (String level : ApiConstants.LOG_LEVELS) {
      module.__setattr__(level, Py.newInteger(ApiConstants.LOG_LEVELS.indexOf(level)));
    }
    for (ApiConstants.Group group : ApiConstants.all()) {
      var holder = new PyModule("Crossfire_" + group.name(), new PyStringMap());
      PyObject names = PyValues.dictionary();
      group
          .values()
          .forEach(
              (name, number) -> {
                holder.__setattr__(name.intern(), PyValues.of(number));
                names.__setitem__(PyValues.of(number), PyValues.of(name));
              });
      module.__setattr__(group.name(), holder);
      if (group.hasNames()) {
        module.__setattr__((group.name() + "Name").intern(), names);
      }
    }
  }

  public void install(PyModule module, ApiSection<?> section) {
    boolean isClass = !section.name.isEmpty();
    PyObject names = isClass ? new PyStringMap() : module.getDict();
    section.members.forEach(
        member ->
            names.__setitem__(
                member.name().intern(),
                member.isFunction() ? function(member, isClass) : property(member)));
    if (isClass) {
      names.__setitem__("__module__", PyValues.of("Crossfire"));
      names.__setitem__("__slots__", Py.EmptyTuple);
      var type =
          (PyType)
              Py.makeClass(
                  section.name,
                  section.base.isEmpty() ? PyObject.TYPE : handles.type(section.base),
                  names);
      handles.define(section.name, type);
      module.__setattr__(section.name, type);
    }
  }

  private PyObject function(ApiSection.Member member, boolean isMethod) {
    int most = member.parameters().size();
    int receivers = isMethod ? 1 : 0;
    NativeFunction.Body body =
        arguments -> {
          if (arguments.count() - receivers > most) {
            throw Py.TypeError("too many arguments for " + member.declaration());
          }
          return call(() -> member.read().apply(arguments));
        };
    return isMethod
        ? NativeFunction.method(member.name(), body)
        : new NativeFunction(member.name(), body);
  }

  private PyObject property(ApiSection.Member member) {
    Consumer<PyArguments> write = member.write();
    PyObject setter =
        write == null
            ? Py.None
            : new NativeFunction(
                member.name(),
                arguments ->
                    call(
                        () -> {
                          write.accept(arguments);
                          return null;
                        }));
    return PyProperty.TYPE.__call__(
        new NativeFunction(member.name(), arguments -> call(() -> member.read().apply(arguments))),
        setter);
  }

  /** What the rules refuse is the script's mistake. Any other fault is the server's. */
  private PyObject call(Supplier<@Nullable Object> work) {
    budget.check();
    try {
      return budget.during(TimeBudget.Activity.GAME, () -> handles.wrap(work.get()));
    } catch (PyException raised) {
      throw raised;
    } catch (Refusal | IllegalArgumentException refused) {
      throw new PyException(Py.ValueError, PyValues.of(refused.getMessage()));
    } catch (RuntimeException fault) {
      guard.report("a call from " + services.current().script, fault);
      throw new PyException(Py.RuntimeError, PyValues.of("the server failed: " + fault));
    }
  }
}
