package org.crosswind.python.syntax;

import java.util.ArrayList;
import java.util.List;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;
import org.python.antlr.base.stmt;

/** Reads the statements that have no block. */
final class SimpleStatements {
  private static final String TEMPORARY = "__py3_value__";

  private final Lexemes in;
  private final Expressions expressions;
  private final Targets targets;

  SimpleStatements(Expressions expressions) {
    this.expressions = expressions;
    in = expressions.in;
    targets = expressions.targets;
  }

  List<stmt> line() {
    Lexeme first = in.peek();
    var all = new ArrayList<stmt>();
    do {
      all.addAll(statement());
    } while (in.take(";") && !in.at(Lexeme.Kind.NEWLINE));
    if (!in.take(Lexeme.Kind.NEWLINE)) {
      throw first.text().equals("print")
          ? new SyntaxFault(first.line(), "print is a function in Python 3, and needs brackets")
          : in.expected("the end of the line");
    }
    return all;
  }

  private List<stmt> statement() {
    Lexeme at = in.peek();
    if (in.take("import")) {
      return imports(at);
    } else if (in.take("from")) {
      return importsFrom(at);
    } else if (in.at("yield") && in.peek(1).is("from")) {
      return List.of(delegation(at));
    } else if (expressions.atOne() || in.at("yield")) {
      return assignment(at);
    }
    SyntaxFault unknown = in.expected("a statement");
    return List.of(
        switch (in.next().text()) {
          case "pass" -> new Pass(at.place());
          case "break" -> new Break(at.place());
          case "continue" -> new Continue(at.place());
          case "return" ->
              new Return(at.place(), expressions.atOne() ? expressions.several() : null);
          case "del" ->
              new Delete(
                  at.place(),
                  List.of(targets.convert(at, expressions.several(), expr_contextType.Del)));
          case "assert" ->
              new Assert(at.place(), expressions.one(), in.take(",") ? expressions.one() : null);
          case "raise" ->
              new Raise(at.place(), expressions.atOne() ? exception(at) : null, null, null);
          case "global" -> new Global(at.place(), names());
          case "nonlocal" -> nonlocal(at);
          default -> throw unknown;
        });
  }

  private expr exception(Lexeme at) {
    expr exception = expressions.one();
    return in.take("from") ? Nodes.help(at, "caused", exception, expressions.one()) : exception;
  }

  private List<String> names() {
    var names = new ArrayList<String>();
    do {
      names.add(in.name());
    } while (in.take(","));
    return names;
  }

  private stmt nonlocal(Lexeme at) {
    if (!expressions.surrounds().inFunction()) {
      throw new SyntaxFault(at.line(), "nonlocal belongs inside a function");
    }
    expressions.surrounds().nonlocals().addAll(names());
    return new Pass(at.place());
  }

  private stmt delegation(Lexeme at) {
    in.expect("yield");
    in.expect("from");
    stmt yielding = new Expr(at.place(), new Yield(at.place(), Nodes.load(at, TEMPORARY)));
    return new For(
        at.place(),
        targets.store(at, Nodes.load(at, TEMPORARY)),
        expressions.one(),
        List.of(yielding),
        List.of());
  }

  private List<stmt> assignment(Lexeme at) {
    expr value = expressions.several();
    operatorType operator = Operators.ofAssignment(in.peek());
    if (operator != null) {
      in.next();
      expr target = targets.convert(at, value, expr_contextType.AugStore);
      if (target instanceof Tuple) {
        throw new SyntaxFault(at.line(), "only one thing at a time can be updated in place");
      }
      return List.of(new AugAssign(at.place(), target, operator, expressions.several()));
    }
    if (in.take(":")) {
      expressions.one();
      return List.of(
          in.take("=") ? targets.assign(at, value, expressions.several()) : new Pass(at.place()));
    }
    var assigned = new ArrayList<expr>();
    while (in.take("=")) {
      assigned.add(value);
      value = expressions.several();
    }
    if (assigned.size() <= 1) {
      return List.of(
          assigned.isEmpty()
              ? new Expr(at.place(), value)
              : targets.assign(at, assigned.get(0), value));
    } else if (assigned.stream().noneMatch(targets::hasStar)) {
      return List.of(
          new Assign(
              at.place(),
              assigned.stream().map(target -> targets.store(at, target)).toList(),
              value));
    }
    var steps = new ArrayList<>(List.of(targets.assign(at, Nodes.load(at, TEMPORARY), value)));
    assigned.forEach(target -> steps.add(targets.assign(at, target, Nodes.load(at, TEMPORARY))));
    return steps;
  }

  /** Imports go through helpers, because each game has modules of its own. */
  private List<stmt> imports(Lexeme at) {
    var all = new ArrayList<stmt>();
    do {
      String top = in.peek().text();
      expr module = Nodes.text(at, dotted());
      all.add(
          in.take("as")
              ? bind(at, in.name(), Nodes.help(at, "import_module", module))
              : bind(at, top, Nodes.help(at, "import_top", module)));
    } while (in.take(","));
    return all;
  }

  private List<stmt> importsFrom(Lexeme at) {
    var module = new StringBuilder();
    while (in.at(".") || in.at("...")) {
      module.append(in.next().text());
    }
    String path = module.append(in.at("import") && !module.isEmpty() ? "" : dotted()).toString();
    in.expect("import");
    if (in.take("*")) {
      return List.of(new Expr(at.place(), Nodes.help(at, "import_all", Nodes.text(at, path))));
    }
    var all = new ArrayList<stmt>();
    Runnable item =
        () -> {
          String name = in.name();
          all.add(
              bind(
                  at,
                  in.take("as") ? in.name() : name,
                  Nodes.help(at, "import_from", Nodes.text(at, path), Nodes.text(at, name))));
        };
    if (in.take("(")) {
      in.list(")", item);
    } else {
      do {
        item.run();
      } while (in.take(","));
    }
    return path.equals("__future__") || all.isEmpty() ? List.of(new Pass(at.place())) : all;
  }

  private String dotted() {
    var name = new StringBuilder(in.name());
    while (in.take(".")) {
      name.append('.').append(in.name());
    }
    return name.toString();
  }

  private stmt bind(Lexeme at, String name, expr value) {
    return targets.assign(at, Nodes.load(at, name), value);
  }
}
