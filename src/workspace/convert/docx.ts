import JSZip from 'jszip';
import mammoth from 'mammoth';
import { convertHtml } from './html.js';
import { damaged, tooLarge, unreadable, type Passage } from './passage.js';

const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
/** Word keeps both encrypted and pre-2007 documents in this kind of container. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

const STYLE_MAP = [
  "p[style-name='Title'] => h1:fresh",
  "p[style-name='Table Heading'] => p:fresh > strong",
  ...['Quote', 'Intense Quote', 'Quotations'].map((name) => `p[style-name='${name}'] => blockquote > p:fresh`),
  ...['Preformatted Text', 'HTML Preformatted', 'Source Code', 'Code'].map(
    (name) => `p[style-name='${name}'] => pre:separator('\\n')`,
  ),
  ...['Source Text', 'Verbatim Char', 'HTML Code'].map((name) => `r[style-name='${name}'] => code`),
  "r[style-name='Emphasis'] => em",
  "r[style-name='Strong Emphasis'] => strong",
  // A table of contents repeats the headings, with page numbers that would read as figures.
  "p[style-name^='toc '] => !",
  "p[style-name^='Contents '] => !",
];

export async function convertDocx(buffer: Buffer): Promise<Passage[]> {
  if (COMPOUND_FILE.equals(buffer.subarray(0, COMPOUND_FILE.length))) {
    throw unreadable('The file is encrypted, or in the old .doc format. Save it as .docx without a password.');
  }
  return convertHtml(
    await htmlOf(buffer).catch((error: unknown) => {
      throw damaged('a Word document', error);
    }),
  );
}

async function htmlOf(buffer: Buffer): Promise<string> {
  await assertUnpackedSize(buffer);
  const { value, messages } = await mammoth.convertToHtml(
    { buffer },
    {
      styleMap: STYLE_MAP,
      // A style map inside the file could hide its paragraphs from the check.
      includeEmbeddedStyleMap: false,
      convertImage: mammoth.images.imgElement(() => Promise.resolve({ src: '' })),
    },
  );
  if (messages.some(({ message }) => message.endsWith('w:altChunk'))) {
    throw unreadable(
      'A part of the text is an embedded file. Open the document in a word processor and save it again.',
    );
  }
  return value;
}

/** Counts what really comes out, since an archive can lie about its sizes. */
async function assertUnpackedSize(buffer: Buffer): Promise<void> {
  let total = 0;
  for (const entry of Object.values((await JSZip.loadAsync(buffer)).files)) {
    await new Promise<void>((resolve, reject) => {
      const stream = entry.nodeStream();
      stream.on('error', reject).on('end', resolve);
      stream.on('data', ({ length }: Buffer) => {
        total += length;
        if (total <= MAX_UNPACKED_BYTES) return;
        stream.pause();
        reject(tooLarge('Unpacked, the file', MAX_UNPACKED_BYTES));
      });
    });
  }
}
