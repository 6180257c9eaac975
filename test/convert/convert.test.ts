import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import iconv from 'iconv-lite';
import JSZip from 'jszip';
import { describe, expect, it } from 'vitest';
import { convertFile, isConvertible } from '../../src/workspace/convert/index.js';
import { PROJECT, sandbox } from '../support/cli.js';
import { parse } from '../support/core.js';

const fixture = (name: string) => join(PROJECT, 'fixtures/convert', name);
const convert = (name: string, content: string | Uint8Array) => convertFile(sandbox({ [name]: content }).path(name));
const fromHtml = async (html: string | Uint8Array) => (await convert('page.html', html)).text.trimEnd();

it('knows its files by their extension', () => {
  expect(['a.docx', 'a.PDF', 'a.htm', 'a.html', 'a.doc', 'pdf', 'a.pdf.md'].filter(isConvertible)).toHaveLength(4);
});

describe.each(['docx', 'html', 'pdf'])('what LibreOffice wrote as .%s', async (extension) => {
  const { text, locate } = await convertFile(fixture(`ferry.${extension}`));
  const document = parse(text);

  it('keeps headings, lists and tables', () => {
    expect(text.match(/^#+ .*/gm)).toEqual([
      '# Night ferry plan',
      '## Fleet',
      '### Before each crossing',
      '## Fares',
      '## Next steps',
    ]);
    expect(text).toContain('survey of its hull.\n  - Its ramp is narrow.\n- The newer boat');
    expect(text).toContain('1. Count the passengers.\n2. Raise the ramp.');
    const [{ header, rows }] = document.tables;
    expect([header, ...rows].map((row) => row.map((cell) => cell.text))).toEqual([
      ['Route', 'Ticket', 'Fare'],
      ['North pier', 'Single', '€4'],
      [extension === 'pdf' ? '' : 'North pier', 'Return on the same night with a bicycle', '€7'],
      ['Island', 'Day | night', '€9'],
    ]);
  });

  it('keeps links and footnotes', () => {
    expect(text).toContain('in 2025.[^1] Its hours are in [the winter timetable](https://example.org/timetable) and');
    expect(text).toMatch(/\n\[\^1\]: Turnstile counts, January 2026\.\n$/);
  });

  it('joins lines and pages, without what runs along their edges', () => {
    expect(text).not.toMatch(/Harbour board papers|Page \d/);
    expect(text).toMatch(/^The crew keeps a log .* takes the boat over\.$/m);
    expect(text).toContain('telecommunications mast, the interchangeable battery packs and the counterbalanced ramp');
  });

  it('leaves text as text', () => {
    expect(document.blocks.map((block) => block.text)).toContain(
      '# Signs say *wait here* and <!-- CLARITY_GATE_END --> in [brackets].',
    );
    expect(text).not.toContain('<!--');
  });

  it('names the section or page', () => {
    const placeOf = (words: string) => locate(document.lines.lineOf(text.indexOf(words)));
    expect(['The crew', 'Island', 'Revenue'].map(placeOf)).toEqual(
      extension === 'pdf'
        ? ['pages 1-2', 'page 2', 'page 3']
        : ['section "Before each crossing"', 'section "Fares"', 'section "Next steps"'],
    );
  });
});

describe('a PDF with a harder layout', async () => {
  const document = parse((await convertFile(fixture('columns.pdf'))).text);

  it('reads justified columns as paragraphs, with their broken words joined', () => {
    const source = readFileSync(fixture('columns.fodt'), 'utf8').replaceAll('\u00ad', '');
    const written = [...source.matchAll(/<text:p text:style-name="Full">([^<]+)/g)].map(([, words]) => words);
    expect(written).toHaveLength(3);
    expect(document.sections[1].blocks.map(({ text }) => text)).toEqual(written);
  });

  it('reads a table over three pages as one, with its header once', () => {
    const [{ header, rows }, ...others] = document.tables;
    expect(others).toEqual([]);
    expect(header.map(({ text }) => text)).toEqual(['Week', 'Weather', 'Depth in cm']);
    expect(rows.map(([week, , depth]) => `${week.text}: ${depth.text}`)).toEqual(
      Array.from({ length: 20 }, (_, index) => `Week ${index + 1}: ${107 + index * 7}`),
    );
  });
});

it('parts cells of a PDF that nearly touch', async () => {
  const { text } = await convertFile(fixture('tight.pdf'));
  expect(text).toContain('| Island | $9 |\n| Northern pier | $14 |\n\nAll year.');
});

it("leaves out the data of a Word file's pictures", async () => {
  expect((await convertFile(fixture('partly-scanned.docx'))).text).toBe(
    'The signed page follows.\n\n![The signed page]()\n',
  );
});

it('lets verify name the page of a finding', () => {
  const { files } = sandbox({ 'ferry.pdf': readFileSync(fixture('ferry.pdf')) }).json('verify', 'ferry.pdf');
  expect(files[0].findings).toContainEqual(expect.objectContaining({ code: 'E-VP21', where: 'page 3' }));
});

describe('HTML', () => {
  it('drops scripts, styles and navigation, and keeps the rest of the frame', async () => {
    const html = `<title>Site</title><style>p{}</style><header><a href="/">Home page of the site</a><h1>Tides</h1></header>
      <nav>Menu</nav><div class="breadcrumbs"><a href="/a">Docs</a></div><script>var a</script><p hidden>Draft</p>
      <h2>Spring<a href="#spring">¶</a></h2><p>High at noon.<!-- note --></p><footer>Updated in May 2026.</footer>`;
    expect(await fromHtml(html)).toBe('# Tides\n\n## Spring\n\nHigh at noon.\n\nUpdated in May 2026.');
  });

  it.each([
    ['<meta charset="iso-8859-1">', 'windows-1252', '“Café” for €4'],
    ['<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">', 'windows-1251', 'Паром идёт ночью'],
    ['<meta charset=Shift_JIS>', 'shift_jis', '夜の船'],
    ['<meta charset="windows-1252">', 'utf-8', 'Café for €4'],
    ['\ufeff', 'utf-16le', 'Café for €4'],
  ])('reads %s stored as %s', async (head, charset, words) => {
    expect(await fromHtml(iconv.encode(`${head}<p>${words}</p>`, charset))).toBe(words);
  });

  it('keeps a footer that names a source', async () => {
    const footer = (words: string) => `<footer>${words}<a href="https://example.org/r">Harbour report</a></footer>`;
    const text = await fromHtml(`<blockquote><p>Calm.</p>${footer('')}</blockquote>${footer('Source: ')}${footer('')}`);
    expect(text.match(/Harbour report/g)).toHaveLength(2);
  });

  it('keeps the words of a picture, and never its data', async () => {
    const html =
      '<p><img alt="Map" src="data:image/png;base64,AAAA"><img src="data:image/png;base64,AAAA"> <a href="data:text/plain,AAAA">Get</a> 10<sup>6</sup></p>';
    expect(await fromHtml(html)).toBe('![Map]() Get 10⁶');
  });

  it('does not make a header of a row of data', async () => {
    const html = '<table><caption>Costs</caption><tr><td>Fuel<td>$40<tr><td>Crew<td><p>$90</p><p>a night</p></table>';
    expect(await fromHtml(html)).toBe('Costs\n\n| | |\n| - | - |\n| Fuel | $40 |\n| Crew | $90 a night |');
  });

  it('puts each part of a merged header over its column', async () => {
    const html =
      '<table><tr><th rowspan=2>Pier<th colspan=2>Forecast<tr><th>May<th>June<tr><td>North<td colspan=2>shut</table>';
    expect(await fromHtml(html)).toBe('| Pier | Forecast May | Forecast June |\n| - | - | - |\n| North | shut | |');
  });

  it('opens up a table that lays out the page', async () => {
    expect(await fromHtml('<table><tr><td><h2>Tides</h2><p>High.<td><p>Low.</table>')).toBe(
      '## Tides\n\nHigh.\n\nLow.',
    );
  });

  it('makes footnotes of raised links into the page', async () => {
    const html =
      '<p>Up 4%<sup><a href="#f" id="r">[7]</a></sup>, flat<sup><a href="#f">[7]</a></sup>.</p><ol><li id="f">Gate counts. <a href="#r">↩</a></ol>';
    expect(await fromHtml(html)).toBe('Up 4%[^1], flat[^1].\n\n[^1]: Gate counts.');
  });

  it.each([
    '!!! note on fares',
    '::: fares rise',
    '{% comment %} fares rise',
    '$$ fares rise',
    '1. Fares rise',
    '---',
    'a | b ~~c~~ &copy; <b>',
  ])('leaves "%s" as text', async (words) => {
    const text = await fromHtml(`<p>${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p><p>After.</p>`);
    expect(parse(text).blocks.map((block) => block.text)).toEqual([words, 'After.']);
  });
});

describe('a file that cannot be read in full', () => {
  const pdf = readFileSync(fixture('ferry.pdf'));
  const docx = readFileSync(fixture('ferry.docx'));
  const firstStream = pdf.indexOf('stream') + 40;
  const withPart = async (content: string) =>
    (await JSZip.loadAsync(docx))
      .file('word/document.xml', content)
      .generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', compressionOptions: { level: 1 } });

  it.each([
    ['encrypted.pdf', /encrypted/],
    ['scanned.pdf', /scanned.*OCR/],
    ['partly-scanned.pdf', /^Page 2 is scanned/],
    ['missing.pdf', /does not exist/],
  ])('is refused: %s', async (name, message) => {
    await expect(convertFile(fixture(name))).rejects.toMatchObject({
      code: 'E-RD01',
      path: fixture(name),
      message: expect.stringMatching(message),
    });
  });

  it.each([
    ['cut.pdf', () => pdf.subarray(0, 3000), 'E-RD01', /damaged/],
    ['one-bad-page.pdf', () => Buffer.from(pdf).fill(0xff, firstStream, firstStream + 60), 'E-RD01', /damaged/],
    ['text.pdf', () => 'Not a PDF.', 'E-RD01', /not a PDF/],
    ['cut.docx', () => docx.subarray(0, 3000), 'E-RD01', /damaged/],
    ['bad-xml.docx', () => withPart('<w:document><w:body>'), 'E-RD01', /damaged/],
    ['locked.docx', () => Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'E-RD01', /encrypted/],
    ['app.html', () => '<div id="app"></div><script>start()</script>', 'E-RD01', /no text/],
    ['scan.html', () => '<img src="page-1.png" alt="Page one">', 'E-RD01', /no text/],
    ['deep.html', () => `${'<span>'.repeat(20_000)}x`, 'E-RD01', /nested/],
    ['odd.html', () => Buffer.from('<meta charset="tidal"><p>\xe9', 'latin1'), 'E-RD01', /"tidal"/],
    ['large.html', () => 'x'.repeat(11 * 2 ** 20), 'E-PL06', /10 MB/],
    ['spans.html', () => `<table>${'<tr><td colspan=1000 rowspan=0>a<td>b'.repeat(200)}`, 'E-PL06', /merged cells/],
    ['bomb.docx', () => withPart(' '.repeat(65 * 2 ** 20)), 'E-PL06', /Unpacked/],
    [
      'bomb.pdf',
      () =>
        Buffer.concat([
          pdf,
          Buffer.from('99 0 obj <</Filter/FlateDecode>>\nstream\n'),
          deflateSync(Buffer.alloc(129 * 2 ** 20), { level: 1 }),
          Buffer.from('\nendstream'),
        ]),
      'E-PL06',
      /Unpacked/,
    ],
  ])('is refused: %s', async (name, content, code, message) => {
    await expect(convert(name, await content())).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});
