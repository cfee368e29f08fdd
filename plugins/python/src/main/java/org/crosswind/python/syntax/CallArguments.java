package org.crosswind.python.syntax;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;

/** The arguments of a call, or the bases of a class, read from after the opening bracket. */
final class CallArguments {
  /**
   * Types that stay themselves as values, so that comparing types works, but that differ when
   * called.
   */
  private static final ImmutableSet<String> CONSTRUCTORS =
      ImmutableSet.of("str", "bytes", "dict", "type");

  /** Methods of text and lists that Python 2 lacks, or has with another meaning. */
  private static final ImmutableSet<String> METHODS =
      ImmutableSet.of(
          "format",
          "format_map",
          "encode",
          "decode",
          "casefold",
          "removeprefix",
          "removesuffix",
          "isnumeric",
          "isdecimal",
          "copy",
          "clear");

  /** Methods of text that take no keywords in Python 2. */
  private static final ImmutableSet<String> SPLITTERS = ImmutableSet.of("split", "rsplit");

  final List<expr> positional = new ArrayList<>();
  final List<keyword> keywords = new ArrayList<>();
  private final List<expr> mappings = new ArrayList<>();
  private final Lexeme at;
  private final EnclosingScope surrounds;

  CallArguments(Expressions expressions, Lexeme at) {
    this.at = at;
    surrounds = expressions.surrounds();
    Lexemes in = expressions.in;
    in.list(
        ")",
        () -> {
          if (in.take("**")) {
            mappings.add(expressions.one());
          } else if (in.take("*")) {
            positional.add(new Targets.Starred(at, expressions.one()));
          } else if (in.peek(1).is("=")) {
            String name = in.name();
            in.next();
            keywords.add(new keyword(at.place(), name, expressions.one()));
          } else {
            expr value = expressions.one();
            positional.add(in.at("for") ? expressions.generator(at, value) : value);
          }
        });
  }

  boolean isSpread() {
    return positional.stream().anyMatch(Targets.Starred.class::isInstance);
  }

  expr passedTo(expr function) {
    expr callee = function;
    if (function instanceof Name name
        && name.getInternalId().equals("super")
        && positional.isEmpty()) {
      if (surrounds.classKey().isEmpty() || surrounds.receiver().isEmpty()) {
        throw SyntaxFault.unsupported(at, "super() without arguments outside a method");
      }
      return Nodes.help(
          at,
          "bare_super",
          Nodes.text(at, surrounds.classKey()),
          Nodes.load(at, surrounds.receiver()));
    } else if (function instanceof Name name && CONSTRUCTORS.contains(name.getInternalId())) {
      callee = Nodes.help(at, "constructor", Nodes.text(at, name.getInternalId()), function);
    } else if (function instanceof Attribute method
        && (METHODS.contains(method.getInternalAttr())
            || (!keywords.isEmpty() && SPLITTERS.contains(method.getInternalAttr())))) {
      callee =
          Nodes.help(
              at, "method", method.getInternalValue(), Nodes.text(at, method.getInternalAttr()));
    }
    expr mapping =
        mappings.isEmpty()
            ? null
            : mappings.size() == 1
                ? mappings.get(0)
                : Nodes.call(at, Nodes.helper(at, "merged"), mappings);
    return new Call(
        at.place(),
        callee,
        isSpread() ? List.of() : positional,
        keywords,
        isSpread() ? Nodes.help(at, "as_tuple", Targets.spread(at, positional)) : null,
        mapping);
  }
}
