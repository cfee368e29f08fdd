# Weights are in grams and values in silver coins. A weapon's last_sp is how much it slows each blow.
# Its material decides what fire and acid do to it: 2 is iron, 8 leather, 16 wood.
Object knife
name_pl knives
face knife.111
type 15
skill melee
dam 3
last_sp 3
attacktype 1
body_arm -1
material 2
nrof 1
weight 300
value 6
client_type 103
end

Object cudgel
name_pl cudgels
face cudgel.111
type 15
skill melee
dam 5
last_sp 8
attacktype 1
body_arm -1
material 16
nrof 1
weight 1500
value 5
client_type 129
end

Object staff
name_pl staves
face staff.111
type 15
skill melee
dam 4
last_sp 7
attacktype 1
body_arm -1
material 16
nrof 1
weight 1400
value 6
client_type 141
end

Object cutlass
name_pl cutlasses
face cutlass.111
type 15
skill melee
dam 7
last_sp 7
attacktype 1
body_arm -1
material 2
nrof 1
weight 1200
value 30
client_type 101
end

Object axe
name boarding axe
name_pl boarding axes
face axe.111
type 15
skill melee
dam 10
last_sp 10
attacktype 1
body_arm -1
material 2
nrof 1
weight 2400
value 60
client_type 106
end

Object longsword
name_pl longswords
face longsword.111
type 15
skill melee
dam 11
last_sp 8
attacktype 1
body_arm -1
material 2
nrof 1
weight 1800
value 150
client_type 101
end

Object tidecutter
name Tidecutter
name_pl Tidecutters
face tidecutter.111
type 15
skill melee
dam 16
last_sp 6
attacktype 17
body_arm -1
magic 2
item_power 4
nrof 1
weight 1500
value 3000
client_type 100
msg
The sea parts for it, and so does most else.
endmsg
end

# A bow takes the arrows whose race is its own. An arrow's food is its chance of breaking.
Object bow
name_pl bows
face bow.111
type 14
skill archery
race arrows
dam 6
sp 55
attacktype 1
body_arm -2
material 16
nrof 1
weight 900
value 30
client_type 151
end

Object arrow
name_pl arrows
face arrow.111
animation arrow
type 13
race arrows
is_turnable 1
is_animated 0
dam 2
wc 1
food 15
attacktype 1
material 16
nrof 1
weight 25
value 1
client_type 159
end
