from CrossfireTest import apply, player, say


def test_the_widow_pays_for_her_ring():
    hero = player("/lost_ring/yard")
    well = hero.Below
    money = hero.Money

    assert "Will you fetch it?" in say(hero, "hello")
    say(hero, "yes")
    apply(hero, well)
    assert "Bless you" in say(hero, "here")

    assert hero.QuestWasCompleted("lost_ring")
    assert hero.Money == money + 500


def test_the_well_is_empty_before_the_quest():
    hero = player("/lost_ring/yard")
    assert "only water" in apply(hero, hero.Below)
