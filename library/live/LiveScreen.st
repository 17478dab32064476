"Finds the rows of the board's Display that the page has not seen, and packs them. It keeps a hash of each row and no
copy of the frame. live/mirror/picture.ts unpacks them."
Class {
    #name : #LiveScreen,
    #superclass : #Object,
    #instVars : [ 'row', 'hashes', 'next', 'unchecked', 'lastShow', 'patience' ],
    #category : #private
}

LiveScreen >> lookAt: aDisplay [
    "Answer the brightness in percent, the number of rows that are still to be checked, and some rows."
    | rows |
    rows := WriteStream on: (ByteArray new: 32).
    aDisplay lastShow == lastShow ifFalse: [ self noteShowOf: aDisplay ].
    (lastShow notNil and: [ unchecked > 0 and: [ self mayRead: aDisplay ] ])
        ifTrue: [ self write: aDisplay on: rows ].
    ^ { (aDisplay glow * 100) rounded. unchecked ifNil: [ 0 ]. rows contents }
]

LiveScreen >> noteShowOf: aDisplay [
    lastShow := aDisplay lastShow.
    row ifNil: [
        row := Form extent: aDisplay uprightExtent x @ 1 depth: 16.
        hashes := Array new: aDisplay uprightExtent y.
        next := 0.
        patience := 4 ].
    unchecked := hashes size
]

LiveScreen >> mayRead: aDisplay [
    "A frame that is being drawn is not what the screen shows. But a program may be drawing at every look, and
    then all of its frame is taken, so that the picture is at least of one piece."
    aDisplay isAsShown ifTrue: [ patience := 4. ^ true ].
    patience = 1 ifTrue: [ unchecked := hashes size ].
    ^ (patience := patience - 1 max: 0) = 0
]

LiveScreen >> write: aDisplay on: stream [
    "It goes on from where it left off, so every row has its turn however busy the first ones are."
    | blitter hash |
    blitter := aDisplay uprightBlitterTo: row.
    [ unchecked > 0 and: [ stream position < 400 ] ] whileTrue: [
        blitter fillX: 0 y: 0 - next width: row width height: hashes size.
        hash := row bits hash.
        (hashes at: next + 1) = hash ifFalse: [
            hashes at: next + 1 put: hash.
            stream nextPut: next // 256; nextPut: next \\ 256.
            self pack: row bits on: stream ].
        next := next + 1 \\ hashes size.
        unchecked := unchecked - 1 ]
]

LiveScreen >> pack: bits on: stream [
    "A run is a byte of count and two of colour. With 128 added to the count, the colour is that of the run before last."
    | start end color last beforeLast |
    start := 1.
    [ start < bits size ] whileTrue: [
        | high low limit |
        high := bits at: start.
        low := bits at: start + 1.
        limit := start + 254 min: bits size.
        end := start + 2.
        [ end < limit and: [ (bits at: end) = high and: [ (bits at: end + 1) = low ] ] ] whileTrue: [ end := end + 2 ].
        color := high * 256 + low.
        color == beforeLast
            ifTrue: [ stream nextPut: end - start // 2 + 128 ]
            ifFalse: [ stream nextPut: end - start // 2; nextPut: high; nextPut: low ].
        beforeLast := last.
        last := color.
        start := end ]
]

{ #category : #private }
Display class >> made [
    ^ Board hasDisplay ifTrue: [ OfBoard ]
]

{ #category : #private }
Display >> lastShow [
    "An object that is another after each show. It is nil if this frame has had none."
    ^ form damage
]

{ #category : #private }
Display >> isAsShown [
    ^ form damage allSatisfy: [ :reach | reach = 0 ]
]

{ #category : #private }
Display >> glow [
    ^ isLit ifTrue: [ brightness ] ifFalse: [ 0 ]
]

{ #category : #private }
Display >> uprightExtent [
    ^ mounting \\ 180 = 0 ifTrue: [ panel extent ] ifFalse: [ panel extent transposed ]
]

{ #category : #private }
Display >> uprightBlitterTo: aForm [
    ^ (BitBlt toForm: aForm) sourceForm: form; orientation: (BitBlt orientationFor: rotation); yourself
]

{ #category : #private }
Form >> damage [
    ^ damage
]
