# A potion casts the spell inside it. One with a title is generated as it stands here, and is never cursed.
# An archetype's inventory is not copied to an object in a map, so a map lists the spell again.
Object tonic
name samphire tonic
name_pl samphire tonics
face potion_green.111
type 5
level 1
identified 1
nrof 1
weight 300
value 8
client_type 651
arch spell_mend
end
end

Object potion_healing
name potion
name_pl potions
face potion_red.111
title of healing
type 5
level 1
identified 1
nrof 1
weight 300
value 30
client_type 651
arch spell_restore
end
end

Object potion_mana
name potion
name_pl potions
face potion_blue.111
title of clear thought
type 5
level 1
identified 1
nrof 1
weight 300
value 30
client_type 651
arch spell_clear_thought
end
end

Object potion_antidote
name potion
name_pl potions
face potion_white.111
title of antivenom
type 5
level 1
identified 1
nrof 1
weight 300
value 20
client_type 651
arch spell_purge
end
end

# Resistances last a minute.
Object potion_fireproof
name potion
name_pl potions
face potion_orange.111
title of fire warding
type 5
level 1
identified 1
nrof 1
weight 300
value 40
client_type 651
resist_fire 80
end

Object potion_frostproof
name potion
name_pl potions
face potion_blue.111
title of frost warding
type 5
level 1
identified 1
nrof 1
weight 300
value 40
client_type 651
resist_cold 80
end

Object potion_ironhide
name potion
name_pl potions
face potion_gold.111
title of ironhide
type 5
level 1
identified 1
nrof 1
weight 300
value 50
client_type 651
resist_physical 60
end

# The attacktype deplete gives back what dying took.
Object potion_renewal
name potion
name_pl potions
face potion_purple.111
title of renewal
type 5
level 20
identified 1
nrof 1
weight 300
value 40
client_type 651
attacktype 65536
end

# A statistic is raised for good.
Object potion_strength
name potion
name_pl potions
face potion_red.111
title of strength
type 5
level 1
identified 1
nrof 1
weight 300
value 900
client_type 651
Str 1
end

Object potion_power
name potion
name_pl potions
face potion_purple.111
title of power
type 5
level 1
identified 1
nrof 1
weight 300
value 900
client_type 651
Pow 1
end
