# The sixteen pieces of a fence. The first number is how many neighbours a piece joins; editors and
# random maps choose pieces by these endings.
Object fence_0
name fence
face fence_0.111
type 77
no_pick 1
move_block walk
end

Object fence_1_1
name fence
face fence_1_1.111
type 77
no_pick 1
move_block walk
end

Object fence_1_2
name fence
face fence_1_2.111
type 77
no_pick 1
move_block walk
end

Object fence_1_3
name fence
face fence_1_3.111
type 77
no_pick 1
move_block walk
end

Object fence_1_4
name fence
face fence_1_4.111
type 77
no_pick 1
move_block walk
end

Object fence_2_1_1
name fence
face fence_2_1_1.111
type 77
no_pick 1
move_block walk
end

Object fence_2_1_2
name fence
face fence_2_1_2.111
type 77
no_pick 1
move_block walk
end

Object fence_2_2_1
name fence
face fence_2_2_1.111
type 77
no_pick 1
move_block walk
end

Object fence_2_2_2
name fence
face fence_2_2_2.111
type 77
no_pick 1
move_block walk
end

Object fence_2_2_3
name fence
face fence_2_2_3.111
type 77
no_pick 1
move_block walk
end

Object fence_2_2_4
name fence
face fence_2_2_4.111
type 77
no_pick 1
move_block walk
end

Object fence_3_1
name fence
face fence_3_1.111
type 77
no_pick 1
move_block walk
end

Object fence_3_2
name fence
face fence_3_2.111
type 77
no_pick 1
move_block walk
end

Object fence_3_3
name fence
face fence_3_3.111
type 77
no_pick 1
move_block walk
end

Object fence_3_4
name fence
face fence_3_4.111
type 77
no_pick 1
move_block walk
end

Object fence_4
name fence
face fence_4.111
type 77
no_pick 1
move_block walk
end
