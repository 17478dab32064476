"A Canvas on a frame in RAM, which show sends to a screen. Board display is the board's own."
Class {
    #name : #Display,
    #superclass : #Canvas,
    #instVars : [
        'panel', 'mounting', 'rotation', 'damage', 'isStale', 'isOn', 'isLit', 'brightness', 'lock'
    ],
    #classVars : [ 'OfBoard' ]
}

Display class >> panel: aPanel [
    "For a screen that the board's file does not name. Nothing is sent before the first show."
    ^ self panel: aPanel mounting: 0
]

{ #category : #private }
Display class >> panel: aPanel mounting: degrees [
    ^ self new setPanel: aPanel mounting: degrees
]

{ #category : #private }
Display class >> ofBoard [
    | display |
    OfBoard ifNotNil: [ ^ OfBoard ].
    display := self
        panel: (BoardData newDisplay ifNil: [ Panel extent: 128 @ 64 ])
        mounting: (BoardData displayRotation ifNil: [ 0 ]).
    ^ OfBoard ifNil: [ OfBoard := display ]
]

{ #category : #private }
Display >> setPanel: aPanel mounting: degrees [
    panel := aPanel.
    mounting := degrees.
    rotation := 0.
    isOn := true.
    isLit := false.
    brightness := 1.
    lock := Mutex new.
    self newFrameOfDepth: self affordableDepth
]

{ #category : #private }
Display >> affordableDepth [
    | bits |
    bits := (Smalltalk heapSize // 2 min: 32768) * 8 // (panel extent x * panel extent y) min: panel depth.
    ^ bits < 8 ifTrue: [ 1 ] ifFalse: [ bits // 8 * 8 ]
]

Display >> show [
    "Send what has changed since the last time. The first time also starts the screen, which takes up to 0.3
    s."
    lock critical: [
        isOn ifTrue: [
            isLit ifFalse: [ panel wake ].
            self sendChanges.
            isLit ifFalse: [ panel light: brightness ].
            isLit := true ] ]
]

Display >> depth [
    ^ form depth
]

Display >> depth: bits [
    "Start again with a black frame of 1, 8 or 16 bits a pixel. A colour screen begins with the most that fit
    in 32 KB and in half of the heap."
    ((Form extent: 0 @ 0 depth: bits) depth = form depth and: [ form width > 0 ])
        ifFalse: [ lock critical: [ self newFrameOfDepth: bits ] ]
]

Display >> rotation [
    ^ rotation
]

Display >> rotation: degrees [
    "Start again with a black frame that is turned clockwise from upright, by a multiple of 90 degrees."
    BitBlt orientationFor: degrees.
    lock critical: [
        rotation := degrees \\ 360.
        self newFrameOfDepth: form depth ]
]

Display >> brightness [
    ^ brightness
]

Display >> brightness: level [
    "From 0, which is dark, to 1."
    (level >= 0 and: [ level <= 1 ])
        ifFalse: [ ^ self error: 'A brightness is from 0 to 1, not ' , level printString ].
    lock critical: [
        brightness := level.
        isLit ifTrue: [ panel light: level ] ]
]

Display >> turnOff [
    "Darken the screen and put its controller to sleep, as before a deep sleep. Drawing goes on in the frame."
    lock critical: [
        "Even before the first show, since a screen stays lit through a restart."
        isOn ifTrue: [ panel sleep ].
        isOn := isLit := false ]
]

Display >> turnOn [
    "Show the frame again after turnOff."
    isOn := true.
    self show
]

{ #category : #private }
Display >> newFrameOfDepth: depth [
    "The heap need not hold the old frame and the new one at once."
    | size |
    size := mounting + rotation \\ 180 = 0 ifTrue: [ panel extent ] ifFalse: [ panel extent transposed ].
    self form: (Form extent: 0 @ 0); form: (Form extent: size depth: depth).
    isStale := true
]

{ #category : #private }
Display >> sendChanges [
    "If the bus fails half way, isStale stays set, and the next show sends everything."
    | changes sendsAll |
    changes := damage.
    sendsAll := isStale.
    isStale := true.
    form damage: (damage := WordArray new: form height + 7 // 8 * 2).
    0 to: form height - 1 by: 8 do: [ :top |
        | left right |
        left := sendsAll ifTrue: [ 0 ] ifFalse: [ form width - (changes at: top // 4 + 1) ].
        right := sendsAll ifTrue: [ form width ] ifFalse: [ changes at: top // 4 + 2 ].
        left < right ifTrue: [
            panel show: (self onPanel: (left @ top corner: right @ (top + 8 min: form height))) of: self ] ].
    isStale := false
]

{ #category : #private }
Display >> onPanel: aRectangle [
    | area height |
    area := aRectangle.
    1 to: mounting + rotation \\ 360 // 90 do: [ :turn |
        height := turn = 2 ifTrue: [ form width ] ifFalse: [ form height ].
        area := height - area bottom @ area left corner: height - area top @ area right ].
    ^ area
]

{ #category : #private }
Display >> pixelsOnPanelIn: area [
    "A new Form with that part of the picture, in the panel's own depth and orientation."
    | part |
    part := Form extent: area extent depth: panel depth.
    (BitBlt toForm: part)
        sourceForm: form;
        orientation: (BitBlt orientationFor: mounting + rotation);
        fillX: 0 - area left y: 0 - area top width: panel extent x height: panel extent y.
    ^ part
]

Extension { #name : #Board }

Board class >> display [
    "The Display. On a board that has none it is a frame of 128 by 64 pixels that is shown nowhere, so that a
    program for several boards runs on all of them."
    ^ Display ofBoard
]

Board class >> hasDisplay [
    ^ BoardData displayWidth notNil
]
