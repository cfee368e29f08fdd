# What the quests are about. The maps give each a hook that moves its finder's quest on.
Object ladle
name golden ladle
face ladle.111
weight 600
identified 1
end

Object lens
name lighthouse lens
name_pl lighthouse lenses
face lens.111
weight 3000
identified 1
glow_radius 2
end
