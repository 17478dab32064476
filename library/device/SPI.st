"One chip on an SPI bus, on which the processor is the controller. Several may share the clock and data pins. The most
significant bit goes first."
Class { #name : #SPI, #superclass : #Object, #instVars : [ 'bus', 'select' ], #classVars : [ 'Lock' ] }

SPI class >> clock: clock mosi: mosi miso: miso select: select hertz: hertz [
    "In mode 0. Each pin but the clock may be nil."
    ^ self clock: clock mosi: mosi miso: miso select: select hertz: hertz mode: 0
]

SPI class >> clock: clock mosi: mosi miso: miso select: select hertz: hertz mode: mode [
    "The mode is from 0 to 3: 2 for a clock that rests high, plus 1 for sampling at its second edge. With
    a MISO pin, an ESP32 refuses more than 26 MHz unless the pins are its own for SPI."
    | pin answer |
    Lock ifNil: [ Lock := Mutex new ].
    pin := select ifNotNil: [ (Pin number: select) high ].
    answer := Port
        spiOpen: (Pin driving: clock)
        mosi: (Pin driving: mosi)
        miso: (Pin sensing: miso)
        hertz: hertz
        mode: mode.
    ^ self new setBus: (Port check: answer doing: 'open SPI with the clock on pin' with: clock) select: pin
]

{ #category : #private }
SPI >> setBus: anInteger select: aPin [
    bus := anInteger.
    select := aPin
]

SPI >> write: bytes [
    "bytes is a ByteArray, or any collection of integers from 0 to 255."
    self write: bytes asByteArray from: 1 to: bytes size
]

SPI >> write: aByteArray from: start to: stop [
    self send: aByteArray from: start to: stop into: #[]
]

SPI >> transfer: bytes [
    "Write, and answer a ByteArray of what came back meanwhile."
    ^ self send: bytes asByteArray from: 1 to: bytes size into: (ByteArray new: bytes size)
]

SPI >> read: count [
    "Zeros are written meanwhile."
    ^ self transfer: (ByteArray new: count)
]

SPI >> write: bytes read: count [
    "Write and then read, with the chip selected throughout."
    ^ self whileSelected: [ self write: bytes; read: count ]
]

SPI >> whileSelected: aBlock [
    "Keep the chip selected, and other processes off the bus, for all the transfers in aBlock."
    ^ Lock critical: [
        (select isNil or: [ select isLow ])
            ifTrue: [ aBlock value ]
            ifFalse: [
                "A transfer of nothing brings the clock to this chip's resting level."
                Port spiTransfer: bus write: #[] from: 1 to: 0 read: #[].
                select low.
                aBlock ensure: [ select high ] ] ]
]

SPI >> close [
    Port spiClose: bus.
    bus := -1
]

{ #category : #private }
SPI >> send: bytes from: start to: stop into: buffer [
    self whileSelected: [
        Port check: (Port spiTransfer: bus write: bytes asByteArray from: start to: stop read: buffer)
            doing: 'use SPI' ].
    ^ buffer
]
