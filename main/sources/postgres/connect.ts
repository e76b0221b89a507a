import { connect } from 'node:net';
import pg from 'pg';
import { messageOf, UserError } from '#shared/errors';
import { loginFailed, networkError } from '../connection-errors';
import type { SourceRequest } from '../source';
import { endpointOf, explainError, noTls, sqlStateOf } from './errors';
import { connectSeconds, passwordOf, securityOf, targetsOf, type Security, type Target } from './settings';

export type Query = <Row>(sql: string) => Promise<Row[]>;

/** Runs `work` in one read-only transaction, so that all its queries see the same catalog. */
export async function withConnection<T>(
  request: SourceRequest,
  work: (query: Query) => Promise<T>,
  fallbackDatabase?: string,
): Promise<T> {
  const { signal, settings } = request;
  const { client, target } = await connectToAny(request, targetsOf(request, fallbackDatabase));
  const abandon = (): void => {
    cancelQuery(client, target);
    hangUp(client);
  };
  const query: Query = async <Row>(sql: string): Promise<Row[]> => {
    signal.throwIfAborted();
    try {
      return (await client.query(sql)).rows as Row[];
    } catch (error) {
      throw explainError(error, target);
    }
  };
  signal.addEventListener('abort', abandon);
  try {
    // Set here and not at start-up, where a pooler would refuse them. They decide how the server spells defaults.
    const session = Object.entries({ search_path: settings['Search Path'], TimeZone: settings.Timezone, jit: 'off' });
    const values = session.flatMap(([name, value]) => (value ? `('${name}', ${pg.escapeLiteral(value)})` : []));
    await query(`BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY;
      SELECT pg_catalog.set_config(name, value, true) FROM (VALUES ${values.join(', ')}) AS wanted (name, value)
      WHERE pg_catalog.current_setting(name, true) IS NOT NULL`);
    const result = await work(query);
    await query('ROLLBACK');
    // Once the goodbye is sent, there is no need to wait for the server's process to end.
    await Promise.race([client.end(), new Promise((sent) => client.connection.stream.once('finish', sent))]);
    return result;
  } finally {
    signal.removeEventListener('abort', abandon);
    hangUp(client);
  }
}

async function connectToAny(request: SourceRequest, targets: Target[]): Promise<{ client: pg.Client; target: Target }> {
  const security = securityOf(request);
  const failures: unknown[] = [];
  for (const target of targets) {
    try {
      return { client: await negotiate(request, target, security), target };
    } catch (error) {
      request.signal.throwIfAborted();
      failures.push(explainError(error, target));
    }
  }
  throw failures.at(-1);
}

/** Prefer and Allow try the other way when the server turns the first one down. */
async function negotiate(request: SourceRequest, target: Target, security: Security): Promise<pg.Client> {
  const { mode } = security;
  const isLocalSocket = target.host.startsWith('/');
  const isFlexible = mode === 'Prefer' || mode === 'Allow';
  const encrypt = !(mode === 'Disable' || mode === 'Allow' || (isLocalSocket && isFlexible));
  try {
    return await open(request, target, security, encrypt);
  } catch (first) {
    const turnedDown = noTls.test(messageOf(first)) || sqlStateOf(first) === '28000';
    if (!isFlexible || isLocalSocket || !turnedDown) throw first;
    return open(request, target, security, !encrypt).catch((second: unknown) => {
      throw noTls.test(messageOf(second)) ? first : second;
    });
  }
}

async function open(request: SourceRequest, target: Target, security: Security, encrypt: boolean): Promise<pg.Client> {
  const { signal, settings } = request;
  const seconds = connectSeconds(request);
  signal.throwIfAborted();
  let canBind = false;
  const checkBinding = (): void => {
    if (canBind || security.channelBinding !== 'Require') return;
    throw loginFailed(target.user, 'Channel Binding=Require needs encryption and a SCRAM password on the server.');
  };
  const client = new pg.Client({
    ...target,
    password(): string {
      checkBinding();
      const password = passwordOf(request, target);
      if (password) return password;
      throw loginFailed(target.user, 'It wants a password, and none was given.');
    },
    ssl: encrypt && { ...security.tls },
    sslnegotiation: security.negotiation,
    enableChannelBinding: security.channelBinding !== 'Disable',
    application_name: settings['Application Name'] || 'Tablewright',
    options: settings.Options,
    pipeline: true,
  });
  // The query that is running fails too, and is the one to report it.
  client.on('error', () => undefined);
  client.connection.on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    canBind = encrypt && mechanisms.includes('SCRAM-SHA-256-PLUS');
  });

  const limit = seconds === 0 ? signal : AbortSignal.any([signal, AbortSignal.timeout(seconds * 1000)]);
  const giveUp = (): void => hangUp(client);
  limit.addEventListener('abort', giveUp);
  try {
    await client.connect();
    checkBinding();
    return client;
  } catch (error) {
    hangUp(client);
    throw limit.aborted && !(error instanceof UserError) ? networkError('unreachable', endpointOf(target)) : error;
  } finally {
    limit.removeEventListener('abort', giveUp);
  }
}

function hangUp(client: pg.Client): void {
  client.connection.stream.destroy();
}

const cancelRequestCode = 80_877_102;

/** A server that waits for a lock does not notice that its client has gone. */
function cancelQuery(client: pg.Client, { host, port }: Target): void {
  const { processID, secretKey } = client as unknown as { processID: number; secretKey: number };
  const message = Buffer.alloc(16);
  [message.length, cancelRequestCode, processID, secretKey].forEach((value, at) => message.writeInt32BE(value, at * 4));
  const socket = connect(host.startsWith('/') ? { path: `${host}/.s.PGSQL.${port}` } : { host, port });
  socket
    .on('error', () => undefined)
    .setTimeout(2000, () => socket.destroy())
    .end(message);
}
