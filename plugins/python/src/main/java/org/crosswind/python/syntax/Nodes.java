package org.crosswind.python.syntax;

import java.util.ArrayList;
import java.util.List;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;
import org.python.antlr.base.stmt;
import org.python.core.Py;

/** Shorthand for the nodes that the other classes build most. */
final class Nodes {
  private Nodes() {}

  static expr load(Lexeme at, String name) {
    return new Name(at.place(), name, expr_contextType.Load);
  }

  static expr text(Lexeme at, String text) {
    return new Str(at.place(), Python3.text(text));
  }

  static expr number(Lexeme at, int value) {
    return new Num(at.place(), Py.newInteger(value));
  }

  static expr tuple(Lexeme at, List<expr> items) {
    return new Tuple(at.place(), items, expr_contextType.Load);
  }

  static expr call(Lexeme at, expr function, List<expr> arguments) {
    return new Call(at.place(), function, arguments, List.of(), null, null);
  }

  static expr helper(Lexeme at, String name) {
    return new Attribute(at.place(), load(at, Python3.HELPERS), name, expr_contextType.Load);
  }

  static expr help(Lexeme at, String name, expr... arguments) {
    return call(at, helper(at, name), List.of(arguments));
  }

  /**
   * The statements, after a look at the time budget. Every loop, function and handler starts with
   * one.
   */
  static List<stmt> checked(Lexeme at, List<stmt> body) {
    var all = new ArrayList<>(body);
    boolean documented =
        body.get(0) instanceof Expr first && first.getInternalValue() instanceof Str;
    all.add(documented ? 1 : 0, new Expr(at.place(), help(at, "check")));
    return all;
  }
}
