package org.crosswind.python.patching;

import static java.util.Comparator.comparing;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.crosswind.python.limits.Patch;
import org.jspecify.annotations.Nullable;
import org.python.objectweb.asm.Type;

/** The methods that are marked {@link Patch}, by their place and target. */
final class Patches {
  private final ListMultimap<String, Method> byTarget = ArrayListMultimap.create();
  private final Set<String> unused = new TreeSet<>();
  private int uses;

  Patches(List<Class<?>> holders) {
    for (Class<?> holder : holders) {
      Arrays.stream(holder.getMethods())
          .filter(method -> method.isAnnotationPresent(Patch.class))
          .sorted(comparing(Method::toString))
          .forEach(this::add);
    }
  }

  private void add(Method method) {
    Patch patch = method.getAnnotation(Patch.class);
    for (String target : patch.of().length == 0 ? new String[] {""} : patch.of()) {
      String key = patch.at() + " " + target;
      byTarget.put(key, method);
      unused.add(key + ": " + method);
    }
  }

  /**
   * The patch for a target, which then counts as used.
   *
   * @param fits is given the types of a patch's parameters
   */
  @Nullable Method take(Patch.Place place, String target, Predicate<List<Type>> fits) {
    String key = place + " " + target;
    for (Method method : byTarget.get(key)) {
      if (fits.test(List.of(Type.getArgumentTypes(method)))) {
        unused.remove(key + ": " + method);
        uses++;
        return method;
      }
    }
    return null;
  }

  int uses() {
    return uses;
  }

  List<String> unused() {
    return new ArrayList<>(unused);
  }
}
