# A prayer is a spell that costs grace. A healing one restores dam plus hp dice, and cures its attacktype.
Object spell_mend
name mend
face heart.111
type 101
subtype 21
skill praying
level 1
grace 3
casting_time 3
value 10
invisible 1
no_drop 1
other_arch sparkle
dam 6
hp 1
path_attuned 256
end

Object spell_rebuke
name rebuke
face radiance.111
type 101
subtype 5
skill praying
level 1
grace 1
casting_time 3
value 10
invisible 1
no_drop 1
other_arch rebuke
dam 8
dam_modifier 1
attacktype 1048576
path_attuned 131072
end

Object spell_holy_light
name holy light
face radiance.111
type 101
subtype 7
skill praying
level 1
grace 3
casting_time 3
value 10
invisible 1
no_drop 1
other_arch radiance
dam 5
dam_modifier 2
range 4
duration 2
attacktype 2097152
path_attuned 65536
end

Object spell_purge
name purge
face heart.111
type 101
subtype 21
skill praying
level 2
grace 5
casting_time 3
value 15
invisible 1
no_drop 1
other_arch sparkle
attacktype 1024
path_attuned 256
end

Object spell_blessing
name blessing
face ward.111
type 101
subtype 25
skill praying
level 3
grace 8
casting_time 3
value 20
invisible 1
no_drop 1
other_arch sparkle
race blessing
duration 600
ac 1
wc 1
path_attuned 128
end

Object spell_daily_bread
name daily bread
face bread.111
type 101
subtype 22
skill praying
level 3
grace 10
casting_time 3
value 20
invisible 1
no_drop 1
other_arch bread
food 200
path_attuned 2048
end

Object spell_restore
name restore
face heart.111
type 101
subtype 21
skill praying
level 5
grace 10
casting_time 3
value 30
invisible 1
no_drop 1
other_arch sparkle
dam 30
hp 4
path_attuned 256
end

Object spell_lift_curse
name lift curse
face ward.111
type 101
subtype 31
skill praying
level 5
grace 20
casting_time 3
value 30
invisible 1
no_drop 1
cursed 1
path_attuned 256
end

Object spell_homeward
name homeward
face anchor.111
type 101
subtype 18
skill praying
level 6
grace 20
casting_time 3
value 35
invisible 1
no_drop 1
duration 20
path_attuned 4096
end
