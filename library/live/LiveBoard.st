"Tells the page what a board's pins and screen do, and holds its buttons for it. There is one only once a page has asked.
Levels are duties, from 0 to Port pinFullDuty."
Class {
    #name : #LiveBoard,
    #superclass : #Object,
    #instVars : [ 'ignored', 'levels', 'counts', 'changes', 'held', 'screen' ],
    #classVars : [ 'Current', 'LedColor' ],
    #category : #private
}

LiveBoard class >> current [
    ^ Current
]

LiveBoard class >> current: aLiveBoard [
    Current := aLiveBoard
]

LiveBoard class >> pin: number isAt: level answer: answer [
    "A call to the port has driven a pin, unless its answer is an error."
    (Current notNil and: [ answer >= 0 ]) ifTrue: [ Current pin: number isAt: level ].
    ^ answer
]

LiveBoard class >> pin: number shows: bytes answer: answer [
    "A WS2812 takes green, red and blue."
    (number == BoardData ledPin and: [ answer >= 0 ])
        ifTrue: [ LedColor := ((bytes at: 2) << 8 + (bytes at: 1)) << 8 + (bytes at: 3) ].
    ^ answer
]

LiveBoard >> ignorePins: mask [
    ignored := mask.
    levels := Array new: 64.
    counts := ByteArray new: 64.
    held := Array new: BoardData buttonsPin size.
    screen := LiveScreen new
]

LiveBoard >> pin: number isAt: level [
    "Of a pin that changes very often, a look has the first few changes and its last level."
    ((levels at: number + 1) == level or: [ (counts at: number + 1) >= 8 ]) ifTrue: [ ^ self ].
    levels at: number + 1 put: level.
    counts at: number + 1 put: (counts at: number + 1) + 1.
    (ignored bitAt: number + 1) = 0 ifTrue: [ changes := { number. Smalltalk milliseconds. level. changes } ]
]

LiveBoard >> pin: number reads: answer [
    "A button that the page holds is pressed, whatever its pin says."
    | index level |
    index := BoardData buttonsPin indexOf: number.
    (index = 0 or: [ answer < 0 ]) ifTrue: [ ^ answer ].
    level := (held at: index) ifNil: [ answer ].
    self pin: number isAt: level * Port pinFullDuty.
    ^ level
]

LiveBoard >> holdButton: index isDown: aBoolean [
    "Its listeners hear of an edge, as from an interrupt."
    | number |
    number := BoardData buttonsPin at: index.
    held at: index put: (aBoolean ifTrue: [ (BoardData buttonsActiveLow at: index) ifTrue: [ 0 ] ifFalse: [ 1 ] ]).
    DeviceEvents tell: Port pinEvent + number value: (Port pinRead: number) time: Smalltalk microseconds
]

LiveBoard >> releaseButtons [
    held withIndexDo: [ :level :index | level ifNotNil: [ self holdButton: index isDown: false ] ]
]

LiveBoard >> look [
    "What has changed since the last look. A change of a pin is its number, its age in milliseconds and its level."
    | now numbers |
    counts atAllPut: 0.
    Pin reportAllTo: self.
    now := Smalltalk milliseconds.
    numbers := OrderedCollection new.
    [ changes isNil ] whileFalse: [
        numbers addFirst: (changes at: 3); addFirst: now - (changes at: 2); addFirst: (changes at: 1).
        changes := changes at: 4 ].
    ^ { now. numbers asArray. LedColor. Display made ifNotNil: [ :display | screen lookAt: display ] }
]

{ #category : #private }
Pin class >> reportAllTo: aLiveBoard [
    All ifNotNil: [ All do: [ :pin | pin ifNotNil: [ pin reportTo: aLiveBoard ] ] ]
]

{ #category : #private }
Pin >> reportTo: aLiveBoard [
    "Reading a button's pin reports it."
    mode ifNil: [ ^ self ].
    mode < 0 ifTrue: [ ^ aLiveBoard pin: number isAt: duty ].
    mode < Port pinOutput
        ifTrue: [ Port pinRead: number ]
        ifFalse: [ aLiveBoard pin: number isAt: (Port dutyOf: isSetHigh) ]
]

Port class >> dutyOf: level [
    ^ (level == false or: [ level == 0 ]) ifTrue: [ 0 ] ifFalse: [ self pinFullDuty ]
]

{ #category : #replaces }
Port class >> pinWrite: pin level: level [
    ^ LiveBoard pin: pin isAt: (self dutyOf: level) answer: (self basicPinWrite: pin level: level)
]

{ #category : #replaces }
Port class >> pinPwm: pin hertz: hertz duty: duty [
    ^ LiveBoard pin: pin isAt: duty answer: (self basicPinPwm: pin hertz: hertz duty: duty)
]

{ #category : #replaces }
Port class >> pinPixels: pin bytes: bytes [
    ^ LiveBoard pin: pin shows: bytes answer: (self basicPinPixels: pin bytes: bytes)
]

{ #category : #replaces }
Port class >> pinRead: pin [
    | answer |
    answer := self basicPinRead: pin.
    ^ LiveBoard current ifNil: [ answer ] ifNotNil: [ :board | board pin: pin reads: answer ]
]

Port class >> basicPinWrite: pin level: level [
    <primitive: #pinWrite>
]

Port class >> basicPinPwm: pin hertz: hertz duty: duty [
    <primitive: #pinPwm>
]

Port class >> basicPinPixels: pin bytes: bytes [
    <primitive: #pinPixels>
]

Port class >> basicPinRead: pin [
    <primitive: #pinRead>
]

LiveAgent >> watchBoardBut: pinMask [
    LiveBoard current: (LiveBoard new ignorePins: pinMask).
    ^ nil
]

LiveAgent >> watchedBoard [
    ^ LiveBoard current ifNil: [ self error: 'The board is not being watched' ]
]

LiveAgent >> look [
    ^ self watchedBoard look
]

LiveAgent >> holdButton: index isDown: flag [
    ^ [ self watchedBoard holdButton: index isDown: flag = 1. nil ]
]

LiveAgent >> stopWatchingBoard [
    LiveBoard current ifNotNil: [ :board | LiveProcess run: [ board releaseButtons. LiveBoard current: nil ] ]
]
