package org.crosswind.python.syntax;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;

/** Expressions from {@code or} down to {@code **}, by precedence. */
final class Operators {
  private static final ImmutableList<Map<String, operatorType>> LEVELS =
      ImmutableList.of(
          Map.of("|", operatorType.BitOr),
          Map.of("^", operatorType.BitXor),
          Map.of("&", operatorType.BitAnd),
          Map.of("<<", operatorType.LShift, ">>", operatorType.RShift),
          Map.of("+", operatorType.Add, "-", operatorType.Sub),
          Map.of(
              "*",
              operatorType.Mult,
              "/",
              operatorType.Div,
              "//",
              operatorType.FloorDiv,
              "%",
              operatorType.Mod));
  private static final ImmutableMap<String, unaryopType> SIGNS =
      ImmutableMap.of("-", unaryopType.USub, "+", unaryopType.UAdd, "~", unaryopType.Invert);
  private static final ImmutableMap<String, cmpopType> COMPARISONS =
      ImmutableMap.of(
          "==",
          cmpopType.Eq,
          "!=",
          cmpopType.NotEq,
          "<",
          cmpopType.Lt,
          "<=",
          cmpopType.LtE,
          ">",
          cmpopType.Gt,
          ">=",
          cmpopType.GtE,
          "in",
          cmpopType.In,
          "is",
          cmpopType.Is,
          "not",
          cmpopType.NotIn);

  private final Lexemes in;
  private final Supplier<expr> operand;

  Operators(Lexemes in, Supplier<expr> operand) {
    this.in = in;
    this.operand = operand;
  }

  /** The operator of an assignment such as {@code +=}; null for any other lexeme. */
  static @Nullable operatorType ofAssignment(Lexeme lexeme) {
    if (lexeme.kind() != Lexeme.Kind.OPERATOR || !lexeme.text().endsWith("=")) {
      return null;
    }
    String sign = lexeme.text().substring(0, lexeme.text().length() - 1);
    return sign.equals("**")
        ? operatorType.Pow
        : LEVELS.stream()
            .filter(level -> level.containsKey(sign))
            .findFirst()
            .map(level -> level.get(sign))
            .orElse(null);
  }

  expr disjunction() {
    return chain("or", boolopType.Or, () -> chain("and", boolopType.And, this::negation));
  }

  private expr chain(String word, boolopType operator, Supplier<expr> rule) {
    Lexeme at = in.peek();
    var values = new ArrayList<expr>();
    do {
      values.add(rule.get());
    } while (in.take(word));
    return values.size() == 1 ? values.get(0) : new BoolOp(at.place(), operator, values);
  }

  private expr negation() {
    Lexeme at = in.peek();
    if (in.take("not")) {
      return new UnaryOp(at.place(), unaryopType.Not, in.nested(this::negation));
    }
    expr left = arithmetic();
    var operators = new ArrayList<cmpopType>();
    var rights = new ArrayList<expr>();
    for (cmpopType operator; (operator = COMPARISONS.get(in.peek().text())) != null; ) {
      in.next();
      if (operator == cmpopType.NotIn) {
        in.expect("in");
      }
      operators.add(operator == cmpopType.Is && in.take("not") ? cmpopType.IsNot : operator);
      rights.add(arithmetic());
    }
    return rights.isEmpty() ? left : new Compare(at.place(), left, operators, rights);
  }

  /** An expression that stops before a comparison, as the target of a {@code for} must. */
  expr arithmetic() {
    return binary(0);
  }

  private expr binary(int level) {
    if (level == LEVELS.size()) {
      return signed();
    }
    Lexeme at = in.peek();
    expr left = binary(level + 1);
    for (operatorType operator; (operator = LEVELS.get(level).get(in.peek().text())) != null; ) {
      in.next();
      left = new BinOp(at.place(), left, operator, binary(level + 1));
    }
    return left;
  }

  private expr signed() {
    Lexeme at = in.peek();
    unaryopType sign = SIGNS.get(at.text());
    if (sign != null) {
      in.next();
      return new UnaryOp(at.place(), sign, in.nested(this::signed));
    }
    expr base = operand.get();
    return in.take("**")
        ? new BinOp(at.place(), base, operatorType.Pow, in.nested(this::signed))
        : base;
  }
}
