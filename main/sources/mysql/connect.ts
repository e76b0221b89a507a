import { connect, type Socket } from 'node:net';
import { createSecureContext } from 'node:tls';
import { createConnection, type Connection, type ConnectionOptions, type SslOptions } from 'mysql2';
import { isDefined } from '#shared/collections';
import { UserError } from '#shared/errors';
import type { SourceRequest } from '../source';
import { explain, tlsFailed } from './errors';
import { addresses, certificates, connectTimeoutMs, fileNamedBy, flag, sslMode, type Address } from './options';

export type Query = (sql: string) => Promise<Record<string, unknown>[]>;

interface Session {
  query: Query;
  close(): Promise<void>;
}

/** The faults after which the next of several hosts is worth a try. */
const hostFaults = new Set(['unknown-host', 'connection-refused', 'unreachable']);

// The catalog must quote names with backticks. The mode stays strict if it was, as that decides whether a view's
// computed text can be NULL.
const sessionSettings = `SET SESSION sql_quote_show_create = 1, sql_select_limit = 18446744073709551615, sql_mode =
  IF(@@sql_mode NOT LIKE '%ANSI_QUOTES%', @@sql_mode, IF(@@sql_mode LIKE '%STRICT%', 'STRICT_TRANS_TABLES', ''))`;

/** Runs `work` on one read-only session, which is closed whatever happens. */
export async function withSession<T>(request: SourceRequest, work: (query: Query) => Promise<T>): Promise<T> {
  const session = await openAny(request, addresses(request));
  try {
    await session.query('SET SESSION TRANSACTION READ ONLY');
    await session.query(sessionSettings);
    return await work(session.query);
  } finally {
    await session.close();
  }
}

async function openAny(request: SourceRequest, [address, ...others]: Address[]): Promise<Session> {
  const mode = sslMode(request.settings);
  try {
    return await open(request, address!, tlsOptions(request));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    if (error.code === 'no-encryption' && mode === 'Preferred') return open(request, address!, undefined);
    if (hostFaults.has(error.code) && others.length > 0) return openAny(request, others);
    throw error;
  }
}

function tlsOptions(request: SourceRequest): SslOptions | undefined {
  const mode = sslMode(request.settings);
  if (mode === 'None' || mode === 'Disabled') return undefined;
  const files = certificates(request);
  try {
    // The driver would find a bad file only in the middle of its handshake. Without one, this would only load the roots.
    if (Object.values(files).some(isDefined)) createSecureContext(files);
  } catch (error) {
    throw tlsFailed(error);
  }
  return {
    ...files,
    rejectUnauthorized: mode.startsWith('Verify'),
    verifyIdentity: mode === 'VerifyFull',
  } as SslOptions;
}

function driverOptions(request: SourceRequest, address: Address, ssl: SslOptions | undefined): ConnectionOptions {
  const { settings } = request;
  return {
    ...('path' in address ? { socketPath: address.path } : address),
    ssl,
    user: settings['User ID'],
    password: settings.Password,
    database: settings.Database || undefined,
    charset: 'utf8mb4_general_ci',
    connectTimeout: connectTimeoutMs(settings),
    allowPublicKeyRetrieval: flag(settings, 'Allow Public Key Retrieval', false),
    serverPublicKey: fileNamedBy(request, 'Server RSA Public Key File'),
    enableCleartextPlugin: ssl !== undefined || 'path' in address,
    // With LOAD DATA LOCAL, a server could ask for any file of this computer.
    flags: ['-LOCAL_FILES'],
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    jsonStrings: true,
  };
}

// The socket is our own so that cancelling can destroy it: the driver only ends it, and waits for the other side.
function openSocket(address: Address): Socket {
  const socket = connect(address).setNoDelay();
  // Node checks a certificate against this name, and against "localhost" when an IP address left it unset.
  return 'host' in address ? Object.assign(socket, { _host: address.host }) : socket;
}

async function open(request: SourceRequest, address: Address, ssl: SslOptions | undefined): Promise<Session> {
  const { signal, settings } = request;
  signal.throwIfAborted();
  const options = driverOptions(request, address, ssl);
  const socket = openSocket(address);
  const connection: Connection = createConnection({ ...options, stream: socket });

  let fail: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const abort = (): void => fail(signal.reason);
  const release = (): void => {
    signal.removeEventListener('abort', abort);
    connection.destroy();
    socket.destroy();
  };
  failure.catch(release);
  signal.addEventListener('abort', abort);
  connection.on('error', (error) => fail(error));

  const step = async <T>(start: (done: (error: Error | null, result?: T) => void) => void): Promise<T> => {
    const result = new Promise<T>((resolve, reject) =>
      start((error, value) => (error ? reject(error) : resolve(value!))),
    );
    try {
      return await Promise.race([failure, result]);
    } catch (error) {
      throw explain(error, address, settings);
    }
  };
  try {
    await step((done) => connection.connect(done));
  } catch (error) {
    release();
    throw error;
  }
  return {
    query: (sql) => step((done) => connection.query(sql, (error, rows) => done(error, rows as never))),
    // Saying goodbye keeps an "aborted connection" out of the server's log.
    close: () => step<void>((done) => connection.end(() => done(null))).then(release, release),
  };
}
