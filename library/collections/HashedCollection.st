"A collection that finds its keys by their hashes, with open addressing and linear probing. A free slot of
`keys` holds nil, so the key nil has slot 1 to itself, which holds true while that key is present."
Class { #name : #HashedCollection, #superclass : #Collection, #instVars : [ 'tally', 'keys' ] }

HashedCollection class >> new [
    ^ self new: 3
]

HashedCollection class >> new: capacity [
    ^ (self basicNew allocateFor: capacity) initialize; yourself
]

HashedCollection >> size [
    ^ tally
]

HashedCollection >> capacity [
    "How many elements fit before the receiver has to grow."
    ^ keys size * 3 // 4
]

HashedCollection >> removeAll [
    self allocateFor: 3
]

HashedCollection >> rehash [
    "Find a new slot for every key. Needed after a key has changed its hash."
    self resizeFor: tally
]

HashedCollection >> postDeepCopy [
    self rehash
]

HashedCollection >> postCopy [
    keys := keys copy
]

{ #category : #private }
HashedCollection >> allocateFor: capacity [
    keys := Array new: (self slotCountFor: capacity).
    tally := 0
]

{ #category : #private }
HashedCollection >> slotCountFor: capacity [
    "The number of slots that keys hash to has no small factor, so that keys with a common stride spread."
    | count |
    count := capacity * 4 // 3 + 1.
    [ count \\ 2 = 0 or: [ count > 13 and: [ (count \\ 3) * (count \\ 5) * (count \\ 13) = 0 ] ] ]
        whileTrue: [ count := count + 1 ].
    ^ count < 5 ifTrue: [ 6 ] ifFalse: [ count + 1 ]
]

{ #category : #private }
HashedCollection >> homeOfHash: hash [
    "Consecutive hashes are set apart in all but small tables, where a long run would make misses slow."
    | count |
    count := keys size - 1.
    ^ count < 24 ifTrue: [ hash \\ count + 2 ] ifFalse: [ hash \\ count * 13 \\ count + 2 ]
]

{ #category : #private }
HashedCollection >> slotOf: key [
    "The slot that holds key, or else the free slot where it belongs. The primitive does the same as the
    statements, and the linker leaves it out of a program that redefines what they send."
    <primitive: #slotOfKey>
    | slot found |
    key ifNil: [ ^ 1 ].
    slot := self homeOfHash: key hash.
    [ (found := keys at: slot) isNil or: [ found == key or: [ found = key ] ] ]
        whileFalse: [ slot := slot = keys size ifTrue: [ 2 ] ifFalse: [ slot + 1 ] ].
    ^ slot
]

{ #category : #private }
HashedCollection >> identitySlotOf: key [
    | slot found |
    key ifNil: [ ^ 1 ].
    slot := self homeOfHash: key identityHash.
    [ (found := keys at: slot) isNil or: [ found == key ] ]
        whileFalse: [ slot := slot = keys size ifTrue: [ 2 ] ifFalse: [ slot + 1 ] ].
    ^ slot
]

{ #category : #private }
HashedCollection >> keyInSlot: slot [
    ^ slot = 1 ifTrue: [ nil ] ifFalse: [ keys at: slot ]
]

{ #category : #private }
HashedCollection >> slotsDo: aBlock [
    1 to: keys size do: [ :slot | (keys at: slot) ifNotNil: [ aBlock value: slot ] ]
]

{ #category : #private }
HashedCollection >> claimSlot: freeSlot for: key [
    "Answer the slot that key is in, which is another if the table had to grow. It grows first, so that
    running out of memory leaves it whole."
    | slot |
    slot := freeSlot.
    tally + 1 * 4 > (keys size * 3) ifTrue: [
        self resizeFor: tally * 2.
        slot := self slotOf: key ].
    keys at: slot put: (key ifNil: [ true ]).
    tally := tally + 1.
    ^ slot
]

{ #category : #private }
HashedCollection >> resizeFor: capacity [
    | old oldKeys |
    old := self shallowCopy.
    oldKeys := keys.
    self allocateFor: capacity.
    1 to: oldKeys size do: [ :slot | (oldKeys at: slot) ifNotNil: [ self takeSlot: slot of: old ] ]
]

{ #category : #private }
HashedCollection >> takeSlot: slot of: another [
    "Add what a slot of another table holds, and answer where it went."
    | key target |
    key := another keyInSlot: slot.
    target := self slotOf: key.
    (keys at: target) ifNil: [ tally := tally + 1 ].
    keys at: target put: (key ifNil: [ true ]).
    ^ target
]

{ #category : #private }
HashedCollection >> freeSlot: freed [
    "Keys further on may have been pushed past this slot, and move back so that a search still meets them."
    | slot key target |
    self clearSlot: freed.
    tally := tally - 1.
    freed = 1 ifTrue: [ ^ self ].
    slot := freed.
    [ slot := slot = keys size ifTrue: [ 2 ] ifFalse: [ slot + 1 ].
      (key := keys at: slot) isNil ] whileFalse: [
        target := self slotOf: key.
        (keys at: target) ifNil: [
            self copySlot: slot to: target.
            self clearSlot: slot ] ]
]

{ #category : #private }
HashedCollection >> clearSlot: slot [
    keys at: slot put: nil
]

{ #category : #private }
HashedCollection >> copySlot: slot to: target [
    keys at: target put: (keys at: slot)
]
