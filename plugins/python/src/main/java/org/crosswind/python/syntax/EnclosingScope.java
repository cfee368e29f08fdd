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
record EnclosingScope(String classKey, String receiver, boolean inFunction, Set<String> nonlocals) {
  static EnclosingScope module() {
    return new EnclosingScope("", "", false, new HashSet<>());
  }

  EnclosingScope function(String firstParameter) {
    return new EnclosingScope(classKey, firstParameter, true, new HashSet<>());
  }

  EnclosingScope type(String key) {
    return new EnclosingScope(key, "", inFunction, new HashSet<>());
  }
}
