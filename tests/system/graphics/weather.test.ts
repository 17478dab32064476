import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examplePath, expectScreenshot, pixelsOf } from '../../graphics/screenshots.js';
import { folderWith, stc } from '../../support/command.js';
import { forecast } from '../../support/forecast.js';
import { newAuthority } from '../network/secure-servers.js';

/** The server gives the answers in turn; a number is a status. Every host name leads to it. */
async function runWeather(answers: (string | number)[], duration: string, isTrusted = true) {
  const cwd = folderWith();
  const { path, serve } = newAuthority();
  const port = await serve('api.open-meteo.com', (request, response) => {
    const answer = request.url?.startsWith('/v1/forecast?latitude=') ? answers.shift() : 404;
    if (typeof answer === 'number') response.writeHead(answer).end();
    else response.end(answer);
  });
  const options = ['--map-host', `*=127.0.0.1:${port}`, '--for', duration, '--screenshot', 'screen.png'];
  const env = { NODE_EXTRA_CA_CERTS: isTrusted ? path : undefined };
  const result = await stc(['run', examplePath('weather'), ...options], { cwd, env });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  return { lines: result.stdout.trimEnd().split('\n'), screenshot: join(cwd, 'screen.png') };
}

test('weather tries again after a failure, and then shows the forecast', async () => {
  const { lines, screenshot } = await runWeather([503, '<html>', forecast], '3m');
  expect(lines).toEqual(['The server said 503', expect.stringMatching(/line 1/), '2026-03-02T09:30 -3°C']);
  expectScreenshot(screenshot, 'weather');
});

test('weather takes nothing from a server that it does not trust', async () => {
  const { lines, screenshot } = await runWeather([forecast], '30s', false);
  expect(lines).toEqual([expect.stringContaining('certificate is not trusted')]);
  expect(pixelsOf(screenshot).filter((pixel) => pixel.endsWith('ff0000')).length).toBeGreaterThan(100);
});
