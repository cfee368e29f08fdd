package org.crosswind.python.runtime;

import java.time.Duration;
import org.python.core.PyObject;
import org.python.core.finalization.FinalizeTrigger;

/**
 * Gives each {@code __del__} a time budget. Java runs them all on one thread, so one that never
 * ended would keep every later object from being freed.
 */
final class Finalizers {
  private static final TimeBudget BUDGET = new TimeBudget(Duration.ofSeconds(1));

  private Finalizers() {}

  static void install() {
    FinalizeTrigger.factory = Budgeted::new;
  }

  private static final class Budgeted extends FinalizeTrigger {
    Budgeted(PyObject object) {
      super(object);
    }

    @Override
    public void performFinalization() {
      if (!isActive()) {
        super.performFinalization();
        return;
      }
      synchronized (BUDGET) {
        BUDGET.open("that defines " + toFinalize.getType().fastGetName() + ".__del__");
        try {
          BUDGET.during(
              TimeBudget.Activity.SCRIPT,
              () -> {
                super.performFinalization();
                return this;
              });
        } finally {
          BUDGET.settle();
        }
      }
    }
  }
}
