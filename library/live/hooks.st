"Where a dev image differs from a release image. A method in the category replaces takes the place of the library's."

{ #category : #replaces }
Exception >> defaultAction [
    ^ self stopInDebugger ifFalse: [ Process active failWith: self ]
]

{ #category : #private }
Exception >> stopInDebugger [
    "Answer whether the process was stopped, and has been told to go on."
    | reason |
    (LiveAgent attached isNil or: [ Process active class == LiveProcess ]) ifTrue: [ ^ false ].
    reason := (self isKindOf: Halt) ifTrue: [ #halt ] ifFalse: [ #error ].
    LiveAgent attached stop: reason because: ([ self description ] on: Error do: [ :error | self class name ]).
    ^ reason == #halt or: [ LiveAgent attached notNil ]
]

{ #category : #private }
OutOfMemory >> stopInDebugger [
    "If the agent has no memory to spare, it needs what the process holds."
    ^ (LiveAgent attached notNil and: [ Process active class ~~ LiveProcess and: [ LiveAgent attached giveUpSpare ] ])
        and: [ super stopInDebugger ]
]

MessageNotUnderstood >> defaultAction [
    "The method may have been written while the process was stopped."
    self stopInDebugger ifFalse: [ ^ Process active failWith: self ].
    ^ (message notNil and: [ receiver liveClass canUnderstand: message selector ])
        ifTrue: [ receiver perform: message selector withArguments: message arguments ]
]

VirtualMachine class >> atStatement: accumulator [
    Process active class == LiveProcess ifFalse: [
        LiveAgent attached ifNotNil: [ :agent | agent stop: #statement because: '' ] ].
    ^ accumulator
]

{ #category : #replaces }
Smalltalk class >> quit [
    Process active class == Process ifTrue: [ LiveAgent attached ifNotNil: [ :agent | agent endProgram ] ].
    InsteadOfQuit ifNil: [ VirtualMachine quit ] ifNotNil: [ InsteadOfQuit value ]
]

{ #category : #replaces }
ConsoleStream >> receive [
    "The link reads the serial port, and keeps what is not for itself."
    LiveAgent isListening ifFalse: [ ^ Port consoleRead: buffer from: count + 1 to: buffer size ].
    buffer at: count + 1 put: (LiveLink nextTyped ifNil: [ ^ Port notYetCode ]).
    ^ 1
]

{ #category : #private }
Behavior >> variablePlaces [
    "A patch that leaves a class's variables out of their declared order gives it a method that says where they are."
    ^ nil
]

{ #category : #private }
Behavior >> placeOf: index [
    ^ self variablePlaces ifNil: [ index ] ifNotNil: [ :places | places at: index ]
]

{ #category : #replaces }
Behavior >> instSize [
    ^ self variablePlaces ifNil: [ (self format bitAnd: 255) - (self format >> 13) ] ifNotNil: [ :places | places size ]
]

{ #category : #replaces }
Object >> instVarAt: index [
    ^ self liveVariableAt: (self liveClass placeOf: index)
]

{ #category : #replaces }
Object >> instVarAt: index put: anObject [
    ^ self liveVariableAt: (self liveClass placeOf: index) put: anObject
]
