package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.stage.Actor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaveLimitsInScriptsTest extends ScriptedTest {
  private static final String NEST =
      """
      def nest(outer):
          try:
              for _ in range(100): outer = outer.CreateObject('bag')
          except ValueError: return outer
      innermost = nest(who)
      ruby = who.Map.CreateObject('ruby', who.X, who.Y)
      heap = who.Map.CreateObject('bag', who.X, who.Y)
      nest(heap)
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "innermost.CreateObject('ruby')",
        "ruby.InsertInto(innermost)",
        "heap.InsertInto(who.CheckInventory('bag'))",
        "innermost.Take(ruby)",
        "who.Clone(0)",
        "ruby.Message = 'x' * 2000000",
        "ruby.Name = 'x' * 2000000",
        "ruby.WriteKey('note', 'x' * 2000000, 1)"
      })
  void whatCouldNotBeSavedRaisesAndMovesNothing(String deed) {
    stage.content(
        "arc",
        "Object event_apply\ntype 116\nsubtype 1\ninvisible 1\nend\nObject bag\ntype 122\nweight 1\nend\n");
    python.start();
    Actor hero = stage.newPlayer();

    String heard =
        python.run(
            hero,
            NEST
                + "try: "
                + deed
                + "\nexcept ValueError: who.Write(f'{ruby.Name} {ruby.Map == heap.Map == who.Map} {ruby.Env} {heap.Env}')");

    assertThat(heard).isEqualTo("ruby True None None");
    python.restart();
    assertThat(stage.resume("Ada").item("bag").firstItem()).isNotNull();
  }
}
