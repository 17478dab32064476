"Control flow that the linker threads in every way, and literals of every kind. None of it is ever run."
Class { #name : #Shapes, #superclass : #Object, #instVars : [ 'x', 'y' ], #classVars : [ 'Count' ] }

Shapes >> literals [
    ^ { 1. -1. 300. 100000. 1073741824. -12345678901234567890. 0.1. -0.0. 1.0e100. 1.5e-7. $a. $ . $'. $é. $→.
        'it''s'. 'two
lines'. '→'. #a. #at:put:. #+. #-. #'a b'. #[ 1 255 ]. #(1 -2 $. nil true #nil #(a 'b') #[ 3 ]). {  }. 1.50s2 }
]

Shapes >> frozen [
    ^ { ##(3 @ 4). ##(Float infinity). ##({ 1 @ 2. Shapes. [ :a | a + 1 ] }). ##(String with: Character cr) }
]

Shapes >> threeDeep [
    x ifTrue: [ y ifTrue: [ Count ifTrue: [ self a ] ifFalse: [ self b ] ] ifFalse: [ self c ] ] ifFalse: [ self d ]
]

Shapes >> threeDeepValue [
    ^ x ifTrue: [ y ifTrue: [ Count ifTrue: [ 1 ] ifFalse: [ 2 ] ] ifFalse: [ 3 ] ] ifFalse: [ 4 ]
]

Shapes >> threeDeepBlock [
    ^ [ x ifTrue: [ y ifTrue: [ Count ifTrue: [ 1 ] ifFalse: [ 2 ] ] ifFalse: [ 3 ] ] ifFalse: [ 4 ] ]
]

Shapes >> nilTests: a [
    x ifTrue: [ y isNil ifTrue: [ self a ] ] ifFalse: [ a ifNil: [ self b ] ].
    x ifTrue: [ y ifNil: [ self a ] ] ifFalse: [ a isNil ifTrue: [ self b ] ]
]

Shapes >> forEffect [
    x and: [ self a ].
    x isNil or: [ self b ]
]

Shapes >> keepsValues: a [
    x := a and: [ y and: [ a or: [ x isNil ] ] ].
    y := (a or: [ x ]) and: [ y ~~ a ].
    ^ self use: (a ifTrue: [ ^ 1 ] ifFalse: [ 2 ]) and: (a ifNil: [ ^ 3 ]) and: a notNil
]

Shapes >> cascades [
    self use: (self a; b: 1) c and: (Shapes new a; b: 2; yourself) and: (x a b; + 1; c).
    super a; b.
    ^ x + 1; yourself
]

Shapes >> loops: n [
    | i |
    i := 0.
    [ (i := i + 1) < n ] whileTrue.
    [ x := self a. x isNil ] whileFalse: [ x ifTrue: [ self b ] ifFalse: [ self c ] ].
    [ [ self a ] whileTrue. self b ] whileFalse.
    [ x notNil and: [ y ] ] whileTrue: [ x ifTrue: [ self b ] ifFalse: [ ^ 1 ] ].
    n to: n + 3 by: 2 do: [ :k | k to: 1 by: -3 do: [ :j | self a: j ] ].
    y := 1 to: n do: [ :k | self a ].
    y := x timesRepeat: [ self a ].
    ^ self a: ([ x ] whileTrue: [ self b ])
]

Shapes >> sharing: n [
    | total |
    total := 0.
    1 to: n do: [ :k | | own unset | own := k. self a: [ own := own + total. unset ifNil: [ ^ own ] ] ].
    total := 1.
    ^ [ :a :b | | t | t := a. [ t + b + total ] ]
]

Shapes >> elseDeclares [
    | late |
    x ifTrue: [ ^ 1 ] ifFalse: [ | t | t := self a. late := t + t. self b: t ].
    y ifTrue: [ ^ 2 ] ifFalse: [ | u | u := self a. self b: u ].
    ^ late
]

Shapes >> far: n [
    1 to: n do: [ :k |
        x ifTrue: [
            { 1000. 1001. 1002. 1003. 1004. 1005. 1006. 1007. 1008. 1009. 1010. 1011. 1012. 1013. 1014 } a.
            { 1000. 1001. 1002. 1003. 1004. 1005. 1006. 1007. 1008. 1009. 1010. 1011. 1012. 1013. 1014 } b.
            { 1000. 1001. 1002. 1003. 1004. 1005. 1006. 1007. 1008. 1009. 1010. 1011. 1012. 1013. 1014 } c.
            { 1000. 1001. 1002. 1003. 1004. 1005. 1006. 1007. 1008. 1009. 1010. 1011. 1012. 1013. 1014 } d.
            { 1000. 1001. 1002. 1003. 1004. 1005. 1006. 1007. 1008. 1009. 1010. 1011. 1012. 1013. 1014 } e.
            { 1000. 1001. 1002. 1003. 1004. 1005. 1006. 1007. 1008. 1009. 1010. 1011. 1012. 1013. 1014 } f ] ].
    ^ thisContext
]

Shapes >> choices: a [
    ((a ifTrue: [ x isNil ] ifFalse: [ y or: [ x ] ]) and: [ y ]) ifTrue: [ self a ] ifFalse: [ self b ].
    (y or: [ (a and: [ x ]) ifTrue: [ x ] ifFalse: [ y ] ]) ifFalse: [ self c ]
]

Shapes >> selflessNotNil: a [
    a ifNotNil: [ :each | Count := [ each ] ]
]

Shapes >> selflessArms: a [
    a ifTrue: [ Count foo ] ifFalse: [ Count bar ]
]

Shapes >> selflessNil: a [
    a ifNil: [ Count foo ] ifNotNil: [ :each | each bar ]
]

Shapes >> selflessNest: a and: b [
    a ifTrue: [ b ifTrue: [ Count foo ] ifFalse: [ Count bar ] ] ifFalse: [ b ifNotNil: [ :each | each bar ] ]
]

Shapes >> selflessInner: a and: b [
    a ifTrue: [ Count foo. b ifFalse: [ Count bar ] ]
]

Shapes >> selflessLoop: a [
    a ifFalse: [ [ Count foo ] whileTrue: [ Count bar ] ]
]

Shapes >> selflessReturn: a [
    a ifTrue: [ ^ 3 ].
    Count ifNotNil: [ :each | each bar ]
]
