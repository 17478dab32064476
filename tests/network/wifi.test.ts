import { expect, test } from 'vitest';
import { folderWith, stc } from '../support/command.js';
import { listen } from './servers.js';

async function linesOf(statements: string, events: string, ...words: string[]) {
  const main = `BlockClosure >> try [ self on: NetworkError do: [ :error | Transcript showCr: error reason , ': ' , error messageText ] ]
    Smalltalk class >> start [ ${statements} ]`;
  const cwd = folderWith({ 'main.st': main, events });
  const options = ['--for', '1h', '--events', 'events', '--map-host', '*=127.0.0.1', ...words];
  const { stdout, ...rest } = await stc(['run', 'main.st', ...options], { cwd });
  expect(rest).toEqual({ stderr: '', status: 0 });
  return stdout.trimEnd().split('\n');
}

test('as on a board, a network cannot be joined during a scan', async () => {
  const program = "[ WiFi scan ] fork. 10 milliSeconds wait. [ WiFi connectTo: 'home' password: '' ] try";
  expect(await linesOf(program, '')).toEqual([expect.stringMatching(/^failed: Cannot join .* in use/)]);
});

test('a failure gives its reason, and the next attempt can succeed', async () => {
  const program = `[ HttpClient get: 'http://a.test/' ] try. [ Sntp synchronize ] try.
    (WiFi scan collect: [ :each | { each name. each needsPassword. each signalStrength } ]) printNl.
    [ WiFi connectTo: 'work' password: 'secret' ] try.
    [ WiFi connectTo: 'home' password: 'wrong' ] try. WiFi status printNl.
    [ WiFi connectTo: 'home' password: 'a=b' timeoutSeconds: 0.01 ] try.
    [ WiFi connectTo: '' password: '' ] try.
    WiFi connectTo: 'home' password: 'a=b'; connectTo: 'café' password: ''.
    { WiFi status. WiFi address. WiFi signalStrength } printNl.
    WiFi disconnect. { WiFi status. WiFi address. WiFi signalStrength } printNl`;
  expect(await linesOf(program, '', '--wifi', 'home=a=b', '--wifi', 'café=')).toEqual([
    'offline: Cannot connect to a.test:80: WiFi is not connected',
    'offline: Cannot get the time from pool.ntp.org: WiFi is not connected',
    "#(#('home' true -50) #('café' false -52))",
    "noSuchNetwork: Cannot join the WiFi network 'work': no network of that name is in range",
    "wrongPassword: Cannot join the WiFi network 'home': the password is wrong",
    '#wrongPassword',
    "timeout: Cannot join the WiFi network 'home': it timed out",
    "badRequest: The name of a WiFi network has 1 to 32 bytes, unlike ''",
    "#(#connected '192.168.1.20' -50)",
    '#(#offline nil nil)',
  ]);
});

test('a lost network ends a request and runs the handler, which joins again', async () => {
  const program = `| join | join := [ WiFi connectTo: 'any' password: 'thing' ].
    WiFi onConnect: [ ('up at ' , (Smalltalk milliseconds // 1000) printString) displayNl ].
    WiFi onDisconnect: [ [ (Delay forSeconds: 5) wait. join try. WiFi isConnected ] whileFalse ].
    join value.
    [ HttpClient get: 'http://a.test/silent' ] try`.replace('a.test', `127.0.0.1:${await listen()}`);
  expect(await linesOf(program, '300ms wifi off\n8s wifi on')).toEqual([
    'up at 0',
    expect.stringMatching(/^lost: Cannot read from .*: the connection was lost$/),
    expect.stringMatching(/^noSuchNetwork: /),
    'up at 10',
  ]);
});

test('an access point has an address, and tells of its clients', async () => {
  const program = `[ WiFi startAccessPoint: 'board' password: 'short' ] try.
    WiFi startAccessPoint: 'board' password: 'long enough'.
    WiFi onClientJoin: [ WiFi accessPointAddress printNl ].
    WiFi onClientLeave: [ WiFi stopAccessPoint accessPointAddress printNl ]`;
  expect(await linesOf(program, '1s wifi-client on\n2s wifi-client off\n3s wifi-client on')).toEqual([
    'badRequest: This WiFi password must be a String of 8 to 64 bytes',
    "'192.168.4.1'",
    'nil',
  ]);
});

test("SNTP sets the clock, and the clock chip, to the host's", async () => {
  const program = `Board isTimeSet printNl.
    Board isTimeSet ifFalse: [ WiFi connectTo: 'any' password: ''. Sntp synchronize. Board restart ].
    DateAndTime now asUnixTime printNl`;
  const [before, after, seconds] = await linesOf(program, '', '--board', 'm5stickc', '--clock', 'unset');
  expect([before, after]).toEqual(['false', 'true']);
  expect(Math.abs(Number(seconds) - Date.now() / 1000)).toBeLessThan(120);
});

test('both heaps are reported, and connections are limited', async () => {
  const port = await listen();
  const program = `WiFi connectTo: 'any' password: ''. Smalltalk memoryReport displayNl.
    [ 5 timesRepeat: [ Socket new connectTo: '127.0.0.1' port: ${port} ] ] try`;
  expect(await linesOf(program, '')).toEqual([
    expect.stringMatching(/^Smalltalk heap: \d+ of 131072 bytes free$/),
    expect.stringMatching(/^Native heap: \d+ bytes free, largest block \d+$/),
    `failed: Cannot connect to 127.0.0.1:${port}: all the hardware for that is in use`,
  ]);
});
