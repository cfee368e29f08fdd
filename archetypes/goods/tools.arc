# A lamp is two archetypes, each the other's other_arch. Its food is its fuel, in turns.
Object lantern
face lantern.111
type 82
other_arch lantern_lit
food 5000
weight 600
value 15
identified 1
client_type 1101
end

Object lantern_lit
name lantern
face lantern_lit.111
type 82
other_arch lantern
food 5000
glow_radius 4
changing 1
speed 0.02
weight 600
value 15
identified 1
client_type 1101
end

# A container's Str is the percentage that it takes off the weight of its contents.
Object satchel
face satchel.111
type 122
container 40000
Str 30
weight 400
value 20
identified 1
client_type 51
end

Object lockpicks
name_pl sets of lockpicks
face lockpicks.111
type 74
skill lockpicking
body_skill -1
nrof 1
weight 100
value 40
client_type 451
end

# A book with no msg is written by the server, from the world's monsters, recipes, gods and messages.
Object book
face book.111
type 8
skill literacy
level 1
material 1
weight 400
value 8
client_type 1041
end

# Each of these gets its spell from its randomitems. The spell's value multiplies its own.
Object spellbook
name_pl spellbooks
face spellbook.111
type 85
skill literacy
randomitems sorceries
material 1
nrof 1
weight 900
value 6
client_type 1001
end

Object prayerbook
name prayer book
name_pl prayer books
face prayerbook.111
type 85
skill literacy
randomitems prayers
material 1
nrof 1
weight 900
value 6
client_type 1002
end

Object scroll
name_pl scrolls
face scroll.111
type 111
skill use magic item
randomitems scroll_spells
material 1
nrof 1
weight 50
value 1
client_type 661
end

Object wand
face wand.111
type 109
skill use magic item
randomitems wand_spells
body_range -1
material 16
weight 300
value 8
client_type 711
end
