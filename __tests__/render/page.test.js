import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { syntheticRun } from '../../bench/report/synthetic-run.js';
import { htmlReport } from '../../src/render/html/index.js';
import { SCRIPT, STYLE } from '../../src/render/html/page/embedded.js';
import { project, ROOT } from '../support/project.js';
import { launchBrowser, SKIP_BROWSER } from './support/browser.js';
import { AWKWARD, importedRun, passed, ran, runNamed, runOf, shopRun } from './support/runs.js';

describe("the page's script and style", () => {
  it('are embedded as they stand (if not, run npm run generate)', () => {
    const source = (name) => readFileSync(path.join(ROOT, 'src/render/html/page', name), 'utf8');
    const sheets = readdirSync(path.join(ROOT, 'src/render/html/page')).filter((name) => name.endsWith('.css'));
    expect({ SCRIPT, STYLE }).toEqual({ SCRIPT: source('script.js'), STYLE: sheets.sort().map(source).join('') });
  });
});

describe.skipIf(SKIP_BROWSER)('the page in Chromium', () => {
  let browser;
  const complaints = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });

  /** Opens the page from a file, offline. An error, a breach of its policy or a request fails the test. */
  async function open(runs, options = {}) {
    const url = pathToFileURL(path.join(project({ 'report.html': htmlReport(runs) }), 'report.html')).href;
    const page = await browser.newPage({ offline: true, ...options });
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('request', (request) => request.url() === url || complaints.push(request.url()));
    await page.goto(url);
    return page;
  }
  const names = (page) => page.locator('.tests .name').allTextContents();
  const choose = (page, label, option) => page.getByLabel(label, { exact: true }).selectOption({ label: option });

  it('shows totals, findings, failures with their messages, and teams', async () => {
    const run = shopRun();
    const page = await open([run]);
    expect(await page.locator('h2').textContent()).toBe('1 shard missing, 1 test failed, 3 passed, 1 skipped');
    expect(await page.locator('.tiles dd').allTextContents()).toEqual(['3', '1', '1', '1m 20s', '1m 0s', '50%']);
    expect(await page.locator('.finding span').innerText()).toBe(run.audit.findings[0].message);
    expect(await page.locator('.failures pre').innerText()).toBe('expected 1 to be 2\n  at pay.js:3');
    expect(await page.locator('.cards tr', { hasText: '@shop/pay' }).locator('td').allTextContents()).toEqual([
      '@shop/pay',
      '1m 10s',
      '2',
      '3',
      '1',
      '',
    ]);
  });

  it('draws the shards to one scale, and a missing shard as missing', async () => {
    const page = await open([shopRun()]);
    const box = (selector, lane) =>
      page
        .locator('.lane')
        .nth(lane)
        .locator(selector)
        .evaluate((shape) => {
          const { x, width } = shape.getBBox();
          return { x, width };
        });
    const [pay, misc, order] = [await box('rect.failed', 0), await box('rect.item', 0), await box('rect', 1)];
    expect(pay.width / order.width).toBeCloseTo(50 / 20, 2);
    expect(misc.x).toBeCloseTo(pay.width, 0);
    expect((await box('.predicted', 1)).x / order.width).toBeCloseTo(40 / 20, 2);
    expect(await page.locator('.lane.missing').textContent()).toBe('Shard 3missingpredicted 40s');
  });

  it('filters by text, outcome, shard and owner, alone and together', async () => {
    const page = await open([shopRun()]);
    const all = ['refunds', 'search.test.js', 'adds', 'ships', 'charges a card', 'divides'];
    expect(await names(page)).toEqual(all);
    for (const [text, expected] of [
      ['CARD pay', ['charges a card']],
      ['to be 2', ['refunds']],
      ['.*', []],
      ['', all],
    ]) {
      await page.getByRole('searchbox').fill(text);
      expect(await names(page)).toEqual(expected);
    }
    for (const [label, option, expected] of [
      ['Outcome', 'Failed', ['refunds']],
      ['Outcome', 'Skipped', ['divides']],
      ['Outcome', 'Not reported', ['search.test.js']],
      ['Shard', '2', ['ships']],
      ['Shard', '3 (missing)', ['search.test.js']],
      ['Owner', '@shop/pay', ['refunds', 'ships', 'charges a card']],
      ['Owner', '@shop/ship', ['ships']],
      ['Owner', 'unowned', ['adds', 'divides']],
    ]) {
      await choose(page, label, option);
      expect(await names(page), `${label}: ${option}`).toEqual(expected);
      await choose(page, label, 'All');
    }
    await choose(page, 'Owner', '@shop/pay');
    await choose(page, 'Outcome', 'Passed');
    await choose(page, 'Order', 'Slowest first');
    expect(await names(page)).toEqual(['charges a card', 'ships']);
    expect(await page.getByRole('status').textContent()).toBe('2 of 6 match.');
    await page.getByRole('button', { name: 'Clear' }).click();
    await expect.poll(() => names(page), { timeout: 20_000 }).toEqual(all);
  });

  it('lists a flaky test with its first error, under Flaky and under Passed', async () => {
    const page = await open([importedRun([ran('a.js', [passed('firm'), { ...passed('shaky'), flaky: 'try 1' }])])]);
    expect(await page.locator('.flakes pre').textContent()).toBe('try 1');
    await choose(page, 'Outcome', 'Flaky');
    expect(await names(page)).toEqual(['shaky']);
    await choose(page, 'Outcome', 'Passed');
    expect(await names(page)).toEqual(['shaky', 'firm']);
  });

  it('works by keyboard alone', async () => {
    const page = await open([shopRun()]);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Enter');
    expect(await names(page)).toEqual(['ships']);
    await press('ArrowUp', 'Shift+Tab', 'ArrowDown');
    expect(await names(page)).toEqual(['refunds']);
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    expect(await page.locator('.tests pre').isVisible()).toBe(true);
    await press('/', 'z', 'Enter');
    expect(await page.getByRole('searchbox').inputValue()).toBe('z');
    expect(await names(page)).toEqual([]);
  });

  it.each(['light', 'dark'])('has readable text in %s', async (colorScheme) => {
    const page = await open([shopRun(), runNamed('other suite')], { colorScheme });
    const { paper, worst } = await page.locator('body').evaluate((body) => {
      const style = (element) => body.ownerDocument.defaultView.getComputedStyle(element);
      const luminance = (colour) => {
        const [r, g, b] = colour.match(/[\d.]+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b;
      };
      const behind = (element) =>
        style(element).backgroundColor === 'rgba(0, 0, 0, 0)'
          ? behind(element.parentElement)
          : luminance(style(element).backgroundColor);
      const contrasts = [...body.querySelectorAll('*')].map((element) => {
        const [dark, light] = [luminance(style(element).color), behind(element)].sort((a, b) => a - b);
        return (light + 0.05) / (dark + 0.05);
      });
      return { paper: behind(body), worst: Math.min(...contrasts) };
    });
    expect(paper > 0.5).toBe(colorScheme === 'light');
    expect(worst).toBeGreaterThan(4.5);
  });

  it('fits a phone, even with long names', async () => {
    const page = await open([shopRun(), runNamed('long'.repeat(80))], { viewport: { width: 360, height: 700 } });
    expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBe(360);
  });

  it('keeps names and messages as text, and each suite to its own filters', async () => {
    const page = await open(AWKWARD.map(runNamed));
    expect(await page.evaluate(() => globalThis.hacked)).toBeUndefined();
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('h2 code').allTextContents()).toEqual(AWKWARD);
    expect(await page.locator('.failures pre').allTextContents()).toEqual(AWKWARD.map((text) => `${text}\n\n${text}`));
    expect(await names(page)).toEqual(AWKWARD.flatMap((text) => [text, 'other']));
    await choose(page.locator('.suite').nth(1), 'Owner', AWKWARD[1]);
    expect(await names(page)).toHaveLength(AWKWARD.length * 2 - 1);
  });

  it('runs no script but its own', async () => {
    const page = await browser.newPage({ offline: true });
    await page.setContent(htmlReport([shopRun()]).replace('<main>', '<main><script>window.hacked = 1</script>'));
    expect(await page.evaluate(() => globalThis.hacked)).toBeUndefined();
    expect(await names(page)).toHaveLength(6);
  });

  it('still shows the failures without JavaScript', async () => {
    const page = await open([shopRun()], { javaScriptEnabled: false });
    expect(await page.locator('.failures pre').isVisible()).toBe(true);
  });

  it('opens imported reports, an empty run, and no run', async () => {
    const page = await open([importedRun([ran('a', [passed('x')])]), runOf(undefined, [])]);
    expect(await names(page)).toEqual(['x']);
    expect(await page.locator('.timeline').count()).toBe(0);
    expect(await (await open([])).locator('main').innerText()).toContain('nothing to report');
  });

  it('holds 30,000 tests on 256 shards in a small document, and finds any of them', async () => {
    const run = syntheticRun({ items: 10_000, testsEach: 3, shards: 256, failures: 0 });
    const page = await open([run]);
    expect(await page.getByRole('status').textContent()).toBe('30,000 of 30,000 match; the first 200 are shown.');
    expect(await page.locator('*').count()).toBeLessThan(25_000);
    await page.locator('.more').click();
    expect(await names(page)).toHaveLength(400);
    const last = run.results.at(-1).items.at(-1);
    await page.locator('[name=text]').fill(last.id);
    expect((await names(page)).sort()).toEqual(last.tests.map((test) => test.name).sort());
  });
});
