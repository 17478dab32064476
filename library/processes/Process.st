"A thread of the program, made with fork. The highest priority that can run does, and processes of one priority take
turns. An error that nothing handles ends only its own process."
Class {
    #name : #Process,
    #superclass : #Object,
    #instVars : [ 'guardDepth', 'guard', 'block', 'name', 'isDescribing', 'lastGuard', 'whenEnded' ]
}

Process class >> active [
    "The process that is running."
    <primitive: #activeProcess>
]

{ #category : #private }
Process class >> isActiveAlone [
    "Whether every other process waits for something that only the running one could do."
    <primitive: #processIsAlone>
]

Process class >> forBlock: aBlock [
    "A new process, which is suspended and has the priority of the running one."
    ^ self new setBlock: aBlock
]

{ #category : #private }
Process >> setBlock: aBlock [
    block := aBlock.
    self prepare
]

{ #category : #private }
Process >> prepare [
    <primitive: #processPrepare>
    ^ self primitiveFailed
]

{ #category : #private }
Process >> runFromStart [
    "The first thing that every process does. The first process has no block, and answers true to start the program."
    block ifNil: [ ^ true ].
    block value.
    ^ false
]

Process >> name [
    ^ name
]

Process >> name: aString [
    name := aString
]

Process >> priority [
    <primitive: #processPriority>
    ^ self primitiveFailed
]

Process >> priority: anInteger [
    <primitive: #processSetPriority>
    self isTerminated ifFalse: [ self error: 'A priority is an integer from 1 to 100' ]
]

Process >> resume [
    "Let a suspended process run. If it was waiting when it was suspended, it goes on waiting."
    <primitive: #processResume>
    self isTerminated ifTrue: [ self error: 'This process has ended' ]
]

Process >> suspend [
    <primitive: #processSuspend>
]

{ #category : #private }
Process >> kill [
    <primitive: #processKill>
]

{ #category : #private }
Process >> stateNumber [
    <primitive: #processState>
]

Process >> isTerminated [
    ^ self stateNumber = 0
]

Process >> isSuspended [
    ^ self stateNumber = 1
]

Process >> isWaiting [
    ^ self stateNumber = 2
]

Process >> isReady [
    ^ self stateNumber = 3
]

Process >> isActiveProcess [
    ^ self stateNumber = 4
]

{ #category : #private }
Process >> depth [
    "How many frames it has. The running process counts up to the sender of this message."
    <primitive: #frameCount>
]

{ #category : #private }
Process >> codeOffsetAt: depth [
    <primitive: #frameCode>
    ^ self error: 'That frame has returned'
]

{ #category : #private }
Process >> frameAt: depth local: index [
    <primitive: #frameLocal>
    ^ self error: 'That frame has returned, or has no such variable'
]

BlockClosure >> newProcess [
    ^ Process forBlock: self
]

BlockClosure >> fork [
    "Evaluate the block in a new process, and answer that process."
    ^ self newProcess resume
]

BlockClosure >> newProcessWith: anArray [
    ^ [ self valueWithArguments: anArray ] newProcess
]

BlockClosure >> forkAndWait [
    "Evaluate the block in a new process, and wait until that has ended."
    | ended |
    ended := Semaphore new.
    [ self ensure: [ ended signal ] ] fork.
    ended wait
]

BlockClosure >> forkAt: priority [
    ^ self newProcess priority: priority; resume
]

BlockClosure >> forkNamed: aString [
    ^ self newProcess name: aString; resume
]

BlockClosure >> forkAt: priority named: aString [
    ^ self newProcess name: aString; priority: priority; resume
]

"The frames of a process. Programs never see one."
Class { #name : #ProcessStack, #superclass : #Object, #category : #private }
