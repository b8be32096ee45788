import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { temporaryProject } from '../support/workspace.js';
import { largeProject, ODD, ODD_FILE, ODD_LINE, ODD_NAME, scanAs, SHOP } from './projects.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const ON_PATH = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => BROWSER_NAMES.map((name) => path.join(folder, name)));
const BROWSER = process.env.CHROMIUM ?? ON_PATH.find((file) => fs.existsSync(file));

// A test file whose tests are all skipped gets its console output dropped.
if (!BROWSER)
  process.stderr.write('Left out the tests of the HTML map: install Chromium, or set CHROMIUM to its path.\n');

describe.skipIf(!BROWSER)('the HTML map', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: BROWSER });
  });
  afterAll(() => browser?.close());

  /** Opens the map offline. The test fails if the page asks for anything, logs anything or throws. */
  async function open(files) {
    const folder = temporaryProject({ 'map.html': scanAs('html', files) });
    const url = pathToFileURL(path.join(folder, 'map.html')).href;
    const page = await browser.newPage({ offline: true, viewport: { width: 1440, height: 900 } });
    const complaints = [];
    page.on('request', (request) => request.url() === url || complaints.push(request.url()));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  const rows = (page) => page.locator('tbody a').allTextContents();
  const shows = (page, name) => page.getByRole('heading', { name, level: 2, exact: true }).waitFor();

  test('sorts and filters the table', async () => {
    const page = await open(SHOP);
    expect(await rows(page)).toEqual(['Config', 'Cart', 'User', 'App']);
    await page.getByRole('button', { name: 'Accesses' }).click();
    expect(await rows(page)).toEqual(['App', 'Config', 'Cart', 'User']);
    await page.getByLabel('in a cycle').check();
    expect(await rows(page)).toEqual(['Cart', 'User']);
    await page.getByLabel('Filter').fill('src/us');
    expect(await rows(page)).toEqual(['User']);
  });

  test('shows the singleton that is picked in the graph, with each access in its line', async () => {
    const page = await open(SHOP);
    expect(await page.locator('.edge').count()).toBe(3);
    await page.locator('.node', { hasText: 'Config' }).click();
    await shows(page, 'Config');
    expect(await page.locator('.access code').allTextContents()).toEqual([
      'return Cart.instance.count + Config.instance.count + this.limit;',
      'Config.instance.bump();',
      'Config.instance.count = 2;',
    ]);
    expect(await page.locator('#details').textContent()).toMatch(/unsingleton \S+ --only Config.*✓ open/);
    await page.goBack();
    await shows(page, 'App');
  });

  test('works by keyboard alone', async () => {
    const page = await open(SHOP);
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 20 && (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        await page.keyboard.press('Tab');
      }
    };
    await page.keyboard.press('/');
    await page.keyboard.type('src/c');
    await tabTo('tbody a');
    await page.keyboard.press('ArrowDown');
    await shows(page, 'Cart');
    await tabTo('.node');
    await page.keyboard.press('Home');
    await page.keyboard.press('Enter');
    await shows(page, 'Config');
  });

  test('keeps 120 singletons readable, in light and dark', async () => {
    const page = await open(largeProject(120, 4));
    for (const view of ['Neighbours', 'All in the table']) {
      await page.getByLabel(view).check();
      const boxes = await page
        .locator('.node rect')
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      const overlaps = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.length).toBeGreaterThan(view === 'Neighbours' ? 3 : 119);
      expect(boxes.filter((a) => a.height < 20 || boxes.some((b) => overlaps(a, b)))).toEqual([]);
    }
    const brightness = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      const colours = await page.locator('body').evaluate((body) => {
        const { color, backgroundColor } = body.ownerDocument.defaultView.getComputedStyle(body);
        return [color, backgroundColor];
      });
      return colours.map((colour) => (Number(/\d+/.exec(colour)[0]) > 128 ? 'light' : 'dark')).join(' on ');
    };
    expect([await brightness('light'), await brightness('dark')]).toEqual(['dark on light', 'light on dark']);
  });

  test('shows names, paths and lines as text', async () => {
    const page = await open({ ...ODD, 'src/<b>broken.js': 'class {' });
    const visible = (text) => text.replace('\u202e', '\\u202e').replace('\u001b', '\\u001b');
    await page.locator('tbody a').click();
    await shows(page, visible(ODD_NAME));
    expect(await page.locator('#details h4').textContent()).toBe(ODD_FILE);
    expect(await page.locator('.access code').textContent()).toBe(visible(ODD_LINE));
    expect(await page.locator('#problems li').textContent()).toContain('src/<b>broken.js');
    expect(await page.locator('img, main b').count()).toBe(0);
  });

  test('opens with no singletons', async () => {
    const page = await open({ 'package.json': '{}', 'a.js': '' });
    expect(await page.locator('#totals').textContent()).toContain('Singletons 0');
  });
});
