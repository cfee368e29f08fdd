package org.crosswind.python.api;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.crosswind.python.runtime.PyArguments;
import org.jspecify.annotations.Nullable;

/** The members of one class of the module, or its functions. */
public final class ApiSection<T> {
  /**
   * @param declaration as a stub has it: {@code Name: str}, or {@code Move(direction: int) -> int}
   * @param read the function, or the attribute's getter; given the receiver first, if there is one
   */
  record Member(
      String declaration,
      String description,
      Function<PyArguments, @Nullable Object> read,
      @Nullable Consumer<PyArguments> write) {
    String name() {
      return declaration.substring(0, CharMatcher.anyOf("(:").indexIn(declaration));
    }

    boolean isFunction() {
      return declaration.charAt(name().length()) == '(';
    }

    List<String> parameters() {
      return Splitter.on(Pattern.compile(", (?=\\w+:)"))
          .omitEmptyStrings()
          .splitToList(declaration.substring(name().length() + 1, declaration.lastIndexOf(')')));
    }
  }

  final String name;
  final String base;
  final String description;
  final List<Member> members = new ArrayList<>();
  private final Function<PyArguments, T> receiver;

  /**
   * @param name empty for the module itself
   */
  ApiSection(String name, String base, String description, Function<PyArguments, T> receiver) {
    this.name = name;
    this.base = base;
    this.description = description;
    this.receiver = receiver;
  }

  void attribute(String declaration, String description, Function<T, @Nullable Object> getter) {
    members.add(
        new Member(
            declaration, description, arguments -> getter.apply(receiver.apply(arguments)), null));
  }

  /** The setter finds the new value at index 0. */
  void attribute(
      String declaration,
      String description,
      Function<T, @Nullable Object> getter,
      BiConsumer<T, PyArguments> setter) {
    members.add(
        new Member(
            declaration,
            description,
            arguments -> getter.apply(receiver.apply(arguments)),
            arguments -> setter.accept(receiver.apply(arguments), arguments.rest())));
  }

  public void function(
      String declaration, String description, BiFunction<T, PyArguments, @Nullable Object> body) {
    members.add(
        new Member(
            declaration,
            description,
            arguments ->
                body.apply(
                    receiver.apply(arguments), name.isEmpty() ? arguments : arguments.rest()),
            null));
  }

  public void procedure(String declaration, String description, BiConsumer<T, PyArguments> body) {
    function(
        declaration + " -> None",
        description,
        (self, arguments) -> {
          body.accept(self, arguments);
          return null;
        });
  }

  /** Another name for the member that was added last. */
  void alias(String other) {
    Member last = members.get(members.size() - 1);
    members.add(
        new Member(
            other + last.declaration.substring(last.name().length()),
            "The same as `" + last.name() + "`.",
            last.read,
            last.write));
  }
}
