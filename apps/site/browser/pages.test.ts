import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BUILT, text, useSite } from './site.js';

const open = useSite();

it('shows every page with its pictures, and every link leads to a page and a heading', async () => {
  const paths = readdirSync(BUILT, { recursive: true }).filter(
    (name) => name.endsWith('.html') && name !== '404.html',
  );
  const page = await open('/');
  const [targets, links] = [new Set(), new Set()];
  for (const path of paths) {
    await page.goto(`/${path}`);
    const found = await page.evaluate(() => ({
      ids: Array.from(document.querySelectorAll('[id]'), ({ id }) => id),
      links: Array.from(document.links)
        .filter(({ origin }) => origin === location.origin)
        .map(({ pathname, hash }) => pathname + hash),
      broken: Array.from(document.images)
        .filter(({ naturalWidth }) => naturalWidth === 0)
        .map(({ src }) => src),
      badFormulas: document.querySelectorAll('[data-mjx-error]').length,
    }));
    expect(found, path).toMatchObject({ broken: [], badFormulas: 0 });
    for (const fragment of ['', ...found.ids.map((id) => `#${id}`)])
      targets.add(`/${path}${fragment}`);
    for (const link of found.links)
      links.add(decodeURIComponent(link).replace(/\/(?=#|$)/, '/index.html'));
  }
  expect(links.size).toBeGreaterThan(paths.length);
  expect([...links].filter((link) => !targets.has(link))).toEqual([]);
});

it('searches with no server but its own', async () => {
  const page = await open('/', { viewport: { width: 1280, height: 800 } });
  await page.waitForLoadState('networkidle');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('hyperflex');
  await text(page, '.VPLocalSearchBox .results').toContain('Bitangents');
});
