package org.crosswind.python.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;
import org.python.antlr.base.stmt;

/**
 * A function's parameters. Keyword-only ones become its first parameters, and a wrapper moves the
 * keywords there.
 */
final class Signature {
  private final Expressions expressions;
  private final Lexeme at;
  private final boolean annotated;
  private final List<String> names = new ArrayList<>();
  private final List<expr> defaults = new ArrayList<>();
  private final List<String> keywordOnly = new ArrayList<>();
  private final List<expr> keywordDefaults = new ArrayList<>();
  private boolean pastStar;
  private @Nullable String rest;
  private @Nullable String otherKeywords;

  Signature(Expressions expressions, Lexeme at, String closing) {
    this.expressions = expressions;
    this.at = at;
    annotated = closing.equals(")");
    expressions.in.list(closing, this::parameter);
  }

  private void parameter() {
    Lexemes in = expressions.in;
    if (in.take("**")) {
      otherKeywords = name();
    } else if (in.take("*")) {
      pastStar = true;
      rest = in.at(Lexeme.Kind.NAME) ? name() : null;
    } else if (!in.take("/")) {
      String name = name();
      (pastStar ? keywordOnly : names).add(name);
      if (!in.take("=")) {
        if (!pastStar && !defaults.isEmpty()) {
          throw new SyntaxFault(
              at.line(), "the parameter '" + name + "' needs a default, as one before it has");
        }
      } else if (pastStar) {
        keywordDefaults.add(Nodes.tuple(at, List.of(Nodes.text(at, name), expressions.one())));
      } else {
        defaults.add(expressions.one());
      }
    }
  }

  /** An annotation is read and dropped. */
  private String name() {
    String name = expressions.in.name();
    if (annotated && expressions.in.take(":")) {
      expressions.one();
    }
    return name;
  }

  expr lambda() {
    EnclosingScope outer = expressions.surrounds();
    expr body = expressions.within(outer.function(outer.receiver()), expressions::one);
    expr function =
        new Lambda(
            at.place(),
            parameters(),
            new BoolOp(at.place(), boolopType.And, List.of(Nodes.help(at, "check"), body)));
    return keywordOnly.isEmpty() ? function : Nodes.call(at, wrapper(), List.of(function));
  }

  stmt function(String name, List<expr> decorators, Supplier<List<stmt>> block) {
    List<stmt> body =
        expressions.within(
            expressions.surrounds().function(names.isEmpty() ? "" : names.get(0)), block);
    var all = new ArrayList<>(decorators);
    if (!keywordOnly.isEmpty()) {
      all.add(wrapper());
    }
    return new FunctionDef(at.place(), name, parameters(), Nodes.checked(at, body), all);
  }

  private arguments parameters() {
    List<expr> all =
        Stream.concat(keywordOnly.stream(), names.stream())
            .<expr>map(name -> new Name(at.place(), name, expr_contextType.Param))
            .toList();
    return new arguments(at.place(), all, rest, otherKeywords, defaults);
  }

  private expr wrapper() {
    return Nodes.help(
        at,
        "keyword_only",
        Nodes.tuple(at, keywordOnly.stream().map(name -> Nodes.text(at, name)).toList()),
        Nodes.help(at, "as_dict", Nodes.tuple(at, keywordDefaults)));
  }
}
