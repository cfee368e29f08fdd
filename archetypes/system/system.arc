# Where new characters may start: type 22, subtype 3.
Object start_harbour
name Gullhaven
type 22
subtype 3
slaying /harbour/town
hp 9
sp 7
msg
A quiet harbour town with one inn.
endmsg
end

# When its map loads, it is replaced by hp rolls of its treasure list.
Object flotsam
type 4
auto_apply 1
hp 1
randomitems flotsam
end
