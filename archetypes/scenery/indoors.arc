# Furniture and litter.
Object barrel
face barrel.111
no_pick 1
move_block walk
end

Object crate
face crate.111
no_pick 1
move_block walk
end

Object table
face table.111
no_pick 1
move_block walk
end

Object counter
face counter.111
no_pick 1
move_block walk
end

Object bookshelf
face bookshelf.111
no_pick 1
move_block walk
end

Object bottle_shelf
name shelf of bottles
face bottle_shelf.111
no_pick 1
move_block walk
end

Object pillar
face pillar.111
no_pick 1
move_block walk
end

Object stool
face stool.111
no_pick 1
end

Object bones
face bones.111
no_pick 1
end

Object cobweb
face cobweb.111
no_pick 1
end

# A savebed. Whoever sleeps in it leaves the game, and wakes here after dying.
Object bed
face bed.111
type 106
no_pick 1
client_type 25001
end

# A map gives each sign its text, between msg and endmsg.
Object sign
face sign.111
type 98
no_pick 1
client_type 25021
end

# A marker tells each player its msg once, and remembers that by a mark with the code in its slaying.
Object hint
type 55
invisible 1
no_pick 1
speed 2
end
