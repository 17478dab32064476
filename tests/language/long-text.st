"The linker packs a String as long as this one."
Smalltalk class >> start [
    | text |
    text := ##(String streamContents: [ :out | 1 to: 400 do: [ :row | out << '<li>é ' << row << '</li>' ] ]).
    text size printNl. "=> 5492"
    text class printNl. "=> String"
    (text at: 5487) printNl. "=> $0"
    (text copyFrom: 61 to: 72) printNl. "=> '<li>é 6</li>'"
    (text = text copy and: [ text hash = text copy hash ]) printNl. "=> true"
    (text indexOf: $9 startingAt: 5400) printNl "=> 5402"
]
