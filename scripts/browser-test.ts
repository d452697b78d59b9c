// Builds examples/browser with Vite and fills in its form in Chromium, with eval allowed and with it forbidden.
// It needs a build. Chromium is taken from $CHROMIUM, or else from the PATH.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { build, type InlineConfig, preview } from 'vite';
import { root, withScratch } from './lib/compilers.js';

const executablePath =
  process.env['CHROMIUM'] ??
  process.env['PATH']
    ?.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
if (executablePath === undefined) throw new Error('No chromium on the PATH. Install it, or set CHROMIUM to its path.');

/** Submits the form, and gives the result and the issues shown, by the names of their fields. */
async function submit(page: Page): Promise<{ result: string; issues: Record<string, string> }> {
  await page.getByRole('button', { name: 'Join' }).click();
  const issues: Record<string, string> = {};
  for (const field of await page.locator('[aria-invalid="true"]').all()) {
    const beside = page.locator(`#${await field.getAttribute('aria-describedby')}`);
    issues[(await field.getAttribute('name')) ?? ''] = await beside.innerText();
  }
  return { result: await page.locator('output').innerText(), issues };
}

async function fillIn(page: Page): Promise<void> {
  await page.getByLabel('Age').fill('17');
  await page.getByLabel('City').fill('   ');
  const refused = await submit(page);
  assert.equal(refused.result, '');
  assert.deepEqual(Object.keys(refused.issues), ['name', 'age', 'address.city']);
  assert.match(refused.issues['name'] ?? '', /required/i);
  assert.match(refused.issues['age'] ?? '', /18/);
  assert.match(refused.issues['address.city'] ?? '', /required/i);

  await page.getByLabel('Name').fill(' <b>Sample</b> ');
  await page.getByLabel('Age').fill('36');
  await page.getByLabel('City').fill('Zürich');
  await page.getByLabel('Topics').selectOption(['lenses']);
  await page.getByLabel('Newsletter').check();
  assert.deepEqual(await submit(page), {
    result: JSON.stringify({
      name: '<b>Sample</b>',
      age: 36,
      address: { city: 'Zürich' },
      topics: ['lenses'],
      newsletter: true,
    }),
    issues: {},
  });
  assert.equal((await page.locator('.issues').allInnerTexts()).join(''), '');
}

async function visit(browser: Browser, config: InlineConfig, evalAllowed: boolean): Promise<void> {
  const headers = evalAllowed ? {} : { 'Content-Security-Policy': "default-src 'self'; img-src data:" };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  try {
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.addInitScript(
      "window.blocked = []; addEventListener('securitypolicyviolation', (event) => blocked.push(event.blockedURI));",
    );
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    await fillIn(page);
    assert.deepEqual(errors, []);
    // This shows that `compile` did try to generate code, and that the policy stopped it and nothing else.
    assert.deepEqual(await page.evaluate('[...new Set(blocked)]'), evalAllowed ? [] : ['eval']);
    await page.close();
    console.log(`ok   the form, with eval ${evalAllowed ? 'allowed' : 'forbidden'}`);
  } finally {
    await server.close();
  }
}

await withScratch(async (outDir) => {
  const config: InlineConfig = {
    root: join(root, 'examples/browser'),
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true },
  };
  await build(config);
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    for (const evalAllowed of [true, false]) await visit(browser, config, evalAllowed);
  } finally {
    await browser.close();
  }
});
