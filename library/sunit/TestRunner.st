"Runs tests for stc test. It reports each failure with its walkback, and ends with the counts."
Class {
    #name : #TestRunner,
    #superclass : #Object,
    #instVars : [ 'passed', 'failed', 'resources', 'marked' ]
}

TestRunner >> initialize [
    passed := failed := 0.
    resources := marked := #( )
]

TestRunner >> expectFailureOf: selectors [
    "Those of the next class's tests that say <expectedFailure>."
    marked := selectors
]

TestRunner >> run: aClass selectors: selectors [
    aClass isAbstract ifFalse: [
        resources := resources , aClass resources asArray.
        selectors do: [ :selector | self runTest: selector of: aClass ] ].
    marked := #( )
]

TestRunner >> runTest: selector of: aClass [
    "A test has a process of its own, so the run goes on whatever ends that process."
    | done verdict fault process |
    done := Semaphore new.
    Smalltalk insteadOfQuit: [ fault := 'it sent Smalltalk quit'. done signal. Process active terminate ].
    process := [ [ verdict := self attempt: selector of: aClass ] ensure: [ done signal ] ] fork.
    (self waitFor: done) ifNotNil: [ :why |
        self report: 'FAILED' test: selector of: aClass because: why.
        process writeWalkbackTo: 1.
        [ process terminate ] fork.
        self waitFor: done.
        verdict := #failed ].
    Smalltalk insteadOfQuit: nil.
    (VirtualMachine exitStatus: 0) = 0 ifFalse: [ fault ifNil: [ fault := 'an error was not handled while it ran' ] ].
    verdict ifNil: [ fault ifNil: [ fault := 'it did not come to its end' ] ].
    (fault notNil and: [ verdict ~~ #failed ]) ifTrue: [
        verdict := #failed.
        self report: 'FAILED' test: selector of: aClass because: fault ].
    verdict == #passed ifTrue: [ passed := passed + 1 ].
    verdict == #failed ifTrue: [ failed := failed + 1 ]
]

{ #category : #private }
TestRunner >> waitFor: aSemaphore [
    "Answer nil once it is signalled, or else why it never will be."
    24 * 60 * 60 timesRepeat: [
        (aSemaphore waitTimeoutSeconds: 1) ifFalse: [ ^ nil ].
        (Process isActiveAlone and: [ aSemaphore isSignaled not ])
            ifTrue: [ ^ 'it waits, and nothing is left that could wake it' ] ].
    ^ 'it did not end within 24 hours'
]

TestRunner >> attempt: selector of: aClass [
    | verdict test shouldFail run |
    verdict := #passed.
    shouldFail := false.
    run := [
        test := aClass selector: selector.
        shouldFail := test isExpectedFailure or: [ marked includes: selector ].
        test runCase.
        shouldFail ifTrue: [ shouldFail := false. test fail: 'It was expected to fail, but passed' ] ].
    run on: TestFailure , TestSkipped , Error , Halt do: [ :exception |
        (exception isKindOf: TestSkipped)
            ifTrue: [
                verdict := #skipped.
                self report: 'SKIPPED' test: selector of: aClass because: exception messageText ]
            ifFalse: [
                shouldFail ifFalse: [
                    verdict := #failed.
                    self report: 'FAILED' test: selector of: aClass because: exception description.
                    Process active writeWalkbackTo: 1 ] ] ].
    ^ verdict
]

TestRunner >> report: verdict test: selector of: aClass because: aString [
    Transcript show: verdict; space; print: aClass; show: '>>'; show: selector; show: ': '; showCr: aString
]

TestRunner >> finish [
    resources do: [ :each | each reset ].
    Transcript print: passed; show: ' passed, '; print: failed; showCr: ' failed'.
    failed > 0 ifTrue: [ VirtualMachine exitStatus: 1 ].
    Smalltalk quit
]

{ #category : #private }
Smalltalk class >> newTestRunner [
    "The way to this class, even for a program that has a TestRunner of its own."
    ^ TestRunner new
]
