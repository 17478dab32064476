Smalltalk class >> start [
    | log done gate process count mutex queue |
    log := OrderedCollection new.
    done := Semaphore new.
    [ log add: #low. done signal ] forkAt: 30.
    [ log add: #same ] fork.
    [ log add: #high ] forkAt: 50.
    log add: #main.
    done wait.
    log asArray printNl. "=> #(#high #main #same #low)"

    log := OrderedCollection new.
    #(1 2) do: [ :id | [ 2 timesRepeat: [ log add: id. Processor yield ]. done signal ] fork ].
    done wait; wait.
    log asArray printNl. "=> #(1 2 1 2)"

    log := OrderedCollection new.
    #(300 100 200) do: [ :time | [ (Delay forMilliseconds: time) wait. log add: time. done signal ] fork ].
    done wait; wait; wait.
    log asArray printNl. "=> #(100 200 300)"

    "A process that never waits still lets its equals run."
    count := 0.
    process := [ [ true ] whileTrue ] fork.
    [ count := 1 ] fork.
    [ count = 0 ] whileTrue.
    process terminate.
    process isTerminated printNl. "=> true"

    "So does one that only performs perform:withArguments:, for ever."
    log := { #perform:withArguments:. nil }.
    process := [ 3 perform: log first withArguments: (log at: 2 put: log) ] fork.
    Processor yield.
    process terminate.
    process isTerminated printNl. "=> true"

    gate := Semaphore new.
    { gate waitTimeoutMilliseconds: 5. gate signal; waitTimeoutMilliseconds: 5 } printNl. "=> #(true false)"
    process := [ [ gate wait. 'never' displayNl ] ensure: [ 'cleaned up' displayNl ] ] forkAt: 50.
    process terminate. "=> cleaned up"
    gate signal.
    gate excessSignals printNl. "=> 1"

    gate wait.
    process := [ gate wait. 'woken' displayNl ] forkAt: 50.
    process suspend; resume.
    process isWaiting printNl. "=> true"
    gate signal. "=> woken"

    mutex := Mutex new.
    count := 0.
    3 timesRepeat: [
        [ mutex critical: [ | seen | seen := count. Processor yield. mutex critical: [ count := seen + 1 ] ]. done signal ] fork ].
    done wait; wait; wait.
    count printNl. "=> 3"

    queue := SharedQueue new.
    [ 1 to: 3 do: [ :i | queue nextPut: i ] ] forkAt: 30.
    { queue next. queue next. queue next. queue nextOrNil } printNl. "=> #(1 2 3 nil)"

    "The program goes on until nothing is left to wait for."
    [ (Delay forMilliseconds: 10) wait. 'last' displayNl ] fork.
    [ Semaphore new wait ] fork "=> last"
]
