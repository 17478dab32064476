"What the host is still to be told. Any process may post to it, and the agent sends it out a frame at a time."
Class {
    #name : #LiveOutbox,
    #superclass : #Object,
    #instVars : [ 'posted', 'unsent', 'sent', 'lastTicket' ],
    #category : #private
}

LiveOutbox >> initialize [
    unsent := #[  ].
    sent := 0
]

LiveOutbox >> post: aRecord [
    "No other process can come between reading the list and writing it, since no message is sent there."
    posted := { aRecord. posted }.
    LiveLink notifyHost
]

LiveOutbox >> isFirstTimeOf: ticket [
    "The agent takes a call again if the heap was too full to answer it."
    ticket = lastTicket ifTrue: [ ^ false ].
    lastTicket := ticket.
    ^ true
]

LiveOutbox >> answer: anObject to: ticket [
    self post: ((anObject isKindOf: Error)
        ifTrue: [ { #failed. ticket. anObject messageText ifNil: [ anObject class name ] } ]
        ifFalse: [ { #done. ticket. anObject } ])
]

LiveOutbox >> answerFor: anAgent [
    | end |
    sent = unsent size ifTrue: [ self encodeFor: anAgent ].
    end := sent + 127 min: unsent size.
    LiveLink answer: (unsent copyFrom: sent + 1 to: end) hasMore: (end < unsent size or: [ posted notNil ]).
    sent := end.
    sent = unsent size ifTrue: [ self initialize ]
]

LiveOutbox >> encodeFor: anAgent [
    "The list is newest first. It is cut only once all has gone well, and others may have added to it meanwhile."
    | newest link records encoder |
    newest := link := posted.
    records := OrderedCollection new.
    [ link notNil and: [ link first notNil ] ] whileTrue: [ records addFirst: link first. link := link last ].
    encoder := LiveEncoder for: anAgent.
    records do: [ :record | encoder write: record ].
    unsent := encoder contents.
    sent := 0.
    newest ifNotNil: [ newest at: 1 put: nil; at: 2 put: nil ].
    posted == newest ifTrue: [ posted := nil ]
]

"Writes records as live/link/records.ts reads them: a byte for the kind, and numbers of seven bits to a byte."
Class { #name : #LiveEncoder, #superclass : #Object, #instVars : [ 'agent', 'stream' ], #category : #private }

LiveEncoder class >> for: anAgent [
    ^ self new setAgent: anAgent
]

LiveEncoder >> setAgent: anAgent [
    agent := anAgent.
    stream := WriteStream on: (ByteArray new: 32)
]

LiveEncoder >> contents [
    ^ stream contents
]

LiveEncoder >> write: anObject [
    anObject ifNil: [ ^ stream nextPut: 0 ].
    anObject == false ifTrue: [ ^ stream nextPut: 1 ].
    anObject == true ifTrue: [ ^ stream nextPut: 2 ].
    anObject isInteger ifTrue: [ stream nextPut: 3. ^ self writeNumber: anObject ].
    anObject isString ifTrue: [ ^ self write: anObject kind: 4 each: [ :each | self writeNumber: each value ] ].
    anObject class == Array ifTrue: [ ^ self write: anObject kind: 5 each: [ :each | self write: each ] ].
    anObject class == ByteArray ifTrue: [ ^ self write: anObject kind: 6 each: [ :each | stream nextPut: each ] ].
    (anObject isKindOf: Process) ifTrue: [ ^ self write: (agent threadOf: anObject) id ].
    (anObject class == LiveValue or: [ anObject class == LiveStop ]) ifTrue: [ ^ self write: (anObject recordFor: agent) ].
    self write: anObject class name
]

LiveEncoder >> write: aCollection kind: kind each: aBlock [
    stream nextPut: kind.
    self writeNumber: aCollection size.
    aCollection do: aBlock
]

LiveEncoder >> writeNumber: anInteger [
    anInteger < 128 ifTrue: [ ^ stream nextPut: (anInteger max: 0) ].
    stream nextPut: (anInteger bitAnd: 127) + 128.
    self writeNumber: anInteger >> 7
]
