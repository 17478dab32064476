// One session goes through all of these, as a user's would.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { simulatorTarget } from '../../live/index.js';
import { Buttons, type SimulatedBoard } from '../../simulator/index.js';
import { board, type Live, liveSession, placeOf } from './support.js';

const pile = `Class { #name : #Pile, #superclass : #Object, #instVars : [ 'items' ] }
Pile >> initialize [ items := OrderedCollection new ]
Pile >> push: item [ items add: item ]
Pile >> peek [ ^ items first ]
Pile >> sum [
    | total |
    total := 0.
    items do: [ :each |
        total := total + (self twice: each) ].
    ^ total
]
Pile >> twice: number [
    | result |
    result := number * 2.
    ^ result
]
Smalltalk class >> start [ Transcript showCr: 'started' ]
`;

let live: Live;
beforeAll(async () => void (live = await liveSession(pile)));
afterAll(() => live.session.close());

describe('evaluating', () => {
  test('the program starts first, and variables last', async () => {
    expect(live.takeOutput()).toBe('started\n');
    await live.value('| a | a := 6. b := 7');
    expect(await live.value("Smalltalk at: #Total put: a * b. 'Größe 😀'")).toBe("'Größe 😀'");
    expect(await live.value('Total + ##(3 factorial) + 1.5s1')).toBe('49.5s1');
  });

  test('a fault in the text is refused at its place, and declares nothing', async () => {
    const { kind, diagnostics } = await live.session.evaluate('fresh := 1. nowhere');
    expect([kind, diagnostics[0]?.message, diagnostics[0]?.span?.start]).toEqual([
      'refused',
      'there is no variable nowhere',
      12,
    ]);
    expect((await live.session.evaluate('fresh')).kind).toBe('refused');
  });

  test('a symbol that was made at run time is the literal that comes later', async () => {
    await live.value("made := Set with: ('qu' , 'ux') asSymbol");
    expect(await live.value("{ made anyOne == #quux. made includes: #quux. 'quux' asSymbol == #quux }")).toBe(
      await live.value('{ true. true. true }'),
    );
  });

  test('a printString is cut short, and one that fails or never ends does not stop the inspector', async () => {
    await live.session.evaluate(`Class { #name : #Odd, #superclass : #Object, #instVars : [ 'how' ] }
      Odd >> how: aBlock [ how := aBlock ]
      Odd >> printOn: aStream [ how value: aStream ]`);
    expect(await live.value('Odd new how: [ :s | [ s nextPut: $a ] repeat ]')).toBe(`${'a'.repeat(6000)}...`);
    const holder = await live.session.evaluate(
      'Pile new push: (Odd new how: [ :s | 1 / 0 ]); push: (Odd new how: [ :s | [ ] repeat ]); yourself',
    );
    const { variables } = await live.session.inspect(holder.kind === 'value' ? holder.value.id : 0);
    expect(variables).toMatchObject([
      { name: 'items', value: { text: 'an OrderedCollection that cannot be printed' } },
    ]);
    await live.session.releaseObjects();
    await expect(live.session.inspect(variables[0]!.value.id)).rejects.toThrow(
      'that object has been forgotten',
    );
  });

  test('a full heap stops in the debugger, and ends the process if it goes on', async () => {
    await live.session.evaluate('Pile >> deep: n [ ^ (self deep: n + 1) + 1 ]');
    const deep = await live.stop('Pile new deep: 0');
    expect(deep.description).toMatch(/^StackOverflow/);
    expect(await live.value('n > 1000', { frame: deep.frames[0] })).toBe('true');
    await live.session.terminate(deep.process);

    const full = await live.stop('[ | all | [ all := { all } ] repeat ] value');
    expect(full.description).toMatch(/^OutOfMemory/);
    live.takeOutput();
    await live.session.proceed(full.process);
    expect(await live.session.follow(full.process)).toBeUndefined();
    expect(live.takeOutput()).toMatch(/^OutOfMemory.*\n {2}\[\] in UndefinedObject>>doIt/);
    await live.session.releaseObjects();
    expect(await live.value('a')).toBe('6');
  });

  test('the program can read its console', async () => {
    const reading = live.value('Console nextLine');
    live.session.type('héllo\n');
    expect(await reading).toBe("'héllo'");
  });

  test('completion, senders and memory', async () => {
    const { session } = live;
    expect(session.complete('x := Pil').candidates).toEqual(['Pile']);
    expect(session.complete('Pile new twi').candidates).toEqual(['twice:']);
    expect(session.complete('mad').candidates).toEqual(['made']);
    expect(session.complete('[ ] forkT').candidates).toEqual([]);
    expect(session.sendersOf('twice:').map(({ selector }) => selector)).toEqual(['sum']);
    await live.value('piles := (1 to: 50) collect: [ :each | Pile new ]');
    expect((await session.memory()).classes).toContainEqual({ name: 'Pile', count: 50, bytes: 50 * 12 });
  });
});

describe('patching', () => {
  test('a live object uses a new method at once, for under 1 KB', async () => {
    await live.value('p := Pile new push: 3; push: 4; yourself. p peek');
    const update = await live.save(pile.replace('items first', 'items last'));
    expect(update).toMatchObject({ kind: 'patched', changes: ['Pile>>peek'] });
    expect(update.kind === 'patched' && update.bytes).toBeLessThan(1024);
    expect(await live.value('p peek')).toBe('4');
  });

  test('comments and layout change no code', async () => {
    expect(await live.patch(`"A pile."\n\n${pile.replace('items first', '"top"\n items last')}`)).toEqual([]);
  });

  test.each([
    ['items first', 'items first: ', 'expected'],
    ['items first', 'itms first', 'there is no variable itms'],
    ["Transcript showCr: 'started'", 'Missing new', 'there is no class or variable Missing'],
  ])('%s as %s is refused, and the program runs on', async (good, bad, message) => {
    const { kind, diagnostics } = await live.save(pile.replace(good, bad));
    expect(kind).toBe('refused');
    expect(diagnostics[0]?.message.toLowerCase()).toContain(message.toLowerCase());
    expect(await live.value('p peek')).toBe('4');
  });

  test("a method can be removed, and the library's comes back", async () => {
    await live.patch(`${pile}Integer >> even [ ^ 'mine' ]\nPile >> extra [ ^ thisContext printString ]`);
    expect(await live.value("2 even , ' ' , (p perform: #extra)")).toBe("'mine Pile>>extra'");
    expect(await live.value('Pile selectors includes: #extra')).toBe('true');
    expect([...(await live.patch(pile))].sort()).toEqual(['Integer>>even', 'Pile>>extra']);
    expect(
      await live.value('2 even & (p respondsTo: #extra) not & (Pile includesSelector: #extra) not'),
    ).toBe('true');
  });

  test('a typed method outlasts a save, until the file changes that method', async () => {
    await live.session.evaluate('Pile >> peek [ ^ #typed ]');
    await live.patch(`${pile}Pile >> other [ ]`);
    expect(await live.value('p peek')).toBe('#typed');
    await live.patch(pile.replace('items first', '#saved'));
    expect(await live.value('p peek')).toBe('#saved');
  });

  const shapes = (own: string, inherited = "'side'") => `${pile}
Class { #name : #Shape, #superclass : #Object, #instVars : [ ${inherited} ], #classInstVars : [ ${inherited} ], #classVars : [ 'Count' ] }
Class { #name : #Box, #superclass : #Shape, #instVars : [ ${own} ], #classInstVars : [ 'made' ] }
Class { #name : #Row, #superclass : #Shape, #type : #variable }
Shape class >> initialize [ Count := 10 ]
Shape class >> count [ ^ Count ]
Box class >> made [ ^ made := (made ifNil: [ 0 ]) + 1 ]
Box >> initialize [ side := 1. depth := 2 ]
Box >> probe [ ^ [ depth := depth + side ] ]
`;

  test('a new class is initialised', async () => {
    expect(await live.patch(shapes("'depth'"))).toEqual(
      expect.arrayContaining(['Shape', 'Box', 'Box>>probe']),
    );
    expect(await live.value('Box name , Box count printString')).toBe("'Box10'");
  });

  test('instances migrate, under the closures and frames that use their variables', async () => {
    await live.value(`box := Box new. probe := box probe. set := IdentitySet with: box. Box made.
      row := (Row new: 2) at: 1 put: #one; at: 2 put: #two; yourself`);
    const source = `${shapes("'label', 'depth'", "'colour', 'side'")}Shape >> colour [ ^ colour ]\nShape >> colour: it [ colour := it ]`;
    expect(await live.patch(source)).toEqual(['Shape', 'Box', 'Shape>>colour', 'Shape>>colour:']);
    expect(await live.value('box colour')).toBe('nil');
    await live.value('box colour: #red. row colour: #blue');
    expect(await live.value('probe value + Box made')).toBe('5');
    expect(await live.value('(set includes: box) and: [ box copy colour = #red ]')).toBe('true');
    expect(await live.value('row colour , (row at: 1) , (row at: 2) , row size printString')).toBe(
      "'blueonetwo2'",
    );
    expect(await live.value('(1 to: Box instSize) collect: [ :index | box instVarAt: index ]')).toBe(
      '#(#red 1 nil 3)',
    );

    const box = await live.session.evaluate('box');
    const { variables } = await live.session.inspect(box.kind === 'value' ? box.value.id : 0);
    expect(variables.map(({ name, value }) => `${name} ${value.text}`)).toEqual([
      'colour #red',
      'side 1',
      'label nil',
      'depth 3',
    ]);
  });

  test('a ##( ) is evaluated again only if what it reaches has changed', async () => {
    const table = (factor: number) =>
      `${pile}Pile class >> factor [ ^ ${factor} ]\nPile >> table [ ^ ##({ 1 @ Pile factor. [ :x | x + 1 ] }) ]`;
    await live.patch(table(2));
    expect(await live.patch(`${table(2)}\nPile >> other [ ]`)).toEqual(['Pile>>other']);
    expect(await live.patch(table(5))).toContain('Pile>>table');
    expect(await live.value('p table last value: p table first y')).toBe('6');
  });
});

describe('debugging', () => {
  const variables = async (frame: { process: number; depth: number }) =>
    (await live.session.variablesOf(frame)).map(({ name, value }) => `${name}=${value.text}`).join(' ');

  test('a breakpoint, and steps into, over and out', async () => {
    const { session } = live;
    await live.patch(pile);
    const breakpoint = await session.setBreakpoint({ path: 'main.st', line: 6 });
    expect(breakpoint).toMatchObject({ methodName: 'Pile>>sum', at: { line: 7 } });
    const stop = await live.stop('p sum');
    const { process } = stop;
    expect([stop.reason, placeOf(stop)]).toEqual(['breakpoint', 'Pile>>sum: total := 0']);
    expect(await variables(stop.frames[0]!)).toMatch(/^self=a Pile total=nil items=an Ord/);
    expect(placeOf(await session.step(process, 'over'))).toMatch(/^Pile>>sum: items do:/);
    expect(placeOf(await session.step(process, 'into'))).toMatch(/^\[\] in Pile>>sum: total := total/);
    expect(placeOf(await session.step(process, 'into'))).toBe('Pile>>twice:: result := number * 2');
    const [top, block] = (await session.step(process, 'over'))!.frames;
    expect(await variables(top!)).toMatch(/^self=a Pile number=3 result=6 items=/);
    expect(await live.value('result := result + items size + a', { frame: top })).toBe('14');
    expect(await live.value('each + total', { frame: block })).toBe('3');
    expect(placeOf(await session.step(process, 'out'))).toMatch(/^\[\] in Pile>>sum/);
    expect(placeOf(await session.step(process, 'out'))).toBe('Pile>>sum: ^ total');
    await live.value('total := total + 100', { frame: session.stops[0]!.frames[0] });
    expect(await session.step(process, 'over')).toBeUndefined();
    expect(live.events.at(-1)).toMatchObject({ kind: 'answered', value: { text: '122' } });
  });

  test('a breakpoint follows its statement through a patch', async () => {
    const { session } = live;
    await live.patch(pile.replace('    total := 0.', '    self yourself.\n    total := 0.'));
    const stop = await live.stop('p sum');
    expect([placeOf(stop), stop.frames[0]?.at?.line]).toEqual(['Pile>>sum: total := 0', 8]);
    await session.terminate(stop.process);
    await session.clearBreakpoint(session.breakpoints[0]!.id);
    expect(await live.value('p sum')).toBe('14');
  });

  test('after an error, a corrected method is restarted, and what it had begun is unwound', async () => {
    const { session } = live;
    const twice = (body: string) =>
      pile.replace('result := number * 2.', `[ result := ${body} ] ensure: [ Transcript show: 'x' ].`);
    await live.patch(twice('number // 0'));
    live.takeOutput();
    const stop = await live.stop('p sum');
    expect(stop).toMatchObject({ reason: 'error', description: expect.stringContaining('ZeroDivide') });
    await live.patch(twice('number * 10'));
    const frame = session.stops[0]!.frames.find(({ isLibrary }) => !isLibrary)!;
    expect(frame).toMatchObject({ name: '[] in Pile>>twice:', isOutdated: true });
    expect(placeOf(await session.restartFrame(frame))).toContain('number * 10');
    expect(live.takeOutput()).toBe('x');
    await session.proceed(stop.process);
    await session.follow(stop.process);
    expect(live.events.at(-1)).toMatchObject({ kind: 'answered', value: { text: '70' } });
  });

  test('a message that was not understood is sent again once it has a method', async () => {
    const { session } = live;
    const { process } = await live.stop('(p missing: 2) + 1');
    await session.evaluate('Pile >> missing: number [ ^ number * 20 ]');
    await session.proceed(process);
    await session.follow(process);
    expect(live.events.at(-1)).toMatchObject({ kind: 'answered', value: { text: '41' } });
  });

  test('a halt stops one process, and the others go on', async () => {
    await live.value(
      'ticks := 0. ticker := [ [ ticks := ticks + 1. (Delay forMilliseconds: 1) wait ] repeat ] fork',
    );
    const stop = await live.stop('| n | n := 1. self halt. n');
    expect([stop.reason, placeOf(stop)]).toEqual(['halt', 'UndefinedObject>>doIt: halt']);
    expect(await live.session.variablesOf(stop.frames[0]!)).toMatchObject([
      { name: 'self' },
      { name: 'n', value: { text: '1' } },
    ]);
    expect(
      await live.value('was := ticks. (Delay forMilliseconds: 30) wait. ticker terminate. ticks > was'),
    ).toBe('true');
    await live.session.terminate(stop.process);
  });

  test.each(['[ true ] whileTrue', 'Semaphore new wait', '[ [ ] repeat ] forkAt: 100. 3'])(
    '%s can be interrupted',
    async (text) => {
      const { session } = live;
      const evaluation = session.evaluate(text);
      let stop;
      while (!(stop = await session.interrupt()));
      expect(stop.reason).toBe('interrupt');
      await session.terminate(stop.process);
      expect(['stopped', 'value']).toContain((await evaluation).kind);
      expect([await live.value('a'), session.stops]).toEqual(['6', []]);
    },
  );

  test('an interrupt stops the busy process, and not one that an event or a delay has just woken', async () => {
    const { session } = live;
    await live.value(`reader := Console onLine: [ :line | ].
      tickers := (1 to: 4) collect: [ :each | [ [ (Delay forMicroseconds: 1) wait ] repeat ] newProcess ]`);
    expect(await session.interrupt()).toBeUndefined();
    await live.value('tickers first resume. [ [ 3 + 4 ] repeat ] fork. tickers last resume');
    const places = [];
    for (let round = 0; round < 5; round++) {
      const stop = await session.interrupt();
      places.push(placeOf(stop));
      await (round < 4 ? session.proceed(stop!.process) : session.terminate(stop!.process));
    }
    await live.value('reader terminate. tickers do: #terminate');
    expect(places.filter((place) => /doIt: .*(\+|repeat)/.test(place)).length).toBeGreaterThan(2);
  });
});

describe('restarting', () => {
  test.each([
    [pile.replace("'started'", "'again'"), 'Smalltalk class>>start has changed', 'again\n'],
    [
      pile.replace('#Object', '#Magnitude').replace("'started'", "'again'"),
      'Pile has another superclass',
      'again\n',
    ],
    [
      `${pile.replace("'started'", "'again'").replace('#Object', '#Magnitude')}\nSymbol >> hash [ ^ super hash ]`,
      '#hash has a new meaning',
      'again\n',
    ],
  ])('a change that cannot be patched says why (%#)', async (source, reason, output) => {
    live.takeOutput();
    expect(await live.save(source)).toMatchObject({
      kind: 'restarted',
      reason: expect.stringContaining(reason),
    });
    expect(live.takeOutput()).toBe(output);
    expect(await live.value('Pile new missing: 1')).toBe('20');
  });

  test("the program's quit leaves its objects, and a typed one ends it", async () => {
    await live.value('kept := 5. [ Smalltalk quit ] fork. Processor yield');
    expect(await live.value('kept')).toBe('5');
    expect((await live.session.evaluate('Smalltalk quit: 3')).kind).toBe('abandoned');
    await expect.poll(() => live.events.at(-1)).toMatchObject({ kind: 'ended', status: 3 });
    await live.session.restart();
    expect(await live.value('3 + 4')).toBe('7');
  });
});

test('a board that sleeps from the start refuses statements, is restarted by a save, and is joined as it wakes', async () => {
  const sleeper = (word: string) => `Object >> word [ ^ '${word}' ]
Smalltalk class >> start [
    Transcript show: nil word.
    Board wakeReason = #pin ifFalse: [ Board wakeOn: (Board button: #a); deepSleep ] ]`;
  let simulated: SimulatedBoard | undefined;
  const own = await liveSession(
    sleeper('old'),
    simulatorTarget({ board, prepare: (fresh) => (simulated = fresh) }),
  );
  onTestFinished(() => own.session.close());
  await expect(own.session.evaluate('3 + 4')).rejects.toThrow('the board is asleep');
  expect(await own.save(sleeper('new'))).toMatchObject({ kind: 'restarted', reason: 'the board is asleep' });
  expect(own.takeOutput()).toBe('oldnew');
  simulated!.part(Buttons).press('a');
  await expect
    .poll(() => own.events, { timeout: 20_000 })
    .toContainEqual({ kind: 'restarted', reason: 'the board was reset' });
  expect(await own.value('nil word')).toBe("'new'");
});
