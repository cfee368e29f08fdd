package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Stock
class HooksTest extends ScriptedTest {
  private static final String REPORT =
      """
      name = lambda o: o and o.NameSingular
      Crossfire.GetPlayers()[0].Write(f'hook {name(me)}/{name(who)}/{name(Crossfire.WhoIsOther())}/{Crossfire.WhatIsMessage()}')
      """;
  private static final String VETO = REPORT + "Crossfire.SetReturnValue(1)";

  @BeforeEach
  void startPython() {
    python.start();
  }

  @Test
  void applyingPickingUpAndDroppingCanBeVetoed() {
    var hero =
        stage
            .map("@")
            .put('@', "apple", python.hook("apply", VETO))
            .put('@', "ruby", python.hook("pickup", VETO))
            .enter();
    hero.give("emerald", python.hook("drop", VETO));
    assertThat(hero.apply("apple")).contains("hook apple/Ada/None/None");
    assertThat(hero.type("take ruby")).contains("hook ruby/Ada/Ada/None");
    assertThat(hero.type("drop emerald")).contains("hook emerald/Ada/None/None");
    assertThat(List.of(hero.underfoot("apple"), hero.underfoot("ruby"), hero.carried("emerald")))
        .containsOnly(1);
  }

  @Test
  void aFightRunsTheHooksOfWeaponVictimDeathAndDestruction() {
    var hero =
        stage
            .map("@O")
            .put(
                'O',
                "orc",
                "hp 1",
                "ac 30",
                "speed 0",
                "randomitems none",
                python.hook("attack", REPORT),
                python.hook("death", REPORT),
                python.hook("destroy", REPORT))
            .enter();
    hero.give("dagger", "name bodkin", python.hook("attacks", REPORT));
    hero.apply("bodkin");
    stage.runUntil(() -> hero.walk(Direction.EAST));
    assertThat(hero.heard())
        .containsSubsequence(
            "hook bodkin/Ada/orc/None",
            "hook orc/Ada/bodkin/None",
            "hook orc/Ada/None/None",
            "hook orc/None/None/None");
  }

  @Test
  void aVetoedTriggerLeavesItsMechanismAlone() {
    var hero = stage.map("@B").put('B', "button_small", python.hook("trigger", VETO)).enter();
    assertThat(hero.type("east")).contains("/Ada/Ada/None");
    assertThat(hero.square().find(ObjectType.BUTTON).get(IntField.VALUE)).isZero();
  }

  @Test
  void aThrownThingIsToldOfItsThrowAndItsLanding() {
    var hero = stage.map("@..#").enter();
    python.run(hero, "who.AddExp(1, 'throwing')");
    hero.give("dagger", "name dart", python.hook("throw", REPORT), python.hook("stop", REPORT));
    hero.walk(Direction.EAST);
    hero.type("use_skill throwing dart");
    stage.runUntil(() -> hero.heard().contains("hook dart/None"));
    assertThat(hero.heard()).contains("hook dart/Ada/None");
  }

  @Test
  void aTimeHookTakesTheTurnsOfSomethingWithSpeed() {
    var hero =
        stage
            .map("@NO")
            .put('N', "sign", "speed 1", python.hook("time", "me.Value += 1"))
            .put('O', "sign", "speed 1", "event_time /test/script1.py")
            .enter();
    stage.tick(10);
    assertThat(List.of(1, 2))
        .allSatisfy(
            x -> assertThat(hero.map().square(x, 0).top().get(IntField.VALUE)).isGreaterThan(3));
  }

  @Test
  void aSayHookJoinsTheConversation() {
    var hero =
        stage
            .map("@S")
            .put(
                'S',
                "sage",
                "stand_still 1",
                python.hook(
                    "say",
                    """
        Crossfire.SetPlayerMessage('Where is the well?', Crossfire.ReplyType.QUESTION)
        me.Say('North, ' + Crossfire.WhatIsMessage())
        Crossfire.AddReply('thanks', 'Thank you.')
        """))
            .enter();
    assertThat(hero.type("say well"))
        .containsSubsequence("ask: Where is the well?", "says: North, well", "thanks: Thank you.");
  }

  @Test
  void aUniqueHookRunsOnce() {
    var hero = stage.map("@").put('@', "sign", python.hook("apply", REPORT, "unique 1")).enter();
    assertThat(hero.apply("sign")).contains("hook");
    assertThat(hero.apply("sign")).doesNotContain("hook");
  }

  @Test
  void timersRingUnlessCancelled() {
    var hero =
        stage
            .map("@")
            .put(
                '@',
                "sign",
                python.hook("timer", REPORT),
                python.hook(
                    "apply",
                    """
        Crossfire.DestroyTimer(me.CreateTimer(1, 2))
        me.CreateTimer(3, 1)
        assert who.CreateTimer(1, 2) == -2 and me.CreateTimer(1, 7) == -3
        """))
            .enter();
    hero.apply("sign");
    assertThat(stage.runUntil(() -> hero.heard().contains("hook sign/None"))).isBetween(23, 25);
  }

  @Test
  void theFieldsAndFunctionsOfVersion1StillWork() {
    stage.mapFile(
        "/old.py",
        """
        import CFPython as CF
        who, me = CF.WhoIsActivator(), CF.WhoAmI()
        key = CF.LoadObject(CF.SaveObject(CF.CreateObject('key2', (0, 0))))
        CF.SetName(key, 'brass key')
        CF.SetVariable(key, 'value 7')
        CF.InsertObjectInside(key, who)
        CF.CreateInvisibleObjectInside(who, 'mark')
        CF.SetEventOptions(me, CF.EventSay(), 'again')
        found = CF.CheckInventory(who, 'brass')
        CF.Write(f"{CF.GetEventOptions(me, CF.EventSay())} {CF.GetValue(found)} {CF.IsAlive(who)} {CF.WhatIsMessage()}", who)
        assert CF.CheckInvisibleObjectInside(who, 'mark') and CF.AttackTypeFire() == 4 and CF.DirectionE() == 3
        """);
    var hero =
        stage
            .map("@S")
            .put(
                'S',
                "sign",
                "event_say /old.py",
                "event_say_plugin Python",
                "event_say_options first")
            .enter();
    assertThat(hero.type("say hello")).contains("again 7 1 hello");
  }
}
