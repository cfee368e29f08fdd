# Formulae ask for these by name, not by archetype.
Object samphire
name_pl sprigs of samphire
face samphire.111
type 73
identified 1
nrof 1
weight 30
value 1
client_type 641
end

Object glowcap
name_pl glowcaps
face glowcap.111
type 73
identified 1
glow_radius 2
nrof 1
weight 40
value 4
client_type 641
end

Object emberwort
name_pl sprigs of emberwort
face emberwort.111
type 73
identified 1
nrof 1
weight 30
value 6
client_type 641
end

Object kelp
name_pl strands of kelp
face kelp.111
type 73
identified 1
nrof 1
weight 80
value 1
client_type 641
end

Object salt
name pinch of salt
name_pl pinches of salt
face salt.111
type 73
identified 1
nrof 1
weight 20
value 1
client_type 641
end

Object flour
name bag of flour
name_pl bags of flour
face flour.111
type 73
identified 1
nrof 1
weight 500
value 1
client_type 641
end

Object shell
name crab shell
name_pl crab shells
face shell.111
type 73
identified 1
nrof 1
weight 200
value 4
client_type 641
end

Object fang
name_pl fangs
face fang.111
type 73
identified 1
nrof 1
weight 30
value 8
client_type 641
end

Object silk
name reel of silk
name_pl reels of silk
face silk.111
type 73
identified 1
nrof 1
weight 40
value 15
client_type 641
end

Object goo
name blob of slime
name_pl blobs of slime
face goo.111
type 73
identified 1
nrof 1
weight 150
value 4
client_type 641
end

Object bone
name old bone
name_pl old bones
face bone.111
type 73
identified 1
nrof 1
weight 200
value 4
client_type 641
end

Object ash
name pinch of ash
name_pl pinches of ash
face ash.111
type 73
identified 1
nrof 1
weight 20
value 1
client_type 641
end
