package org.crosswind.python.syntax;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;
import org.python.antlr.base.slice;

/** Reads expressions. */
final class Expressions {
  private static final ImmutableSet<String> OPENERS =
      ImmutableSet.of("(", "[", "{", "-", "+", "~", "*", "...", "not", "lambda", "await");

  final Lexemes in;
  final Targets targets = new Targets(this::surrounds);
  private final Operators operators;
  private EnclosingScope surrounds;

  Expressions(Lexemes in, EnclosingScope surrounds) {
    this.in = in;
    this.surrounds = surrounds;
    operators = new Operators(in, this::postfixed);
  }

  EnclosingScope surrounds() {
    return surrounds;
  }

  <T> T within(EnclosingScope inner, Supplier<T> rule) {
    EnclosingScope outer = surrounds;
    surrounds = inner;
    T result = rule.get();
    surrounds = outer;
    return result;
  }

  boolean atOne() {
    return switch (in.peek().kind()) {
      case NAME, NUMBER, STRING -> true;
      default -> OPENERS.contains(in.peek().text());
    };
  }

  expr one() {
    return in.nested(
        () -> {
          Lexeme at = in.peek();
          if (in.take("lambda")) {
            return new Signature(this, at, ":").lambda();
          }
          expr value = operators.disjunction();
          if (!in.take("if")) {
            return value;
          }
          expr test = operators.disjunction();
          in.expect("else");
          return new IfExp(at.place(), test, value, one());
        });
  }

  /** An expression, a tuple without brackets, or a yield. */
  expr several() {
    Lexeme at = in.peek();
    if (!in.take("yield")) {
      return tupleFrom(at, starredOr(this::one), this::one);
    }
    if (in.at("from")) {
      throw SyntaxFault.unsupported(at, "'yield from' inside an expression");
    }
    return new Yield(at.place(), atOne() ? several() : null);
  }

  /** What comes between {@code for} and {@code in}. */
  expr loopTarget() {
    return tupleFrom(in.peek(), starredOr(operators::arithmetic), operators::arithmetic);
  }

  private expr starredOr(Supplier<expr> rule) {
    Lexeme at = in.peek();
    return in.take("*") ? new Targets.Starred(at, operators.arithmetic()) : rule.get();
  }

  private expr tupleFrom(Lexeme at, expr first, Supplier<expr> rule) {
    if (!in.at(",") && !(first instanceof Targets.Starred)) {
      return first;
    }
    var items = new ArrayList<>(List.of(first));
    in.expect(",");
    for (boolean more = true; more && atOne(); more = in.take(",")) {
      items.add(starredOr(rule));
    }
    return targets.display(at, items, false);
  }

  private expr postfixed() {
    expr value = atom();
    while (true) {
      Lexeme at = in.peek();
      if (in.take("(")) {
        value = new CallArguments(this, at).passedTo(value);
      } else if (in.take(".")) {
        value = new Attribute(at.place(), value, in.name(), expr_contextType.Load);
      } else if (in.take("[")) {
        value = new Subscript(at.place(), value, subscript(at), expr_contextType.Load);
      } else {
        return value;
      }
    }
  }

  private slice subscript(Lexeme at) {
    slice first = bounds(at);
    if (in.take("]")) {
      return first;
    }
    in.expect(",");
    var all = new ArrayList<>(List.of(first));
    in.list("]", () -> all.add(bounds(at)));
    return all.stream().allMatch(Index.class::isInstance)
        ? new Index(
            at.place(),
            Nodes.tuple(at, all.stream().map(index -> ((Index) index).getInternalValue()).toList()))
        : new ExtSlice(at.place(), all);
  }

  private slice bounds(Lexeme at) {
    expr lower = in.at(":") ? null : one();
    if (!in.take(":")) {
      return new Index(at.place(), lower);
    }
    expr upper = atOne() ? one() : null;
    return new Slice(at.place(), lower, upper, in.take(":") && atOne() ? one() : null);
  }

  private expr atom() {
    Lexeme at = in.peek();
    if (in.at(Lexeme.Kind.NAME)) {
      return Nodes.load(at, in.name());
    } else if (in.take(Lexeme.Kind.NUMBER)) {
      return Literals.number(at);
    } else if (in.at(Lexeme.Kind.STRING)) {
      return Literals.strings(in, this::field);
    } else if (in.take("...")) {
      return Nodes.load(at, "Ellipsis");
    } else if (in.take("(")) {
      return bracketed(at);
    } else if (in.take("[")) {
      return list(at);
    } else if (in.take("{")) {
      return braced(at);
    }
    throw in.expected("an expression");
  }

  private expr field(String source, int line) {
    if (source.isBlank()) {
      throw new SyntaxFault(line, "a field of an f-string is empty");
    }
    return new Expressions(new Lexemes("(" + source + ")", line), surrounds).one();
  }

  private expr bracketed(Lexeme at) {
    expr value;
    if (in.at(")")) {
      value = targets.display(at, List.of(), false);
    } else if (in.at("yield")) {
      value = several();
    } else {
      expr first = starredOr(this::one);
      value = in.at("for") ? generator(at, first) : tupleFrom(at, first, this::one);
    }
    in.expect(")");
    return value;
  }

  /** A list comprehension is built from a generator, because Python 2's own leaks its variable. */
  private expr list(Lexeme at) {
    if (in.take("]")) {
      return targets.display(at, List.of(), true);
    }
    expr first = starredOr(this::one);
    return in.at("for")
        ? closed("]", Nodes.help(at, "as_list", generator(at, first)))
        : targets.display(at, rest(first, "]"), true);
  }

  private List<expr> rest(expr first, String closing) {
    var items = new ArrayList<>(List.of(first));
    if (!in.at(closing) && !in.take(",")) {
      throw in.expected("',' or '" + closing + "'");
    }
    in.list(closing, () -> items.add(starredOr(this::one)));
    return items;
  }

  private expr closed(String closing, expr value) {
    in.expect(closing);
    return value;
  }

  /** A dictionary is built by a helper, because Python 2's own forgets the order of its keys. */
  private expr braced(Lexeme at) {
    var entries = new ArrayList<expr>();
    if (!in.at("}") && !in.at("**")) {
      expr first = starredOr(this::one);
      if (!in.take(":")) {
        return Nodes.help(
            at,
            "as_set",
            in.at("for")
                ? closed("}", generator(at, first))
                : targets.display(at, rest(first, "}"), false));
      }
      entries.add(Nodes.tuple(at, List.of(first, one())));
      if (in.at("for")) {
        return closed("}", Nodes.help(at, "as_dict", generator(at, entries.get(0))));
      } else if (!in.at("}")) {
        in.expect(",");
      }
    }
    in.list(
        "}",
        () ->
            entries.add(
                in.take("**")
                    ? new Targets.Starred(at, Nodes.help(at, "entries", operators.arithmetic()))
                    : Nodes.tuple(at, List.of(closed(":", one()), one()))));
    return Nodes.help(at, "as_dict", targets.display(at, entries, false));
  }

  expr generator(Lexeme at, expr element) {
    if (element instanceof Targets.Starred) {
      throw SyntaxFault.unsupported(at, "a star before a comprehension's value");
    }
    var loops = new ArrayList<comprehension>();
    while (in.take("for")) {
      expr target = closed("in", loopTarget());
      expr items = targets.shaped(at, target, operators.disjunction(), "unpack_each");
      var tests = new ArrayList<>(List.of(Nodes.help(at, "check")));
      while (in.take("if")) {
        tests.add(operators.disjunction());
      }
      loops.add(
          new comprehension(
              at.place(),
              within(surrounds.function(""), () -> targets.store(at, target)),
              items,
              tests));
    }
    return new GeneratorExp(at.place(), element, loops);
  }
}
