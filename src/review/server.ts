import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import { z } from 'zod';
import { ClarityGateError } from '../document/errors.js';
import { packageFile } from '../workspace/package-files.js';
import { systemCode } from '../workspace/system-errors.js';
import type { Failure, Plan, RenderedDocument } from './api.js';
import { outcomeOfChange, previewCorrection } from './changes.js';
import { renderDocument } from './render/index.js';
import type { Session } from './session.js';

const LOOPBACK = '127.0.0.1';
const MAX_BODY_BYTES = 1024 * 1024;

const PAGE_FILES = [
  { route: '/', file: 'index.html', type: 'text/html' },
  { route: '/main.js', file: 'main.js', type: 'text/javascript' },
  { route: '/style.css', file: 'style.css', type: 'text/css' },
];

const CONTENT_POLICY = {
  defaultSrc: ["'none'"],
  scriptSrc: ["'self'"],
  styleSrc: ["'self'"],
  connectSrc: ["'self'"],
  imgSrc: ['data:'],
  baseUri: ["'none'"],
  formAction: ["'none'"],
  frameAncestors: ["'none'"],
};

const ANSWER = z.object({
  id: z.string(),
  response: z.literal([true, false, 'estimated', null]),
  notes: z.string().optional(),
  correction: z.string().optional(),
});
const ANSWERS = z.object({ path: z.string(), version: z.string(), answers: z.array(ANSWER).max(100) });
const CORRECTION = z.object({ sentence: z.string(), correction: z.string() });
const PLAN = z.object({ id: z.string() });

export interface ReviewServer {
  /** With the token. */
  url: string;
  stop(): void;
  stopped: Promise<unknown>;
}

export async function startServer(session: Session, wantedPort: number): Promise<ReviewServer> {
  const server = createServer();
  try {
    await once(server.listen(wantedPort, LOOPBACK), 'listening');
  } catch (error) {
    const cause = systemCode(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${systemCode(error)})`;
    throw new ClarityGateError(`Port ${wantedPort} ${cause}. Give another --port, or leave it out to get a free one.`);
  }
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(32).toString('base64url');
  const stop = (): void => {
    server.close();
    server.closeAllConnections();
  };

  const app = new Hono<{ Bindings: HttpBindings }>()
    .use(
      secureHeaders({ contentSecurityPolicy: CONTENT_POLICY, strictTransportSecurity: false, xFrameOptions: 'DENY' }),
    )
    .use(ownAddressOnly(port))
    .use('/api/*', tokenRequired(token), bodyLimit({ maxSize: MAX_BODY_BYTES }))
    .route('/api', apiOf(session))
    .post('/api/finish', (context) => {
      context.env.outgoing.once('finish', stop);
      return context.json({});
    })
    .onError(explainFailure);
  for (const { route, file, type } of PAGE_FILES) {
    const content = readFileSync(packageFile(`dist/review-page/${file}`), 'utf8');
    app.get(route, (context) => context.body(content, 200, { 'Content-Type': `${type}; charset=utf-8` }));
  }
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void listener(request, response));
  return { url: `http://${LOOPBACK}:${port}/?token=${token}`, stop, stopped: once(server, 'close') };
}

function apiOf(session: Session): Hono {
  return new Hono()
    .get('/overview', async (context) => context.json(await session.overview()))
    .get('/document', async (context) => {
      const { document, view } = await session.view(context.req.query('path') ?? '');
      const places = view.claims.flatMap(({ at, related }) => (at ? [at, ...related] : related));
      const html = renderDocument(document.review, new Set(places.map(({ place }) => place)));
      return context.json({ ...view, html } satisfies RenderedDocument);
    })
    .post('/answers', async (context) => context.json(await session.answer(await bodyOf(context, ANSWERS))))
    .post('/correction', async (context) => {
      const { sentence, correction } = await bodyOf(context, CORRECTION);
      return context.json(previewCorrection(sentence, correction));
    })
    .post('/plan', async (context) => {
      const { id, changes } = await session.plan();
      return context.json({ id, outcomes: changes.map((change) => outcomeOfChange(change, true)) } satisfies Plan);
    })
    .post('/apply', async (context) => {
      const changes = await session.apply((await bodyOf(context, PLAN)).id);
      return context.json(changes.map((change) => outcomeOfChange(change, false)));
    });
}

/** Another site can make a browser call this port, by its address or by a name of its own that resolves to it. */
function ownAddressOnly(port: number): MiddlewareHandler {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  return async (context, next) => {
    const { host = '', origin } = context.req.header();
    context.header('Cache-Control', 'no-store');
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`))
      throw new HTTPException(403, { message: 'This server answers only its own page.' });
    await next();
  };
}

function tokenRequired(token: string): MiddlewareHandler {
  const wanted = Buffer.from(`Bearer ${token}`);
  return async (context, next) => {
    const given = Buffer.from(context.req.header('authorization') ?? '');
    if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) {
      const message = 'This address has no valid token. Open the whole address that `clarity-gate review` printed.';
      throw new HTTPException(401, { message });
    }
    await next();
  };
}

async function bodyOf<T>(context: Context, shape: z.ZodType<T>): Promise<T> {
  const body = shape.safeParse(await context.req.json().catch(() => undefined));
  if (!body.success) throw new HTTPException(400, { message: z.prettifyError(body.error) });
  return body.data;
}

function explainFailure(error: Error, context: Context): Response {
  const failure = (message: string): Failure => ({ error: message });
  if (error instanceof HTTPException)
    return context.json(failure(error.message || 'The request is too large.'), error.status);
  if (error instanceof ClarityGateError) return context.json(failure(error.describe()), 409);
  return context.json(failure(`Internal error: ${String(error)}. Please report it.`), 500);
}
