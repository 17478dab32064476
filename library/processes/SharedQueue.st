"A queue between processes. A reader waits until there is something to read. Terminating a reader or a writer, at any
moment, leaves the queue fit for the others."
Class { #name : #SharedQueue, #superclass : #Object, #instVars : [ 'items', 'available', 'lock' ] }

SharedQueue >> initialize [
    items := OrderedCollection new.
    available := Semaphore new.
    lock := Semaphore forMutualExclusion
]

SharedQueue >> nextPut: anObject [
    self change: [ items addLast: anObject ].
    ^ anObject
]

SharedQueue >> next [
    | item isTaken |
    [ [ self change: [ (isTaken := items notEmpty) ifTrue: [ item := items removeFirst ] ].
        isTaken ] whileFalse: [ available wait ] ] ifCurtailed: [ self wakeReader ].
    ^ item
]

SharedQueue >> nextOrNil [
    | item |
    self change: [ items notEmpty ifTrue: [ item := items removeFirst ] ].
    ^ item
]

SharedQueue >> peek [
    ^ lock critical: [ items isEmpty ifFalse: [ items first ] ]
]

SharedQueue >> size [
    ^ lock critical: [ items size ]
]

SharedQueue >> isEmpty [
    ^ self size = 0
]

SharedQueue >> notEmpty [
    ^ self size > 0
]

{ #category : #private }
SharedQueue >> change: aBlock [
    "A process that is terminated finishes the ensure: block that it is in, so a change is never left half made."
    lock critical: [ [  ] ensure: [ aBlock value. self wakeReader ] ]
]

{ #category : #private }
SharedQueue >> wakeReader [
    "A signal only tells a reader to look again. Each passes it on if it leaves an item behind."
    (items notEmpty and: [ available isSignaled not ]) ifTrue: [ available signal ]
]
