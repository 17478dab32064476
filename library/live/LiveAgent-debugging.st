"Stopping processes, and looking into them."

LiveAgent >> stop: reason because: aString [
    "Runs in the process that stops."
    | stop |
    stop := LiveStop new process: Process active reason: reason description: aString.
    outbox post: stop.
    stop wait
]

LiveAgent >> threadOf: aProcess [
    ^ threads detect: [ :thread | thread process == aProcess ] ifNone: [
        threads := threads copyWith: (LiveThread new id: (lastId := lastId + 1) process: aProcess).
        threads last ]
]

LiveAgent >> threadAt: id [
    ^ threads detect: [ :thread | thread id = id ] ifNone: [ self error: 'That process has ended' ]
]

LiveAgent >> isAlive: id [
    ^ threads anySatisfy: [ :thread | thread id = id and: [ thread process isTerminated not ] ]
]

LiveAgent >> watch [
    | pairs |
    pairs := OrderedCollection new.
    breakpoints do: [ :offset | pairs add: offset; add: nil ].
    threads do: [ :thread | thread stepDepth ifNotNil: [ :depth | pairs add: thread process; add: depth ] ].
    LiveLink watch: (pairs isEmpty ifFalse: [ pairs asArray ]).
    ^ nil
]

LiveAgent >> breakAt: offset [
    breakpoints := breakpoints copyWith: offset.
    ^ self watch
]

LiveAgent >> unbreakAt: offset [
    breakpoints := breakpoints copyWithout: offset.
    ^ self watch
]

LiveAgent >> interrupt: id [
    "Stop that process, unless another keeps it from running. With no id, stop the one that would run next."
    | chosen |
    (self isAlive: id) ifTrue: [ chosen := (self threadAt: id) process ].
    LiveLink allProcesses do: [ :each |
        ((self isBusy: each) and: [ chosen isNil or: [ each priority > chosen priority ] ])
            ifTrue: [ chosen := each ] ].
    (chosen isNil or: [ (self threadOf: chosen) isStopped ]) ifTrue: [ ^ nil ].
    chosen suspend.
    outbox post: (LiveStop new process: chosen reason: #interrupt description: 'Interrupted').
    ^ chosen
]

LiveAgent >> isBusy: aProcess [
    "The request's own bytes have woken the dispatcher of events, whose block is its second frame."
    (aProcess class == LiveProcess or: [ aProcess stateNumber ~= 3 ]) ifTrue: [ ^ false ].
    ^ aProcess depth < 2 or: [ (aProcess frameAt: 2 local: 0) ~~ DeviceEvents ]
]

LiveAgent >> resume: id within: depth [
    "It stops again at the next statement that is no deeper than that. With 0 it runs freely."
    (self threadAt: id) resumeWithin: (depth > 0 ifTrue: [ depth ]).
    ^ self watch
]

LiveAgent >> terminate: id [
    | thread |
    thread := self threadAt: id.
    ^ [ LiveProcess run: [ thread process terminateNow ] patience: 2000. thread process kill. nil ]
]

LiveAgent >> restart: id depth: depth [
    | thread block |
    thread := self threadAt: id.
    block := LiveLink closureOn: (thread process frameAt: depth local: 0).
    ^ [ thread restartAt: depth with: block. nil ]
]

LiveAgent >> receiverIn: id depth: depth [
    | receiver |
    receiver := (self threadAt: id) process frameAt: depth local: 0.
    ^ { self idOfObject: receiver. LiveValue idOfClass: receiver liveClass }
]

LiveAgent >> local: index in: id depth: depth [
    | value |
    value := (self threadAt: id) process frameAt: depth local: index.
    ^ [ LiveValue glanceAt: value ]
]

LiveAgent >> workspaceAt: key [
    ^ [ LiveValue glanceAt: (LiveVariables at: key) ]
]

"A process that the host knows by a number."
Class {
    #name : #LiveThread,
    #superclass : #Object,
    #instVars : [ 'id', 'process', 'stop', 'stepDepth' ],
    #category : #private
}

LiveThread >> id: anInteger process: aProcess [
    id := anInteger.
    process := aProcess
]

LiveThread >> id [
    ^ id
]

LiveThread >> process [
    ^ process
]

LiveThread >> stepDepth [
    ^ stepDepth
]

LiveThread >> isStopped [
    ^ stop notNil
]

LiveThread >> stoppedAt: aLiveStop [
    stop := aLiveStop
]

LiveThread >> resumeWithin: depth [
    stepDepth := depth.
    stop ifNotNil: [ stop release ].
    stop := nil
]

LiveThread >> restartAt: depth with: aBlock [
    process suspend.
    LiveProcess run: [ process unwindTo: depth ] patience: 2000.
    LiveLink restart: process depth: depth with: aBlock
]

"Why a process has stopped, and where. One that stops itself waits here; any other is suspended."
Class {
    #name : #LiveStop,
    #superclass : #Object,
    #instVars : [ 'process', 'reason', 'description', 'top', 'gate' ],
    #category : #private
}

LiveStop >> process: aProcess reason: aSymbol description: aString [
    process := aProcess.
    reason := aSymbol.
    description := aString.
    top := aProcess == Process active ifTrue: [ aProcess depth - 2 ] ifFalse: [ aProcess depth ].
    gate := Semaphore new
]

LiveStop >> wait [
    gate wait
]

LiveStop >> release [
    gate signal.
    process isSuspended ifTrue: [ process resume ]
]

LiveStop >> recordFor: anAgent [
    "Of a very deep stack, only the two ends."
    | frames |
    (anAgent threadOf: process) stoppedAt: self.
    frames := OrderedCollection new.
    (top min: process depth) to: 1 by: -1 do: [ :depth |
        (top - depth < 50 or: [ depth < 10 ]) ifTrue: [ frames add: depth; add: (process codeOffsetAt: depth) ] ].
    ^ { #stopped. process. reason. description. frames asArray }
]

"The variables that typed statements use: the workspace's by number, and a frame's by process, depth and local.
Local 0 stands for a temporary that has no place in its frame yet."
Class { #name : #LiveVariables, #superclass : #Object, #classVars : [ 'Values' ], #category : #private }

LiveVariables class >> values [
    ^ Values ifNil: [ Values := Dictionary new ]
]

LiveVariables class >> at: key [
    key isInteger ifTrue: [ ^ self values at: key ifAbsent: [ nil ] ].
    (key at: 3) = 0 ifTrue: [ ^ nil ].
    ^ (self processOf: key) frameAt: (key at: 2) local: (key at: 3)
]

LiveVariables class >> at: key put: anObject [
    key isInteger ifTrue: [ ^ self values at: key put: anObject ].
    (key at: 3) = 0 ifTrue: [ ^ self error: 'That variable can be assigned only once its method has used it' ].
    ^ LiveLink in: (self processOf: key) depth: (key at: 2) local: (key at: 3) put: anObject
]

LiveVariables class >> processOf: key [
    ^ (LiveAgent attached threadAt: key first) process
]
