# A class is an archetype of type 37. Its statistics are added to the race's, and its randomitems are the
# starting gear. A character gets the animation RACE_SUFFIX, such as islander_deckhand.
Object deckhand
face islander_deckhand.111
type 37
anim_suffix deckhand
randomitems deckhand_gear
Str 2
Con 1
Int -1
Pow -2
msg
Years of hauling rope have left you strong, and you know which end of a cutlass to hold. The easiest start.
endmsg
end

Object herbalist
face islander_herbalist.111
type 37
anim_suffix herbalist
randomitems herbalist_gear
Dex 2
Int 1
Str -1
Pow -2
msg
You gather, brew and shoot. You start with a bow, lockpicks and a few potions of your own making.
endmsg
end

Object stormcaller
face islander_stormcaller.111
type 37
anim_suffix stormcaller
randomitems stormcaller_gear
Pow 2
Int 2
Str -2
Con -1
Wis -1
msg
Weather does as you tell it. Type 'cast spark', then hold Shift and press a direction.
endmsg
end

Object tidepriest
face islander_tidepriest.111
type 37
anim_suffix tidepriest
randomitems tidepriest_gear
Wis 3
Dex -1
Int -1
Pow -1
msg
You heal the living and send the dead back to bed. Choose a god at the temple, and pray to regain your grace.
endmsg
end
