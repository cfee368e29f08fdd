# A skill is known by its skill field, and its subtype says what it does. A success earns its exp plus that of
# what was overcome, times level / 100.
Object skill_punching
name punching
skill punching
type 43
subtype 17
level 100
body_skill -1
invisible 1
no_drop 1
attacktype 1
wc_increase_rate 3
end

Object skill_melee
name melee
skill melee
type 43
subtype 23
level 100
body_skill -1
invisible 1
no_drop 1
dam 1
wc_increase_rate 2
end

Object skill_archery
name archery
skill archery
type 43
subtype 24
level 100
body_skill -1
invisible 1
no_drop 1
wc_increase_rate 2
end

Object skill_throwing
name throwing
skill throwing
type 43
subtype 25
level 100
body_skill -1
invisible 1
no_drop 1
wc_increase_rate 3
end

Object skill_sorcery
name sorcery
skill sorcery
type 43
subtype 36
level 100
body_skill -1
invisible 1
no_drop 1
end

Object skill_praying
name praying
skill praying
type 43
subtype 30
level 100
body_skill -1
invisible 1
no_drop 1
end

Object skill_use_magic_item
name use magic item
skill use magic item
type 43
subtype 26
level 100
body_skill -1
invisible 1
no_drop 1
end

Object skill_literacy
name literacy
skill literacy
type 43
subtype 8
level 100
body_skill -1
invisible 1
no_drop 1
exp 50
end

Object skill_alchemy
name alchemy
skill alchemy
type 43
subtype 6
level 100
body_skill -1
invisible 1
no_drop 1
exp 50
end

Object skill_cooking
name cooking
skill cooking
type 43
subtype 21
level 100
body_skill -1
invisible 1
no_drop 1
exp 20
end

Object skill_find_traps
name find traps
skill find traps
type 43
subtype 15
level 100
body_skill -1
invisible 1
no_drop 1
exp 100
end

Object skill_disarm_traps
name disarm traps
skill disarm traps
type 43
subtype 27
level 100
body_skill -1
invisible 1
no_drop 1
exp 100
end

Object skill_lockpicking
name lockpicking
skill lockpicking
type 43
subtype 1
level 100
body_skill -1
invisible 1
no_drop 1
exp 150
end
