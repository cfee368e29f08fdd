package org.crosswind.python.syntax;

import java.util.ArrayList;
import java.util.List;
import org.python.antlr.ast.*;
import org.python.antlr.base.excepthandler;
import org.python.antlr.base.expr;
import org.python.antlr.base.stmt;

/** Reads a module, and the statements that have blocks. */
final class Blocks {
  private final Lexemes in;
  private final Expressions expressions;
  private final Targets targets;
  private final SimpleStatements simple;
  private final String file;

  Blocks(Expressions expressions, String file) {
    this.expressions = expressions;
    this.file = file;
    in = expressions.in;
    targets = expressions.targets;
    simple = new SimpleStatements(expressions);
  }

  List<stmt> until(Lexeme.Kind end) {
    var all = new ArrayList<stmt>();
    while (!in.take(end)) {
      all.addAll(statement());
    }
    return all;
  }

  private List<stmt> block() {
    in.expect(":");
    if (!in.take(Lexeme.Kind.NEWLINE)) {
      return simple.line();
    }
    if (!in.take(Lexeme.Kind.INDENT)) {
      throw in.expected("an indented block");
    }
    return in.nested(() -> until(Lexeme.Kind.DEDENT));
  }

  private List<stmt> optional(String keyword) {
    return in.take(keyword) ? block() : List.of();
  }

  private List<stmt> statement() {
    Lexeme at = in.peek();
    if (in.take("if")) {
      return List.of(conditional(at));
    } else if (in.take("while")) {
      return List.of(
          new While(at.place(), expressions.one(), Nodes.checked(at, block()), optional("else")));
    } else if (in.take("for")) {
      expr target = expressions.loopTarget();
      in.expect("in");
      return List.of(
          new For(
              at.place(),
              targets.store(at, target),
              targets.shaped(at, target, expressions.several(), "unpack_each"),
              Nodes.checked(at, block()),
              optional("else")));
    } else if (in.take("try")) {
      return attempt(at);
    } else if (in.take("with")) {
      return with(at);
    } else if (in.at("def") || in.at("class") || in.at("@")) {
      return List.of(definition());
    } else if (at.text().equals("match") && in.lastOfLine().is(":")) {
      throw SyntaxFault.unsupported(at, "a match statement");
    }
    return simple.line();
  }

  private stmt conditional(Lexeme at) {
    expr test = expressions.one();
    List<stmt> body = block();
    return new If(
        at.place(), test, body, in.at("elif") ? List.of(conditional(in.next())) : optional("else"));
  }

  private List<stmt> attempt(Lexeme at) {
    List<stmt> body = block();
    if (!in.at("except") && !in.at("finally")) {
      throw in.expected("'except' or 'finally'");
    }
    var handlers = new ArrayList<excepthandler>();
    while (in.at("except")) {
      Lexeme clause = in.next();
      if (in.at("*")) {
        throw SyntaxFault.unsupported(clause, "'except*'");
      }
      expr kind = in.at(":") ? null : expressions.one();
      expr name = in.take("as") ? targets.store(clause, Nodes.load(clause, in.name())) : null;
      handlers.add(new ExceptHandler(clause.place(), kind, name, Nodes.checked(clause, block())));
    }
    List<stmt> handled =
        handlers.isEmpty()
            ? body
            : List.of(new TryExcept(at.place(), body, handlers, optional("else")));
    return in.take("finally") ? List.of(new TryFinally(at.place(), handled, block())) : handled;
  }

  private List<stmt> with(Lexeme at) {
    expr manager = expressions.one();
    expr target = in.take("as") ? expressions.one() : null;
    if (target != null && targets.hasStar(target)) {
      throw SyntaxFault.unsupported(at, "a star after 'with ... as'");
    }
    return List.of(
        new With(
            at.place(),
            manager,
            target == null ? null : targets.store(at, target),
            in.take(",") ? in.nested(() -> with(at)) : block()));
  }

  private stmt definition() {
    var decorators = new ArrayList<expr>();
    while (in.take("@")) {
      decorators.add(expressions.one());
      if (!in.take(Lexeme.Kind.NEWLINE)) {
        throw in.expected("the end of the line");
      }
    }
    Lexeme at = in.peek();
    boolean isClass = in.take("class");
    if (!isClass) {
      in.expect("def");
    }
    String name = in.name();
    if (in.at("[")) {
      throw SyntaxFault.unsupported(at, "a list of type parameters");
    } else if (expressions.surrounds().nonlocals().contains(name)) {
      throw SyntaxFault.unsupported(at, "a definition of a nonlocal name");
    } else if (isClass) {
      return type(at, name, decorators);
    }
    in.expect("(");
    var signature = new Signature(expressions, at, ")");
    if (in.take("->")) {
      expressions.one();
    }
    return signature.function(name, decorators, this::block);
  }

  private stmt type(Lexeme at, String name, List<expr> decorators) {
    var bases = new ArrayList<expr>();
    var body = new ArrayList<stmt>();
    if (in.take("(")) {
      var arguments = new CallArguments(expressions, at);
      if (arguments.isSpread()
          || !arguments.keywords.stream()
              .allMatch(each -> each.getInternalArg().equals("metaclass"))) {
        throw SyntaxFault.unsupported(at, "a class argument other than a base or metaclass");
      }
      bases.addAll(arguments.positional);
      arguments.keywords.forEach(
          each ->
              body.add(
                  targets.assign(at, Nodes.load(at, "__metaclass__"), each.getInternalValue())));
    }
    String key = "__class_" + Integer.toHexString(file.hashCode()) + "_" + at.offset() + "__";
    body.addAll(0, expressions.within(expressions.surrounds().type(key), this::block));
    decorators.add(Nodes.help(at, "modernised", Nodes.text(at, key)));
    return new ClassDef(
        at.place(),
        name,
        bases.isEmpty() ? List.of(Nodes.helper(at, "object")) : bases,
        body,
        decorators);
  }
}
