# Where new characters may start: type 22, subtype 3.
Object start_harbour
name Gullhaven
type 22
subtype 3
slaying /world/gullhaven
hp 15
sp 18
msg
A harbour town whose lighthouse has gone dark.
endmsg
end
