"What the host calls in a running dev image. It serves one call at a time, in a process above all of the program's,
and only that process changes its tables. Whatever might wait, or run the program's code, goes to another."
Class {
    #name : #LiveAgent,
    #superclass : #Object,
    #instVars : [
        'outbox', 'isAttached', 'main', 'gate', 'boot', 'objects', 'lastId', 'threads', 'breakpoints', 'spare'
    ],
    #classVars : [ 'Current' ],
    #category : #private
}

LiveAgent class >> initialize [
    "This runs before any of the program's code."
    | calls |
    Current ifNotNil: [ ^ self ].
    calls := Semaphore new.
    (LiveLink listenWith: calls) ifFalse: [ ^ self ].
    Current := self new.
    LiveProcess run: [ Current serve: calls ].
    Current awaitHost
]

LiveAgent class >> isListening [
    ^ Current notNil
]

LiveAgent class >> attached [
    "The agent, while a host is there."
    ^ (Current notNil and: [ Current isAttached ]) ifTrue: [ Current ]
]

LiveAgent >> initialize [
    outbox := LiveOutbox new.
    isAttached := false.
    main := Process active.
    gate := Semaphore new.
    objects := Dictionary new.
    lastId := 0.
    threads := breakpoints := #(  )
]

LiveAgent >> isAttached [
    ^ isAttached
]

LiveAgent >> awaitHost [
    "Give a host that has just reset the board the time to set breakpoints, and to send what has changed since the
    image was built. Its new boot code never returns."
    ((gate waitTimeoutSeconds: 1) and: [ isAttached ]) ifTrue: [ gate waitTimeoutSeconds: 60 ].
    gate := nil.
    boot ifNotNil: [ boot value ]
]

LiveAgent >> serve: calls [
    "A wait that has a time limit keeps the program from ending."
    [ calls waitUntil: 1 << 62.
      [ self takeCall ] on: OutOfMemory do: [ :error | (Delay forMilliseconds: 20) wait. calls signal ] ] repeat
]

LiveAgent >> takeCall [
    "A call is a selector, a zero, a ticket and the arguments. One that is empty only fetches."
    | bytes |
    bytes := LiveLink waitingCall ifNil: [ ^ self ].
    bytes isEmpty ifFalse: [ self perform: (LiveCall from: bytes) for: outbox ].
    outbox answerFor: self.
    (isAttached and: [ spare isNil ]) ifTrue: [ self keepSpare ]
]

LiveAgent >> keepSpare [
    (Smalltalk heapSize > 48000 and: [ Smalltalk garbageCollect > 18000 ]) ifTrue: [ spare := LiveSpare new: 6144 ]
]

LiveAgent >> giveUpSpare [
    "Answer whether there was any."
    spare ifNil: [ ^ false ].
    spare := nil.
    ^ true
]

LiveAgent >> perform: aCall for: anOutbox [
    "A method that answers a block has it evaluated in a process of its own."
    | answer |
    (anOutbox isFirstTimeOf: aCall ticket) ifFalse: [ ^ self ].
    answer := [ self perform: aCall selector withArguments: aCall arguments ] on: Error do: [ :error | error ].
    answer isBlock
        ifTrue: [ LiveProcess run: [ anOutbox answer: (answer on: Error do: [ :error | error ]) to: aCall ticket ] ]
        ifFalse: [ anOutbox answer: answer to: aCall ticket ]
]

LiveAgent >> idOfObject: anObject [
    objects at: (lastId := lastId + 1) put: anObject.
    ^ lastId
]

LiveAgent >> objectAt: id [
    "No object has the id 0, which stands for nil."
    ^ id = 0 ifFalse: [ objects at: id ifAbsent: [ self error: 'That object has been forgotten' ] ]
]

LiveAgent >> attach [
    "Answer whether the program is still to start."
    isAttached := true.
    ^ gate notNil
]

LiveAgent >> begin: isBootOffered [
    isBootOffered = 1 ifTrue: [ boot := LiveLink closureOn: main ].
    gate ifNotNil: [ gate signal ].
    ^ nil
]

LiveAgent >> isStarting [
    ^ main stateNumber = 3
]

LiveAgent >> detach [
    isAttached := false.
    spare := nil.
    self stopWatchingBoard.
    breakpoints := #(  ).
    threads do: [ :thread | thread resumeWithin: nil ].
    ^ self watch
]

LiveAgent >> commit [
    ^ LiveLink commitPatch
]

LiveAgent >> evaluateOn: id [
    | block process |
    block := LiveLink closureOn: (self objectAt: id).
    process := LiveEvaluation forBlock: [ outbox post: { #answered. Process active. LiveValue of: block value } ].
    ^ process priority: Processor userSchedulingPriority; resume
]

LiveAgent >> classOf: id [
    ^ LiveValue idOfClass: (self objectAt: id) liveClass
]

LiveAgent >> inspect: id from: first [
    | object |
    object := self objectAt: id.
    ^ [ (LiveValue glanceAt: object) inspectionFrom: first ]
]

LiveAgent >> forget [
    objects := Dictionary new.
    threads := threads reject: [ :thread | thread process isTerminated ].
    ^ self watch
]

LiveAgent >> memory [
    | census rows |
    census := LiveLink census.
    rows := OrderedCollection new.
    1 to: census size by: 2 do: [ :index |
        (census at: index) > 0 ifTrue: [ rows add: { index - 1. census at: index. census at: index + 1 } ] ].
    census := nil.
    ^ { Smalltalk heapSize. Smalltalk garbageCollect. rows asArray }
]

LiveAgent >> endProgram [
    "In place of quitting, so that the program's objects can still be looked at. The library's own processes go on."
    VirtualMachine write: 'The program has quit. Its objects are still here.' to: 2; write: $\010 to: 2.
    LiveLink allProcesses do: [ :each |
        (each class == Process and: [ each ~~ Process active and: [ each priority < Processor highIOPriority ] ])
            ifTrue: [ each kill ] ].
    Process active kill
]

"Memory that is kept for the debugger to work in, when a process has filled the rest of the heap."
Class { #name : #LiveSpare, #superclass : #ByteArray, #type : #bytes, #category : #private }

"A call from the host. Its numbers come seven bits to a byte, lowest first."
Class { #name : #LiveCall, #superclass : #Object, #instVars : [ 'selector', 'numbers' ], #category : #private }

LiveCall class >> from: bytes [
    ^ self new read: bytes
]

LiveCall >> read: bytes [
    | end number shift |
    end := bytes indexOf: 0.
    selector := String new: (end - 1 max: 0).
    1 to: selector size do: [ :index | selector at: index put: (Character value: (bytes at: index)) ].
    numbers := #(  ).
    number := shift := 0.
    end + 1 to: bytes size do: [ :index |
        number := number + (((bytes at: index) bitAnd: 127) << shift).
        shift := shift + 7.
        (bytes at: index) < 128 ifTrue: [ numbers := numbers copyWith: number. number := shift := 0 ] ].
    numbers isEmpty ifTrue: [ numbers := #( 0 ) ]
]

LiveCall >> selector [
    ^ selector asSymbol
]

LiveCall >> ticket [
    ^ numbers first
]

LiveCall >> arguments [
    ^ numbers allButFirst
]
