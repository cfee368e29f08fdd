package org.crosswind.python.syntax;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.python.antlr.ast.*;
import org.python.antlr.base.expr;
import org.python.antlr.base.stmt;

/** Turns an expression that has been read into something to assign to or delete. */
final class Targets {
  /** {@code *value}, until the tuple or list it is in has been read. */
  static final class Starred extends Name {
    final expr value;

    Starred(Lexeme at, expr value) {
      super(at.place(), "*", expr_contextType.Load);
      this.value = value;
    }
  }

  private final Supplier<EnclosingScope> surrounds;

  /** Each tuple and list with its items as written, stars included. */
  private final IdentityHashMap<expr, List<expr>> displays = new IdentityHashMap<>();

  Targets(Supplier<EnclosingScope> surrounds) {
    this.surrounds = surrounds;
  }

  expr display(Lexeme at, List<expr> items, boolean isList) {
    expr display =
        items.stream().anyMatch(Starred.class::isInstance)
            ? Nodes.help(at, isList ? "as_list" : "as_tuple", spread(at, items))
            : isList
                ? new org.python.antlr.ast.List(at.place(), items, expr_contextType.Load)
                : Nodes.tuple(at, items);
    displays.put(display, items);
    return display;
  }

  /** One iterable of all the items, with the starred ones opened. */
  static expr spread(Lexeme at, List<expr> items) {
    return Nodes.call(
        at,
        Nodes.helper(at, "chain"),
        items.stream()
            .map(item -> item instanceof Starred star ? star.value : Nodes.tuple(at, List.of(item)))
            .toList());
  }

  stmt assign(Lexeme at, expr target, expr value) {
    return new Assign(at.place(), List.of(store(at, target)), shaped(at, target, value, "unpack"));
  }

  expr store(Lexeme at, expr target) {
    return convert(at, target, expr_contextType.Store);
  }

  expr convert(Lexeme at, expr target, expr_contextType use) {
    if (displays.containsKey(target)) {
      return new Tuple(
          at.place(),
          displays.get(target).stream().map(item -> convert(at, unstarred(item), use)).toList(),
          use);
    } else if (target instanceof Name name
        && !Set.of("None", "True", "False").contains(name.getInternalId())) {
      return surrounds.get().nonlocals().contains(name.getInternalId())
          ? cell(at, name, use)
          : new Name(at.place(), name.getInternalId(), use);
    } else if (target instanceof Attribute field) {
      return new Attribute(at.place(), field.getInternalValue(), field.getInternalAttr(), use);
    } else if (target instanceof Subscript item) {
      return new Subscript(at.place(), item.getInternalValue(), item.getInternalSlice(), use);
    }
    throw new SyntaxFault(at.line(), "only a name, attribute or item can be assigned to");
  }

  /**
   * Python 2 can read an outer variable but not bind it, so it is reached through the closure of
   * {@code lambda: name}.
   */
  private static expr cell(Lexeme at, Name name, expr_contextType use) {
    var reader =
        new Lambda(
            at.place(),
            new arguments(at.place(), List.of(), (String) null, null, List.of()),
            Nodes.load(at, name.getInternalId()));
    return new Subscript(
        at.place(),
        Nodes.help(at, "cell", reader),
        new Index(at.place(), Nodes.number(at, 0)),
        use);
  }

  /** The value, regrouped by a helper so that it fits the target with its stars taken away. */
  expr shaped(Lexeme at, expr target, expr value, String helper) {
    return hasStar(target) ? Nodes.help(at, helper, value, shape(at, target)) : value;
  }

  boolean hasStar(expr target) {
    return target instanceof Starred
        || displays.getOrDefault(target, List.of()).stream().anyMatch(this::hasStar);
  }

  private expr shape(Lexeme at, expr target) {
    List<expr> items = displays.get(target);
    if (items == null) {
      return Nodes.text(at, target instanceof Starred ? "*" : "");
    }
    if (items.stream().filter(Starred.class::isInstance).count() > 1) {
      throw new SyntaxFault(at.line(), "an assignment may have only one star");
    }
    return Nodes.tuple(at, items.stream().map(item -> shape(at, item)).toList());
  }

  private static expr unstarred(expr item) {
    return item instanceof Starred star ? star.value : item;
  }
}
