package org.crosswind.python.syntax;

import java.util.HashSet;
import java.util.Set;

/**
 * The function or class whose body is being read.
 *
 * @param classKey the attribute that marks the nearest class, by which a bare super() finds it;
 *     empty outside any
 * @param receiver a function's first parameter, or empty
 */
record Surrounds(String classKey, String receiver, boolean inFunction, Set<String> nonlocals) {
  static Surrounds module() {
    return new Surrounds("", "", false, new HashSet<>());
  }

  Surrounds function(String firstParameter) {
    return new Surrounds(classKey, firstParameter, true, new HashSet<>());
  }

  Surrounds type(String key) {
    return new Surrounds(key, "", inFunction, new HashSet<>());
  }
}
