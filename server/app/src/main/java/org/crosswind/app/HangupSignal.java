package org.crosswind.app;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Catches SIGHUP, on which Java would otherwise exit. The JDK keeps {@code sun.misc.Signal} for
 * this, but javac warns of any mention of it, so it is called by reflection.
 */
final class HangupSignal {
  private HangupSignal() {}

  /**
   * Runs the action on a thread of its own at each signal.
   *
   * @return false if the signal cannot be caught, as under nohup, with -Xrs, or on Windows
   */
  static boolean handle(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Object before =
          signal
              .getMethod("handle", signal, handler)
              .invoke(
                  null,
                  signal.getConstructor(String.class).newInstance("HUP"),
                  MethodHandleProxies.asInterfaceInstance(
                      handler, MethodHandles.dropArguments(run, 0, signal)));
      // Java leaves a signal ignored if it was so when the process started.
      return !handler.getField("SIG_IGN").get(null).equals(before);
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }
}
