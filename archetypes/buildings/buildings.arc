# Each part after More is one more square under the same big picture. The door square is left open, and
# the map puts an entrance on it.
Object inn
face inn.x11
no_pick 1
move_block all
end
More
Object inn_1_0
name inn
face inn.x11
x 1
no_pick 1
move_block all
end
More
Object inn_2_0
name inn
face inn.x11
x 2
no_pick 1
move_block all
end
More
Object inn_0_1
name inn
face inn.x11
y 1
no_pick 1
move_block all
end
More
Object inn_1_1
name inn
face inn.x11
x 1
y 1
no_pick 1
move_block all
end
More
Object inn_2_1
name inn
face inn.x11
x 2
y 1
no_pick 1
move_block all
end
More
Object inn_0_2
name inn
face inn.x11
y 2
no_pick 1
move_block all
end
More
Object inn_1_2
name inn
face inn.x11
x 1
y 2
no_pick 1
end
More
Object inn_2_2
name inn
face inn.x11
x 2
y 2
no_pick 1
move_block all
end

Object shop
name chandlery
face shop.x11
no_pick 1
move_block all
end
More
Object shop_1_0
name chandlery
face shop.x11
x 1
no_pick 1
move_block all
end
More
Object shop_2_0
name chandlery
face shop.x11
x 2
no_pick 1
move_block all
end
More
Object shop_0_1
name chandlery
face shop.x11
y 1
no_pick 1
move_block all
end
More
Object shop_1_1
name chandlery
face shop.x11
x 1
y 1
no_pick 1
move_block all
end
More
Object shop_2_1
name chandlery
face shop.x11
x 2
y 1
no_pick 1
move_block all
end
More
Object shop_0_2
name chandlery
face shop.x11
y 2
no_pick 1
move_block all
end
More
Object shop_1_2
name chandlery
face shop.x11
x 1
y 2
no_pick 1
end
More
Object shop_2_2
name chandlery
face shop.x11
x 2
y 2
no_pick 1
move_block all
end

Object lab
name apothecary
face lab.x11
no_pick 1
move_block all
end
More
Object lab_1_0
name apothecary
face lab.x11
x 1
no_pick 1
move_block all
end
More
Object lab_2_0
name apothecary
face lab.x11
x 2
no_pick 1
move_block all
end
More
Object lab_0_1
name apothecary
face lab.x11
y 1
no_pick 1
move_block all
end
More
Object lab_1_1
name apothecary
face lab.x11
x 1
y 1
no_pick 1
move_block all
end
More
Object lab_2_1
name apothecary
face lab.x11
x 2
y 1
no_pick 1
move_block all
end
More
Object lab_0_2
name apothecary
face lab.x11
y 2
no_pick 1
move_block all
end
More
Object lab_1_2
name apothecary
face lab.x11
x 1
y 2
no_pick 1
end
More
Object lab_2_2
name apothecary
face lab.x11
x 2
y 2
no_pick 1
move_block all
end

Object temple
face temple.x11
no_pick 1
move_block all
end
More
Object temple_1_0
name temple
face temple.x11
x 1
no_pick 1
move_block all
end
More
Object temple_2_0
name temple
face temple.x11
x 2
no_pick 1
move_block all
end
More
Object temple_0_1
name temple
face temple.x11
y 1
no_pick 1
move_block all
end
More
Object temple_1_1
name temple
face temple.x11
x 1
y 1
no_pick 1
move_block all
end
More
Object temple_2_1
name temple
face temple.x11
x 2
y 1
no_pick 1
move_block all
end
More
Object temple_0_2
name temple
face temple.x11
y 2
no_pick 1
move_block all
end
More
Object temple_1_2
name temple
face temple.x11
x 1
y 2
no_pick 1
end
More
Object temple_2_2
name temple
face temple.x11
x 2
y 2
no_pick 1
move_block all
end

Object cottage
face cottage.x11
no_pick 1
move_block all
end
More
Object cottage_1_0
name cottage
face cottage.x11
x 1
no_pick 1
move_block all
end
More
Object cottage_2_0
name cottage
face cottage.x11
x 2
no_pick 1
move_block all
end
More
Object cottage_0_1
name cottage
face cottage.x11
y 1
no_pick 1
move_block all
end
More
Object cottage_1_1
name cottage
face cottage.x11
x 1
y 1
no_pick 1
move_block all
end
More
Object cottage_2_1
name cottage
face cottage.x11
x 2
y 1
no_pick 1
move_block all
end
More
Object cottage_0_2
name cottage
face cottage.x11
y 2
no_pick 1
move_block all
end
More
Object cottage_1_2
name cottage
face cottage.x11
x 1
y 2
no_pick 1
end
More
Object cottage_2_2
name cottage
face cottage.x11
x 2
y 2
no_pick 1
move_block all
end

Object lighthouse
face lighthouse.x11
no_pick 1
move_block all
end
More
Object lighthouse_1_0
name lighthouse
face lighthouse.x11
x 1
no_pick 1
move_block all
end
More
Object lighthouse_0_1
name lighthouse
face lighthouse.x11
y 1
no_pick 1
move_block all
end
More
Object lighthouse_1_1
name lighthouse
face lighthouse.x11
x 1
y 1
no_pick 1
move_block all
end
More
Object lighthouse_0_2
name lighthouse
face lighthouse.x11
y 2
no_pick 1
move_block all
end
More
Object lighthouse_1_2
name lighthouse
face lighthouse.x11
x 1
y 2
no_pick 1
move_block all
end
