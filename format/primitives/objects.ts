import { type Primitive, primitive } from './primitive.js';

export const objectPrimitives: readonly Primitive[] = [
  primitive('class', 0, "The receiver's class."),
  primitive('isKindOf', 1, 'Whether the receiver is an instance of a class or of one of its subclasses.'),
  primitive('identityHash', 0, 'A non-negative integer that stays the same for the life of the receiver.'),
  primitive('isReadOnly', 0, 'Whether every store into the receiver fails.'),
  primitive('basicNew', 0, 'A new instance with no indexed variables.'),
  primitive('basicNewSized', 1, 'A new instance with that many indexed variables.'),
  primitive('basicSize', 0, 'The number of indexed variables.'),
  primitive('basicAt', 1, 'An indexed variable.', ['LargePositiveInteger']),
  primitive('basicAtPut', 2, 'Set an indexed variable. Fails on a String if the Character is not Latin-1.'),
  primitive('instVarAt', 1, 'A named variable, by number.'),
  primitive('instVarAtPut', 2, 'Set a named variable, by number.'),
  primitive('shallowCopy', 0, 'A copy in RAM, or the receiver itself if its class is sealed or read-only.'),
  primitive('become', 1, 'Swap the identities of two objects in RAM.'),
];

export const elementPrimitives: readonly Primitive[] = [
  primitive('replace', 4, '`replaceFrom:to:with:startingAt:`, between like objects. They may overlap.'),
  primitive('fill', 3, '`from:to:put:`.'),
  primitive('compareElements', 1, '-1, 0 or 1: the order of two objects of bytes or words.'),
  primitive('hashElements', 0, 'A hash of the bytes or words, the same for a String and a WideString.'),
  primitive('crc32', 2, 'The CRC-32 of the bytes from one index to another, as four bytes.', ['ByteArray']),
  primitive('indexOfElement', 2, 'The first index of an identical element, from a start index on, or 0.'),
  primitive(
    'slotOfKey',
    1,
    "A hashed collection's search for a natural number, Character, String or Symbol.",
  ),
  primitive('widen', 0, 'Turn a String into a WideString, in place.', ['WideString']),
  primitive('intern', 0, 'The Symbol with the characters of the receiver.', ['Symbol', 'WideSymbol']),
  primitive('characterValue', 0, "A Character's code point."),
  primitive('characterFromValue', 1, 'The Character with a code point.'),
];

export const classPrimitives: readonly Primitive[] = [
  primitive('className', 0, 'The name of a class, as a new String.'),
  primitive('superclass', 0, 'The superclass, or nil.'),
  primitive('instanceSide', 0, "A metaclass's class, or the class itself."),
  primitive('classFormat', 0, 'The format bits of a class.'),
  primitive('classAt', 1, 'The class with a number, from 1, or nil past the last.'),
  primitive('canUnderstand', 1, 'Whether a class or a superclass has a method for a selector.'),
  primitive('selectorAt', 1, "The selector of a class's own method with a number, from 1, or nil."),
];

export const sendPrimitives: readonly Primitive[] = [
  primitive('perform', 'any', 'Send the first argument as a selector, with the others.'),
  primitive('performWithArguments', 2, 'Send a selector with an Array of arguments.'),
  primitive('blockValue', 'any', 'Run a block with the arguments.'),
  primitive('blockValueWithArguments', 1, 'Run a block with an Array of arguments.'),
  primitive('blockArgumentCount', 0, 'How many arguments a block takes.'),
];
