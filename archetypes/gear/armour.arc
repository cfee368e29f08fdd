# A negative body_ field is a slot taken. The last_sp of body armour is the wearer's top speed, in tenths.
Object robe
name_pl robes
face robe.111
type 16
ac 1
last_sp 14
body_torso -1
material 128
nrof 1
weight 1000
value 10
client_type 256
end

Object jerkin
name leather jerkin
name_pl leather jerkins
face jerkin.111
type 16
ac 2
resist_physical 10
last_sp 13
body_torso -1
material 8
nrof 1
weight 4000
value 25
client_type 251
end

Object mail
name mail shirt
name_pl mail shirts
face mail.111
type 16
ac 4
resist_physical 30
last_sp 10
gen_sp_armour 15
body_torso -1
material 2
nrof 1
weight 14000
value 180
client_type 251
end

Object buckler
name_pl bucklers
face buckler.111
type 33
ac 1
resist_physical 5
body_arm -1
material 16
nrof 1
weight 2000
value 12
client_type 261
end

Object kite_shield
name kite shield
name_pl kite shields
face kite_shield.111
type 33
ac 2
resist_physical 10
body_arm -1
material 2
nrof 1
weight 6000
value 90
client_type 261
end

Object helmet
name_pl helmets
face helmet.111
type 34
ac 1
resist_physical 5
body_head -1
material 2
nrof 1
weight 2000
value 25
client_type 271
end

Object boots
name sea boots
name_pl pairs of sea boots
face boots.111
type 99
resist_physical 5
body_foot -2
material 8
nrof 1
weight 1500
value 15
client_type 291
end

Object cloak
name oilskin cloak
name_pl oilskin cloaks
face cloak.111
type 87
ac 1
resist_cold 15
body_shoulder -1
material 128
nrof 1
weight 1200
value 40
client_type 281
end

# The archetypes with these two names are blanks: each one generated gets powers at random.
Object ring
name_pl rings
face ring.111
type 70
body_finger -1
nrof 1
weight 20
value 150
client_type 391
end

Object amulet
name_pl amulets
face amulet.111
type 39
body_neck -1
nrof 1
weight 100
value 60
client_type 381
end
